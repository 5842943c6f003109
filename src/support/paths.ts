/** One step of a concrete path; list positions are numbers. */
export type PathSegment = string | number;

/** Stands for `*` in a pattern, so that a key that is literally `*` stays a key. */
export const WILDCARD: unique symbol = Symbol('*');

/** A path that may hold wildcards. */
export type Pattern = readonly (PathSegment | typeof WILDCARD)[];

/** The key that errors about the data itself stand under. */
export const ROOT_KEY = '$';

/** Splits a path at its dots; `\.` is a literal dot and `\*` a literal star. */
export function splitPath(path: string): (string | typeof WILDCARD)[] {
  return path.split(/(?<!\\)\./).map((segment) => (segment === '*' ? WILDCARD : segment.replace(/\\([.*])/g, '$1')));
}

/** A key as a rule's path spells it, so that its dots and stars stay literal. */
export function escapeKey(key: PathSegment): string {
  return String(key).replace(/[.*]/g, '\\$&');
}

/** The dotted form of a path, as it stands in the error bag. */
export function joinPath(path: Pattern): string {
  let joined = path.length === 0 ? ROOT_KEY : '';
  for (let at = 0; at < path.length; at++) {
    const segment = path[at]!;
    const text = typeof segment === 'symbol' ? '*' : segment;
    joined = at === 0 ? `${text}` : `${joined}.${text}`;
  }
  return joined;
}

/** A text for a pattern that no other pattern has. */
export function keyOf(pattern: Pattern): string {
  return JSON.stringify(pattern);
}

/** Whether a pattern is `start`, or lies below it. */
export function startsWith(pattern: Pattern, start: Pattern): boolean {
  return start.length <= pattern.length && start.every((segment, at) => segment === pattern[at]);
}

/** The keys of an input's name in brackets, such as `rows[7][qty]`; `tags[]` names the list. Other text has none. */
export function splitInputName(name: string): string[] | undefined {
  const [head, ...rest] = name.split('[');
  if (
    !/^[^.\]]+$/.test(head!) ||
    rest.length === 0 ||
    rest.some((part) => part.indexOf(']') !== part.length - 1 || !part)
  )
    return undefined;
  const keys = [head!, ...rest.map((part) => part.slice(0, -1))];
  return keys.includes('') ? keys.slice(0, keys.indexOf('')) : keys;
}
