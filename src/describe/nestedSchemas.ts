import type { Place, Scope } from '../authoring/FieldNode';
import type { PlanEntry, PlanNode } from '../engine/plan/nodes';
import type { FieldMeta, SchemaMeta } from '../options/CallOptions';
import type { Settings } from '../options/settings';
import { Meta } from './meta';
import { objectIn, type Slots } from './planRules';

// A plan copies the rules of a nested schema in among its own. These functions find the schema again, for its `meta`.

/** The mark that a plan keeps where a nested schema starts. */
export type NestedSchema = Extract<PlanEntry, { kind: 'schema' }>;

/** Whether a rule was written inside a nested schema. */
export function isInside({ scope }: Place, nested: NestedSchema): boolean {
  for (let around: Scope | undefined = scope; around; around = around.outer) {
    if (around.texts === nested.rule) return true;
  }
  return false;
}

/** A text that changes when `pick`, `omit`, `partial` or `extend` changes some rules. */
function outlineOf(entries: readonly PlanEntry[], depth: number): string {
  return entries
    .filter(({ kind, pattern }) => kind !== 'companion' && (kind !== 'optional' || pattern.length > depth))
    .map((one) => [one.kind, one.isSilent, 'branches' in one && outlineOf(one.branches.flat(), depth)].join())
    .sort()
    .join();
}

/** The nested schemas with the option `meta` that start at a field, outermost first, unless their rules were changed. */
export function describedSchemasAt({ entries, place }: PlanNode, slots: Slots): [NestedSchema, SchemaMeta][] {
  const depth = place.pattern.length;
  return entries.flatMap((one) => {
    if (one.kind !== 'schema' || one.pattern.length > depth) return [];
    const { meta } = objectIn<Settings>(one.rule, slots);
    const inside = meta ? entries.filter((other) => isInside(other, one)) : [];
    return meta && outlineOf(inside, depth) === outlineOf(one.plan.entries, 0) ? [[one, meta]] : [];
  });
}

/** What `meta()` and the option `meta` of nested schemas say about a field; the outermost has the last word. */
export function metaOf(node: PlanNode, slots: Slots): FieldMeta {
  const nested = describedSchemasAt(node, slots).map(([{ scope }, meta]) => ({ scope, details: withoutId(meta) }));
  const own = node.rules.flatMap(({ rule, scope }) => {
    const found = objectIn<unknown>(rule, slots);
    return found instanceof Meta ? { scope, details: found.details } : [];
  });
  const levelOf = ({ outer }: Scope): number => (outer ? levelOf(outer) + 1 : 0);
  const innermostFirst = [...nested, ...own].sort((one, other) => levelOf(other.scope) - levelOf(one.scope));
  return Object.assign({}, ...innermostFirst.map(({ details }) => details)) as FieldMeta;
}

/** The option `meta`, as far as it describes a value. */
export function withoutId(meta: SchemaMeta = {}): FieldMeta {
  return Object.fromEntries(Object.entries(meta).filter(([name, value]) => name !== 'id' && value !== undefined));
}
