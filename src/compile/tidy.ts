import type { Limits } from '../options';
import { isList } from '../support/values';
import { needsSplitting } from '../input/fieldNames';

/** Whether a text has nothing to trim or to replace. */
function isTidyText(text: string): boolean {
  if (text === '') return true;
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  const isTrimmed = (first > 32 && first < 127 && last > 32 && last < 127) || text.trim() === text;
  return isTrimmed && (text.length < 3 || !text.includes('\r'));
}

/** The rules at one place in the data, as far as they say whether its output is built anew. */
export interface Rebuilt {
  readonly traits: { readonly hasChildren: boolean };
  readonly childNode: (key: string | number) => Rebuilt | undefined;
}

/** How many fields some posted data has, or `Infinity` unless it is tidy. */
function countTidyFields(
  group: unknown,
  rules: Rebuilt | undefined,
  levels: number,
  most: number,
  isTop: boolean,
): number {
  if (typeof group !== 'object' || group === null)
    return typeof group === 'boolean' || Number.isFinite(group) ? 1 : Infinity;
  // A group that the output keeps whole must be a copy.
  if (levels < 1 || !rules?.traits.hasChildren) return Infinity;
  let count = 0;
  if (isList(group)) {
    for (let at = 0; at < group.length && count <= most; at++) {
      const item = group[at];
      count +=
        typeof item === 'string'
          ? isTidyText(item)
            ? 1
            : Infinity
          : countTidyFields(item, rules.childNode(at), levels - 1, most - count, false);
    }
    return count;
  }
  if (group.constructor !== Object || (isTop && Object.getPrototypeOf(group) !== Object.prototype)) return Infinity;
  for (const key in group) {
    // An upload would count as one field.
    if (key === '0' || key === 'originalname' || count > most || (isTop && needsSplitting(key))) return Infinity;
    const value = (group as Record<string, unknown>)[key];
    count +=
      typeof value === 'string'
        ? isTidyText(value)
          ? 1
          : Infinity
        : countTidyFields(value, rules.childNode(key), levels - 1, most - count, false);
  }
  return count;
}

/** True only when reading posted data as a form would leave it as it is. Most forms are so, and need no copy. */
export function isTidy(data: unknown, rules: Rebuilt, { depth, formFields }: Limits): boolean {
  const most = Math.min(formFields, Number.MAX_SAFE_INTEGER);
  return countTidyFields(data, rules, depth, most, true) <= most;
}
