import type { PlanNode } from '../../engine/plan/nodes';
import { Field } from '../../authoring/Field';
import type { Place } from '../../authoring/FieldNode';
import type { RunField } from '../../engine/run/Run';
import { checkField } from '../../engine/run/steps';
import { castOutput } from '../../engine/run/walk';
import type { PathSegment } from '../../support/paths';
import { isAscii } from '../../support/unicode';

// The functions that generated code calls, beside the rules and the walk.

/** A field for the walk to take over. */
export function fieldAt(parent: RunField, key: PathSegment, node: PlanNode, sent: unknown): RunField {
  return new Field(parent.run, parent, key, parent.slots, node, sent);
}

/** A field as the rule at one of its places sees it. */
export function atPlace(field: RunField, place: Place): RunField {
  field.place = place;
  return field;
}

/** Brings a field to where the walk would have it, before its rules are asked. */
export function reach(field: RunField, value: unknown): RunField {
  field.value = value;
  field.sequence = ++field.run.sequence;
  return field;
}

/** Asks the steps of a prepared field without children, and gives its output. */
export function finishLeaf(field: RunField): unknown {
  checkField(field, field.node.steps);
  return field.node.casters.length > 0 ? castOutput(field, field.value) : field.value;
}

/** Whether a rule may be called at once, rather than wait its turn or be skipped. */
export function canCall(field: RunField | undefined): boolean {
  if (field === undefined) return true;
  const { pool, violations, provedAsync, settings } = field.run;
  return (
    !settings.signal?.aborted &&
    (pool === undefined || !pool.isFull) &&
    (violations === undefined || !(settings.stopOnFirstFailure || provedAsync))
  );
}

/** Whether every key of an object has rules, or else is the companion of a field. */
export function hasOnlyKnownKeys(node: PlanNode, record: object, allowsCompanions: boolean): boolean {
  for (const key in record)
    if (!node.childByKey.has(key) && !(allowsCompanions && node.companionKeys.has(key))) return false;
  return true;
}

/** Up to this many values are compared quicker in pairs than through a set. */
const FEW_VALUES = 8;

/** True only when the values that some rows hold certainly differ: all are numbers, or all text with one spelling. */
export function areDistinct(rows: readonly unknown[], read: (row: unknown) => unknown, takesText: boolean): boolean {
  const seen = rows.length > FEW_VALUES ? new Set() : undefined;
  let kind: string | undefined;
  for (let at = 0; at < rows.length; at++) {
    const value = read(rows[at]);
    if (value === undefined) continue;
    const isPlain = typeof value === 'string' ? takesText && isAscii(value) : Number.isFinite(value);
    if (!isPlain || (kind ??= typeof value) !== typeof value || seen?.has(value)) return false;
    seen?.add(value);
    for (let before = 0; !seen && before < at; before++) if (read(rows[before]) === value) return false;
  }
  return true;
}

/** True only when two values were certainly not typed alike, though a form may have trimmed one and not the other. */
export function differWhenTrimmed(one: unknown, other: unknown): boolean {
  return typeof one === 'string' && typeof other === 'string' && isAscii(one) && one.trim() !== other.trim();
}
