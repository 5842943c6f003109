import { isList, isPlain, readKey, writeKey } from '../../support/values';

/** Merges two outputs made from the same `input`. On a conflict `own` wins, or `chosen` if `yields` is set. */
export function combine(own: unknown, chosen: unknown, input: unknown, yields = false): unknown {
  if (Object.is(own, input) || own === undefined) return chosen;
  if (isList(own) && isList(chosen) && chosen !== input && own.length === chosen.length) {
    return own.map((item, at) => (item === undefined ? item : combine(item, chosen[at], readKey(input, at), yields)));
  }
  if (Object.is(chosen, input)) return own;
  if (!isPlain(own) || !isPlain(chosen)) return yields ? chosen : own;
  const combined = { ...own };
  for (const key of Object.keys(chosen)) {
    writeKey(combined, key, combine(readKey(own, key), chosen[key], readKey(input, key), yields));
  }
  return combined;
}
