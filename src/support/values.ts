import isPlainObject from 'lodash/isPlainObject.js';

// U+2800, the blank braille pattern, is the one that people paste when a site refuses the others.
const INVISIBLE = /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** Whether a value is text in which a reader sees nothing. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  // Reading past the end even once would keep the engine from inlining the read.
  if (value === '') return true;
  const first = value.charCodeAt(0);
  return !(first > 32 && first < 127) && INVISIBLE.test(value);
}

/** The built-in kind of a value, such as `Date` or `File`, whichever realm made it. */
export function tagOf(value: unknown): string {
  // A literal stays an object whatever tag it gives itself.
  if ((value as object | undefined)?.constructor === Object) return 'Object';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  // Before its compatibility date 2024-09-26, workerd gives its files no tag.
  return tag === 'Object' && typeof (value as Blob).slice === 'function' && 'arrayBuffer' in (value as Blob)
    ? 'Blob'
    : tag;
}

/** Whether a value holds named fields: a plain object or a class instance, but no `Date`, `Map` or file. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || tagOf(value) === 'Object';
}

/** Whether a value is an object literal or has no prototype, whichever realm made it. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && (Object.getPrototypeOf(value) === Object.prototype || isPlainObject(value));
}

/** Whether a value is a list. */
export const isList = Array.isArray as (value: unknown) => value is readonly unknown[];

/** Whether a value is a list or holds named fields. */
export function isContainer(value: unknown): value is object {
  return isList(value) || isRecord(value);
}

/** Whether a value is a promise, or behaves as one. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** Whether a key could be a position in a list. */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(key);
}

/** Reads one key, never a list's `length` or a member of `Object.prototype`. */
export function readKey(container: unknown, key: string | number): unknown {
  if (isList(container)) {
    return typeof key === 'number' || isIndex(key) ? container[key as number] : undefined;
  }
  return isRecord(container) ? readField(container, key) : undefined;
}

/** `readKey` for a value already known to hold named fields. */
export function readField(record: Record<string, unknown>, key: string | number): unknown {
  return Object.hasOwn(record, key) || !(key in Object.prototype) ? record[key] : undefined;
}

/** The positions of a list, or the keys of an object that hold a value. */
export function keysOf(container: unknown): (string | number)[] {
  if (isList(container)) return [...container.keys()];
  if (!isRecord(container)) return [];
  return Object.keys(container).filter((key) => container[key] !== undefined);
}

const LAST_INDEX = 2 ** 32 - 2;

/** V8 gives an object a slot for every number below a key such as 999, unless it once held a huge one. */
function keepSparse(target: Record<number, unknown>): void {
  if (LAST_INDEX in target) return;
  target[LAST_INDEX] = 0;
  delete target[LAST_INDEX];
}

/** Sets a key as an own property, so that `__proto__` changes no prototype. */
export function writeKey(target: object, key: string | number, value: unknown): void {
  const first = typeof key === 'string' && key.length > 1 ? key.charCodeAt(0) : 0;
  if (first >= 49 && first <= 57 && !isList(target)) keepSparse(target as Record<number, unknown>);
  // Plain assignment would also throw on `toString` where `Object.prototype` is frozen.
  if (key in Object.prototype) {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    (target as Record<string, unknown>)[key] = value;
  }
}

/** The text of a string or a finite number; other values have none. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? String(value) : undefined;
}

/** The length of a text in code points. */
export function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return count;
}

/** The value under a key of a map, made and stored on first use. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
