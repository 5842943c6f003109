import { MessageCache } from '../../messages/MessageCache';
import type { UnknownKeys } from '../../options/CallOptions';
import type { Place, Placed } from '../../authoring/FieldNode';
import { mergeTraits } from '../../authoring/traits';
import { WILDCARD, type Pattern } from '../../support/paths';
import { getOrCreate, isIndex } from '../../support/values';
import * as can from './abilities';
import { emptyValuesOf } from './emptyValues';
import { HoldsFields, HoldsKeys, leftOut } from './impliedRules';
import { withBranches } from './knownFields';
import type { Child, Choice, PlanEntry, RuleEntry, PlanNode, Step } from './nodes';
import { castersOf, having, inRunningOrder, preparersOf } from './ranking';

/** Copied member by member, so that the walk reads one shape. */
function toStep(declared: RuleEntry, position: number, sets?: PlanNode[]): Step {
  const { pattern, scope, order, name, rule, abilities, traits, code } = declared;
  // A rule that belongs to the plan never changes; for any other, the cache compares its code and parameters.
  const messageCache = typeof rule === 'number' || abilities & can.IS_FULL ? new MessageCache() : undefined;
  return { pattern, scope, order, name, rule, abilities, traits, code, position, sets, messageCache };
}

function choiceOf(all: readonly PlanEntry[], depth: number, unknownKeys: UnknownKeys | undefined): Choice | undefined {
  const open = all.find(({ kind, pattern }) => kind === 'choice' && pattern.length === depth);
  if (open?.kind !== 'choice') return undefined;
  // Made on demand, because each further choice on a field multiplies their number.
  const nodes: PlanNode[] = [];
  const decided = (branch: number) => all.flatMap((one) => (one === open ? open.branches[branch]! : one));
  return {
    ...open,
    branchCount: open.branches.length,
    nodeFor: (branch) => (nodes[branch] ??= buildNode(decided(branch), depth, unknownKeys)),
  };
}

function buildChildren(all: readonly PlanEntry[], depth: number, unknownKeys: UnknownKeys | undefined) {
  const build = (group: readonly PlanEntry[]) => buildNode(group, depth + 1, unknownKeys);
  const byKey = new Map<Pattern[number], PlanEntry[]>();
  const companionKeys = new Set<string>();
  const demanded: PlanEntry[] = [];
  for (const entry of all) {
    const key = entry.pattern[depth];
    if (key === undefined) continue;
    if (entry.kind === 'companion' && entry.pattern.length === depth + 1) companionKeys.add(String(key));
    else if (entry.kind === 'demanded' && entry.pattern.length === depth + 1) demanded.push(entry);
    else getOrCreate(byKey, key, () => []).push(entry);
  }

  // Where keys without rules are dropped, those that a rule demands count as fields.
  const dropsKeys = (byKey.size > 0 || all.some(({ kind }) => kind === 'lazy')) && !byKey.has(WILDCARD);
  for (const one of dropsKeys ? demanded : []) {
    if (!byKey.has(one.pattern[depth]!)) byKey.set(one.pattern[depth]!, [{ ...one, kind: 'field' }]);
  }
  const silent = new Map<Pattern[number], PlanNode>();
  const hasActiveRules = (group: readonly PlanEntry[] = []) =>
    group.some(({ kind, isSilent }) => kind !== 'companion' && !isSilent);
  const hasItemRules = hasActiveRules(byKey.get(WILDCARD));
  const hasNamedRules = [...byKey].some(([key, group]) => key !== WILDCARD && hasActiveRules(group));
  for (const [key, group] of byKey) {
    if (hasActiveRules(group)) continue;
    const hasRules = group.some(({ kind }) => kind !== 'companion');
    // Keep the wildcard's node even when `pick` or `omit` has removed every field below it.
    if (key === WILDCARD && hasRules && !hasNamedRules && group.every(({ pattern }) => pattern.length > depth + 1))
      continue;
    // A wildcard would take in the key that was left out, without its own rules.
    if (hasRules && hasItemRules) group.unshift(leftOut(group[0]!, depth + 1));
    else byKey.delete(key);
    if (hasRules && !hasItemRules) silent.set(key, build(group));
  }

  const forEach = byKey.get(WILDCARD);
  byKey.delete(WILDCARD);
  const children = [...byKey].map(([key, group], position): Child => {
    const alone = build(group);
    const node = forEach ? build([...group, ...forEach].sort((one, other) => one.order - other.order)) : alone;
    // A default makes the key exist, so the wildcard matches it.
    const whenAbsent = alone.preparers[0].some(({ isImplicit }) => isImplicit) ? node : alone;
    return { key: String(key), isInherited: key in Object.prototype, position, node, whenAbsent };
  });
  return { children, each: forEach && build(forEach), companionKeys, silent };
}

