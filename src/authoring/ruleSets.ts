import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule, RuleContext, RuleFunction, RuleObject } from './Rule';

/** A `Schema`, as the rules of a field. */
export interface NestedRules<Own = unknown> {
  /** Exists only in types. */
  readonly '~rules'?: Own;
  /** The Standard Schema interface. */
  readonly '~standard': { readonly vendor: 'rulebag' };
}

/** Rules that are made of other sets of rules, as `when()` and `anyOf()` make them. */
export abstract class Composite {
  // Makes the type nominal, so that no other rule is taken for one.
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal Whether the data picks a branch, the branches are tried in turn, the rules are found later, or they check keys. */
    readonly kind: 'choice' | 'alternatives' | 'lazy' | 'keys',
    /** @internal Each branch is a set of rules, and perhaps a second one for the tag that picks it. */
    readonly branches: readonly (readonly unknown[])[],
    /** @internal What is wrong with the arguments, to be thrown where the field is known. */
    readonly mistake?: string | false,
  ) {}
}

/** What `anyOf()` makes. */
export interface Alternatives extends Composite {
  /** The rule sets, in the order they are tried. */
  readonly sets: readonly unknown[];
}

/** Any string. The template type stops `satisfies` from widening string literals. */
type RuleText = (string & {}) | `${string}|${string}`;

/** Declared as a method, whose parameters are bivariant, so that a function rule may narrow `value`. */
type AnyRuleFunction = { rule(value: unknown, context: RuleContext): ReturnType<RuleFunction> }['rule'];

/** The rules of one field: a pipe string, a rule, a function, a `Schema` of this or another library, or a list that mixes them. */
export type FieldRules =
  | RuleText
  | Rule
  | RuleObject
  | AnyRuleFunction
  | NestedRules
  | StandardSchemaV1
  | Composite
  | Alternatives
  | readonly FieldRules[]
  // Makes the compiler infer a tuple rather than an array.
  | readonly [];

/** Rules by dotted path; `*` matches every item or key. */
export type RuleMap = Readonly<Record<string, FieldRules>>;

/** Rules by path, or rules for the data itself. */
export type Rules = RuleMap | FieldRules;
