import type { Failure } from './Failure';
import type { Texts } from './templates';
import type { Wording } from './wording';

interface Phrase extends Omit<Texts, 'english'> {
  readonly revision: number | undefined;
  readonly failure: Failure;
  /** `undefined` when the text follows the path of any field. */
  readonly field: string | undefined;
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

  /** The message that the same failure got under the same texts, if it still holds. */
  find(texts: Texts, failure: Failure, field: string): string | undefined {
    for (let at = 0; at < this.#phrases.length; at++) {
      const phrase = this.#phrases[at]!;
      const known = phrase.failure;
      if (known.hint !== failure.hint || known.variant !== failure.variant) continue;
      if (known.key !== failure.key || known.code !== failure.code) continue;
      if (phrase.locale !== texts.locale || phrase.aliases !== texts.aliases || phrase.labels !== texts.labels)
        continue;
      if (phrase.messages !== texts.messages || phrase.kernelMessages !== texts.kernelMessages) continue;
      if (phrase.revision !== texts.kernelMessages?.revision || !haveSameWords(known, failure)) continue;
      if (phrase.field === undefined) return field + phrase.text;
      if (phrase.field === field) return phrase.text;
    }
    return undefined;
  }

  /** Keeps a message as far as it holds, in place of the oldest. */
  add(
    { aliases, messages, kernelMessages, locale, labels }: Texts,
    failure: Failure,
    path: string,
    { message, holds }: Wording,
  ): void {
    // A client chooses keys and sizes, and nothing large of its choosing should outlive the call.
    if (holds === 'once' || message.length + path.length > 1000) return;
    const [field, text] = holds === 'for the field' ? [path, message] : [undefined, message.slice(path.length)];
    const revision = kernelMessages?.revision;
    const phrase = { aliases, messages, kernelMessages, locale, labels, revision, failure, field, text };
    this.#phrases[this.#count++ % MOST_PHRASES] = phrase;
  }
}
