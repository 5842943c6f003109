import type { FieldRules } from '../authoring/ruleSets';
import type { FileValue, Infer } from './infer';
import type { GotOthers, HadOthers, NoKernel, TableOf } from './names';
import type { DerivedRules, ObjectTokens } from './readRules';
import type { Branching, Carrying, Child } from './tokens';
import type { IsLiteral, IsUnion } from './tools';

/** The compiler infers from its parameter but never compares by it, so any kernel fits where another is wanted. */
export interface Remembered<_Known> {
  readonly remembered?: never;
}

/**
 * A kernel or a validator whose type remembers what its chained calls added, such as rule names.
 * It appears in inferred types, and is exported so that declaration files can name it.
 */
export interface Knowing<Known> {
  // Of an intersection, the compiler infers from the last signature; the unused parameter keeps the signatures apart.
  /** Exists only in types. */
  readonly '~knows'?: <_Apart = Known>() => Remembered<Known>;
}

/** The `this` of a method that reads `Known`. Unlike the type `this`, it is known inside a subclass too. */
export type Self<Known> = [Known] extends [object] ? Knowing<Known> : unknown;

/**
 * The parameters of an overload that no call matches. Once a method has overloads, the compiler compares it without its
 * type parameters, so a subclass may override it with a plainer signature. It stands in an earlier declaration, which the
 * compiler tries last, so that errors and completions come from the real one.
 */
export type ForSubclasses = [never, never, never, never];

/** The required parameters, as a list of as many zeros. */
export type Needed<Given> = Given extends readonly [unknown, ...infer Rest] ? [0, ...Needed<Rest>] : [];

type InBranch<Made, Names> = Made extends unknown ? [ObjectTokens<Made, Names>] : never;

/** A factory may give one of several rules. */
type MadeTokens<Made, Names> = unknown extends Made
  ? never
  : true extends IsUnion<Made>
    ? Carrying<'when', InBranch<Made, Names>>
    : ObjectTokens<Made, Names>;

/** Tokens as plain object types. A table of names ends up in users' declaration files, which cannot name our interfaces. */
type Anonymous<Tokens> = Tokens extends Child
  ? { is: 'child'; key: Tokens['key']; of: Anonymous<Tokens['of']> }
  : Tokens extends Carrying
    ? { is: Tokens['is']; of: Tokens['is'] extends Branching ? AnonymousBranches<Tokens['of']> : Tokens['of'] }
    : Tokens;
type AnonymousBranches<Branches> = Branches extends [infer Tokens] ? [Anonymous<Tokens>] : never;

type MeaningOf<Definition, Names> = [Definition] extends [
  (new (...all: infer Given) => infer Made) | ((...all: infer Given) => infer Made),
]
  ? { tokens: Anonymous<MadeTokens<Made, Names>>; needs: Needed<Given> }
  : { tokens: never; needs: [] };

/** A name of type `string` cannot be a key, so it only marks the table as incomplete. */
type KeyFor<Name> = IsLiteral<Name> extends true ? Lowercase<Name & string> : GotOthers;

/** The table for what `rules()` was given. */
export type Definitions<Given, Names> = { [Name in keyof Given as KeyFor<Name>]: MeaningOf<Given[Name], Names> };

/** The table for what `ruleAliases()` was given. */
export type Aliases<Given> = { [Name in keyof Given as KeyFor<Name>]: Given[Name] };

type KnownTo<Made> = Made extends Knowing<infer Names> ? ('~knows' extends keyof Made ? Names : unknown) : unknown;

/** The table of a package, from what its `withValidation` returns. */
export type Packaged<Made, Names = KnownTo<Made>> = unknown extends Names
  ? Record<GotOthers, true>
  : Omit<TableOf<Names>, HadOthers>;

/** A table with more names; a later one replaces an earlier one. */
export type MergedTables<Names, Added> =
  TableOf<Names> extends infer Table
    ? {
        [Name in keyof Table | keyof Added]: Name extends keyof Added
          ? Name extends GotOthers
            ? true
            : Added[Name]
          : Table[Name & keyof Table];
      }
    : never;

/**
 * 1 for literal rules, and 0 for a type as wide as `Rules`, to which no table of names adds anything. It is used as an
 * index and not in a condition, so that code that is generic over its rules still gets `Schema<Own>` and `Infer<Own>`.
 */
export type IsSpecific<Own> = Own extends unknown
  ? string extends keyof Own
    ? 0
    : Own extends Extract<FieldRules, Own>
      ? 0
      : 1
  : never;

type HasTable<Names> = unknown extends Names ? false : [Names] extends [NoKernel | []] ? false : true;

interface Outputs<in out Own, in out Names, in out Upload> {
  0: Infer<Own>;
  1: Infer<HasTable<Names> extends true ? DerivedRules<Own, { names: Names; blanks: 'keep' }> : Own, Upload>;
}

/**
 * The output that some rules give with a kernel's names, or from a `FormData`.
 * It appears in inferred types, and is exported so that declaration files can name it.
 */
export type InferWith<Own, Names, Upload = FileValue> = Outputs<Own, Names, Upload>[[
  HasTable<Names>,
  FileValue,
] extends [false, Upload]
  ? 0
  : IsSpecific<Own>];
