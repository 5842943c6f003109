import { isList, isPlain, tagOf, writeKey } from './values';

/** A deep copy of plain data, maps, sets, dates and bytes; an instance of another class cannot be copied, and stays. */
export function copyOf(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const keep = <Copy>(copy: Copy) => (copies.set(value, copy), copy);
  if (isList(value) || isPlain(value)) {
    const copy = keep(isList(value) ? [] : (Object.create(Object.getPrototypeOf(value) as object | null) as object));
    for (const [key, one] of Object.entries(value)) writeKey(copy, key, copyOf(one, copies));
    return copy;
  }
  if (value.constructor === Map) {
    const copy = keep(new Map());
    for (const [key, one] of value as Map<unknown, unknown>) copy.set(key, copyOf(one, copies));
    return copy;
  }
  if (value.constructor === Set) return keep(new Set([...(value as Set<unknown>)].map((one) => copyOf(one, copies))));
  // A Buffer's own slice() would share its memory.
  if (ArrayBuffer.isView(value) && 'length' in value)
    return (Object.getPrototypeOf(Uint8Array.prototype) as Uint8Array).slice.call(value);
  if (tagOf(value) === 'URL' || tagOf(value) === 'URLSearchParams')
    return Reflect.construct(value.constructor, [value]) as unknown;
  // Not structuredClone(), which jsdom and Hermes lack.
  if (tagOf(value) === 'ArrayBuffer') return (value as ArrayBuffer).slice(0);
  if (ArrayBuffer.isView(value)) return new DataView(value.buffer.slice(0), value.byteOffset, value.byteLength);
  if (tagOf(value) === 'Date') return new Date(Number(value));
  return tagOf(value) === 'RegExp' ? new RegExp(value as RegExp) : value;
}
