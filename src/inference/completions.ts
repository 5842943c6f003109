import type { KnownNames, NoKernel } from './names';
import type { NotAMap } from './readRules';
import type { Simplified } from './readText';
import type { AnyText, OnceKnown, Or, Bounded, StateOf } from './tools';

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

/** A quick way to rule out most texts that have nothing to finish. */
type EndsInArguments<Text> = Text extends `${string}:${string}|${string}` | `${string}all:${string}`
  ? false
  : Text extends `${string}:${string}`
    ? true
    : string extends Text
      ? true
      : false;

/** The text itself is left out, or the editor would offer it first. `Simplified` is asked first, as `Infer` needs it anyway. */
type Offers<Rules, Names> = Rules extends string
  ? Simplified<Rules, Names> extends Rules
    ? EndsInArguments<Rules> extends true
      ? string
      : AnyText | Finished<Rules, Names>
    : string
  : Rules extends readonly unknown[]
    ? number extends Rules['length']
      ? Rules
      : { readonly [At in keyof Rules]: FieldCompletions<Rules[At], Names> }
    : Rules;

/** The rules of one field, with what the editor offers in the place of each text. Simplified, they share one state. */
export type FieldCompletions<Rules, Names> =
  StateOf<Simplified<Rules, Names>> extends 'known' ? Offers<Rules, Names> : Rules;

/** The same for a set of rules. */
export type Completions<Rules, Names> = Rules extends NotAMap
  ? Offers<Rules, Names>
  : string extends keyof Rules
    ? Rules
    : { readonly [Path in keyof Rules]: FieldCompletions<Rules[Path], Names> };

interface Completing<in out Own> {
  0: Bounded<Completions<Own, NoKernel>, NonNullable<unknown>>;
  1: never;
}

/** A parameter that infers `Own`, and within which the editor offers rule names. Until it has, it is `Meanwhile` too. */
export type Completed<Own, Meanwhile = never> =
  StateOf<Own> extends 'known' ? Completing<Own>[OnceKnown<Own>] : Own | Meanwhile;
