import type { KnownNames, NoKernel } from './names';
import type { NotAMap } from './readRules';
import type { IsLiteral, Or, Uninferred } from './tools';

// The editor offers the string literals that a parameter's type has in the place of the cursor.

/** The known names that start with some text. */
type StartingWith<Begun extends string, Names> = Extract<KnownNames<Names>, `${Begun}${string}`>;

type Endings<Last extends string, Names> = Last extends `all:${infer Inner}`
  ? `all:${Endings<Inner, Names>}`
  : Last extends `${string}:${string}`
    ? never
    : Or<StartingWith<Lowercase<Last>, Names>, KnownNames<Names>>;

/** A rule string with its last name finished in each way that it can be. */
export type Finished<Text extends string, Names, Before extends string = ''> = Text extends `${infer One}|${infer Rest}`
  ? Finished<Rest, Names, `${Before}${One}|`>
  : `${Before}${Endings<Text, Names>}`;

/** What the editor offers within the rules of one field. */
export type FieldCompletions<Rules, Names> = unknown extends Rules
  ? never
  : Rules extends string
    ? IsLiteral<Rules> extends true
      ? Finished<Rules, Names>
      : never
    : Rules extends readonly unknown[]
      ? number extends Rules['length']
        ? never
        : { readonly [At in keyof Rules]: FieldCompletions<Rules[At], Names> }
      : never;

/** What the editor offers within a set of rules. */
type Completions<Rules, Names> = Rules extends NotAMap
  ? FieldCompletions<Rules, Names>
  : string extends keyof Rules
    ? never
    : { readonly [Path in keyof Rules]: FieldCompletions<Rules[Path], Names> };

/** A parameter that infers `Own`, and within which the editor offers rule names. */
export type Completed<Own, Names = NoKernel> = Own | Uninferred<Completions<Own, Names>>;

/** The same for several sets of rules, in a list or by name. */
export type EachCompleted<Sets> = Sets | Uninferred<{ readonly [At in keyof Sets]: Completions<Sets[At], NoKernel> }>;
