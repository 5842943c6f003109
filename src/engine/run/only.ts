import type { Settings } from '../../options/settings';
import { WILDCARD, type PathSegment, type Pattern } from '../../support/paths';
import { getOrCreate } from '../../support/values';
import { expectField } from '../plan/knownFields';
import type { Step } from '../plan/nodes';
import type { Plan } from '../plan/Plan';
import { looksBelow } from '../plan/tree';
import { inputKeys } from './inputPaths';

/** The paths of the option `only` as a tree, so that the cost for a field does not grow with their number. */
interface PathTree {
  isNamed: boolean;
  readonly below: Map<unknown, PathTree>;
}

const createTree = (): PathTree => ({ isNamed: false, below: new Map() });
const trees = new WeakMap<readonly Pattern[], PathTree>();

function treeOf(only: readonly Pattern[]): PathTree {
  return getOrCreate(trees, only, () => {
    const root = createTree();
    for (const path of only) path.reduce((tree, key) => getOrCreate(tree.below, key, createTree), root).isNamed = true;
    return root;
  });
}

/** Whether a path is named or lies below a named one; with `orAbove`, also whether it leads to one. */
function matches(tree: PathTree | undefined, path: readonly PathSegment[], orAbove: boolean, at = 0): boolean {
  if (tree === undefined || tree.isNamed) return tree !== undefined;
  if (at === path.length) return orAbove && tree.below.size > 0;
  return [String(path[at]), WILDCARD].some((key) => matches(tree.below.get(key), path, orAbove, at + 1));
}

/** Whether a path leads to a field that the option `only` names, or lies below one. */
export function isOnTheWay(only: readonly Pattern[], path: readonly PathSegment[]): boolean {
  return matches(treeOf(only), path, true);
}

/** The steps that run at a path; above the named fields, just those that look below it. */
export function stepsWanted(
  only: readonly Pattern[],
  path: readonly PathSegment[],
  steps: readonly Step[],
): readonly Step[] {
  return matches(treeOf(only), path, false) ? steps : steps.filter(looksBelow);
}

/** Throws when the option `only` names a field without rules, or the caller wants output. */
export function verifyOnly({ only, onlyFromClient }: Settings, plan: Plan | undefined, wantsOutput = false): void {
  if (only && wantsOutput)
    throw new TypeError('With the option "only" there is no output. Call check(), or use pick().');
  if (!only || !plan || onlyFromClient) return;
  for (const path of only) expectField(plan.entries, inputKeys(path, plan) ?? path, 'The option "only"', true);
}
