import type { FieldContext, FullRule } from '../../authoring';
import * as can from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { expectedKind } from '../../support/sizeKind';
import { countCodePoints, isBlank } from '../../support/values';
import {
  acceptsWithoutContext,
  canBeTested,
  contextWithoutData,
  declarationOf,
  type Declared,
  type Slots,
} from '../declarations';
import { relationOf, type Relation } from './relations';

type Kind = NonNullable<Declared['type']> | 'any';

/** The merged declared checks of one field. Only values that no rule would change can meet them. */
export class Demands {
  kind: Kind = 'any';
  /** No empty value gets through. */
  isRequired = false;
  hasDefault = false;
  least = -Infinity;
  most = Infinity;
  choices: ReadonlySet<unknown> | undefined = undefined;
  /** Further tests of a text, a number or a boolean. */
  readonly tests: ((value: unknown) => boolean)[] = [];
  /** Tests that read the object that holds the value, for a value that is there and for one that is empty. */
  readonly relations: Relation[] = [];
  readonly relationsWhenEmpty: Relation[] = [];

  /** True only when a text, a number or a boolean certainly passes, relations aside. */
  areMetBy(value: unknown): boolean {
    const { kind, least, most, tests } = this;
    if (typeof value === 'string') {
      if ((kind !== 'string' && kind !== 'any') || isBlank(value) || value.length > most) return false;
      // A code point takes one or two units, which settles most lengths without counting.
      if (value.length < least * 2 && countCodePoints(value) < least) return false;
    } else if (typeof value === 'number') {
      const isOfKind = kind === 'integer' ? Number.isInteger(value) : kind === 'number' || kind === 'any';
      if (!isOfKind || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER) || value < least || value > most) return false;
    } else if (
      typeof value !== 'boolean' ||
      (kind !== 'boolean' && kind !== 'any') ||
      least > -Infinity ||
      most < Infinity
    ) {
      return false;
    }
    if (this.choices !== undefined && !this.choices.has(value)) return false;
    for (let at = 0; at < tests.length; at++) if (!tests[at]!(value)) return false;
    return true;
  }
}

/** One field, as its demands are gathered. */
interface Gathering {
  readonly demands: Demands;
  readonly node: PlanNode;
  readonly parent: PlanNode | undefined;
  readonly context: FieldContext;
}

/** The kind that two types both allow, if one of them says it. */
function narrower(one: Kind, other: Kind): Kind | undefined {
  const includes = (wide: Kind, narrow: Kind) =>
    wide === narrow || wide === 'any' || (wide === 'container' && (narrow === 'list' || narrow === 'object'));
  return includes(one, other) ? other : includes(other, one) ? one : undefined;
}

/** Adds a declaration that is all that its rule checks; false if some part of it has no fast check. */
function addDeclared(check: Declared, step: Step, { demands, node, parent }: Gathering): boolean {
  const { type = 'any', bounds = [], presence, pattern, choices } = check;
  const kind = narrower(demands.kind, type);
  const hasPlainBounds = bounds.every(([operator, limit]) => operator.length === 2 && typeof limit === 'number');
  const relation = check.when || check.comparisons ? relationOf(check, step, node, parent) : null;
  if (!kind || kind === 'date' || !hasPlainBounds || relation === undefined || check.itemChoices || check.distinct)
    return false;
  if ((check.measuresNumericText && !expectedKind(node.traits)) || (choices && demands.choices)) return false;
  // An implicit rule is asked about empty values too, and only its `presence` says what becomes of those.
  if (presence ? !check.when && presence !== 'filled' : step.abilities & can.IS_IMPLICIT) return false;

  demands.kind = kind;
  demands.isRequired ||= presence === 'filled' && !check.when;
  for (const [operator, limit] of bounds) {
    if (operator === '>=') demands.least = Math.max(demands.least, limit as number);
    else demands.most = Math.min(demands.most, limit as number);
  }
  if (choices) demands.choices = new Set(choices);
  if (pattern) demands.tests.push((value) => typeof value === 'string' && pattern.test(value));
  if (relation) demands.relations.push(relation);
  if (relation && step.abilities & can.IS_IMPLICIT) demands.relationsWhenEmpty.push(relation);
  return true;
}

/** Demands that a rule's methods which rewrite a value would leave it as it is. */
function addRewrites(check: Declared, { abilities }: Step, { demands, context }: Gathering): boolean {
  const methods: (keyof Pick<FullRule, 'prepare' | 'prepareForm' | 'cast'>)[] = [];
  // These leave alone a number, and a list without holes, which is all that gets through on their fields.
  const keepsOwnKind = check.prepares === 'list' || (check.prepares === 'digits' && check.castsToNumber);
  if (abilities & (can.PREPARES | can.PREPARES_FIRST) && !keepsOwnKind) methods.push('prepare');
  if (abilities & can.PREPARES_FORM && !keepsOwnKind && check.type !== 'object') methods.push('prepareForm');
  if (abilities & can.CASTS && !check.castsToNumber) methods.push('cast');
  if (check.prepares === 'list' && check.type === undefined) return false;
  for (const method of methods) demands.tests.push((value) => check.rule[method](value, context) === value);
  const mayReadOptions = check.prepares === undefined && methods.some((method) => method !== 'cast');
  return methods.length === 0 || (check.contextFree === true && !mayReadOptions);
}

function addRule(step: Step, gathering: Gathering, slots: Slots): boolean {
  const { abilities } = step;
  const { demands, node, context } = gathering;
  // A rule such as `nullable` has only traits, which the node already holds.
  if (!(abilities & ~(can.IS_FULL | can.DESCRIBES | can.VERIFIES))) return true;
  const check = declarationOf(step.rule, node, slots);
  if (!check || abilities & (can.EXCLUDES | can.MEASURES | can.TRANSFORMS) || !addRewrites(check, step, gathering))
    return false;
  if (abilities & can.TESTS) {
    if (canBeTested(check, step) && addDeclared(check, step, gathering)) return true;
    if (!acceptsWithoutContext(check, step)) return false;
    demands.tests.push((value) => check.rule.accepts(value, context) === true);
  }
  // What an implicit rule makes of an empty value is for the walk to say.
  demands.isRequired ||= (abilities & can.IS_IMPLICIT) > 0;
  return true;
}

/** The demands of a field, if all its rules declare enough. */
export function demandsOf(node: PlanNode, parent: PlanNode | undefined, slots: Slots): Demands | undefined {
  const { choice, lazies, finishers, keyNodes, traits } = node;
  if (
    choice ||
    lazies.length + finishers.length + keyNodes.length > 0 ||
    traits.untrimmed ||
    traits.isCast ||
    traits.types.file
  )
    return undefined;
  const gathering = { demands: new Demands(), node, parent, context: contextWithoutData(node, slots) };

  const isKnown = node.rules.every((step) => addRule(step, gathering, slots));
  const { demands } = gathering;
  demands.hasDefault = node.preparers[1].some(({ isImplicit }) => isImplicit);
  // On a numeric field, text is measured by its value and is seldom its own output, so only numbers get through.
  if (traits.numeric && demands.kind === 'any') demands.kind = 'number';
  return isKnown && !(traits.numeric && demands.kind === 'string') ? demands : undefined;
}
