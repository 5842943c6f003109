import { startsWith, type Pattern } from '../support/paths';
import type { Failure } from './Failure';
import type { Texts } from './templates';
import { hasTables, type Wording } from './wording';

/** The tables that a message came from, and their state at the time. */
type Editions = readonly unknown[];

interface Phrase extends Pick<Failure, 'hint' | 'variant' | 'key' | 'code' | 'words'> {
  /** `undefined` when no table had a say. */
  readonly editions: Editions | undefined;
  /** `undefined` when the text follows the path of any field. */
  readonly path: Pattern | undefined;
  readonly text: string;
}

const MOST_PHRASES = 16;

function editionsOf({ aliases, messages, kernelMessages, locale, labels }: Texts): Editions {
  return [aliases?.edition, messages?.edition, kernelMessages?.edition, locale?.edition, labels];
}

function areCurrent(editions: Editions | undefined, texts: Texts): boolean {
  if (editions === undefined) return !hasTables(texts);
  const { aliases, messages, kernelMessages, locale, labels } = texts;
  if (editions[0] !== aliases?.edition || editions[1] !== messages?.edition) return false;
  return editions[2] === kernelMessages?.edition && editions[3] === locale?.edition && editions[4] === labels;
}

function areSameWords(words: Failure['words'], others: Failure['words']): boolean {
  if (words === undefined || others === undefined) return false;
  for (const name in words) if (words[name] !== others[name]) return false;
  for (const name in others) if (words[name] === undefined) return false;
  return true;
}

/** The last messages of one rule in one place, because finding and filling a template costs more than the run. */
export class Phrasebook {
  private readonly phrases: Phrase[] = [];
  private count = 0;

  /** The message that the same failure got under the same texts, if it still holds; `field` is the joined path. */
  find(texts: Texts, { hint, variant, key, code, words }: Failure, path: Pattern, field: string): string | undefined {
    const { phrases } = this;
    for (let at = 0; at < phrases.length; at++) {
      const known = phrases[at]!;
      if (known.hint !== hint || known.variant !== variant || known.key !== key || known.code !== code) continue;
      if (!areCurrent(known.editions, texts) || (known.words !== words && !areSameWords(known.words, words))) continue;
      if (known.path === undefined) return field + known.text;
      if (known.path.length === path.length && startsWith(path, known.path)) return known.text;
    }
    return undefined;
  }

  /** Keeps a message as far as it holds, in place of the oldest. */
  add(texts: Texts, failure: Failure, path: Pattern, field: string, { message, holds }: Wording): void {
    // A client chooses keys and sizes, and nothing large of its choosing should outlive the call.
    if (holds === 'once' || message.length + field.length > 1000) return;
    const { hint, variant, key, code, words } = failure;
    const isOwn = holds === 'for the field';
    this.phrases[this.count++ % MOST_PHRASES] = {
      hint,
      variant,
      key,
      code,
      words,
      editions: hasTables(texts) ? editionsOf(texts) : undefined,
      path: isOwn ? [...path] : undefined,
      text: isOwn ? message : message.slice(field.length),
    };
  }
}
