import { Field } from '../../authoring/Field';
import type { Settings } from '../../options/settings';
import { splitInputName, type Pattern } from '../../support/paths';
import { inOrder } from '../../support/postedLists';
import { isList, isPlain } from '../../support/values';
import type { Plan } from '../plan/Plan';

// The option `only` also takes the names of inputs, which are turned into paths here.

/** The keys of an input's name, such as `rows[7][qty]`, unless it is a dotted path or a key that the rules spell so. */
export function inputKeys([name, ...rest]: Pattern, { root }: Plan): string[] | undefined {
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
