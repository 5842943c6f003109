import type { Preparer } from '../../authoring/FieldNode';
import type { FieldTraits } from '../../authoring/traits';
import * as can from './abilities';
import { LIST_MAKER } from './impliedRules';
import type { PlanNode, Step } from './nodes';

// Which of a field's rules prepare, test and cast, and in what order.

/** The rules that have one of some abilities. */
export const having = (rules: readonly Step[], abilities: number) => rules.filter((step) => step.abilities & abilities);

/** Those that `comesFirst` picks and then the others, each in their order. */
const ranked = (rules: readonly Step[], comesFirst: (step: Step) => unknown) =>
  [...rules].sort((one, other) => Number(!comesFirst(one)) - Number(!comesFirst(other)));

/** A `TypeRule` that gives its own kind of value casts alone; otherwise numbers are read first. */
export function castersOf(rules: readonly Step[]): Step[] {
  const casters = having(rules, can.CASTS);
  const alone = casters.findLast(({ abilities, traits }) => abilities & can.IS_TYPE && !traits?.numeric);
  return alone ? [alone] : ranked(casters, ({ traits }) => traits?.numeric);
}

/** Async rules come last, but a rule that casts must have passed before any other is handed its result. */
export function inRunningOrder(tests: readonly Step[], caster: Step | undefined): Step[] {
  const rankOf = (step: Step) => {
    if (step === caster) return 1;
    if (step.abilities & can.IS_ASYNC) return 3;
    const isFirst =
      step.abilities & (can.IS_TYPE | can.IS_IMPLICIT) && (step.abilities & can.TESTS) !== can.BY_STANDARD;
    return caster && isFirst ? 0 : 2;
  };
  return [...tests].sort((one, other) => rankOf(one) - rankOf(other));
}

/** The calls that prepare a value, for JSON and for forms. */
export function preparersOf(rules: readonly Step[], traits: FieldTraits, hasItems: boolean): PlanNode['preparers'] {
  const calls = (steps: readonly Step[], method: Preparer['method']) =>
    steps.map((step): Preparer => ({
      rule: step.rule,
      place: step,
      method,
      isImplicit: (step.abilities & can.IS_IMPLICIT) > 0,
    }));
  const first = calls(
    ranked(having(rules, can.PREPARES_FIRST), ({ abilities }) => abilities & can.IS_IMPLICIT),
    'prepare',
  );
  const last = calls(having(rules, can.PREPARES), 'prepare');
  const posted = calls(having(rules, can.PREPARES_FORM), 'prepareForm');
  if (hasItems && !traits.namesKeys && !traits.types.object)
    posted.push({ rule: LIST_MAKER, method: 'prepareForm', isImplicit: false });
  const expectsList = hasItems || traits.types.list || traits.types.container;
  if (expectsList && !traits.namesKeys) last.unshift({ rule: LIST_MAKER, method: 'prepare', isImplicit: false });
  // What was parsed from text was not posted as it stands.
  return [
    [...first, ...last],
    [...first, ...(traits.parsesText ? [] : posted), ...last],
  ];
}
