import type { DeclaredCheck, English, FieldContext, JsonSchema } from '../../authoring';
import { optionArguments } from '../arguments';
import { ASCII_TEXT } from '../text/characters';
import { TextRule } from '../TextRule';
import { hostExists } from './dns';

/** Laravel's styles of email validation. */
export type EmailOption = 'rfc' | 'strict' | 'filter' | 'filter_unicode' | 'spoof' | 'dns';

/** Most addresses; at 64 characters or fewer, no part of one can be too long. It never has to step back. */
const COMMON_ADDRESS = /^\w+(?:[.+-]\w+)*@[a-z\d]+(?:-[a-z\d]+)*\.[a-z][a-z\d]*(?:(?:-[a-z\d]|\.[a-z])[a-z\d]*)*$/;
const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const LABEL = /^(?![\p{M}-])[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
/** Some letters and marks draw nothing, such as the Hangul filler. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

function isAnyAddress(text: string): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254 || !text.includes('.', at) || INVISIBLE.test(text)) return false;
  const labels = text.slice(at + 1).split('.');
  // No top-level domain is a number, so this is a price, a version or an IP address.
  if (/^\p{N}+$/u.test(labels.at(-1)!)) return false;
  const atoms = text.slice(0, at).split('.');
  return labels.every((label) => LABEL.test(label)) && atoms.every((atom) => ATOM.test(atom));
}

/** Whether a text is an email address. */
export function isAddress(text: string): boolean {
  return (text.length <= 64 && COMMON_ADDRESS.test(text)) || isAnyAddress(text);
}

/** Latin letters beside their Cyrillic or Greek look-alikes. */
const mixesScripts = (part: string) => /\p{sc=Latin}/u.test(part) && /[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(part);

/** An email address with a dotted domain; `filter` takes ASCII only, `spoof` no mixed scripts, and `dns` asks DNS. */
export class Email extends TextRule<'email'> {
  static override readonly english: English = { email: ':attribute must be a valid email address' };
  readonly #isAscii: boolean;
  readonly #isUnmixed: boolean;
  readonly #asksDns: boolean;

  constructor(...options: EmailOption[]) {
    const styles = optionArguments(options, ['rfc', 'strict', 'filter', 'filter_unicode', 'spoof', 'dns']);
    super({ code: 'email', async: styles.includes('dns') });
    this.#isAscii = styles.includes('filter');
    this.#isUnmixed = styles.includes('spoof');
    this.#asksDns = styles.includes('dns');
  }

  override accepts(value: unknown, context: FieldContext): boolean | Promise<boolean> {
    const isValid = typeof value === 'string' && this.acceptsText(value);
    if (!this.#asksDns) return isValid;
    return hostExists(isValid ? `http://${value.split('@')[1]}` : undefined, ['MX', 'A', 'AAAA'], context);
  }

  protected acceptsText(text: string): boolean {
    if (!isAddress(text)) return false;
    return this.#isAscii ? ASCII_TEXT.test(text) : !this.#isUnmixed || !text.split(/[@.]/).some(mixesScripts);
  }

  override declaredCheck(): DeclaredCheck {
    const commonCase = { type: 'string', bounds: [['<=', 64]], pattern: COMMON_ADDRESS } as const;
    return { type: 'string', format: 'email', commonCase, contextFree: !this.#asksDns };
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'email' };
  }
}
