import { treatmentOf } from '../../engine/plan/emptyValues';
import type { PlanNode } from '../../engine/plan/nodes';
import { UNSURE, type FastCheck, type FastChecks } from '../../engine/run/FastCheck';
import { isList } from '../../support/values';
import { isOrdinaryKey, type Slots } from '../declarations';
import { demandsOf, type Demands } from './Demands';
import type { Relation } from './relations';

// Where no code is generated, closures let through the fields that certainly pass, and the walk never visits them.

/** A fast check that is also given the object that holds the value, when it is called for a key of one. */
type KeyCheck = (sent: unknown, buildsOutput: boolean, holder?: Record<string, unknown>) => unknown;

function meetsAll(
  relations: readonly Relation[],
  value: unknown,
  holder: Record<string, unknown> | undefined,
): boolean {
  for (let at = 0; at < relations.length; at++)
    if (holder === undefined || !relations[at]!(value, holder)) return false;
  return true;
}

/** An absent or null value is its own output, if it passes. */
function checkEmpty(
  demands: Demands,
  { empty, traits }: PlanNode,
  value: null | undefined,
  holder?: Record<string, unknown>,
) {
  if (demands.hasDefault) return UNSURE;
  const treatment = treatmentOf(empty, value);
  if (treatment?.rules === 'none') return value;
  if (treatment?.rules !== 'implicit' || demands.isRequired || (treatment.visitsChildren && traits.hasChildren))
    return UNSURE;
  return meetsAll(demands.relationsWhenEmpty, value, holder) ? value : UNSURE;
}

function leafCheck(demands: Demands, node: PlanNode): KeyCheck {
  const { relations } = demands;
  return (value, _buildsOutput, holder) => {
    if (value === undefined || value === null) return checkEmpty(demands, node, value, holder);
    return demands.areMetBy(value) && (relations.length === 0 || meetsAll(relations, value, holder)) ? value : UNSURE;
  };
}

function listCheck(demands: Demands, node: PlanNode, each: FastCheck): FastCheck {
  const least = Math.max(demands.least, Number(demands.isRequired));
  return (list, buildsOutput) => {
    if (list === undefined || list === null) return checkEmpty(demands, node, list);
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

function recordCheck(demands: Demands, node: PlanNode, checks: readonly KeyCheck[]): FastCheck {
  const { children, childByKey, hasGrandchildren } = node;
  const keys = children.map(({ key }) => key);
  return (value, buildsOutput) => {
    if (value === undefined || value === null) return checkEmpty(demands, node, value);
    if (value.constructor !== Object || Object.getPrototypeOf(value) !== Object.prototype) return UNSURE;
    const record = value as Record<string, unknown>;
    const output: Record<string, unknown> | undefined = buildsOutput ? {} : undefined;
    let [next, found] = [0, 0];
    for (const key in record) {
      const at = keys[next] === key ? next : childByKey.get(key)?.position;
      if (at === undefined && hasGrandchildren && key.includes('.')) return UNSURE;
      const sent = record[key];
      if (at === undefined || sent === undefined) continue;
      const item = checks[at]!(sent, buildsOutput, record);
      if (item === UNSURE) return UNSURE;
      if (output) output[key] = item;
      next = at + 1;
      found++;
    }
    if (found === 0) return UNSURE;
    for (let at = 0, missing = keys.length - found; missing > 0; at++) {
      // A key that is not enumerable was neither met above nor is absent here, so the loop runs past the end.
      if (at === keys.length) return UNSURE;
      if (record[keys[at]!] !== undefined) continue;
      if (checks[at]!(undefined, false, record) === UNSURE) return UNSURE;
      missing--;
    }
    return output ?? value;
  };
}

function fastCheckOf(node: PlanNode, demands: Demands, below: FastChecks): FastCheck | undefined {
  const { children, each, traits } = node;
  if (!traits.hasChildren) return leafCheck(demands, node);
  const { kind, choices, tests, least, most } = demands;
  if (choices || tests.length > 0 || (node.unknownKeys ?? 'strip') !== 'strip') return undefined;
  if (each) {
    const checkItem = children.length === 0 && (kind === 'container' || kind === 'list') && below.get(each);
    return checkItem ? listCheck(demands, node, checkItem) : undefined;
  }
  const checks = children.flatMap(({ key, node }) => (isOrdinaryKey(key) && below.get(node)) || []);
  const fits = (kind === 'container' || kind === 'object') && least === -Infinity && most === Infinity;
  return fits && checks.length === children.length ? recordCheck(demands, node, checks) : undefined;
}

/** The fast checks of a node and of each below it, where their rules declare enough. */
export function fastChecksOf(root: PlanNode, slots: Slots): FastChecks {
  const checks = new Map<PlanNode, FastCheck>();
  const add = (node: PlanNode, parent: PlanNode | undefined) => {
    if (node.each) add(node.each, node);
    for (const child of node.children) add(child.node, node);
    const demands = demandsOf(node, parent, slots);
    const check = demands && fastCheckOf(node, demands, checks);
    if (check) checks.set(node, check);
  };
  add(root, undefined);
  return checks;
}
