import type { BuiltIn, EntryOf, Expanded, Meaning, NameOf, TableOf, TooDeep } from './names';
import type { ArgumentsOf, IsWhole, Joined } from './ruleStrings';
import type { Carrying, Child, Declared, Opaque, WordsOf } from './tokens';
import type { IsLiteral, Trim } from './tools';

/** The name that the class of a built-in rule states; `int` has that of `integer`. */
type StatedName<Name extends keyof BuiltIn> = NonNullable<BuiltIn[Name]['prototype']['~types']>['name'];

interface WithoutArguments {
  all: never;
  array: WordsOf<'array'>;
  confirmed: Carrying<'companion', undefined>;
  date: WordsOf<'date'>;
  exists: WordsOf<'required'>;
}

type BareTokens<Name extends keyof BuiltIn> = Name extends keyof WithoutArguments
  ? WithoutArguments[Name]
  : WordsOf<StatedName<Name>>;

type Strictable = 'bool' | 'boolean' | 'int' | 'integer' | 'numeric';

/** The output keeps the keys that these rules name, even without rules of their own. */
type KeepsKeys = 'required_array_keys' | 'in_array_keys';

type KeptKeys<Key> = IsLiteral<Key> extends true ? Carrying<'kept keys', Extract<Key, string>> : never;

type ArgumentTokens<Name extends keyof BuiltIn, Arguments, Names, Depth extends string> = Name extends 'in'
  ? Carrying<'in', Extract<ArgumentsOf<Arguments>, string>>
  : Name extends 'all'
    ? Child<'*', Declared | PieceTokens<Arguments, Names, Depth>> | 'holds'
    : Name extends 'confirmed'
      ? Carrying<'companion', Trim<Arguments>>
      : Name extends 'array'
        ? WordsOf<'array_keys'>
        : Name extends 'date'
          ? WordsOf<'date_format'>
          : Name extends KeepsKeys
            ? 'keys' | KeptKeys<ArgumentsOf<Arguments>>
            : Name extends Strictable
              ? BareTokens<Name> | (Lowercase<Trim<Arguments> & string> extends 'strict' ? 'strict' : never)
              : WordsOf<StatedName<Name>>;

/** A rule of which nothing is known leaves no token. */
type NamedTokens<Name, Arguments, Names, Depth extends string, Entry = EntryOf<Name, Names>> = Entry extends undefined
  ? Name extends keyof BuiltIn
    ? Arguments extends undefined | ''
      ? BareTokens<Name>
      : ArgumentTokens<Name, Arguments, Names, Depth>
    : never
  : Entry extends Meaning
    ? Entry['tokens']
    : string extends Entry
      ? never
      : Depth extends TooDeep
        ? Opaque
        : TextTokens<Expanded<Entry & string, Arguments>, Names, `${Depth}.`>;

type PieceTokens<Piece, Names, Depth extends string> = Piece extends `${infer Name}:${infer Arguments}`
  ? NamedTokens<NameOf<Name, Names>, Arguments, Names, Depth>
  : string extends Piece
    ? Opaque
    : NamedTokens<NameOf<Piece, Names>, undefined, Names, Depth>;

/** The tokens of a pipe string. */
export type TextTokens<
  Text,
  Names,
  Depth extends string = '',
  Found = never,
> = Text extends `${infer One}|${infer Rest}`
  ? IsWhole<One, Names> extends true
    ? TextTokens<Rest, Names, Depth, Found | PieceTokens<One, Names, Depth>>
    : Joined<One, Rest, Names> extends [infer Whole, infer Later]
      ? TextTokens<Later, Names, Depth, Found | PieceTokens<Whole, Names, Depth>>
      : never
  : Found | PieceTokens<Text, Names, Depth>;

type ReadsArguments = 'in' | 'all' | 'confirmed' | 'array' | 'date' | 'exists' | KeepsKeys | Strictable;

/** Whether the last of some rules says the same of its field whatever its arguments are. */
type EndsPlainly<Text, Names> = Text extends `${string}|${infer Rest}`
  ? EndsPlainly<Rest, Names>
  : NameOf<Text, Names> extends Exclude<keyof BuiltIn, ReadsArguments | keyof TableOf<Names>>
    ? true
    : false;

/** A pipe string without last arguments that do not matter; `string|max:80` and `string|max:9` are then read once. */
export type Simplified<Text, Names> = Text extends `${infer Rules}:${infer Arguments}`
  ? Arguments extends `${string}|${string}`
    ? Text
    : EndsPlainly<Rules, Names> extends true
      ? Rules
      : Text
  : Text;
