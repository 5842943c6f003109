import { BY_ACCEPTS, IS_FULL, IS_TYPE } from '../../engine/plan/abilities';
import type { PlanNode } from '../../engine/plan/nodes';
import { HoldsFields } from '../../engine/plan/impliedRules';
import type { FieldContext, FullRule } from '../../authoring';
import * as rules from '../../rules/classes';
import { jsonValuesOf } from '../../rules/compare/choices';
import { ComparisonRule } from '../../rules/size/comparisons';
import { SizeRule } from '../../rules/size/SizeRule';
import { countCodePoints, isBlank } from '../../support/values';
import { builtInRule, READ_ONLY_TRAITS } from '../builtIn';

/** What the rules of a field ask of a value that they would leave as it is. */
export class Demands {
  /** `integer` is a kind of number here. */
  kind: 'any' | 'string' | 'number' | 'integer' | 'boolean' | 'list' | 'object' = 'any';
  isRequired = false;
  isNullable = false;
  least = -Infinity;
  most = Infinity;
  choices: ReadonlySet<unknown> | undefined = undefined;
  /** Rules that need no more of their context than the traits. */
  readonly others: FullRule[] = [];
  readonly context: FieldContext;

  constructor({ traits }: PlanNode) {
    this.context = { traits } as FieldContext;
  }

  /** True only when a text, a number or a boolean certainly passes, and is its own output. */
  areMetBy(value: unknown): boolean {
    const { kind, least, most, others } = this;
    if (typeof value === 'string') {
      if ((kind !== 'string' && kind !== 'any') || isBlank(value) || value.length > most) return false;
      // A code point takes one or two units, which settles most lengths without counting.
      if (value.length < least * 2 && countCodePoints(value) < least) return false;
    } else if (typeof value === 'number') {
      const isOfKind = kind === 'integer' ? Number.isInteger(value) : kind === 'number' || kind === 'any';
      if (!isOfKind || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER) || value < least || value > most) return false;
    } else if (typeof value !== 'boolean' || kind !== 'boolean' || least > -Infinity || most < Infinity) return false;
    if (this.choices !== undefined && !this.choices.has(value)) return false;
    for (let at = 0; at < others.length; at++) if (others[at]!.accepts!(value, this.context) !== true) return false;
    return true;
  }
}

const KINDS = new Map<unknown, Demands['kind']>([
  [rules.StringRule, 'string'],
  [rules.Integer, 'integer'],
  [rules.Numeric, 'number'],
  [rules.NumberRule, 'number'],
  [rules.BooleanRule, 'boolean'],
  [rules.ArrayRule, 'list'],
  [rules.List, 'list'],
  [rules.ObjectRule, 'object'],
]);

/** Adds what a rule asks, and says whether that was all that it does. */
function addDemand(demands: Demands, rule: FullRule, abilities: number): boolean {
  const kind = KINDS.get(rule.constructor);
  if (kind) return demands.kind === 'any' && !rule.params && (demands.kind = kind) === kind;
  if (rule instanceof rules.Required) return (demands.isRequired = true);
  if (rule instanceof rules.Nullable) return (demands.isNullable = true);
  if (rule instanceof rules.Bail || rule instanceof rules.Sometimes || rule instanceof HoldsFields) return true;
  if (rule instanceof rules.In && !demands.choices) {
    demands.choices = new Set(jsonValuesOf(rule.params.values));
    return true;
  }
  if (rule instanceof SizeRule && !(rule instanceof ComparisonRule)) {
    const bounds = SizeRule.boundsOf(rule as SizeRule<string>);
    for (const [operator, limit] of bounds) {
      if (operator === '>=') demands.least = Math.max(demands.least, Number(limit));
      else demands.most = Math.min(demands.most, Number(limit));
    }
    return bounds.every(([, limit]) => typeof limit === 'number');
  }
  const onlyTests = (abilities & ~IS_TYPE) === (BY_ACCEPTS | IS_FULL) && !rule.traits?.mayWait;
  const needsNoField = rule.accepts?.length === 1 || READ_ONLY_TRAITS.some((one) => rule instanceof one);
  return onlyTests && needsNoField && demands.others.push(rule) > 0;
}

/** The demands of a field, if its rules are all built in, and look at nothing but its value. */
export function demandsOf(node: PlanNode): Demands | undefined {
  if (node.choice || node.lazies.length > 0) return undefined;
  const demands = new Demands(node);
  const isKnown = node.rules.every(({ rule: held, abilities }) => {
    const rule = builtInRule(held);
    return rule && addDemand(demands, rule, abilities);
  });
  return isKnown ? demands : undefined;
}
