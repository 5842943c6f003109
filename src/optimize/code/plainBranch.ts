import { Variant } from '../../engine/compose/variant';
import type { PlanNode } from '../../engine/plan/nodes';
import { Source } from './Source';

/** The `variant` that picks a node's rules, if no rule can prepare its tag. */
function plainVariant(node: PlanNode, slots: readonly object[]): Variant | undefined {
  const variant = slots[node.choice!.rule as number];
  return variant instanceof Variant && !node.traits.hasChildren && node.preparers[1].length === 0 ? variant : undefined;
}

/** The branch of such a `variant`, when the value holds the tag just as it is spelt. */
export function plainBranch(node: PlanNode, value: unknown, slots: readonly object[]): number | undefined {
  const variant = plainVariant(node, slots);
  if (!variant || value?.constructor !== Object || !Object.hasOwn(value, variant.tag)) return undefined;
  return variant.positions.get((value as Record<string, unknown>)[variant.tag]);
}

/** `plainBranch` as generated code, for a `variant` that is the same for every call. */
export function compilePlainBranch(
  node: PlanNode,
  slots: readonly object[],
): ((value: unknown) => number | undefined) | undefined {
  const variant = plainVariant(node, slots);
  if (!variant) return undefined;
  const source = new Source();
  const branch = `${source.bind(variant.positions)}.get(${source.member('value', variant.tag)})`;
  return source.link(
    `function(value){if(value!==undefined&&value!==null&&${source.isLiteral('value')}&&!(${source.isPolluted()}))return ${branch}}`,
  );
}
