import type { RuleContext, RuleFunction } from '../authoring/Rule';
import type { FieldRules } from '../authoring/ruleSets';
import type { FieldCompletions } from './completions';
import type { Infer } from './infer';
import type { NoKernel } from './names';
import type { DerivedRules, FieldTokens } from './readRules';
import type { KindsOf } from './tokens';
import type { Or } from './tools';

// Types the parameter of a function that is written among the rules. The compiler infers nothing from rules that hold
// such a function until it has that type, but it does infer them partially, with `unknown` in the function's place.
// `PartialRules` is that result.

/** A mapped type through which the compiler infers `PartialRules`. `transform()` finds the type of its value here too. */
export type InferringPartially<PartialRules, Names> = {
  [Path in keyof PartialRules]:
    | PartialRules[Path]
    | {
        [At in keyof PartialRules[Path]]: Filled<PartialRules[Path][At]> | TransformHint<PartialRules, Path, At, Names>;
      };
};

interface TransformHint<in out PartialRules, in out Path extends keyof PartialRules, in out At, in out Names> {
  readonly '~takes'?: ToTransform<PartialRules, Path, At, Or<Names, NoKernel>>;
}

/** In a union, `unknown` would swallow the other members. */
type Filled<Place> = unknown extends Place ? never : Place;

type HasUninferred<Rules> = unknown extends Rules
  ? true
  : Rules extends readonly [unknown, ...unknown[]]
    ? unknown extends Rules[number]
      ? true
      : false
    : false;

/** Whether partly inferred rules are a map of fields with a function in it. */
export type HasInlineFunction<PartialRules> = PartialRules extends
  readonly unknown[] | { passes: unknown; message: unknown }
  ? false
  : string extends keyof PartialRules
    ? false
    : true extends { [Path in keyof PartialRules]: HasUninferred<PartialRules[Path]> }[keyof PartialRules]
      ? true
      : false;

/** The rules of a list that come before a place. */
type Before<List, At, Found extends unknown[] = []> = `${Found['length']}` extends At
  ? Found
  : List extends readonly [infer One, ...infer Later]
    ? Before<Later, At, [...Found, One]>
    : Found;

/** A list without its functions. */
type Plain<List> = { [At in keyof List]: unknown extends List[At] ? [] : List[At] };

/** Only a rule whose failure ends the field guarantees anything, and a function gets the value before any cast. */
type Guaranteed<Has> = 'opaque' extends Has
  ? unknown
  : 'string' extends Has
    ? string
    : 'number' extends Has
      ? number | ('strict' extends Has ? never : string)
      : 'boolean' | 'strict' extends Has
        ? boolean
        : 'list' | 'items' extends Has
          ? unknown[]
          : unknown;

/** Unknown where fields below have rules, or where an earlier place could hold another transform. */
type ToTransform<PartialRules, Path extends keyof PartialRules, At, Names> = [
  Extract<keyof PartialRules, `${Path & string}.${string}`>,
] extends [never]
  ? unknown extends Before<PartialRules[Path], At>[number]
    ? unknown
    : Present<Infer<DerivedRules<readonly ['filled', Plain<PartialRules[Path]>], { names: Names; blanks: 'keep' }>>>
  : unknown;
type Present<Type> = unknown extends Type ? Type : Exclude<Type, undefined>;

type TypedRule<Value> = { rule(value: Value, context: RuleContext): ReturnType<RuleFunction> }['rule'];
type NoFunction = Exclude<FieldRules, (...all: never[]) => unknown>;

type TypedItem<List, At extends keyof List, Names> = unknown extends List[At]
  ? NoFunction | TypedRule<Guaranteed<KindsOf<FieldTokens<Plain<Before<List, At>>, Names>>>>
  : CompletedRule<List[At], Names>;

/** The pattern in `FieldRules` would swallow the completions. */
type CompletedRule<Rules, Names> = Rules extends string
  ? Exclude<FieldRules, string> | FieldCompletions<Rules, Names>
  : FieldRules;

type TypedList<List extends readonly unknown[], Names> = {
  readonly [At in keyof List]?: TypedItem<List, At, Names>;
};

type TypedField<Rules, Names> = Rules extends readonly [unknown, ...unknown[]]
  ? readonly [...TypedList<Rules, Names>, ...FieldRules[]] | Exclude<FieldRules, readonly unknown[]>
  : CompletedRule<Rules, Names>;

/**
 * Rules in which the parameter of each function is typed by the rules before it. All of it is optional and open, since
 * the compiler infers only one of the maps in `condition ? map : other`.
 */
export type WithTypedFunctions<PartialRules, Names> = {
  readonly [Path in keyof PartialRules]?: TypedField<PartialRules[Path], Names>;
} & Readonly<Record<string, FieldRules | undefined>>;
