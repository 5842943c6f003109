import type { RULES } from '../rules/names';
import type { Replace, Trim } from './tools';

// `Names` is what the types know of a kernel: `NoKernel`, a table of the names that its chain added, `[]` for one
// straight from `new Kernel()`, or `unknown`. In a table, an alias has its text and a definition its `Meaning`.

/** The built-in rules, from the table that run time uses. */
export type BuiltIn = typeof RULES;

/** There are only the built-in names. */
export type NoKernel = undefined;

/** What a rule that a kernel defines says of its field, and a list as long as the arguments that it needs. */
export interface Meaning<Tokens = unknown, Needs = unknown> {
  tokens: Tokens;
  needs: Needs;
}

/** Keys that no rule can have. They mark a table whose kernel came with other names, or was given some later. */
export type HadOthers = 'had other names';
export type GotOthers = 'got other names';

/** A further such key. It marks a table of `rulebag/core`, where a built-in name counts only if it is listed. */
export type OnlyListed = 'only listed names';

/** The table that `rulebag/core` starts with. */
export type NoBuiltIns = Record<OnlyListed, true>;

/** The table of a kernel. */
export type TableOf<Names> = unknown extends Names
  ? Record<HadOthers, true>
  : Names extends NoKernel | []
    ? Record<never, never>
    : Names;

/** Every name that is known. */
export type KnownNames<Names> =
  | (OnlyListed extends keyof TableOf<Names> ? never : keyof BuiltIn)
  | Exclude<keyof TableOf<Names> & string, HadOthers | GotOthers | OnlyListed>;

type WithoutUnderscores<Names> = { [Name in KnownNames<Names> as Replace<Name, '_', ''>]: Name };

type Recognised<Name, Names> =
  Name extends KnownNames<Names> ? Name : WithoutUnderscores<Names> extends Record<Name & string, infer Is> ? Is : Name;

/** The name as its table spells it, whatever its letter case; `notIn` is `not_in`. */
export type NameOf<Written, Names> =
  Written extends KnownNames<Names> ? Written : Recognised<Lowercase<Trim<Written> & string>, Names>;

/** What a kernel made of a name, or `undefined`. */
export type EntryOf<Name, Names> = Name extends keyof TableOf<Names> ? TableOf<Names>[Name] : undefined;

/** The rules that an alias stands for; its arguments go to the last. */
export type Expanded<Alias extends string, Arguments> = Arguments extends string
  ? `${Alias}${Alias extends `${string}:${string}` ? ',' : ':'}${Arguments}`
  : Alias;

/** Aliases are followed this deep, which ends one that leads back to itself. */
export type TooDeep = '........';
