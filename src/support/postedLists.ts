import { isBlank, isIndex, isList, isPlain } from './values';
import { filesIn, isUploadObject } from './files/uploads';

/** A `FileList` is a list where the rules expect one, and absent when it is empty. */
export function fromFileList(value: unknown): unknown {
  const files = isList(value) ? undefined : filesIn(value);
  return files ? (files.length > 0 ? files : undefined) : value;
}

/** A browser sends one chosen option as a plain field, where the rules expect a list. */
export function wrapLoneValue(value: unknown): unknown {
  if (filesIn(value)) return fromFileList(value);
  const isLone = !isList(value) && (isPlain(value) ? isUploadObject(value) : (value ?? '') !== '' && !isBlank(value));
  return isLone ? [value] : value;
}

/** Sorts numbered keys by their numbers. */
export function inOrder(keys: string[]): string[] {
  return keys.sort((one, other) => Number(one) - Number(other));
}

/** Makes a list of a lone value, or of numbered keys with gaps, as deleted rows leave them. */
export function toPostedList(value: unknown): unknown {
  if (!isPlain(value) || isUploadObject(value)) return wrapLoneValue(value);
  const keys = Object.keys(value);
  if (!keys.every(isIndex)) return value;
  return inOrder(keys).map((key) => value[key]);
}

/** A list, or a collection whose keys are kept, without its blank items. */
export function withoutBlankItems(value: unknown, { keepsKeys }: { readonly keepsKeys?: boolean }): unknown {
  if (isList(value)) return value.some(isBlank) ? value.filter((item) => !isBlank(item)) : value;
  if (!keepsKeys || !isPlain(value) || !Object.values(value).some(isBlank)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, item]) => !isBlank(item)));
}
