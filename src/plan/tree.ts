import { locating } from '../errors/RuleDefinitionError';
import { wrapLoneValue } from '../support/postedLists';
import type { UnknownKeys } from '../options';
import { joinPath, WILDCARD, type Pattern } from '../support/paths';
import { getOrCreate, isContainer, isIndex } from '../support/values';
import { alternativesCheck } from '../run/alternatives';
import type { Check } from '../rule/FieldContext';
import type { Child, Choice, Entry, Place, PlanNode, Step } from './nodes';
import { declareTraits, type FieldTraits } from '../rule/traits';

/** What a node takes over from the nodes above it. */
interface Surroundings {
  readonly depth: number;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly hasRules: (pattern: Pattern) => boolean;
}

/** A field with rules below it must be able to hold them. */
const HOLDS_FIELDS: Check = {
  code: 'container',
  test: (value) => value === null || isContainer(value),
  guard: ({ shape }) => shape && 'true',
};

function toStep({ pattern, scope, order, name }: Place, check: Check, position: number): Step {
  const endsField = check.implicit === true || check.type !== undefined;
  return { pattern, scope, order, name, check, test: check.test, position, isAsync: check.async === true, endsField };
}

function choiceOf(entries: readonly Entry[], around: Surroundings): Choice | undefined {
  const undecided = entries.find((entry) => entry.kind === 'when' && entry.pattern.length === around.depth);
  if (undecided?.kind !== 'when') return undefined;
  // Made on demand, because each further `when` on a field doubles their number.
  const variants: PlanNode[] = [];
  const build = (branch: number) =>
    buildNode(
      entries.flatMap((entry) => (entry === undecided ? undecided.branches[branch]! : entry)),
      around,
    );
  return { ...undecided, nodeFor: (holds) => (variants[Number(!holds)] ??= build(Number(!holds))) };
}

function buildChildren(entries: readonly Entry[], around: Surroundings) {
  const { depth } = around;
  const inner = { ...around, depth: depth + 1 };
  const byKey = new Map<Pattern[number], Entry[]>();
  const twinKeys = new Set<string>();
  for (const entry of entries) {
    const key = entry.pattern[depth];
    if (key === undefined) continue;
    if (entry.kind === 'twin' && entry.pattern.length === inner.depth) twinKeys.add(String(key));
    else getOrCreate(byKey, key, () => []).push(entry);
  }
  for (const [key, group] of byKey) if (group.every(({ kind }) => kind === 'twin')) byKey.delete(key);

  const forEach = byKey.get(WILDCARD);
  byKey.delete(WILDCARD);
  const children = [...byKey].map(([key, group], position): Child => {
    const whenAbsent = buildNode(group, inner);
    const merged = forEach && [...group, ...forEach].sort((one, other) => one.order - other.order);
    return {
      key: String(key),
      isInherited: key in Object.prototype,
      position,
      node: merged ? buildNode(merged, inner) : whenAbsent,
      whenAbsent,
    };
  });
  return { children, each: forEach && buildNode(forEach, inner), twinKeys };
}

function verifyArguments(steps: readonly Step[], traits: FieldTraits, { hasRules }: Surroundings): void {
  for (const { check, pattern, scope } of steps) {
    if (!check.verify) continue;
    const hasRulesInScope = (other: Pattern) => hasRules([...pattern.slice(0, scope.depth), ...other]);
    locating(joinPath(pattern), check.code, () => check.verify?.(traits, hasRulesInScope, pattern.slice(scope.depth)));
  }
}

function buildNode(entries: readonly Entry[], above: Surroundings): PlanNode {
  const { depth } = above;
  const own = entries.filter((entry) => entry.pattern.length === depth);
  const unknownKeys = own.find((entry) => entry.kind === 'policy')?.unknownKeys ?? above.unknownKeys;
  const around = { ...above, unknownKeys };
  const { children, each, twinKeys } = buildChildren(entries, around);
  const choice = choiceOf(entries, above);
  const { pattern, scope, order } = entries[0]!;
  const place = { pattern: pattern.slice(0, depth), scope: own[0]?.scope ?? scope, order };

  const alternatives: PlanNode[][] = [];
  const all: Step[] = [];
  for (const entry of own) {
    if (entry.kind === 'check') all.push(toStep(entry, entry.check, all.length));
    if (entry.kind === 'anyOf') {
      // The field's own keys are not unknown to a set, nor the keys of a set to the field.
      const ownKeys = children.map(({ key }): Entry => ({ ...entry, kind: 'twin', pattern: [...entry.pattern, key] }));
      const sets = entry.branches.map((branch) => buildNode([...branch, ...ownKeys], around));
      for (const { key } of sets.flatMap((set) => set.children)) twinKeys.add(key);
      alternatives.push(sets);
      all.push(toStep(entry, alternativesCheck(sets), all.length));
    }
  }

  const isMap = own.some(({ kind }) => kind === 'map');
  const hasChildren = isMap || each !== undefined || children.length > 0;
  const namesKeys = children.some(({ key }) => !isIndex(key)) || (isMap && !each && children.length === 0);
  const traits = declareTraits(
    all.map(({ check }) => check),
    hasChildren,
    namesKeys,
  );
  if (each && !traits.namesKeys && !traits.types.object) traits.formPreparers.push(wrapLoneValue);
  if (hasChildren && !traits.types.list && !traits.types.object && !traits.types.container) {
    all.push(toStep({ ...place, order: own[0]?.order ?? order }, HOLDS_FIELDS, all.length));
  }
  if (!choice) verifyArguments(all, traits, around);

  const steps = all.filter(({ check }) => check.test).sort((one, other) => Number(one.isAsync) - Number(other.isAsync));
  return {
    place,
    depth,
    traits,
    isDeclared: own.some(({ kind }) => kind === 'field'),
    choice,
    exclusions: all.filter(({ check }) => check.excludes),
    steps,
    alternatives,
    implicitSteps: steps.filter(({ check }) => check.implicit),
    annotations: all.filter(({ check }) => !check.test),
    mayWait: steps.some(({ check, isAsync }) => isAsync || check.mayWait),
    hasPreparers: traits.preparers.length + traits.formPreparers.length > 0,
    children,
    childByKey: new Map(children.map((child) => [child.key, child])),
    each,
    twinKeys,
    unknownKeys,
  };
}

/** Builds one side of every `when` now, so that a mistake in it throws when the rules are set. */
function buildChoices(planned: PlanNode, holds: boolean): void {
  let node = planned;
  while (node.choice) node = node.choice.nodeFor(holds);
  for (const child of node.children) buildChoices(child.node, holds);
  if (node.each) buildChoices(node.each, holds);
}

/** Arranges entries as a tree of path segments. */
export function buildTree(entries: readonly Entry[]): PlanNode {
  const hasRules = (pattern: Pattern) => entries.some((entry) => joinPath(entry.pattern) === joinPath(pattern));
  const root = buildNode(entries, { depth: 0, unknownKeys: undefined, hasRules });
  buildChoices(root, true);
  buildChoices(root, false);
  return root;
}
