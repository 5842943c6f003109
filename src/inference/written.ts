import type { CallOptions, SchemaMeta } from '../options/CallOptions';
import type { NestedRules, Rules } from '../authoring/ruleSets';
import type { Completions } from './completions';
import type { Knows, Marked, Mistakes, NoSuchField, Scope } from './mistakes';
import type { NoKernel } from './names';
import type { PathsOf } from './paths';
import type { SetTokens } from './readRules';
import type { HasInlineFunction, WithTypedFunctions, InferringPartially } from './partialInference';
import type { AnyText, IsLiteral, OnceKnown, Bounded, StateOf } from './tools';

// The types of the parameters in which rules and the paths of fields are written.

/** `rulebag/strict` adds the member `strict`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Checks {}

/** What a `when()`, an `anyOf()` or a `variant()` infers the kernel's names from; no value has this member. */
export interface NamesHint<Names> {
  readonly '~names'?: Names;
}

/** The hint at every depth. The index signature covers the items of a list too. */
type NestedNamesHint<Names> = NamesHint<Names> | { readonly [place: string]: NestedNamesHint<Names> };

/** Under `rulebag/strict`, hands the names to each such call within some rules. */
export type HintingNames<Names> = 'strict' extends keyof Checks ? NestedNamesHint<Names> : never;

/** Inline functions keep the compiler from inferring `Own` at first; until it has, `PartialRules` stands in. */
interface Offering<in out Own, in out Names, in out PartialRules> {
  0: Bounded<
    (NestedRules extends Own ? HasInlineFunction<PartialRules> : false) extends true
      ? WithTypedFunctions<PartialRules, Names>
      : Completions<Own, Names>,
    NonNullable<unknown>
  >;
  1: never;
}

interface Finding<in out Own, in out Names, in out Base> {
  0: Mistakes<Own, Scope<Own, Names, Base>>;
  1: unknown;
}

interface Marking<in out Own, in out Names, in out Base> {
  0: Bounded<Marked<Own, Scope<Own, Names, Base>>, Rules>;
  1: never;
}

type Taken<Own, Names, PartialRules> =
  StateOf<Own> extends 'known'
    ? Offering<Own, Names, PartialRules>[OnceKnown<Own>]
    : Own | InferringPartially<PartialRules, Names> | HintingNames<Names>;

/** A parameter that infers `Own`, offers rule names within it and, under `rulebag/strict`, refuses its mistakes. */
export type RulesParameter<Own, Names, PartialRules, Base = never> = 'strict' extends keyof Checks
  ? StateOf<Finding<Own, Names, Base>[OnceKnown<Own>]> extends 'known'
    ? Marking<Own, Names, Base>[OnceKnown<Own>]
    : Taken<Own, Names, PartialRules>
  : Taken<Own, Names, PartialRules>;

/** The paths that the editor offers. */
type Offered<Own, Names> = Bounded<PathsOf<SetTokens<Own, Names>>, string>;

type Labels<Paths extends string> = { readonly [Path in Paths]: string };

type UnknownPaths<Aliased, Tokens> = Aliased extends string
  ? IsLiteral<Aliased> extends true
    ? Knows<Tokens, Aliased> extends true
      ? never
      : Aliased
    : never
  : never;

type MarkedAliases<Aliased extends string, Tokens> = {
  readonly [Path in Aliased]: Path extends UnknownPaths<Aliased, Tokens>
    ? NoSuchField<'This alias is for', Path, Tokens>
    : string;
} & Partial<Labels<Extract<PathsOf<Tokens>, string>>>;

type AnyAliases<Own, Names, Aliased extends string> =
  Labels<Aliased> | Labels<string> | NoInfer<Partial<Labels<Offered<Own, Names>>>>;

/** Labels by path. The editor offers the paths of the rules and, under `rulebag/strict`, no other is taken. */
export type AliasesFor<Own, Names, Aliased extends string> = 'strict' extends keyof Checks
  ? StateOf<UnknownPaths<Aliased, SetTokens<Own, Names>>> extends 'known'
    ? Bounded<MarkedAliases<Aliased, SetTokens<Own, Names>>, Labels<string>>
    : AnyAliases<Own, Names, Aliased>
  : AnyAliases<Own, Names, Aliased>;

/** The options of a call, in which the editor offers the paths of the rules. */
export interface OptionsFor<Own, Names = NoKernel> extends Omit<CallOptions, 'only'> {
  /** Runs only these fields and what is below them, for checking as someone types; there is no output then. */
  readonly only?: readonly (AnyText | Offered<Own, Names>)[] | undefined;
}

/** The options that stand beside the rules, but for `names`. */
export interface OptionsWith<Own, Names, Aliased extends string, Blanks = CallOptions['blanks']> extends Omit<
  OptionsFor<Own, Names>,
  'aliases' | 'blanks'
> {
  /** Describes the whole schema; with an `id` it becomes a named definition in JSON Schema. */
  readonly meta?: SchemaMeta | undefined;
  /** Labels for fields, by path; paths take wildcards. */
  readonly aliases?: AliasesFor<Own, Names, Aliased> | undefined;
  /** `absent` makes blank text count as absent, so that `default` fills it and it needs no `nullable`. */
  readonly blanks?: Blanks | undefined;
}
