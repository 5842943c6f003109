import { startsWith, type Pattern } from '../support/paths';
import type { Failure } from './Failure';
import type { Texts } from './templates';
import type { Wording } from './wording';

interface Phrase {
  readonly editions: readonly (object | undefined)[];
  readonly labels: Texts['labels'];
  readonly failure: Failure;
  /** `undefined` when the text follows the path of any field. */
  readonly path: Pattern | undefined;
  readonly text: string;
}

const MOST_PHRASES = 16;

function haveSameWords({ words }: Failure, { words: others }: Failure): boolean {
  if (words === undefined || others === undefined) return words === others;
  for (const name in words) if (words[name] !== others[name]) return false;
  for (const name in others) if (words[name] === undefined) return false;
  return true;
}

/** The last messages of one rule in one place, because finding and filling a template costs more than the run. */
export class Phrasebook {
  readonly #phrases: Phrase[] = [];
  #count = 0;

  /** The message that the same failure got under the same texts, if it still holds; `field` is the joined path. */
  find(texts: Texts, failure: Failure, path: Pattern, field: string): string | undefined {
    for (let at = 0; at < this.#phrases.length; at++) {
      const { failure: known, editions, labels, path: own, text } = this.#phrases[at]!;
      if (known.hint !== failure.hint || known.variant !== failure.variant) continue;
      if (known.key !== failure.key || known.code !== failure.code || labels !== texts.labels) continue;
      if (editions[0] !== texts.aliases?.edition || editions[1] !== texts.messages?.edition) continue;
      if (editions[2] !== texts.kernelMessages?.edition || editions[3] !== texts.locale?.edition) continue;
      if (!haveSameWords(known, failure)) continue;
      if (own === undefined) return field + text;
      if (own.length === path.length && startsWith(path, own)) return text;
    }
    return undefined;
  }

  /** Keeps a message as far as it holds, in place of the oldest. */
  add(texts: Texts, failure: Failure, path: Pattern, field: string, { message, holds }: Wording): void {
    // A client chooses keys and sizes, and nothing large of its choosing should outlive the call.
    if (holds === 'once' || message.length + field.length > 1000) return;
    const isOwn = holds === 'for the field';
    this.#phrases[this.#count++ % MOST_PHRASES] = {
      editions: [texts.aliases, texts.messages, texts.kernelMessages, texts.locale].map((table) => table?.edition),
      labels: texts.labels,
      failure,
      path: isOwn ? [...path] : undefined,
      text: isOwn ? message : message.slice(field.length),
    };
  }
}
