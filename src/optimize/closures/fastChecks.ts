import { UNSURE, type PlanNode, type FastCheck } from '../../engine/plan/nodes';
import { isIndex, isList } from '../../support/values';
import { demandsOf, type Demands } from './Demands';

// Where no code is generated, closures let through the fields that certainly pass, and the walk never makes them.

/** A fast check gives `undefined` for a field that is absent and may be. */
function outputOfEmpty(
  { isRequired, isNullable }: Demands,
  { traits, isOptional }: PlanNode,
  value: null | undefined,
): unknown {
  if (value === undefined && (traits.sometimes || isOptional)) return value;
  if (isRequired) return UNSURE;
  return isNullable || (value === undefined && !traits.hasChildren) ? value : UNSURE;
}

function leafCheck(demands: Demands, node: PlanNode): FastCheck {
  return (value) => {
    if (value === undefined || value === null) return outputOfEmpty(demands, node, value);
    return demands.areMetBy(value) ? value : UNSURE;
  };
}

function listCheck(demands: Demands, node: PlanNode, each: FastCheck): FastCheck {
  const least = Math.max(demands.least, Number(demands.isRequired));
  return (list, buildsOutput) => {
    if (list === undefined || list === null) return outputOfEmpty(demands, node, list);
    if (!isList(list) || list.length < least || list.length > demands.most) return UNSURE;
    const output: unknown[] | undefined = buildsOutput ? new Array(list.length) : undefined;
    for (let at = 0; at < list.length; at++) {
      const item = each(list[at], buildsOutput);
      if (item === UNSURE || item === undefined) return UNSURE;
      if (output) output[at] = item;
    }
    return output ?? list;
  };
}

function recordCheck(demands: Demands, node: PlanNode, fastChecks: readonly FastCheck[]): FastCheck {
  const { children, childByKey, hasGrandchildren } = node;
  const keys = children.map(({ key }) => key);
  return (value, buildsOutput) => {
    if (value === undefined || value === null) return outputOfEmpty(demands, node, value);
    if (value.constructor !== Object || Object.getPrototypeOf(value) !== Object.prototype) return UNSURE;
    const record = value as Record<string, unknown>;
    const output: Record<string, unknown> | undefined = buildsOutput ? {} : undefined;
    let [next, found] = [0, 0];
    for (const key in record) {
      const at = keys[next] === key ? next : childByKey.get(key)?.position;
      const sent = record[key];
      if (at === undefined && hasGrandchildren && key.includes('.')) return UNSURE;
      if (at === undefined || sent === undefined) continue;
      const item = fastChecks[at]!(sent, buildsOutput);
      if (item === UNSURE) return UNSURE;
      if (output) output[key] = item;
      next = at + 1;
      found++;
    }
    if (found === 0) return UNSURE;
    for (let at = 0, missing = keys.length - found; missing > 0; at++) {
      // A key that holds a value though it was not listed is never met here, and so runs past the end.
      if (at === keys.length) return UNSURE;
      if (record[keys[at]!] !== undefined) continue;
      if (fastChecks[at]!(undefined, false) === UNSURE) return UNSURE;
      missing--;
    }
    return output ?? value;
  };
}

function fastCheckOf(node: PlanNode): FastCheck | undefined {
  const { children, each, traits } = node;
  const demands = demandsOf(node);
  if (!demands || (node.unknownKeys ?? 'strip') !== 'strip') return undefined;
  if (!traits.hasChildren) return leafCheck(demands, node);
  const { kind, choices, others, least, most } = demands;
  if (choices || others.length > 0) return undefined;
  if (each) {
    const isOfItems = children.length === 0 && (kind === 'any' || kind === 'list');
    return isOfItems && each.fastCheck ? listCheck(demands, node, each.fastCheck) : undefined;
  }
  const fastChecks = children.flatMap(({ key, isInherited, node }) =>
    isIndex(key) || isInherited ? [] : (node.fastCheck ?? []),
  );
  const fits = traits.admitsObject && least === -Infinity && most === Infinity;
  return fits && fastChecks.length === children.length ? recordCheck(demands, node, fastChecks) : undefined;
}

/** Gives a fast check to a node and to each below it, where its rules allow one. */
export function addFastChecks(node: PlanNode): void {
  if (node.each) addFastChecks(node.each);
  for (const child of node.children) addFastChecks(child.node);
  node.fastCheck = fastCheckOf(node);
}
