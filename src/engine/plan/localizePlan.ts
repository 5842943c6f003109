import type { FullRule } from '../../authoring/FullRule';
import { WILDCARD, type Pattern } from '../../support/paths';
import { abilitiesOf } from './abilities';
import type { PlanEntry } from './nodes';
import { Plan } from './Plan';

/** Whether the rules at `pattern` hold for every field that `other` matches. */
const covers = (pattern: Pattern, other: Pattern) =>
  pattern.length === other.length && pattern.every((key, at) => key === WILDCARD || key === other[at]);

function readsNumberOrDate(one: PlanEntry): boolean {
  const traits = one.kind === 'rule' ? one.traits : undefined;
  return traits?.numeric === true || traits?.type === 'date' || traits?.readsTextAs !== undefined;
}

/** The fields that some entries make localized. */
const localizedIn = (all: readonly PlanEntry[]): Pattern[] =>
  all.flatMap((one) => (one.kind === 'rule' && one.traits?.localized ? [one.pattern] : []));

/** A set of an `anyOf` gets the value that its field has read, so a field must not read it first. */
const localizedInSets = (all: readonly PlanEntry[]): Pattern[] =>
  all.flatMap((one) => (one.kind === 'alternatives' ? one.branches.flatMap(localizedIn) : []));

function localize(all: readonly PlanEntry[], rule: FullRule, outside: readonly Pattern[]): PlanEntry[] {
  const localized = [...outside, ...localizedIn(all)];
  const inSets = localizedInSets(all);
  const added: PlanEntry[] = [];
  for (const one of all.filter(readsNumberOrDate)) {
    if ([...localized, ...inSets].some((pattern) => covers(pattern, one.pattern))) continue;
    localized.push(one.pattern);
    const { code, traits } = rule;
    added.push({ ...one, kind: 'rule', rule, abilities: abilitiesOf(rule)!, traits, code, name: code });
  }
  const kept = all.map((one) =>
    'branches' in one ? { ...one, branches: one.branches.map((branch) => localize(branch, rule, localized)) } : one,
  );
  // The added rules come last, so that they read what the field's other rules have prepared.
  return [...kept, ...added];
}

/** The plan in which every field that reads numbers or dates from text has `rule`, unless it is localized already. */
export function localizePlan(plan: Plan, rule: FullRule): Plan {
  return plan.derive(rule, () => new Plan(localize(plan.entries, rule, []), plan.fieldCount));
}
