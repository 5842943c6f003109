import { limitFailure } from '../../messages/Failure';
import type { Limits } from '../../options/CallOptions';
import { isList, isPlain, isRecord, writeKey } from '../../support/values';
import { needsSplitting, nestFields, type LiteralNames } from './fieldNames';
import { isFormEntries } from './formEntries';
import { UnreadableForm } from './UnreadableForm';
import { isUntouchedUpload, isUploadObject } from '../../support/files/uploads';

const isPasswordName = (key: string) => key.length >= 8 && /password/i.test(key);

/** Copies posted data with its text normalised and its runs of numbered keys made lists. */
class FormCleaner {
  #fields = 0;
  hasTrimmed = false;

  constructor(private readonly limits: Limits) {}

  /** `top` is the value's top-level key, where a depth error is reported. */
  clean(value: unknown, keepsSpaces: boolean, depth: number, top: string | undefined): unknown {
    const { limits } = this;
    const isGroup = typeof value === 'object' && (isList(value) || (isPlain(value) && !isUploadObject(value)));
    if (isGroup) {
      if (depth >= limits.depth)
        throw new UnreadableForm(top === undefined ? [] : [top], limitFailure('depth', limits.depth));
      return isList(value)
        ? this.#cleanList(value, keepsSpaces, depth, top)
        : this.#cleanRecord(value, keepsSpaces, depth, top);
    }

    if (++this.#fields > limits.formFields)
      throw new UnreadableForm([], limitFailure('form_fields', limits.formFields));
    // Form libraries give NaN for a number box that was left blank.
    if (Number.isNaN(value)) return '';
    if (typeof value !== 'string') return isUntouchedUpload(value) ? undefined : value;
    const text = keepsSpaces ? value : value.trim();
    if (text.length < value.length) this.hasTrimmed = true;
    return text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
  }

  #cleanList(list: readonly unknown[], keepsSpaces: boolean, depth: number, top: string | undefined) {
    const items: unknown[] = [];
    for (const item of list) items.push(this.clean(item, keepsSpaces, depth + 1, top));
    while (items.length > 0 && items.at(-1) === undefined) items.pop();
    // A list of nothing but untouched file inputs was never filled in.
    return items.length === 0 && list.length > 0 ? undefined : items;
  }

  #cleanRecord(record: Record<string, unknown>, keepsSpaces: boolean, depth: number, top: string | undefined) {
    const keys = Object.keys(record);
    if (keys[0] === '0' && keys.every((key, at) => key === String(at))) {
      return this.#cleanList(Object.values(record), keepsSpaces, depth, top);
    }
    const copy = {};
    for (const key of keys) {
      const cleaned = this.clean(record[key], keepsSpaces || isPasswordName(key), depth + 1, top ?? key);
      if (cleaned !== undefined) writeKey(copy, key, cleaned);
    }
    return copy;
  }
}

/** The named fields of input whose names have yet to be nested. */
export function namedFields(input: unknown): Iterable<[string, unknown]> | undefined {
  if (isFormEntries(input)) return input;
  if (!isRecord(input)) return undefined;
  // Parsers of query strings make objects of their own kinds, and leave brackets in the keys.
  const needsNesting = !isPlain(input) || Object.keys(input).some(needsSplitting);
  return needsNesting ? flatFields(input) : undefined;
}

/** A posted form as nested data. */
export interface ReadForm {
  readonly data: unknown;
  /** Gives the same data with its outer spaces; set only if any were trimmed. */
  readonly untrimmed?: (() => unknown) | undefined;
}

/** Reads a posted form, or throws `UnreadableForm`. */
export function readForm(input: unknown, limits: Limits, literalNames: LiteralNames): ReadForm {
  const fields = namedFields(input);
  const nested = fields ? nestFields(fields, limits, literalNames) : input;
  const cleaner = new FormCleaner(limits);
  const data = cleaner.clean(nested, false, 0, undefined);
  if (!cleaner.hasTrimmed) return { data };
  let copy: unknown;
  return { data, untrimmed: () => (copy ??= new FormCleaner(limits).clean(nested, true, 0, undefined)) };
}

/** The fields of a flat object; a parser gathers repeats of `tags[]` in one list, and each is an item. */
function* flatFields(record: Record<string, unknown>): Iterable<[string, unknown]> {
  for (const [name, value] of Object.entries(record)) {
    for (const one of name.includes('[]') && isList(value) ? value : [value]) yield [name, one];
  }
}
