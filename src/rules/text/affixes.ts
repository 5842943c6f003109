import type { English, JsonSchema } from '../../authoring';
import { composed, isAscii } from '../../support/unicode';
import { listArguments, type ListArguments } from '../arguments';
import { escapePattern } from '../patterns';
import { TextRule } from '../TextRule';

/** A rule about how a text starts or ends. */
abstract class AffixRule<Name extends string> extends TextRule<Name> {
  readonly #affixes: readonly string[];
  readonly #isAscii: boolean;
  readonly #side: 'startsWith' | 'endsWith';
  readonly #isWanted: boolean;

  constructor(code: Name, given: ListArguments, side: 'startsWith' | 'endsWith', isWanted: boolean) {
    // As in Laravel, an empty affix matches nothing rather than everything.
    const values = listArguments(given).filter((affix) => affix !== '');
    super({ code, params: { values } });
    this.#affixes = values.map(composed);
    this.#isAscii = values.every(isAscii);
    this.#side = side;
    this.#isWanted = isWanted;
  }

  protected acceptsText(text: string): boolean {
    const spelt = this.#isAscii ? text : composed(text);
    return this.#affixes.some((affix) => spelt[this.#side](affix)) === this.#isWanted;
  }

  override keywords(): JsonSchema {
    const choices = `(?:${this.#affixes.map(escapePattern).join('|') || '[]'})`;
    const matching = { type: 'string', pattern: this.#side === 'startsWith' ? `^${choices}` : `${choices}$` };
    return this.#isWanted ? matching : { type: 'string', not: matching };
  }
}

/** The text starts with one of the values. */
export class StartsWith extends AffixRule<'starts_with'> {
  static override readonly english: English = { starts_with: ':attribute must start with one of :values' };

  constructor(...values: ListArguments) {
    super('starts_with', values, 'startsWith', true);
  }
}

/** The text ends with one of the values. */
export class EndsWith extends AffixRule<'ends_with'> {
  static override readonly english: English = { ends_with: ':attribute must end with one of :values' };

  constructor(...values: ListArguments) {
    super('ends_with', values, 'endsWith', true);
  }
}

/** The text starts with none of the values. */
export class DoesntStartWith extends AffixRule<'doesnt_start_with'> {
  static override readonly english: English = { doesnt_start_with: ':attribute must not start with any of :values' };

  constructor(...values: ListArguments) {
    super('doesnt_start_with', values, 'startsWith', false);
  }
}

/** The text ends with none of the values. */
export class DoesntEndWith extends AffixRule<'doesnt_end_with'> {
  static override readonly english: English = { doesnt_end_with: ':attribute must not end with any of :values' };

  constructor(...values: ListArguments) {
    super('doesnt_end_with', values, 'endsWith', false);
  }
}
