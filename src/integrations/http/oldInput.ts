import { isFormEntries } from '../../engine/form/formEntries';
import { isList, isRecord, writeKey } from '../../support/values';
import { isMultipartPart } from './multipartPart';
import { fieldsOf, keysIn } from './parsedFields';

/** The options of `oldInput`. */
export interface OldInputOptions {
  /** Inputs to leave out, with all that is below them: names such as `card[number]`, or paths such as `cards.*.number`. */
  readonly except?: readonly string[] | undefined;
}

/** Posted text by input name; a name that repeats, or that holds `[]`, has a list. */
export type OldInput = Record<string, string | string[] | undefined>;

const PASSWORD = /passw(?:or)?d|passphrase|pwd/i;
const MOST_LEVELS = 64;

/** The text that was posted, untrimmed, as plain data for showing the form again; never files or passwords. */
export function oldInput(form: object | null | undefined, { except = [] }: OldInputOptions = {}): OldInput {
  if (!isList(except) || except.some((name) => typeof name !== 'string')) {
    throw new TypeError('The option "except" must be a list of input names.');
  }
  if (!isFormEntries(form) && !isList(form) && !isRecord(form ?? {})) {
    throw new TypeError('oldInput() takes FormData, URLSearchParams or a parsed body. Await request.formData() first.');
  }
  const excepted = except.map(keysIn);
  const isExcepted = (keys: string[]) =>
    excepted.some((pattern) => pattern.every((key, at) => key === keys[at] || (key === '*' && at < keys.length)));

  const old: OldInput = {};
  for (const [name, posted] of isFormEntries(form) ? form : fieldsOf(form, MOST_LEVELS, true)) {
    const value = isMultipartPart(posted) ? posted.value : posted;
    if (typeof value !== 'string' || PASSWORD.test(name) || isExcepted(keysIn(name))) continue;
    const earlier = Object.hasOwn(old, name) ? old[name] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else writeKey(old, name, earlier === undefined ? (name.includes('[]') ? [value] : value) : [earlier, value]);
  }
  return old;
}
