import type { English, JsonSchema } from '../../rule';
import { hasOption } from '../arguments';
import { PatternRule, TextRule } from '../TextRule';

/** A rule that a text has only some characters, given as the inside of a character class. */
export abstract class CharacterRule<Name extends string> extends TextRule<Name> {
  readonly #allowed: string;
  readonly #stray: RegExp;

  constructor(code: Name, option: unknown, unicode: string, ascii: string) {
    super({ code });
    this.#allowed = hasOption(option, 'ascii') ? ascii : unicode;
    // Searching for one wrong character needs no backtracking stack, however long the text.
    this.#stray = new RegExp(`[^${this.#allowed}]`, 'u');
  }

  protected acceptsText(text: string): boolean {
    return text !== '' && !this.#stray.test(text);
  }

  override keywords(): JsonSchema {
    return { type: 'string', pattern: `^[${this.#allowed}]+$` };
  }
}

/** Only letters, of any script unless `ascii` is given. */
export class Alpha extends CharacterRule<'alpha'> {
  static override readonly english: English = { alpha: ':attribute must only contain letters' };

  constructor(option?: 'ascii') {
    super('alpha', option, '\\p{L}\\p{M}', 'a-zA-Z');
  }
}

/** Only letters and digits, of any script unless `ascii` is given. */
export class AlphaNum extends CharacterRule<'alpha_num'> {
  static override readonly english: English = { alpha_num: ':attribute must only contain letters and digits' };

  constructor(option?: 'ascii') {
    super('alpha_num', option, '\\p{L}\\p{M}\\p{N}', 'a-zA-Z0-9');
  }
}

/** Only letters, digits, dashes and underscores, of any script unless `ascii` is given. */
export class AlphaDash extends CharacterRule<'alpha_dash'> {
  static override readonly english: English = {
    alpha_dash: ':attribute must only contain letters, digits, dashes and underscores',
  };

  constructor(option?: 'ascii') {
    super('alpha_dash', option, '\\p{L}\\p{M}\\p{N}_-', 'a-zA-Z0-9_-');
  }
}

/** Text of nothing but the 128 ASCII characters. */
// eslint-disable-next-line no-control-regex -- ASCII includes them
export const ASCII_TEXT = /^[\x00-\x7f]*$/;

/** Only ASCII characters. */
export class Ascii extends PatternRule<'ascii'> {
  static override readonly english: English = { ascii: ':attribute must only contain ASCII characters' };

  constructor() {
    super({ code: 'ascii' }, ASCII_TEXT);
  }
}

/** Text without upper-case letters. */
export class Lowercase extends TextRule<'lowercase'> {
  static override readonly english: English = { lowercase: ':attribute must be lowercase' };

  constructor() {
    super({ code: 'lowercase' });
  }

  protected acceptsText(text: string): boolean {
    return text === text.toLowerCase();
  }
}

/** Text without lower-case letters. */
export class Uppercase extends TextRule<'uppercase'> {
  static override readonly english: English = { uppercase: ':attribute must be uppercase' };

  constructor() {
    super({ code: 'uppercase' });
  }

  protected acceptsText(text: string): boolean {
    return text === text.toUpperCase();
  }
}
