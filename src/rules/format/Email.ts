import { BuiltInRule } from '../../rule/FullRule';
import { optionArguments } from '../arguments';
import { textCheck, type Extras } from '../checks';
import { ASCII_TEXT } from '../text/characters';
import { hostExists } from './dns';
import { hostOf } from './url';

/** Laravel's styles of email validation. */
export type EmailOption = 'rfc' | 'strict' | 'filter' | 'filter_unicode' | 'spoof' | 'dns';

/** Most addresses; at 64 characters or fewer, no part of one can be too long. */
const COMMON_ADDRESS = /^\w+(?:[.+-]\w+)*@[a-z\d]+(?:-[a-z\d]+)*\.[a-z\d]+(?:[.-][a-z\d]+)*$/;
const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
/** Some letters and marks draw nothing, such as the Hangul filler. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

function isAnyAddress(text: string): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254 || !text.includes('.', at) || INVISIBLE.test(text)) return false;
  const labels = text.slice(at + 1).split('.');
  const atoms = text.slice(0, at).split('.');
  return labels.every((label) => LABEL.test(label)) && atoms.every((atom) => ATOM.test(atom));
}

function isAddress(text: string): boolean {
  return (text.length <= 64 && COMMON_ADDRESS.test(text)) || isAnyAddress(text);
}

/** Latin letters beside their Cyrillic or Greek look-alikes. */
const mixesScripts = (part: string) => /\p{sc=Latin}/u.test(part) && /[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(part);

function withDns(accepts: (text: string) => boolean): Extras {
  return {
    async: true,
    guard: undefined,
    test(value, field) {
      const domain = typeof value === 'string' && accepts(value) ? hostOf(`http://${value.split('@')[1]}`) : undefined;
      return hostExists(domain, ['MX', 'A', 'AAAA'], field);
    },
  };
}

/** An email address with a dotted domain; `filter` takes ASCII only, `spoof` no mixed scripts, and `dns` asks DNS. */
export class Email extends BuiltInRule<'email'> {
  constructor(...options: EmailOption[]) {
    const styles = optionArguments(options, ['rfc', 'strict', 'filter', 'filter_unicode', 'spoof', 'dns']);
    const [isAscii, isUnmixed] = [styles.includes('filter'), styles.includes('spoof')];
    const accepts =
      isAscii || isUnmixed
        ? (text: string) =>
            isAddress(text) && (isAscii ? ASCII_TEXT.test(text) : !text.split(/[@.]/).some(mixesScripts))
        : isAddress;
    super(textCheck('email', accepts, { format: 'email' }, styles.includes('dns') ? withDns(accepts) : undefined));
  }
}
