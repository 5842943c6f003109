import type { DeclaredCheck, FullRule, RuleObject } from '../authoring';
import type { Held } from '../authoring/FieldNode';
import { declaredCheckOf } from '../authoring/readDeclaration';
import { BY_PASSES, IS_IMPLICIT, TESTS } from '../engine/plan/abilities';
import type { PlanNode, Step } from '../engine/plan/nodes';
import { PRESENCE } from '../support/presence';

// What JSON Schema and `fields()` both ask about the rules of a plan.

/** The objects that a schema brings to its plan. */
export type Slots = readonly object[];

/** The object that a plan holds, either itself or by the number of its slot. */
export function objectIn<Found = FullRule & RuleObject>(held: Held, slots: Slots): Found {
  return (typeof held === 'number' ? slots[held] : held) as Found;
}

/** What one rule of a field declares; nothing is known of a rule without a declaration. */
export function checkOf({ rule }: Step, { traits }: PlanNode, slots: Slots): DeclaredCheck {
  return declaredCheckOf(objectIn(rule, slots), traits) ?? {};
}

/** Whether a rule that runs on empty fields always fails an absent one, or one that is null. */
export function refusesEmpty(step: Step, node: PlanNode, slots: Slots, value: undefined | null): boolean {
  const { presence, when } = checkOf(step, node, slots);
  if (presence) return !when && (step.abilities & IS_IMPLICIT) > 0 && !PRESENCE[presence](value);
  return value === undefined && step.traits?.demandsKey === true && (step.abilities & TESTS) !== BY_PASSES;
}

/** Whether the field's own rules fail when it is absent. */
export function demandsKey(node: PlanNode, slots: Slots): boolean {
  return node.empty.absent.rules !== 'none' && node.steps.some((step) => refusesEmpty(step, node, slots, undefined));
}
