import type { UnknownKeys } from '../options';
import { isBlank, isIndex, isList, isRecord, readField, writeKey } from '../support/values';
import type { Cursor } from '../rule/Field';
import type { Child, PlanNode, Step } from '../plan/nodes';
import { checkField } from './steps';

const AFTER_ALL_RULES = Number.MAX_SAFE_INTEGER;

/** The steps written before an exclusion that holds, or `undefined` when none does. */
function stepsUntilExcluded(node: PlanNode, steps: readonly Step[], cursor: Cursor): Step[] | undefined {
  const exclusion = node.exclusions.find((step) => step.check.excludes!(cursor.aim(node, step)));
  return exclusion && steps.filter((step) => step.position < exclusion.position);
}

/** What a key without rules adds to the output, if anything. */
function visitUnknown(node: PlanNode, key: string | number, value: unknown, policy: UnknownKeys, cursor: Cursor) {
  if (policy === 'reject' && value !== undefined && !node.twinKeys.has(String(key))) {
    cursor.aim(node, { pattern: node.place.pattern, scope: node.place.scope, order: AFTER_ALL_RULES });
    cursor.keys[cursor.depth++] = key;
    cursor.sequence = ++cursor.run.sequence;
    cursor.report({}, 'unknown_key', value);
  }
  return policy === 'keep' ? value : undefined;
}

function visitChild(child: Child, value: unknown, inList: boolean, cursor: Cursor): unknown {
  cursor.keys[child.node.depth - 1] = inList && isIndex(child.key) ? Number(child.key) : child.key;
  const node = value === undefined ? child.whenAbsent : child.node;
  const output = visit(node, value, cursor);
  return output === null && !node.isDeclared ? undefined : output;
}

function visitList(node: PlanNode, list: readonly unknown[], policy: UnknownKeys, cursor: Cursor): unknown {
  const { run } = cursor;
  const { each, children } = node;
  const output: unknown[] | undefined = run.mode.buildsOutput ? [] : undefined;
  let hasGaps = false;

  for (let index = 0; index < list.length; index++) {
    const child = children.length > 0 ? node.childByKey.get(String(index)) : undefined;
    let item: unknown;
    if (child) item = visitChild(child, list[index], true, cursor);
    else if (each) {
      cursor.keys[node.depth] = index;
      item = visit(each, list[index], cursor);
    } else item = visitUnknown(node, index, list[index], policy, cursor);
    if (item === undefined) hasGaps = true;
    else if (output) output[index] = item;
  }

  if (!output && children.length === 0) return undefined;

  // A list holds no names, so named rules see absent fields, and only their defaults come out.
  const named: Record<string, unknown> = {};
  for (const child of children) {
    const isPosition = isIndex(child.key);
    if (isPosition && Number(child.key) < list.length) continue;
    const item = visitChild(child, undefined, true, cursor);
    if (output && item !== undefined) writeKey(isPosition ? output : named, child.key, item);
  }
  if (!output) return undefined;
  if (!each && node.traits.namesKeys && !node.traits.types.list) return Object.assign(named, output);
  if (each && hasGaps) run.closeGapsLater(output);
  return output;
}

function readChild(record: Record<string, unknown> | undefined, { key, isInherited }: Child, { run }: Cursor): unknown {
  if (record === undefined) return undefined;
  return isInherited || run.isPolluted ? readField(record, key) : record[key];
}

/** `record` is `undefined` when the field is absent or null, and its children with it. */
function visitRecord(node: PlanNode, record: Record<string, unknown> | undefined, policy: UnknownKeys, cursor: Cursor) {
  const { each, children } = node;
  if (each === undefined && !cursor.run.mode.buildsOutput && policy !== 'reject') {
    // The commonest case needs no second pass over the input's keys.
    for (let at = 0; at < children.length; at++)
      visitChild(children[at]!, readChild(record, children[at]!, cursor), false, cursor);
    return undefined;
  }
  return visitEveryKey(node, record, policy, cursor);
}

function visitEveryKey(
  node: PlanNode,
  record: Record<string, unknown> | undefined,
  policy: UnknownKeys,
  cursor: Cursor,
) {
  const { each, children } = node;
  const output: Record<string, unknown> | undefined = cursor.run.mode.buildsOutput ? {} : undefined;
  // Beside a wildcard, named keys take their turn among its items; otherwise they run in rule order.
  const results = children.map((child) => {
    const value = readChild(record, child, cursor);
    const isLater = each && value !== undefined && Object.prototype.propertyIsEnumerable.call(record, child.key);
    return isLater ? undefined : visitChild(child, value, false, cursor);
  });

  for (const key of record ? Object.keys(record) : []) {
    const value = record![key];
    if (value === undefined) continue;
    const child = node.childByKey.get(key);
    let item: unknown;
    if (child) {
      item = each ? visitChild(child, value, false, cursor) : results[child.position];
      results[child.position] = undefined;
    } else if (each) {
      cursor.keys[node.depth] = key;
      item = visit(each, value, cursor);
    } else item = visitUnknown(node, key, value, policy, cursor);
    if (output === undefined || item === undefined) continue;
    if (child === undefined || child.isInherited) writeKey(output, key, item);
    else output[key] = item;
  }

  // What the input did not list comes last: defaults, and the getters of a class.
  for (let position = 0; output && position < results.length; position++) {
    if (results[position] !== undefined) writeKey(output, children[position]!.key, results[position]);
  }
  return output;
}

/** Checks one field and everything below it, and gives its output, or `undefined` for none. */
export function visit(planned: PlanNode, raw: unknown, cursor: Cursor): unknown {
  const { findings, mode } = cursor.run;
  if (findings !== undefined && findings.isCutOff(planned.place.order, 0)) return undefined;
  const node = planned.choice === undefined ? planned : cursor.decide(planned);
  const { traits } = node;
  const value = node.hasPreparers ? cursor.prepare(raw, node) : raw;
  if (value === undefined && traits.sometimes) return undefined;
  const isNull = value === null || (traits.nullable && isBlank(value));
  const isVacant = value === undefined || (isNull && traits.nullable);

  const steps = isVacant ? node.implicitSteps : node.steps;
  const beforeExclusion = node.exclusions.length > 0 ? stepsUntilExcluded(node, steps, cursor) : undefined;
  checkField(node, beforeExclusion ?? steps, value, cursor);
  if (beforeExclusion !== undefined) return undefined;

  if (isNull && (traits.nullable || traits.sometimes)) return null;
  if (traits.hasChildren && !(isVacant && traits.nullable)) return visitChildren(node, value, cursor);
  return mode.buildsOutput && traits.cast && !isVacant ? traits.cast(value) : value;
}

function visitChildren(node: PlanNode, value: unknown, cursor: Cursor): unknown {
  const { traits } = node;
  const policy = node.unknownKeys ?? cursor.run.settings.unknownKeys;
  if (isList(value)) return traits.admitsList ? visitList(node, value, policy, cursor) : undefined;
  if (isRecord(value)) return traits.admitsObject ? visitRecord(node, value, policy, cursor) : undefined;
  if (value !== undefined && value !== null) return undefined;

  const defaults = visitRecord(node, undefined, policy, cursor);
  const isWholeData = node.depth === 0 && !node.isDeclared;
  return defaults && (isWholeData || Object.keys(defaults).length > 0) ? defaults : value;
}
