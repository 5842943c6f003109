import type { EntryOf, NameOf, TooDeep } from './names';
import type { Trim } from './tools';

// Splits rule strings in the same way as the engine.

/** Stands for the rest of a list of arguments in which a quote is never closed. */
export type OpenQuote = false;

type Quoted<Text, Value extends string, Found extends unknown[]> = Text extends `${infer Part}"${infer Rest}`
  ? Rest extends `"${infer More}`
    ? Quoted<More, `${Value}${Part}"`, Found>
    : Rest extends `${infer Tail},${infer Others}`
      ? ArgumentList<Others, [...Found, `${Value}${Part}${Tail}`]>
      : [...Found, `${Value}${Part}${Rest}`]
  : [...Found, OpenQuote];

/** The arguments of a rule, in order. */
export type ArgumentList<Text, Found extends unknown[] = []> = Text extends `"${infer Rest}`
  ? Quoted<Rest, '', Found>
  : Text extends `${infer One},${infer Rest}`
    ? ArgumentList<Rest, [...Found, One]>
    : [...Found, Text];

/** A long list goes four at a time, as the compiler recurs only 1,000 times. */
type SplitCommas<Text, Found = never> = Text extends `${infer A},${infer Rest}`
  ? Rest extends `${infer B},${infer Later}`
    ? Later extends `${string},${string},${string}`
      ? Later extends `${infer C},${infer D},${infer Others}`
        ? SplitCommas<Others, Found | A | B | C | D>
        : never
      : SplitCommas<Later, Found | A | B>
    : Found | A | Rest
  : Found | Text;

/** The arguments of a rule, as a union. */
export type ArgumentsOf<Text> = Text extends `${string}"${string}` ? ArgumentList<Text>[number] : SplitCommas<Text>;

type WithoutEscapes<Text, Done extends string = ''> = Text extends `${infer Before}\\${infer _Escaped}${infer Rest}`
  ? WithoutEscapes<Rest, `${Done}${Before}_`>
  : `${Done}${Text & string}`;

/** A pattern without its character classes, or empty text if one is never closed. */
type WithoutClasses<Text, Done extends string = ''> = Text extends `${infer Before}[${infer Inside}`
  ? Inside extends `${string}]${infer Rest}`
    ? WithoutClasses<Rest, `${Done}${Before}_`>
    : ''
  : `${Done}${Text & string}`;

type AreFlags<Text> = Text extends `${infer One}${infer Rest}`
  ? Lowercase<One> extends Uppercase<One>
    ? false
    : AreFlags<Rest>
  : true;

type EndsAt<Text, Closing extends string> = Text extends `${string}${Closing}${infer Rest}`
  ? Rest extends `${string}${Closing}${string}`
    ? EndsAt<Rest, Closing>
    : AreFlags<Trim<Rest>>
  : false;

interface Brackets {
  '(': ')';
  '{': '}';
  '[': ']';
  '<': '>';
}

type ClosesAll<
  Text,
  Opening extends keyof Brackets,
  Rest = Text,
> = Rest extends `${string}${Brackets[Opening]}${infer R}`
  ? Text extends `${string}${Opening}${infer Later}`
    ? ClosesAll<Later, Opening, R>
    : true
  : false;

type IsWholeBody<Body, Opening extends string> = Opening extends keyof Brackets
  ? EndsAt<Body, Brackets[Opening]> extends true
    ? ClosesAll<Body, Opening>
    : false
  : EndsAt<Body, Opening>;

type IsWholePattern<Text> = Text extends `${infer Opening}${infer Body}`
  ? IsWholeBody<Opening extends '[' ? WithoutEscapes<Body> : WithoutClasses<WithoutEscapes<Body>>, Opening>
  : false;

type SyntaxOf<Name, Names, Depth extends string = ''> =
  EntryOf<Name, Names> extends infer Entry extends string
    ? Depth extends TooDeep
      ? 'list'
      : SyntaxOf<NameOf<Entry, Names>, Names, `${Depth}.`>
    : Name extends 'regex' | 'not_regex' | 'regex_exclude'
      ? 'pattern'
      : Name extends 'all'
        ? 'rule'
        : 'list';

/** Whether a pipe after this text ends the rule, rather than belongs to its pattern or to a quoted argument. */
export type IsWhole<Text, Names> = Text extends `${infer Name}:${infer Arguments}`
  ? SyntaxOf<NameOf<Name, Names>, Names> extends infer Syntax
    ? Syntax extends 'pattern'
      ? IsWholePattern<Arguments>
      : Syntax extends 'rule'
        ? IsWhole<Arguments, Names>
        : OpenQuote extends ArgumentsOf<Arguments>
          ? false
          : true
    : never
  : true;

/** The first rule of a pipe string, whose part before the first pipe is not whole, and what follows it. */
export type Joined<Begun extends string, Text extends string, Names> = Text extends `${infer One}|${infer Rest}`
  ? IsWhole<`${Begun}|${One}`, Names> extends true
    ? [`${Begun}|${One}`, Rest]
    : Joined<`${Begun}|${One}`, Rest, Names>
  : [`${Begun}|${Text}`, ''];
