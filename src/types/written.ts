import type { CallOptions } from '../options';
import type { Rules } from '../rule/ruleSets';
import type { Completed } from './completions';
import type { Knows, Marked, Mistakes, NoSuchField, Scope } from './mistakes';
import type { NoKernel } from './names';
import type { PathsOf } from './paths';
import type { SetTokens } from './readRules';
import type { AnyText, IsLiteral, Sealed, Uninferred } from './tools';

// The types of the parameters in which rules and the paths of fields are written.

/** `rulebag/strict` adds the member `strict`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Checks {}

/**
 * While the rules are generic this is not worked out, and the compiler tries it with a type that fits anything. That
 * gives `fine`, so generic code may pass its rules on.
 */
type Verdict<Found> = [Found] extends [never] ? 'fine' : 'faulty';

/** A parameter that infers `Own`, offers rule names within it and, under `rulebag/strict`, refuses its mistakes. */
export type Written<Own, Names = NoKernel, Base = never> = 'strict' extends keyof Checks
  ? Verdict<Mistakes<Own, Scope<Own, Names, Base>>> extends 'faulty'
    ? Sealed<Marked<Own, Scope<Own, Names, Base>>, Rules>
    : Completed<Own, Names>
  : Completed<Own, Names>;

/** The paths that the editor offers. */
type Offered<Own, Names> = Sealed<PathsOf<SetTokens<Own, Names>>, string>;

type Labels<Paths extends string> = { readonly [Path in Paths]: string };

type Stray<Aliased, Tokens> = Aliased extends string
  ? IsLiteral<Aliased> extends true
    ? Knows<Tokens, Aliased> extends true
      ? never
      : Aliased
    : never
  : never;

type MarkedAliases<Aliased extends string, Tokens> = {
  readonly [Path in Aliased]: Path extends Stray<Aliased, Tokens>
    ? NoSuchField<'This alias is for', Path, Tokens>
    : string;
} & Partial<Labels<Extract<PathsOf<Tokens>, string>>>;

type AnyAliases<Own, Names, Aliased extends string> =
  Labels<Aliased> | Labels<string> | Uninferred<Partial<Labels<Offered<Own, Names>>>>;

/** Labels by path. The editor offers the paths of the rules and, under `rulebag/strict`, no other is taken. */
export type AliasesFor<Own, Names, Aliased extends string> = 'strict' extends keyof Checks
  ? Verdict<Stray<Aliased, SetTokens<Own, Names>>> extends 'faulty'
    ? Sealed<MarkedAliases<Aliased, SetTokens<Own, Names>>, Labels<string>>
    : AnyAliases<Own, Names, Aliased>
  : AnyAliases<Own, Names, Aliased>;

/** The options of a call, in which the editor offers the paths of the rules. */
export interface OptionsFor<Own, Names = NoKernel> extends Omit<CallOptions, 'only'> {
  /** Runs only these fields and what is below them, for checking as someone types; there is no output then. */
  readonly only?: readonly (AnyText | Offered<Own, Names>)[] | undefined;
}

/** The options that stand beside the rules. */
export interface OptionsWith<Own, Names, Aliased extends string, Blanks = CallOptions['blanks']> extends Omit<
  OptionsFor<Own, Names>,
  'aliases' | 'blanks'
> {
  /** Labels for fields, by path; paths take wildcards. */
  readonly aliases?: AliasesFor<Own, Names, Aliased> | undefined;
  /** `absent` makes blank text count as absent, so that `default` fills it and it needs no `nullable`. */
  readonly blanks?: Blanks | undefined;
}
