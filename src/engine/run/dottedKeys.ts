import { Field, isAbsent } from '../../authoring/Field';
import { readField, readKey } from '../../support/values';
import type { PlanNode } from '../plan/nodes';
import type { RunField } from './Run';

// The rule for `Petal.Width` looks below `Petal`. Data that has one key of that name would be skipped in silence.

type Fields = Record<string, unknown>;

/** The node that a key would reach as a path, if nothing stands at that path in the data. */
function missedNode(node: PlanNode, record: Fields, key: string): PlanNode | undefined {
  const path = key.split('.');
  const isSuspect = node.nestedPaths.includes(key) || readField(record, path[0]!) === undefined;
  if (!isSuspect || path.reduce<unknown>(readKey, record) !== undefined) return undefined;
  return path.reduce<PlanNode | undefined>(
    (above, name) => above?.childByKey.get(name)?.node ?? above?.each ?? (above?.hidesFields ? above : undefined),
    node,
  );
}

/** The keys of an object that spell the path of a field below it, each with the node of that field. */
export function dottedKeysIn(node: PlanNode, record: Fields): [string, PlanNode][] | undefined {
  let found: [string, PlanNode][] | undefined;
  for (const key in record) {
    if (!key.includes('.') || node.childNode(key) || record[key] === undefined) continue;
    const missed = missedNode(node, record, key);
    if (missed) (found ??= []).push([key, missed]);
  }
  return found;
}

/** Reports each of those keys, at the rank of the field that it was meant for. */
export function reportDottedKeys(parent: RunField, record: Fields): void {
  const { run, node, slots } = parent;
  for (const [key, missed] of dottedKeysIn(node, record) ?? []) {
    if (isAbsent(record[key], run.settings) || missed.exclusions.length > 0) continue;
    const field = new Field(run, parent, key, slots, missed, record[key]);
    field.place = { pattern: [...node.place.pattern, key], scope: node.place.scope, order: missed.place.order };
    field.sequence = ++run.sequence;
    run.report(field, {}, 'dotted_key');
  }
}
