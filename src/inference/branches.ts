import type { Rules } from '../authoring/ruleSets';
import type { Completed } from './completions';
import type { Marked, Mistakes, Scope } from './mistakes';
import type { OnceKnown, Bounded, StateOf } from './tools';
import type { Checks, HintingNames, NamesHint } from './written';

// The parameters of when(), anyOf(), variant() and keys(). An error of the outer call would underline the whole inner
// call, so these must refuse their own mistakes, and for that they need the kernel's names. They infer those from the type
// that the outer call expects of their result. Where that has none, `Names` is `never`, and the outer call does the check.

/** Part of the result. It marks what the outer call need not report again; the last branch is there only to infer `Names`. */
export type Checked<Names> =
  0 extends OnceKnown<Names> ? { readonly '~checked'?: true } : [Names] extends [never] ? unknown : NamesHint<Names>;

/** A field that a rule names may lie anywhere outside the branch, so that is left to the outer call. */
type Alone<Names> = Scope<unknown, Names, never>;

interface Finding<in out Own, in out Names> {
  0: [Names] extends [never] ? never : Mistakes<Own, Alone<Names>>;
  1: unknown;
}

interface Marking<in out Own, in out Names> {
  0: Bounded<Marked<Own, Alone<Names>>, Rules>;
  1: never;
}

/** A parameter that infers `Own`, offers rule names within it and, under `rulebag/strict`, refuses its mistakes. */
export type Branch<Own, Names> = 'strict' extends keyof Checks
  ? StateOf<Finding<Own, Names>[OnceKnown<Own>]> extends 'known'
    ? Marking<Own, Names>[OnceKnown<Own>]
    : Completed<Own, HintingNames<Names>>
  : Completed<Own>;

interface Each<in out Sets, in out Names> {
  0: { readonly [At in keyof Sets]: Branch<Sets[At], Names> };
  1: never;
}

/** The same for sets of rules by name. */
export type EachBranch<Sets, Names> =
  StateOf<Sets> extends 'known' ? Each<Sets, Names>[OnceKnown<Sets>] : Sets | HintingNames<Names>;

/** Before it has read the arguments of `anyOf()`, the compiler may take them for an array of any rules. */
interface EachListed<in out Sets extends readonly unknown[], in out Names> {
  0: Bounded<
    { readonly [At in keyof Sets]: Branch<Sets[At], Names> | (number extends At ? HintingNames<Names> : never) },
    readonly (string | object)[]
  >;
  1: never;
}

/** The same for a list of sets; as a tuple, it lets the compiler report on one argument. */
export type BranchList<Sets extends readonly unknown[], Names> =
  StateOf<Sets> extends 'known' ? EachListed<Sets, Names>[OnceKnown<Sets>] : Sets | HintingNames<Names>[];
