import type { UnknownKeys } from '../options';
import { isBlank, isIndex, isList, isRecord, readField, writeKey } from '../support/values';
import type { Cursor } from './Cursor';
import type { Child, PlanNode, Step } from './plan';
import { checkField } from './steps';
import { admits } from './traits';

const AFTER_ALL_RULES = Number.MAX_SAFE_INTEGER;

function aim(cursor: Cursor, node: PlanNode, place: Cursor['place']): Cursor {
  cursor.traits = node.traits;
  cursor.depth = node.depth;
  cursor.place = place;
  return cursor;
}

/** The steps written before an exclusion that holds, or `undefined` when none does. */
function stepsUntilExcluded(node: PlanNode, steps: readonly Step[], cursor: Cursor): Step[] | undefined {
  const exclusion = node.exclusions.find((step) => step.check.excludes!(aim(cursor, node, step)));
  return exclusion && steps.filter((step) => step.position < exclusion.position);
}

/** What a key without rules adds to the output, if anything. */
function visitUnknown(node: PlanNode, key: string | number, value: unknown, policy: UnknownKeys, cursor: Cursor) {
  if (policy === 'reject' && value !== undefined && !node.twinKeys.has(String(key))) {
    aim(cursor, node, { pattern: node.place.pattern, scope: node.place.scope, order: AFTER_ALL_RULES });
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

  // A list holds no names, so named rules see absent fields, and only their defaults come out.
  const named: Record<string, unknown> = {};
  for (const child of children) {
    const isPosition = isIndex(child.key);
    if (isPosition && Number(child.key) < list.length) continue;
    const item = visitChild(child, undefined, true, cursor);
    if (output && item !== undefined) writeKey(isPosition ? output : named, child.key, item);
  }
  if (!output) return undefined;
  if (!each && node.traits.namesKeys && !node.traits.types.has('list')) return Object.assign(named, output);
  if (each && hasGaps) run.closeGapsLater(output);
  return output;
}

/** `record` is `undefined` when the field is absent or null, and its children with it. */
function visitRecord(node: PlanNode, record: Record<string, unknown> | undefined, policy: UnknownKeys, cursor: Cursor) {
  const { each, children } = node;
  const output: Record<string, unknown> | undefined = cursor.run.mode.buildsOutput ? {} : undefined;
  const results: unknown[] = [];

  // Beside a wildcard, named keys take their turn among its items; otherwise they run in rule order.
  for (const child of children) {
    const value = record && readField(record, child.key);
    const isLater = each && value !== undefined && Object.prototype.propertyIsEnumerable.call(record, child.key);
    const item = isLater ? undefined : visitChild(child, value, false, cursor);
    if (output) results.push(item);
  }
  if (!output && !each && policy !== 'reject') return undefined;

  for (const key of record ? Object.keys(record) : []) {
    const value = record![key];
    if (value === undefined) continue;
    const child = node.childByKey.get(key);
    let item: unknown;
    if (child) {
      item = each ? visitChild(child, value, false, cursor) : results[child.position];
      if (output) results[child.position] = undefined;
    } else if (each) {
      cursor.keys[node.depth] = key;
      item = visit(each, value, cursor);
    } else item = visitUnknown(node, key, value, policy, cursor);
    if (output && item !== undefined) writeKey(output, key, item);
  }

  // What the input did not list comes last: defaults, and the getters of a class.
  for (let position = 0; position < results.length; position++) {
    if (results[position] !== undefined) writeKey(output!, children[position]!.key, results[position]);
  }
  return output;
}

/** Checks one field and everything below it, and gives its output, or `undefined` for none. */
export function visit(planned: PlanNode, raw: unknown, cursor: Cursor): unknown {
  let node = planned;
  if (cursor.run.findings?.isCutOff(node.place.order, 0)) return undefined;
  while (node.choice) node = node.choice.nodeFor(node.choice.holds(aim(cursor, node, node.choice)));

  const { traits } = node;
  const value = cursor.prepare(raw, node);
  if (value === undefined && traits.sometimes) return undefined;
  const isNull = value === null || (traits.nullable && isBlank(value));
  const isVacant = value === undefined || (isNull && traits.nullable);

  const allSteps = isVacant ? node.implicitSteps : node.steps;
  const beforeExclusion = node.exclusions.length > 0 ? stepsUntilExcluded(node, allSteps, cursor) : undefined;
  const steps = beforeExclusion ?? allSteps;
  if (steps.length > 0) checkField(node, steps, value, cursor);
  if (beforeExclusion) return undefined;

  if (isNull && (traits.nullable || traits.sometimes)) return null;
  if (!traits.hasChildren || (isVacant && traits.nullable)) {
    return traits.cast && !isVacant && cursor.run.mode.buildsOutput ? traits.cast(value) : value;
  }

  const policy = node.unknownKeys ?? cursor.run.settings.unknownKeys;
  if (isList(value)) return admits(traits, 'list') ? visitList(node, value, policy, cursor) : undefined;
  if (isRecord(value)) return admits(traits, 'object') ? visitRecord(node, value, policy, cursor) : undefined;
  if (value !== undefined && value !== null) return undefined;

  const defaults = visitRecord(node, undefined, policy, cursor);
  const isWholeData = node.depth === 0 && !node.isDeclared;
  return defaults && (isWholeData || Object.keys(defaults).length > 0) ? defaults : value;
}
