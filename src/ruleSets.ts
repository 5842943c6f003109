import type { Rule, RuleContext, RuleFunction, RuleObject } from './rule/Rule';

/** A `Schema`, as the rules of a field. */
export interface NestedRules<Own = unknown> {
  /** Exists only in types. */
  readonly '~rules'?: Own;
  /** The Standard Schema interface. */
  readonly '~standard': { readonly vendor: 'rulebag' };
}

/** Decides a `when`; `context.get()` reads the current item under a wildcard. */
export type Condition<Data = Record<string, unknown>> = (data: Data, context: RuleContext) => unknown;

/** Rules that depend on the data, as `when()` makes them. */
export class When<Branches = unknown> {
  /** Exists only in types. */
  declare readonly '~branches'?: Branches;
  // Makes the type nominal, so that no other rule is taken for a `When`.
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal */
    readonly condition: boolean | Condition<never>,
    /** @internal */
    readonly branches: readonly [Rules, Rules],
  ) {}
}

/** Rule sets of which one must pass, as `anyOf()` makes them. */
export class AnyOf<const Sets extends readonly unknown[] = readonly unknown[]> {
  // Makes the type nominal, so that no other rule is taken for an `AnyOf`.
  declare private readonly brand: never;

  constructor(
    /** The rule sets, in the order they are tried. */
    readonly sets: Sets,
  ) {}
}

/** The rules of one field: a pipe string, a rule, a function, a `Schema`, or a list that mixes them. */
export type FieldRules = string | Rule | RuleObject | RuleFunction | NestedRules | When | AnyOf | readonly FieldRules[];

/** Rules by dotted path; `*` matches every item or key. */
export type RuleMap = Readonly<Record<string, FieldRules>>;

/** Rules by path, or rules for the data itself. */
export type Rules = RuleMap | FieldRules;

/** Picks `rules` when the condition holds and `otherwise` when not, item by item under a wildcard. */
export function when<
  Data = Record<string, unknown>,
  const Then extends Rules = Rules,
  const Otherwise extends Rules = readonly [],
>(condition: boolean | Condition<Data>, rules: Then, otherwise?: Otherwise): When<[Then, Otherwise]> {
  return new When(condition, [rules, otherwise ?? []]);
}

/** Passes when one of the rule sets does; the first that passes shapes the output. */
export function anyOf<const Sets extends readonly Rules[]>(...sets: Sets): AnyOf<Sets> {
  return new AnyOf(sets);
}
