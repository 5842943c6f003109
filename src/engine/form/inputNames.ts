import type { Violation } from '../../messages/Violation';
import type { Limits } from '../../options/CallOptions';
import { keyOf, type PathSegment } from '../../support/paths';
import { inOrder } from '../../support/postedLists';
import { getOrCreate, isContainer, isPlain, readKey } from '../../support/values';
import { nestFields, type LiteralNames } from './fieldNames';
import { namedFields } from './form';

/** Gives each violation of a form the name of its input; `data` is the form as it was read. */
export function nameInputs(
  violations: readonly Violation[],
  input: unknown,
  data: unknown,
  limits: Limits,
  literalNames: LiteralNames,
): void {
  const names = new Map<string, string>();
  nestFields(namedFields(input) ?? [], limits, literalNames, (name, keys) => names.set(keyOf(keys), name));
  const posted = [...names.values()].filter((name) => !literalNames.has(name));
  const usesDots = posted.some((name) => name.includes('.')) && !posted.some((name) => /\[[^\]]/.test(name));
  const numbersOf = new Map<object, readonly string[]>();

  /** The keys as they were posted: before rows were renumbered, and only as far as one input's value. */
  const postedKeys = (path: readonly PathSegment[]) => {
    const keys: string[] = [];
    let group = data;
    for (const segment of path) {
      if (group !== undefined && !isContainer(group) && keys.length > 0) break;
      const record = typeof segment === 'number' && isPlain(group) ? group : undefined;
      const numbers = record && getOrCreate(numbersOf, record, () => inOrder(Object.keys(record)));
      keys.push(numbers?.[segment as number] ?? String(segment));
      group = readKey(group, keys.at(-1)!);
    }
    return keys;
  };

  for (const violation of violations) {
    const keys = postedKeys(violation.path);
    const [first = violation.field, ...rest] = keys;
    const [ofList, ofRepeats] = [names.get(keyOf([...keys, '0'])), names.get(keyOf(keys.slice(0, -1)))];
    const value =
      names.get(keyOf(keys)) ??
      (ofList?.endsWith('[]') ? ofList : ofRepeats) ??
      first + rest.map((key) => (usesDots ? `.${key}` : `[${key}]`)).join('');
    Object.defineProperty(violation, 'name', { value });
  }
}
