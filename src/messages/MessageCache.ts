import type { ViolationParams } from './Violation';
import { startsWith, type Pattern } from '../support/paths';
import { isList, isPlain } from '../support/values';
import type { Failure } from './Failure';
import { hasTables, type English, type Texts } from './templates';
import type { Wording } from './wording';

/** The tables that a message came from, and their state at the time. */
type Editions = readonly unknown[];

/** What a rule adds to its messages; it is compared where each call brings its own rule. */
export interface CacheKey {
  readonly code: string;
  readonly english: English | undefined;
  readonly params: ViolationParams;
}

interface Phrase extends Pick<Failure, 'hint' | 'variant' | 'key' | 'code' | 'words'> {
  /** `undefined` when no table had a say. */
  readonly editions: Editions | undefined;
  readonly cacheKey: CacheKey | undefined;
  /** `undefined` when the text follows the path of any field. */
  readonly path: Pattern | undefined;
  readonly text: string;
}

const MOST_PHRASES = 16;
const MOST_PARAMS = 100;

function editionsOf({ aliases, messages, kernelMessages, locale, labels }: Texts): Editions {
  return [aliases?.edition, messages?.edition, kernelMessages?.edition, locale?.edition, labels];
}

function areCurrent(editions: Editions | undefined, texts: Texts): boolean {
  if (editions === undefined) return !hasTables(texts);
  const { aliases, messages, kernelMessages, locale, labels } = texts;
  if (editions[0] !== aliases?.edition || editions[1] !== messages?.edition) return false;
  return editions[2] === kernelMessages?.edition && editions[3] === locale?.edition && editions[4] === labels;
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

const isSameKey = (known: CacheKey, { code, english, params }: CacheKey) =>
  known.code === code && known.english === english && areSame(known.params, params);

/** A copy that holds nothing of the rule's, unless its parameters are more than a few scalars and lists of them. */
function copyOf(cacheKey: CacheKey): CacheKey | undefined {
  const entries = Object.entries(cacheKey.params).map(
    ([name, value]) => [name, isList(value) ? [...value] : value] as const,
  );
  const parts = entries.flat(2);
  const isCopied = isPlain(cacheKey.params) && parts.length <= MOST_PARAMS && parts.every(isScalar);
  return isCopied ? { ...cacheKey, params: Object.fromEntries(entries) } : undefined;
}

/** The last messages of one rule in one place, because finding and filling a template costs more than the run. */
export class MessageCache {
  private readonly phrases: Phrase[] = [];
  private count = 0;

  /** The message that the same failure got under the same texts, if it still holds; `field` is the joined path. */
  find(
    texts: Texts,
    { hint, variant, key, code, words }: Failure,
    path: Pattern,
    field: string,
    cacheKey?: CacheKey,
  ): string | undefined {
    const { phrases } = this;
    for (let at = 0; at < phrases.length; at++) {
      const known = phrases[at]!;
      if (known.hint !== hint || known.variant !== variant || known.key !== key || known.code !== code) continue;
      if (!areCurrent(known.editions, texts) || (known.words !== words && !areSame(known.words, words))) continue;
      if (cacheKey !== undefined && !isSameKey(known.cacheKey!, cacheKey)) continue;
      if (known.path === undefined) return field + known.text;
      if (known.path.length === path.length && startsWith(path, known.path)) return known.text;
    }
    return undefined;
  }

  /** Keeps a message as far as it holds, in place of the oldest. */
  add(
    texts: Texts,
    failure: Failure,
    path: Pattern,
    field: string,
    { message, holds }: Wording,
    given?: CacheKey,
  ): void {
    // A client chooses keys and sizes, and nothing large of its choosing should outlive the call.
    if (holds === 'once' || message.length + field.length > 1000) return;
    const cacheKey = given && copyOf(given);
    if (given && !cacheKey) return;
    const { hint, variant, key, code, words } = failure;
    const isOwn = holds === 'for the field';
    this.phrases[this.count++ % MOST_PHRASES] = {
      hint,
      variant,
      key,
      code,
      words: words && { ...words },
      cacheKey,
      editions: hasTables(texts) ? editionsOf(texts) : undefined,
      path: isOwn ? [...path] : undefined,
      text: isOwn ? message : message.slice(field.length),
    };
  }
}
