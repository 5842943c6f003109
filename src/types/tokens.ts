import type { AnyOf } from '../compose/anyOf';
import type { When } from '../compose/when';
import type { FullRule } from '../rule/FullRule';
import type { Rule, RuleObject } from '../rule/Rule';
import type { NestedRules } from '../rule/ruleSets';

// The rules of a field become a union of tokens: rule names, and objects for the rules whose arguments matter.

/** Stands for rules that only run time knows; they could exclude the field, or cast it. */
export type Opaque = '?';

/** The field has rules of its own. */
export type Declared = '!';

type Trim<Text> = Text extends ` ${infer Rest}` ? Trim<Rest> : Text extends `${infer Rest} ` ? Trim<Rest> : Text;
type NameOf<Text> = Lowercase<Trim<Text> & string>;
type SplitCommas<Text, Found = never> = Text extends `${infer One},${infer Rest}`
  ? SplitCommas<Rest, Found | One>
  : Found | Text;

type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

type ArgumentToken<Name, Arguments> = Name extends 'in'
  ? { in: Arguments extends `${string}"${string}` ? string : SplitCommas<Arguments> }
  : Name extends 'all'
    ? 'all' | { each: TokenOf<Arguments> }
    : Name extends 'array'
      ? 'array_keys'
      : Name extends 'date'
        ? 'date_format'
        : Name extends 'exists'
          ? never
          : Name;

type TokenOf<Text> = string extends Text
  ? Opaque
  : Text extends `${infer Name}:${infer Arguments}`
    ? ArgumentToken<NameOf<Name>, Arguments>
    : NameOf<Text>;

type Flag = 'i' | 'm' | 's' | 'u' | 'g' | 'D';
type Flags = '' | Flag | `${Flag}${Flag}` | `${Flag}${Flag}${Flag}`;
type PatternRule = `${'' | 'all:'}${'regex' | 'not_regex' | 'regex_exclude'}`;

/** What follows the pipe at which a pattern or a quoted argument really ends. */
type After<Piece, Rest, Ending extends string> = Piece extends `${string}${Ending}`
  ? Piece extends `${string}\\${Ending}`
    ? AfterNext<Rest, Ending>
    : Rest
  : AfterNext<Rest, Ending>;
type AfterNext<Text, Ending extends string> = Text extends `${infer Piece}|${infer Rest}`
  ? After<Piece, Rest, Ending>
  : '';

type HasOpenQuote<Text> = Text extends `${string}"${string}"${infer Rest}`
  ? HasOpenQuote<Rest>
  : Text extends `${string}"${string}`
    ? true
    : false;

type SplitPipes<Text, Found = never> = Text extends `${infer One}|${infer Rest}`
  ? One extends `${PatternRule}:${infer Delimiter}${infer Body}`
    ? SplitPipes<After<Body, Rest, `${Delimiter}${Flags}`>, Found | TokenOf<One>>
    : HasOpenQuote<One> extends true
      ? Opaque
      : SplitPipes<Rest, Found | TokenOf<One>>
  : Found | TokenOf<Text>;

type TextsOf<Values> = Values extends readonly (infer One)[]
  ? One extends string | number
    ? `${One}`
    : TextsOf<One>
  : never;

type ClassToken<Name, Only> = string extends Name
  ? never
  : Name extends 'in'
    ? { in: TextsOf<Only> }
    : Name extends 'enum'
      ? { enum: Only }
      : Name extends 'all'
        ? 'all' | { each: Tokens<Only> }
        : Name extends 'exists'
          ? never
          : Name;

/** The tokens that change what comes out; all others only refuse more. */
type Reshaping =
  | Opaque
  | `exclude${string}`
  | 'nullable'
  | 'optional'
  | 'sometimes'
  | 'string'
  | 'integer'
  | 'numeric'
  | 'decimal'
  | 'boolean'
  | 'accepted'
  | 'declined'
  | `${string}array_keys`
  | { enum: unknown }
  | { each: unknown }
  | { fields: unknown }
  | { anyOf: unknown };

type BranchToken<Branches> = Branches extends [infer Then, infer Otherwise]
  ? [Extract<SetTokens<Then> | SetTokens<Otherwise>, Reshaping>] extends [never]
    ? never
    : Opaque
  : Opaque;

type ObjectToken<One> =
  One extends When<infer Branches>
    ? BranchToken<Branches>
    : One extends AnyOf<infer Sets>
      ? { anyOf: Sets[number] }
      : One extends FullRule<infer Name, infer Only>
        ? ClassToken<Name, Only>
        : One extends NestedRules<infer Own>
          ? SetTokens<Own>
          : never;

/** The tokens of one field's rules. Of a union, only one member holds at run time, so it guarantees nothing. */
export type Tokens<Rules> =
  true extends IsUnion<Rules>
    ? Opaque
    : Rules extends string
      ? SplitPipes<Rules>
      : Rules extends readonly unknown[]
        ? number extends Rules['length']
          ? Opaque
          : { [At in keyof Rules]: Tokens<Rules[At]> }[number]
        : ObjectToken<Rules>;

type Replace<Text, From extends string, To extends string> = Text extends `${infer Before}${From}${infer Rest}`
  ? `${Before}${To}${Replace<Rest, From, To>}`
  : Text;

/** A key with its escaped dots restored. */
export type Unescaped<Key> = Replace<Replace<Key, '\0', '.'>, '\\*', '*'>;

/** The kinds of rules that stand for one field. */
export type NotAMap =
  string | readonly unknown[] | Rule | RuleObject | NestedRules | When | AnyOf | ((...all: never[]) => unknown);

/** The tokens of a whole set of rules: a map of fields, or the rules of the value itself. */
export type SetTokens<Rules> =
  true extends IsUnion<Rules>
    ? Opaque
    : Rules extends NotAMap
      ? Tokens<Rules>
      : {
          fields: {
            -readonly [Path in keyof Rules as Replace<`${Path & (string | number)}`, '\\.', '\0'>]:
              Declared | Tokens<Rules[Path]>;
          };
        };
