import type { Schema } from '../../core/CoreSchema';
import { Lazy } from '../../engine/compose/lazy';
import { localizePlan } from '../../engine/plan/localizePlan';
import { withBranches } from '../../engine/plan/knownFields';
import type { PlanEntry } from '../../engine/plan/nodes';
import { PARTS, Plan, type SchemaParts } from '../../engine/plan/Plan';
import { Localized } from '../../rules/localized/Localized';

/** One object for all tables, because a localized plan is cached by it. */
const LOCALIZED = /* @__PURE__ */ new Localized();

/** A schema that refers to itself must lead back to the same localized one. */
const LOCALIZED_LAZIES = /* @__PURE__ */ new WeakMap<Lazy, Lazy>();

function localizeLazy(lazy: Lazy): Lazy {
  const find = () => {
    const [parts] = lazy.resolve();
    return { [PARTS]: { ...parts, plan: localizedPlanOf(parts) } };
  };
  if (!LOCALIZED_LAZIES.has(lazy)) LOCALIZED_LAZIES.set(lazy, new Lazy(find));
  return LOCALIZED_LAZIES.get(lazy)!;
}

function localizeLazies(entries: readonly PlanEntry[], slots: SchemaParts['slots']): PlanEntry[] {
  return entries.map((one) => {
    if (!('branches' in one)) return one;
    if (one.kind !== 'lazy') return { ...one, branches: one.branches.map((branch) => localizeLazies(branch, slots)) };
    return { ...one, rule: localizeLazy((typeof one.rule === 'number' ? slots[one.rule] : one.rule) as Lazy) };
  });
}

function localizedPlanOf(parts: SchemaParts): Plan {
  const plan = localizePlan(parts.plan, LOCALIZED);
  const hasLazies = withBranches(plan.entries).some(({ kind }) => kind === 'lazy');
  return hasLazies ? new Plan(localizeLazies(plan.entries, parts.slots), plan.fieldCount) : plan;
}

/** The schema in which every number and date is `localized`, also below `lazy()`. */
export function localizeSchema(schema: Schema): Schema {
  return schema.withPlan(() => localizedPlanOf(schema[PARTS]));
}
