import { limitFailure } from '../../messages/Failure';
import type { Limits } from '../../options/CallOptions';
import { isBlank, isIndex, writeKey } from '../../support/values';
import { UnreadableForm } from './UnreadableForm';
import { isUntouchedUpload } from '../../support/files/uploads';

type Group = Record<string, unknown>;

/** Names that the rules spell as one key, such as `v1\.0`, and that are therefore not split. */
export interface LiteralNames {
  has(name: string): boolean;
}

/** Whether a name may stand for nested keys. */
export function needsSplitting(name: string): boolean {
  for (let at = 0; at < name.length; at++) if (name.charCodeAt(at) === 46 || name.charCodeAt(at) === 91) return true;
  return false;
}

/**
 * Splits `user[0][name]`, `user.0.name` or `tags[]` into keys, where `''` means the next item.
 * A name that follows neither style is one key. It stops early once there are more than `most`.
 */
function splitFieldName(name: string, most: number): string[] {
  const head = /^[^.[\]]+/.exec(name)?.[0];
  if (head === undefined) return [name];
  const keys = [head];
  const next = /\[([^[\]]*)\]|\.([^.[\]]+)/y;
  for (next.lastIndex = head.length; next.lastIndex < name.length && keys.length <= most;) {
    const match = next.exec(name);
    if (!match) return [name];
    keys.push(match[1] ?? match[2]!);
  }
  return keys;
}

/**
 * Builds nested data from named fields, and tells `onField` where each went.
 * Numbered keys stay keys here, so that a huge number costs nothing.
 */
export function nestFields(
  fields: Iterable<[string, unknown]>,
  limits: Limits,
  literalNames: LiteralNames,
  onField?: (name: string, keys: readonly string[]) => void,
): Group {
  const nextIndexes = new Map<unknown, number>();
  const repeated = new Set<unknown>();
  const createGroup = () => {
    const group = Object.create(null) as Group;
    nextIndexes.set(group, 0);
    return group;
  };
  const claimKey = (group: Group, key: string, isNested: boolean) => {
    const next = nextIndexes.get(group)!;
    const claimed = key === '' && isNested ? String(next) : key;
    if (claimed.length < 16 && isIndex(claimed)) nextIndexes.set(group, Math.max(next, Number(claimed) + 1));
    return claimed;
  };

  const root = createGroup();
  let count = 0;
  for (const [name, value] of fields) {
    if (++count > limits.formFields) throw new UnreadableForm([], limitFailure('form_fields', limits.formFields));
    // A numbered file input keeps its place though it is untouched, so that the next file does not move into it.
    if (value === undefined || (isUntouchedUpload(value) && !/[[.]\d+\]?$/.test(name.slice(-20)))) continue;
    const keys = !needsSplitting(name) || literalNames.has(name) ? [name] : splitFieldName(name, limits.depth);
    if (keys.length > limits.depth) throw new UnreadableForm([keys[0]!], limitFailure('depth', limits.depth));

    let group = root;
    for (let at = 0; at < keys.length; at++) {
      const key = (keys[at] = claimKey(group, keys[at]!, at > 0));
      const present = group[key];
      const isLast = at === keys.length - 1;
      // Pages send a blank hidden field so that an empty multi-select still arrives; it yields to the real ones.
      if (
        nextIndexes.has(present) ? isLast && !isBlank(value) : !isLast && present !== undefined && !isBlank(present)
      ) {
        throw new UnreadableForm(keys.slice(0, at + 1), {});
      }
      if (nextIndexes.has(present)) group = present as Group;
      else if (!isLast) {
        const inner = createGroup();
        writeKey(group, key, inner);
        group = inner;
      } else if (present === undefined) writeKey(group, key, value);
      else if (repeated.has(present)) (present as unknown[]).push(value);
      else repeated.add((group[key] = [present, value]));
    }
    onField?.(name, keys);
  }
  return root;
}
