import type { UnknownKeys } from '../../options/CallOptions';
import { type Child, type PlanNode, type Step } from '../plan/nodes';
import { Field, isAbsent } from '../../authoring/Field';
import { NO_RULES, type Placed } from '../../authoring/FieldNode';
import { outermost } from '../../authoring/reading';
import type { Settings } from '../../options/settings';
import type { PathSegment } from '../../support/paths';
import { isIndex, isList, isRecord, keysOf, readField, writeKey } from '../../support/values';
import { withoutKeys } from '../../support/withoutKeys';
import { treatmentOf } from '../plan/emptyValues';
import { reportDottedKeys } from './dottedKeys';
import { UNSURE, type FastCheck } from './FastCheck';
import { isOnTheWay, stepsWanted } from './only';
import { CAST, closeGapsLater, editLater, transformLater } from './outputEdits';
import type { Mode, RunField } from './Run';
import { checkField } from './steps';
import { judge } from './verdicts';

const AFTER_ALL_RULES = Number.MAX_SAFE_INTEGER;

/** What `lazy()` makes. */
interface Walking {
  open(field: RunField): RunField;
  walk(field: RunField, output: unknown): unknown;
}

type Fields = Record<string, unknown>;

function isPrototypePolluted(): boolean {
  for (const _key in Object.prototype) return true;
  return false;
}

/** The output of a value that the node's fast check lets through, or `UNSURE`. */
export function checkFast(
  check: FastCheck | undefined,
  { traits }: PlanNode,
  sent: unknown,
  settings: Settings,
  mode: Mode,
): unknown {
  if (check === undefined || settings.only !== undefined) return UNSURE;
  return traits.hasChildren && (settings.unknownKeys !== 'strip' || isPrototypePolluted())
    ? UNSURE
    : check(sent, mode.buildsOutput);
}

function visitBelow(parent: RunField, key: PathSegment, node: PlanNode, sent: unknown): unknown {
  const { run } = parent;
  // Whether an absent item is a hole is for the walk to say.
  const output =
    sent === undefined && typeof key === 'number'
      ? UNSURE
      : checkFast(run.fastChecks?.get(node), node, sent, run.settings, run.mode);
  return output === UNSURE ? visit(new Field(run, parent, key, parent.slots, node, sent)) : output;
}

/** How many `lazy` schemas are followed on one value; they may form a cycle. */
const MOST_LAZY_STEPS = 8;

function isKnownTo(field: RunField, key: PathSegment, steps: number): boolean {
  if (field.node.childNode(key)) return true;
  const open = ({ rule }: Placed) => field.ruleIn<Walking>(rule).open(field).settle();
  return steps > 0 && field.node.lazies.some((lazy) => isKnownTo(open(lazy), key, steps - 1));
}

/** What a key without rules adds to the output, if anything. */
function visitUnknown(parent: RunField, key: PathSegment, value: unknown, policy: UnknownKeys): unknown {
  const { run, node } = parent;
  if (policy === 'strip' || isAbsent(value, run.settings)) return undefined;
  // A field and its `lazy` schemas are walked apart, but a key is unknown only once, and only if none of them has rules for it.
  const holder = outermost(parent);
  const isShared = holder.node.lazies.length > 0;
  if (isShared && isKnownTo(holder, key, MOST_LAZY_STEPS)) return undefined;
  if (policy === 'keep') return value;
  if (node.companionKeys.has(String(key)) || holder.node.companionKeys.has(String(key))) return undefined;
  const reported = isShared ? holder.recall(run, () => new Set<PathSegment>()) : undefined;
  if (reported?.has(key)) return undefined;
  reported?.add(key);

  const field = new Field(run, parent, key, parent.slots, NO_RULES as PlanNode, value);
  field.place = { pattern: [...node.place.pattern, key], scope: node.place.scope, order: AFTER_ALL_RULES };
  field.sequence = ++run.sequence;
  run.report(field, {}, 'unknown_key');
}

function visitChild(parent: RunField, child: Child, sent: unknown, key: PathSegment = child.key): unknown {
  const node = child.node !== child.whenAbsent && isAbsent(sent, parent.run.settings) ? child.whenAbsent : child.node;
  const output = visitBelow(parent, key, node, sent);
  return output === null && !node.isDeclared ? undefined : output;
}

