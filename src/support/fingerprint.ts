import { composed } from './unicode';
import { isList, isPlain, isRecord, keysOf, tagOf } from './values';

/** Gives equal values the same text, or `undefined` for a value that is nested too deeply. */
export type Fingerprinter = (value: unknown) => string | undefined;

/**
 * Deep equality as a key, so that a `Map` finds equal values in linear time.
 * `normalize` may rewrite each text or number first, to compare them loosely.
 */
export function createFingerprinter(maxDepth: number, normalize?: (value: string | number) => unknown): Fingerprinter {
  const identities = new Map<unknown, number>();

  const printAll = (values: Iterable<unknown>, depth: number): string | undefined => {
    if (depth >= maxDepth) return undefined;
    let printed = '';
    for (const value of values) {
      const one = print(value, depth + 1);
      if (one === undefined) return undefined;
      printed += `${one},`;
    }
    return `[${printed}]`;
  };

  const print = (value: unknown, depth: number): string | undefined => {
    if (typeof value === 'string' || typeof value === 'number') {
      const scalar = normalize ? normalize(composed(value)) : composed(value);
      return typeof scalar === 'string' ? `${scalar.length}"${scalar}` : String(scalar);
    }
    if (value === null || value === undefined || typeof value === 'boolean') return String(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (isList(value)) return printAll(value, depth);

    const tag = tagOf(value);
    let members: Iterable<unknown> | undefined;
    let names = '';
    if (isRecord(value)) {
      const keys = keysOf(value).sort();
      names = JSON.stringify(keys);
      // An instance that shows no field keeps its state in private, so it equals only itself.
      if (keys.length > 0 || isPlain(value)) members = keys.map((key) => value[key]);
    } else if (tag === 'Date') members = [Number(value)];
    else if (tag === 'URL') members = [(value as URL).href];
    else if (tag === 'Map' || tag === 'Set' || tag === 'Uint8Array') members = value as Iterable<unknown>;
    if (members) {
      const printed = printAll(members, depth);
      return printed && tag + names + printed;
    }

    if (!identities.has(value)) identities.set(value, identities.size);
    return `#${identities.get(value)}`;
  };

  return (value) => print(value, 0);
}
