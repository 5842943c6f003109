import type { DeclaredCheck, English, FieldTraits, JsonSchema } from '../../authoring';
import { hasOption } from '../arguments';
import { PatternRule, TextRule } from '../TextRule';

/** Persian and the Indic scripts spell words with these. */
const JOINERS = '\\u200c\\u200d';
const IN_WORD = '[\\p{L}\\p{M}\\p{N}]';
/** An Indic word may also end in a virama and a joiner. */
const STRAY_JOINER = `[${JOINERS}](?:(?<!${IN_WORD}.)|(?!${IN_WORD})(?<![\\u094d\\u09cd\\u0c4d\\u0ccd\\u0d4d\\u0dca].))`;
/** The Hangul fillers count as letters, but draw nothing. */
const INVISIBLE = '[\\u3164\\uffa0]|^\\p{Default_Ignorable_Code_Point}(?![\\u1161-\\u11a7])';

/** A rule that a text has only some characters, given as the inside of a character class. */
abstract class CharacterRule<Name extends string> extends TextRule<Name> {
  readonly #allowed: string;
  readonly #notAscii: RegExp;
  readonly #stray: RegExp | undefined;

  constructor(code: Name, option: unknown, unicode: string, ascii: string) {
    super({ code });
    const isAscii = hasOption(option, 'ascii');
    this.#allowed = isAscii ? ascii : JOINERS + unicode;
    // Searching for one wrong character needs no backtracking stack, however long the text.
    this.#notAscii = new RegExp(`[^${ascii}]`);
    this.#stray = isAscii ? undefined : new RegExp(`[^${this.#allowed}]|${STRAY_JOINER}|${INVISIBLE}`, 'u');
  }

  protected acceptsText(text: string): boolean {
    return text !== '' && (!this.#notAscii.test(text) || this.#stray?.test(text) === false);
  }

  override declaredCheck(traits?: FieldTraits): DeclaredCheck {
    return { ...super.declaredCheck(traits), pattern: new RegExp(`^[${this.#allowed}]+$`, 'u') };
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