/** Keeps each item at its index, for rules such as `list.2`: a gap gets the item that was sent, or `null`. */
function keepPositions({ node, opened }: RunField, list: readonly unknown[], output: unknown[]): void {
  const length = node.isDeclared || opened ? Math.max(list.length, output.length) : output.length;
  for (let index = 0; index < length; index++) {
    if (output[index] === undefined && !node.childNode(index)) output[index] = withoutKeys(list[index], [list]);
  }
  while (output.length > 0 && output.at(-1) === undefined) output.pop();
  for (let index = 0; index < output.length; index++) output[index] ??= null;
}

function visitList(field: RunField, list: readonly unknown[], policy: UnknownKeys): unknown {
  const { each, children, childByKey, traits, isDeclared } = field.node;
  const output: unknown[] | undefined = field.run.mode.buildsOutput ? [] : undefined;
  let hasGaps = false;
  for (let index = 0; index < list.length; index++) {
    const child = children.length > 0 ? childByKey.get(String(index)) : undefined;
    const sent = list[index];
    const item = child
      ? visitChild(field, child, sent, index)
      : each
        ? visitBelow(field, index, each, sent)
        : visitUnknown(field, index, sent, policy);
    if (item === undefined) hasGaps = true;
    if (output && (each || item !== undefined)) output[index] = item;
  }

  // A list holds no names, so named rules see absent fields, and only their defaults come out.
  const named: Fields = {};
  for (const child of children) {
    const position = isIndex(child.key) ? Number(child.key) : undefined;
    if (position !== undefined && position < list.length) continue;
    const item = visitChild(field, child, undefined, position);
    if (!output || item === undefined) continue;
    while (each && output.length < (position ?? 0)) output.push(null);
    writeKey(position === undefined ? named : output, child.key, item);
  }
  if (!output) return undefined;
  if (each) {
    if (hasGaps) closeGapsLater(field);
    return output;
  }

  const mayBeObject = traits.namesKeys && !traits.types.list;
  if (mayBeObject && (!isDeclared || list.length === 0)) return Object.assign(named, output);
  keepPositions(field, list, output);
  return mayBeObject && Object.keys(named).length > 0 ? Object.assign(named, output) : output;
}

function readChild(record: Fields | undefined, { key, isInherited }: Child, isPolluted: boolean): unknown {
  if (record === undefined) return undefined;
  return isInherited || isPolluted ? readField(record, key) : record[key];
}

/** `record` is `undefined` when the field is absent or null, and its children with it. */
function visitRecord(field: RunField, record: Fields | undefined, policy: UnknownKeys): Fields | undefined {
  const { run, node } = field;
  const { each, children } = node;
  const isPolluted = (run.isPolluted ??= isPrototypePolluted());
  if (node.hasGrandchildren && record !== undefined) reportDottedKeys(field, record);
  if (each === undefined && !run.mode.buildsOutput && policy !== 'reject') {
    // The commonest case needs no second pass over the input's keys.
    for (let at = 0; at < children.length; at++)
      visitChild(field, children[at]!, readChild(record, children[at]!, isPolluted));
    return undefined;
  }
  return visitEveryKey(field, record, policy, isPolluted);
}

