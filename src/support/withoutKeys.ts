import { isList, isRecord } from './values';

const MOST_LEVELS = 64;

/** An item that has no rules keeps its place, but an object in it loses its keys, since nothing has checked them. */
export function withoutKeys(item: unknown, above: readonly unknown[]): unknown {
  if (!isList(item)) return isRecord(item) ? {} : item;
  const isEndless = above.includes(item) || above.length >= MOST_LEVELS;
  return isEndless ? [] : Array.from(item, (inner) => withoutKeys(inner, [...above, item]) ?? null);
}
