import type { ViolationParams } from './Violation';
import { startsWith, type Pattern } from '../support/paths';
import { isList, isPlain } from '../support/values';
import type { Failure } from './Failure';
import { hasTables, type English, type Texts, type Translations } from './templates';
import type { Wording } from './wording';

/** The versions of the tables that a message came from, followed by the option `labels`. */
type Versions = readonly unknown[];

/** Tells rule objects apart when they share a cache, as `new Max(1)` and `new Max(2)` do in two calls of one plan. */
export interface CacheKey {
  readonly code: string;
  readonly english: English | undefined;
  readonly translations?: Translations | undefined;
  readonly params: ViolationParams;
}

interface Entry extends Pick<Failure, 'hint' | 'variant' | 'key' | 'code' | 'words'> {
  /** `undefined` when there were no aliases, labels, custom messages or locale. */
  readonly versions: Versions | undefined;
  readonly inputLocale: string | undefined;
  readonly cacheKey: CacheKey | undefined;
  /** `undefined` when the message of any field is its path followed by `text`. */
  readonly path: Pattern | undefined;
  readonly text: string;
}

const MAX_ENTRIES = 16;
const MAX_PARAMS = 100;
const MAX_LENGTH = 1000;

function versionsOf({ aliases, messages, kernelMessages, locale, labels }: Texts): Versions {
  return [aliases?.version, messages?.version, kernelMessages?.version, locale?.version, labels];
}

function areCurrent(versions: Versions | undefined, texts: Texts): boolean {
  if (versions === undefined) return !hasTables(texts);
  const { aliases, messages, kernelMessages, locale, labels } = texts;
  if (versions[0] !== aliases?.version || versions[1] !== messages?.version) return false;
  return versions[2] === kernelMessages?.version && versions[3] === locale?.version && versions[4] === labels;
}

const isScalar = (value: unknown) => typeof value !== 'object' && typeof value !== 'function';

const isSame = (one: unknown, other: unknown) =>
  one === other ||
  (isList(one) && isList(other) && one.length === other.length && one.every((item, at) => item === other[at]));

function areSame(own: ViolationParams | undefined, others: ViolationParams | undefined): boolean {
  if (own === undefined || others === undefined) return false;
  for (const name in own) if (!isSame(own[name], others[name])) return false;
  for (const name in others) if (others[name] !== undefined && own[name] === undefined) return false;
  return true;
}

const isSameKey = (known: CacheKey, { code, english, translations, params }: CacheKey) =>
  known.code === code &&
  known.english === english &&
  known.translations === translations &&
  areSame(known.params, params);

/** A copy that later changes to the rule cannot reach; `undefined` when the parameters are too large or deep to copy. */
function copyOf(cacheKey: CacheKey): CacheKey | undefined {
  const entries = Object.entries(cacheKey.params).map(
    ([name, value]) => [name, isList(value) ? [...value] : value] as const,
  );
  const parts = entries.flat(2);
  const isCopied = isPlain(cacheKey.params) && parts.length <= MAX_PARAMS && parts.every(isScalar);
  return isCopied ? { ...cacheKey, params: Object.fromEntries(entries) } : undefined;
}

/** The latest messages of one rule on one path, because writing a message costs more than validating the value. */
export class MessageCache {
  private readonly entries: Entry[] = [];
  private count = 0;

  /** The message that an equal failure got with the same texts, if there is one; `field` is the joined path. */
  find(
    texts: Texts,
    { hint, variant, key, code, words }: Failure,
    path: Pattern,
    field: string,
    cacheKey?: CacheKey,
  ): string | undefined {
    const { entries } = this;
    for (let at = 0; at < entries.length; at++) {
      const known = entries[at]!;
      if (known.hint !== hint || known.variant !== variant || known.key !== key || known.code !== code) continue;
      if (known.inputLocale !== texts.inputLocale) continue;
      if (!areCurrent(known.versions, texts) || (known.words !== words && !areSame(known.words, words))) continue;
      if (cacheKey !== undefined && !isSameKey(known.cacheKey!, cacheKey)) continue;
      if (known.path === undefined) return field + known.text;
      if (known.path.length === path.length && startsWith(path, known.path)) return known.text;
    }
    return undefined;
  }

  /** Stores a message that can be reused, in place of the oldest. */
  add(
    texts: Texts,
    failure: Failure,
    path: Pattern,
    field: string,
    { message, reuse }: Wording,
    given?: CacheKey,
  ): void {
    // Keys come from the client, so a long one must not stay in memory after the call.
    if (reuse === 'never' || message.length + field.length > MAX_LENGTH) return;
    const cacheKey = given && copyOf(given);
    if (given && !cacheKey) return;
    const { hint, variant, key, code, words } = failure;
    const needsPath = reuse === 'same field';
    this.entries[this.count++ % MAX_ENTRIES] = {
      hint,
      variant,
      key,
      code,
      words: words && { ...words },
      cacheKey,
      versions: hasTables(texts) ? versionsOf(texts) : undefined,
      inputLocale: texts.inputLocale,
      path: needsPath ? [...path] : undefined,
      text: needsPath ? message : message.slice(field.length),
    };
  }
}