function visitEveryKey(field: RunField, record: Fields | undefined, policy: UnknownKeys, isPolluted: boolean) {
  const { each, children, childByKey } = field.node;
  const output: Fields | undefined = field.run.mode.buildsOutput ? {} : undefined;
  // Beside a wildcard, named keys take their turn among its items; otherwise they run in rule order.
  const results = children.map((child) => {
    const sent = readChild(record, child, isPolluted);
    const isLater =
      each && !isAbsent(sent, field.run.settings) && Object.prototype.propertyIsEnumerable.call(record, child.key);
    return isLater ? undefined : visitChild(field, child, sent);
  });

  for (const key of record ? Object.keys(record) : []) {
    const sent = record![key];
    if (isAbsent(sent, field.run.settings)) continue;
    const child = childByKey.get(key);
    let item: unknown;
    if (child) {
      item = each ? visitChild(field, child, sent) : results[child.position];
      results[child.position] = undefined;
    } else item = each ? visitBelow(field, key, each, sent) : visitUnknown(field, key, sent, policy);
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

function visitKeys(field: RunField): void {
  if (isList(field.value)) return;
  for (const node of field.node.keyNodes) for (const key of keysOf(field.value)) visit(field.keyField(key, node));
}

function visitChildren(field: RunField): unknown {
  const { node, value } = field;
  const { traits } = node;
  const policy = node.unknownKeys ?? field.run.settings.unknownKeys;
  if (isList(value) && node.needsObject && value.length > 0) return undefined;
  if (isList(value)) return traits.admitsList ? visitList(field, value, policy) : undefined;
  if (isRecord(value)) return traits.admitsObject ? visitRecord(field, value, policy) : undefined;
  if (value !== undefined && value !== null) return undefined;

  if (traits.admitsList && !traits.namesKeys && node.children.length > 0) {
    const items = visitList(field, [], policy) as unknown[] | undefined;
    return items?.length ? items : value;
  }
  const defaults = visitRecord(field, undefined, policy);
  const isWholeData = node.place.pattern.length === 0 && !node.isDeclared;
  return defaults && (isWholeData || Object.keys(defaults).length > 0) ? defaults : value;
}

/** The output of a field whose rules have been started; only a value that is known to have passed is cast. */
export function castOutput(field: RunField, output: unknown): unknown {
  const { run } = field;
  if (!run.mode.buildsOutput || run.violations) return output;
  if (!field.isPending && !field.traits.hasChildren) return field.castPassed(output);
  editLater(field, CAST, (own) => field.castPassed(own));
  return output;
}

/** Whether some field below an absent one is sure to fail, which says more than a failure of the whole. */
function demandsKeyBelow({ children }: PlanNode): boolean {
  return children.some(({ whenAbsent: node }) => {
    const { demandsKey, sometimes, nullable } = node.traits;
    const isSure =
      !sometimes && !node.choice && node.exclusions.length === 0 && !node.preparers[0].some((one) => one.isImplicit);
    return isSure && (demandsKey === true || (!nullable && demandsKeyBelow(node)));
  });
}

/** Checks one field and everything below it, and gives its output, or `undefined` for none. */
export function visit(field: RunField): unknown {
  const { run } = field;
  if (run.violations !== undefined && run.isCutOff(field, field.place.order)) return undefined;
  const { only } = run.settings;
  if (only !== undefined && !isOnTheWay(only, field.path)) return undefined;
  if (field.node.needsSettling || run.settings.blanks === 'absent') field.settle();
  field.sequence = ++run.sequence;
  const { node, value } = field;
  const { traits } = node;
  const treatment = treatmentOf(node.empty, value);
  if (treatment?.rules === 'none') return undefined;
  const isEmpty = treatment?.rules === 'implicit';
  let steps = isEmpty ? node.implicitSteps : node.steps;
  if (only !== undefined) steps = stepsWanted(only, field.path, steps);
  const exclusion = node.exclusions.length > 0 ? field.exclusion() : undefined;
  if (field.unreadable !== undefined && !isEmpty && !exclusion) return reportUnreadable(field, steps);
  if (exclusion) field.isExcluded = true;
  checkField(field, exclusion ? stepsBefore(exclusion, steps) : steps);
  if (exclusion) return undefined;

  if (treatment && value !== undefined) return null;
  if (value === undefined && !field.hasFailed && field.isRefusedHole() && !demandsKeyBelow(node)) {
    field.place = node.place;
    return void run.report(field, {}, 'required');
  }

  if (node.keyNodes.length > 0) visitKeys(field);
  let output = traits.hasChildren && (treatment?.visitsChildren ?? true) ? visitChildren(field) : value;
  // The defaults below an absent field may have given it an output.
  if (isEmpty && node.finishers.length > 0) transformLater(field);
  if (isEmpty) return output;
  for (let at = 0; at < node.lazies.length; at++) {
    output = field.ruleIn<Walking>((field.place = node.lazies[at]!).rule).walk(field, output);
  }
  if (node.finishers.length > 0) transformLater(field);
  return node.casters.length > 0 ? castOutput(field, output) : output;
}

/** Reports a value that could not be prepared. Implicit rules run first, so blank text fails as `required`. */
function reportUnreadable(field: RunField, steps: readonly Step[]): undefined {
  const [held, failure] = field.unreadable!;
  checkField(
    field,
    steps.filter((step) => field.node.implicitSteps.includes(step)),
  );
  const step = field.node.rules.find(({ rule }) => rule === held)!;
  if (!field.hasFailed) judge([failure], (field.place = step), field);
}

function stepsBefore({ position }: Step, steps: readonly Step[]): Step[] {
  return steps.filter((step) => step.position < position);
}
