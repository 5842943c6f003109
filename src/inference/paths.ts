import type { Branching, Carrying, Child, InBranches, PayloadOf } from './tokens';
import type { Replace } from './tools';

/** The first key of a dotted path and the rest, if there is any; an escaped dot stays in its key. */
export type SplitPath<Path, Begun extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? SplitPath<Rest, `${Begun}${Head}.`>
    : { head: `${Begun}${Head}`; rest: Rest }
  : { head: `${Begun}${Path & string}`; rest: never };

/** A key as the data spells it. */
export type Unescaped<Key> = Key extends `${string}\\${string}` ? Replace<Replace<Key, '\\.', '.'>, '\\*', '*'> : Key;

/** Steps into the key `Head`. The path in `confirmed:path` starts at the top, so it loses that key, or is out of reach. */
type Within<Tokens, Head extends string> =
  Tokens extends Carrying<'companion', infer Path extends string>
    ? Path extends `${Head}.${infer Rest}`
      ? Carrying<'companion', Rest>
      : never
    : Tokens;

/** The token for some rules at a dotted path. */
export type At<Path, Tokens> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${string}\\`
    ? AtSplitPath<SplitPath<Path>, Tokens>
    : Child<Head, At<Rest, Within<Tokens, Head>>>
  : Child<Path, Tokens>;

type AtSplitPath<Parts, Tokens> = Parts extends { head: infer Head extends string; rest: infer Rest }
  ? Child<Head, [Rest] extends [never] ? Tokens : At<Rest, Within<Tokens, Head>>>
  : never;

/** The key of the companion field that `confirmed` gives a field, if it lies beside the field. */
export type CompanionKey<Key, Tokens, Named = PayloadOf<Tokens, 'companion'>> = Named extends undefined
  ? `${Key & string}_confirmation`
  : string extends Named
    ? never
    : Exclude<Named, `${string}.${string}`>;

/** Fields that the types cannot list: those of rules that only run time knows, or of another schema. */
export type Unlisted = 'opaque' | Carrying<'lazy' | 'standard'>;

/** Every dotted path that has rules, or leads to some; `Open` is what follows a field whose own are unlisted. */
export type PathsOf<Tokens, Open extends string = never> =
  Tokens extends Child<infer Key extends string, infer Below>
    ? Key | `${Key}.${PathsOf<Below, Open>}`
    : Tokens extends Carrying<Branching, infer Branches>
      ? PathsOf<InBranches<Branches>, Open>
      : Tokens extends Unlisted
        ? Open
        : never;
