import { parseFieldPath } from '../../authoring/Reference';
import { keyOf, startsWith, WILDCARD, type Pattern } from '../../support/paths';
import { isIndex } from '../../support/values';
import { withBranches, expectField } from './knownFields';
import type { PlanEntry } from './nodes';
import { graft, ROOT_PLACE } from './parse';
import { Plan } from './Plan';

/** Changes every entry, also inside branches, but for those of a tag. */
function rewrite(all: readonly PlanEntry[], change: (one: PlanEntry) => PlanEntry[]): PlanEntry[] {
  return all.flatMap((one) =>
    one.isTag
      ? one
      : change('branches' in one ? { ...one, branches: one.branches.map((branch) => rewrite(branch, change)) } : one),
  );
}

/** A derived plan. It throws if a field below an `after` hook changes, since the hook was written for the whole output. */
function rewritten(plan: Plan, method: string, key: string, prepare: () => (one: PlanEntry) => PlanEntry[]): Plan {
  return plan.derive(method + key, () => {
    const change = prepare();
    const changed: Pattern[] = [];
    const entries = rewrite(plan.entries, (one) => {
      const made = change(one);
      for (const other of made) if (other !== one && !one.isSilent) changed.push(other.pattern);
      return made;
    });
    const isAbove = ({ pattern }: PlanEntry) =>
      changed.some((other) => other.length > pattern.length && startsWith(other, pattern));
    if (withBranches(entries).some((one) => one.kind === 'hook' && isAbove(one))) {
      throw new TypeError(
        `${method}() would change what an after() hook gets. Call ${method}() first, and then after().`,
      );
    }
    return new Plan(entries, plan.fieldCount);
  });
}

/** The plan with only some fields, or without them; the fields above a picked one keep their rules. */
export function selectFields(plan: Plan, method: 'pick' | 'omit', fields: readonly string[]): Plan {
  return rewritten(plan, method, keyOf(fields), () => {
    const paths = fields.map(parseFieldPath);
    for (const path of paths) expectField(plan.entries, path, `${method}()`);
    const isKept = ({ pattern }: PlanEntry) =>
      paths.some((path) => startsWith(pattern, path))
        ? method === 'pick'
        : method === 'omit' || pattern.length === 0 || paths.some((path) => startsWith(path, pattern));
    return (one) => [isKept(one) ? one : { ...one, isSilent: true }];
  });
}

/** The plan in which the top-level fields, or all that are not inside an item, may be absent. */
export function partialPlan(plan: Plan, isDeep: boolean): Plan {
  return rewritten(plan, 'partial', String(isDeep), () => (one) => {
    if (one.kind !== 'field') return [one];
    const { pattern } = one;
    const item = pattern.findIndex((key) => key === WILDCARD || isIndex(key as string));
    const named = pattern.slice(0, Math.min(isDeep ? Infinity : 1, item < 0 ? Infinity : item));
    return [one, ...named.map((_, at): PlanEntry => ({ ...one, kind: 'optional', pattern: pattern.slice(0, at + 1) }))];
  });
}

/** The plan with the rules of another, whose slots follow its own `slotCount`. They replace a path's rules, or join them. */
export function extendPlan(plan: Plan, added: Plan, slotCount: number, appends: boolean): Plan {
  return plan.derive(appends ? added.root : added, () => {
    const moved = graft(added, ROOT_PLACE, plan.fieldCount + 1, (slot) => slot + slotCount);
    const paths = new Set(moved.flatMap(({ source }) => source ?? []));
    // A field that takes new rules keeps its place among the errors.
    const orders = new Map<string | undefined, number>();
    const kept = rewrite(plan.entries, (one) => {
      const path = paths.has(one.source!) ? one.source : one.kind === 'companion' ? undefined : keyOf(one.pattern);
      if (!paths.has(path!)) return [one];
      if (one.kind === 'field' && !orders.has(path)) orders.set(path, one.order);
      return appends && !one.isSilent ? [one] : [];
    });
    const placed = moved
      .filter(({ kind, pattern }) => (kind !== 'policy' && kind !== 'schema') || pattern.length > 0)
      .map((one) => ({ ...one, order: orders.get(one.source) ?? one.order }));
    const all = [...kept, ...placed].sort((one, other) => one.order - other.order);
    return new Plan(all, plan.fieldCount + added.fieldCount + 1);
  });
}
