import { UNSURE, type PlanNode, type Sieve } from '../../engine/plan/nodes';
import { isIndex, isList } from '../../support/values';
import { demandsOf, type Demands } from './Demands';

// Where no code is generated, closures let through the fields that certainly pass, and the walk never makes them.

/** A sieve gives `undefined` for a field that is absent and may be. */
function vacantOutput(
  { isRequired, isNullable }: Demands,
  { traits, isOptional }: PlanNode,
  value: null | undefined,
): unknown {
  if (value === undefined && (traits.sometimes || isOptional)) return value;
  if (isRequired) return UNSURE;
  return isNullable || (value === undefined && !traits.hasChildren) ? value : UNSURE;
}

function leafSieve(demands: Demands, node: PlanNode): Sieve {
  return (value) => {
    if (value === undefined || value === null) return vacantOutput(demands, node, value);
    return demands.areMetBy(value) ? value : UNSURE;
  };
}

function listSieve(demands: Demands, node: PlanNode, each: Sieve): Sieve {
  const least = Math.max(demands.least, Number(demands.isRequired));
  return (list, buildsOutput) => {
    if (list === undefined || list === null) return vacantOutput(demands, node, list);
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

function recordSieve(demands: Demands, node: PlanNode, sieves: readonly Sieve[]): Sieve {
  const { children, childByKey, hasGrandchildren } = node;
  const keys = children.map(({ key }) => key);
  return (value, buildsOutput) => {
    if (value === undefined || value === null) return vacantOutput(demands, node, value);
    if (value.constructor !== Object || Object.getPrototypeOf(value) !== Object.prototype) return UNSURE;
    const record = value as Record<string, unknown>;
    const output: Record<string, unknown> | undefined = buildsOutput ? {} : undefined;
    let [next, found] = [0, 0];
    for (const key in record) {
      const at = keys[next] === key ? next : childByKey.get(key)?.position;
      const sent = record[key];
      if (at === undefined && hasGrandchildren && key.includes('.')) return UNSURE;
      if (at === undefined || sent === undefined) continue;
      const item = sieves[at]!(sent, buildsOutput);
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
      if (sieves[at]!(undefined, false) === UNSURE) return UNSURE;
      missing--;
    }
    return output ?? value;
  };
}

function sieveOf(node: PlanNode): Sieve | undefined {
  const { children, each, traits } = node;
  const demands = demandsOf(node);
  if (!demands || (node.unknownKeys ?? 'strip') !== 'strip') return undefined;
  if (!traits.hasChildren) return leafSieve(demands, node);
  const { kind, choices, others, least, most } = demands;
  if (choices || others.length > 0) return undefined;
  if (each) {
    const isOfItems = children.length === 0 && (kind === 'any' || kind === 'list');
    return isOfItems && each.sieve ? listSieve(demands, node, each.sieve) : undefined;
  }
  const sieves = children.flatMap(({ key, isInherited, node }) =>
    isIndex(key) || isInherited ? [] : (node.sieve ?? []),
  );
  const fits = traits.admitsObject && least === -Infinity && most === Infinity;
  return fits && sieves.length === children.length ? recordSieve(demands, node, sieves) : undefined;
}

/** Gives a sieve to a node and to each below it, where its rules allow one. */
export function addSieves(node: PlanNode): void {
  if (node.each) addSieves(node.each);
  for (const child of node.children) addSieves(child.node);
  node.sieve = sieveOf(node);
}
