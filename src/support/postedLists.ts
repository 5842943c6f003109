import { isBlank, isIndex, isList, isPlain } from './values';
import { isUploadObject } from './files/uploads';

/** A browser sends one chosen option as a plain field, where the rules expect a list. */
export function wrapLoneValue(value: unknown): unknown {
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
