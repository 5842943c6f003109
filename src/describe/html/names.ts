import { nestFields, type LiteralNames } from '../../engine/form/fieldNames';
import { DEFAULT_SETTINGS } from '../../options/settings';
import { splitPath, WILDCARD } from '../../support/paths';

/** The way to a field as its input's name spells it, so a row keeps the number that it was posted under. */
export type Keys = readonly string[];

const ANY_DEPTH = { ...DEFAULT_SETTINGS.limits, depth: Infinity };

/** The keys of an input's name or of a dotted path. `tags[]` means the list itself. */
export function keysOfName(name: string, literalNames: LiteralNames): Keys {
  if (name.includes('\\') && !name.includes('[')) return splitPath(name).map((key) => (key === WILDCARD ? '*' : key));
  let found: Keys = [];
  nestFields([[name.replace(/\[\]$/, ''), '']], ANY_DEPTH, literalNames, (_, keys) => (found = keys));
  return found;
}

/** The name that makes a browser post a value at these keys. */
export const nameOf = (keys: Keys): string => keys.map((key, at) => (at === 0 ? key : `[${key}]`)).join('');

/** Whether a key can stand in an input's name. */
export const fitsInName = (key: string): boolean => /^[^[\]]+$/.test(key);

/** Writes every sign as its code, so that `a-b`, `a b` and `a[b]` get different ids, which are safe in CSS and URLs. */
const idPart = (text: string) => text.replace(/\W/gu, (sign) => `--${sign.codePointAt(0)!.toString(16)}-`);

/** The id of a field's control. */
export const idOf = (prefix: string, keys: Keys): string => [prefix, ...keys.map(idPart)].join('-');

/** The id of a field's errors. No key gives two dashes before a word, so no control has this id. */
export const errorIdOf = (id: string): string => `${id}--error`;

/** The id of one of a field's radio buttons or checkboxes. */
export const choiceIdOf = (id: string, value: string): string => `${id}--is-${idPart(value)}`;