/** Whether a field, or one below it, can make a run wait. */
function waitsAnywhere(node: PlanNode | undefined): boolean {
  if (!node) return false;
  return (
    node.mayWait ||
    !!node.choice ||
    node.keyNodes.some(waitsAnywhere) ||
    node.lazies.length > 0 ||
    waitsAnywhere(node.each) ||
    node.children.some((child) => waitsAnywhere(child.node))
  );
}

function mayWait({ abilities, traits, sets }: Step): boolean {
  if (sets) return sets.some(waitsAnywhere);
  return (abilities & (can.TESTS | can.IS_ASYNC)) !== can.BY_ACCEPTS || traits?.mayWait === true;
}

/** Whether all keys are names rather than indexes. `length` alone does not count, since lists have it too. */
function namesOnlyKeys(keys: readonly Pattern[number][]): boolean {
  return keys.some((key) => key !== 'length') && keys.every((key) => typeof key === 'string' && !isIndex(key));
}

/** Whether a rule is an `anyOf` or another library's schema, either of which has rules for the items itself. */
export const looksBelow = ({ sets, abilities }: Step): boolean =>
  sets !== undefined || (abilities & can.TESTS) === can.BY_STANDARD;

/** Arranges the entries at and below one depth as a tree of path segments. */
export function buildNode(all: readonly PlanEntry[], depth: number, inherited: UnknownKeys | undefined): PlanNode {
  const own = all.filter(({ pattern }) => pattern.length === depth);
  const unknownKeys = own.find((one) => one.kind === 'policy')?.unknownKeys ?? inherited;
  const { children, each, companionKeys, silent } = buildChildren(all, depth, unknownKeys);
  const { pattern, scope, order } = all[0]!;
  const place: Place = { pattern: pattern.slice(0, depth), scope: own[0]?.scope ?? scope, order };

  const rules: Step[] = [];
  for (const one of own) {
    if (one.kind === 'rule') rules.push(toStep(one, rules.length));
    if (one.kind === 'alternatives') {
      // The field's own keys are not unknown to a set, nor the keys of a set to the field.
      const ownKeys = children.map(({ key }): PlanEntry => ({
        ...one,
        kind: 'companion',
        pattern: [...one.pattern, key],
      }));
      const demanded = all.filter(({ kind, pattern }) => kind === 'demanded' && pattern.length === depth + 1);
      const sets = one.branches.map((branch) => buildNode([...branch, ...ownKeys, ...demanded], depth, unknownKeys));
      for (const { key } of sets.flatMap((set) => set.children)) companionKeys.add(key);
      rules.push(toStep({ ...one, abilities: can.BY_TRIAL }, rules.length, sets));
    }
  }

  const isMap = own.some(({ kind }) => kind === 'map');
  const hasChildren = isMap || silent.size > 0 || each !== undefined || children.length > 0;
  const namesKeys =
    [...children.map(({ key }) => key), ...silent.keys()].some((key) => typeof key === 'string' && !isIndex(key)) ||
    (isMap && !each && children.length + silent.size === 0);
  const keys = [...children.map(({ key }) => key), ...silent.keys()];
  const lazies = own.filter((one) => one.kind === 'lazy') as Placed[];
  const casters = castersOf(rules);
  const caster = casters.find(
    ({ abilities, traits }) => (abilities & (can.IS_TYPE | can.IS_IMPLICIT)) === can.IS_TYPE && !traits?.type,
  );
  const traits = mergeTraits(
    rules.map((step) => step.traits),
    hasChildren,
    namesKeys,
    caster !== undefined,
  );
  const { types } = traits;
  const needsObject =
    traits.admitsList && !each && lazies.length === 0 && !types.list && !traits.keepsKeys && namesOnlyKeys(keys);
  const implied = [
    ...(hasChildren && !types.list && !types.object && !types.container ? [new HoldsFields()] : []),
    ...(needsObject ? [new HoldsKeys()] : []),
  ];
  for (const rule of implied) {
    const abilities = can.BY_ACCEPTS | can.IS_FULL;
    rules.push(toStep({ ...place, order: own[0]?.order ?? order, rule, abilities }, rules.length));
  }

  const steps = inRunningOrder(having(rules, can.TESTS), caster);
  const choice = choiceOf(all, depth, inherited);
  const preparers = preparersOf(rules, traits, each !== undefined);
  const [implicitSteps, exclusions] = [having(steps, can.IS_IMPLICIT), having(rules, can.EXCLUDES)];
  const isOptional = own.some(({ kind }) => kind === 'optional');
  const childByKey = new Map(children.map((child) => [child.key, child]));
  return {
    place,
    traits,
    isDeclared: own.some(({ kind }) => kind === 'field'),
    isOptional,
    needsObject,
    empty: emptyValuesOf(traits, isOptional),
    choice,
    needsSettling: choice !== undefined || preparers[1].length > 0 || traits.untrimmed === true,
    preparers,
    rules,
    steps,
    implicitSteps,
    exclusions,
    allowsHole:
      traits.nullable === true || traits.sometimes === true || (implicitSteps.length > 0 && !traits.demandsKey),
    mayVanish:
      choice !== undefined || exclusions.length > 0 || having(rules, can.PREPARES_FIRST | can.PREPARES).length > 0,
    holdsUncheckedItems: rules.length > 0 && !hasChildren && !choice && lazies.length === 0 && !rules.some(looksBelow),
    casters,
    afterCast: caster && steps.slice(steps.indexOf(caster) + 1),
    castWaits: caster !== undefined && (caster.abilities & can.IS_ASYNC) > 0,
    lazies,
    transforms: having(rules, can.TRANSFORMS),
    keyNodes: own.flatMap((one) => (one.kind === 'keys' ? buildNode(one.branches[0]!, depth + 1, unknownKeys) : [])),
    finishers: own.flatMap((one) =>
      one.kind === 'hook' || (one.kind === 'rule' && one.abilities & can.TRANSFORMS) ? one : [],
    ),
    measurer: having(rules, can.MEASURES).at(-1),
    mayWait: steps.some(mayWait),
    children,
    childByKey,
    childNode:
      children.length + silent.size > 0
        ? (key) => childByKey.get(String(key))?.node ?? each ?? silent.get(String(key)) ?? silent.get(WILDCARD)
        : () => each,
    each,
    nestedPaths: children.flatMap(({ key, node }) =>
      [...node.childByKey.keys(), ...node.nestedPaths].map((rest) => `${key}.${rest}`),
    ),
    hidesFields: own.some(
      (one) =>
        one.kind !== 'keys' &&
        'branches' in one &&
        withBranches([one]).some(({ kind, pattern }) => kind === 'lazy' || pattern.length > depth),
    ),
    hasGrandchildren: children.some(({ node }) => node.traits.hasChildren || node.hidesFields),
    entries: all,
    companionKeys,
    unknownKeys,
  };
}
