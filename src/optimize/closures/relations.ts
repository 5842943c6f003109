import type { DeclaredComparison, DeclaredCondition, FieldTraits, Reference } from '../../authoring';
import { NO_RULES } from '../../authoring/FieldNode';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { compare } from '../../support/operators';
import { PRESENCE } from '../../support/presence';
import { isBlank } from '../../support/values';
import { isOrdinaryKey, locate, type Declared } from '../declarations';

// A field may be compared with its siblings as they were sent. The object passes only if every one of them passes its
// own fast check, and those let through nothing that a rule would rewrite.

/** True only when a value certainly passes a rule that reads other keys of the object that holds it. */
export type Relation = (value: unknown, holder: Record<string, unknown>) => boolean;

interface Sibling {
  readonly key: string;
  readonly traits: FieldTraits;
}

function siblingAt(key: string | undefined, parent: PlanNode | undefined): Sibling | undefined {
  if (key === undefined || !parent || parent.each || !isOrdinaryKey(key)) return undefined;
  const node = parent.childNode(key);
  // A field that pick() has left out is still read by its rules, but has no fast check.
  return node && !parent.childByKey.has(key) ? undefined : { key, traits: (node ?? NO_RULES).traits };
}

function siblingFor(reference: Reference, step: Step, parent: PlanNode | undefined): Sibling | undefined {
  const found = locate(reference, step);
  return siblingAt(found?.levelsUp === 1 ? found.key : undefined, parent);
}

/** True only when a condition certainly does not hold. Lists and blanks are read by more than the test, so they are unsure. */
function conditionFails({ quantity, test, isNegated }: DeclaredCondition, siblings: readonly Sibling[]) {
  return (holder: Record<string, unknown>) => {
    let passing = 0;
    for (const { key, traits } of siblings) {
      const other = holder[key];
      if (typeof other === 'object' || isBlank(other)) return false;
      if (test(other, traits)) passing++;
    }
    return (quantity === 'some' ? passing > 0 : passing === siblings.length) === isNegated;
  };
}

function comparisonOf(
  { by, operator }: DeclaredComparison,
  { key, traits }: Sibling,
  node: PlanNode,
): Relation | undefined {
  if (by === 'value' && operator === '===') return (value, holder) => value === holder[key];
  if (by !== 'size' || operator === '!==' || node.traits.types.date || traits.types.date) return undefined;
  return (value, holder) => {
    const other = holder[key];
    return typeof value === 'number' && Number.isFinite(other) && compare(value, operator, other as number);
  };
}

/** The fast check of a rule that reads other fields, if they are all its siblings. */
export function relationOf(
  { when, presence, comparisons = [] }: Declared,
  step: Step,
  node: PlanNode,
  parent: PlanNode | undefined,
): Relation | undefined {
  if (node.traits.hasChildren) return undefined;
  if (when) {
    const siblings = when.references.flatMap((reference) => siblingFor(reference, step, parent) ?? []);
    if (!presence || comparisons.length > 0 || siblings.length < when.references.length) return undefined;
    const [isMet, fails] = [PRESENCE[presence], conditionFails(when, siblings)];
    return (value, holder) => isMet(value) || fails(holder);
  }
  if (comparisons.length !== 1) return undefined;
  const { field, suffix } = comparisons[0]!;
  const name = step.pattern.at(-1);
  const named = typeof name === 'string' && suffix !== undefined ? name + suffix : undefined;
  const sibling = field ? siblingFor(field, step, parent) : siblingAt(named, parent);
  return sibling && comparisonOf(comparisons[0]!, sibling, node);
}
