import { Field } from '../../authoring/Field';
import type { Settings } from '../../options/settings';
import { splitInputName, WILDCARD, type PathSegment, type Pattern } from '../../support/paths';
import { inOrder } from '../../support/postedLists';
import { getOrCreate, isList, isPlain } from '../../support/values';
import { expectField } from '../plan/knownFields';
import type { Step } from '../plan/nodes';
import type { Plan } from '../plan/Plan';
import { looksBelow } from '../plan/tree';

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

/** The keys of an input's name, such as `rows[7][qty]`, unless it is a dotted path or a key that the rules spell so. */
function inputKeys([name, ...rest]: Pattern, { root }: Plan): string[] | undefined {
  return typeof name !== 'string' || rest.length > 0 || root.childByKey.has(name) ? undefined : splitInputName(name);
}

/** The path of an input. Rows that were posted with gaps in their numbers are counted from 0 in a path. */
function pathOfInput(keys: readonly string[], root: Field): Pattern {
  let field = root;
  return keys.map((key) => {
    const { sent, value } = field;
    const positions = () => new Map(inOrder(Object.keys(sent as object)).map((posted, at) => [posted, String(at)]));
    // A row that was not posted has no position, and so names no field.
    const position = isList(value) && isPlain(sent) ? (field.recall(pathOfInput, positions).get(key) ?? '') : key;
    const parent = field;
    field = parent.recall(`input ${position}`, () => parent.below(position).settle());
    return position;
  });
}

/** The settings of a run, with the input names in `only` turned into paths of this data. */
export function withInputPaths(settings: Settings, plan: Plan, data: unknown, slots: readonly object[]): Settings {
  let root: Field | undefined;
  const only = settings.only!.map((path) => {
    const keys = inputKeys(path, plan);
    return keys
      ? pathOfInput(
          keys,
          (root ??= new Field({ data, settings }, undefined, undefined, slots, plan.root, data).settle()),
        )
      : path;
  });
  return root ? { ...settings, only } : settings;
}

/** Throws when the option `only` names a field without rules, or the caller wants output. */
export function verifyOnly({ only, onlyFromClient }: Settings, plan: Plan | undefined, wantsOutput = false): void {
  if (only && wantsOutput)
    throw new TypeError('With the option "only" there is no output. Call check(), or use pick().');
  if (!only || !plan || onlyFromClient) return;
  for (const path of only) expectField(plan.declarations, inputKeys(path, plan) ?? path, 'The option "only"', true);
}
