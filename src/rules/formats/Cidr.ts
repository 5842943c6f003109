import type { DeclaredCheck, English, Translations } from '../../authoring';
import { isIp } from '../syntax/addresses';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { CIDR } from './translations/computing';
import { TOO_LONG } from './translations/hints';

/** An IPv4 or IPv6 address with a prefix length, such as `192.0.2.0/24`. */
export class Cidr extends FormatRule {
  static override readonly english: English = {
    cidr: ':attribute must be a network in CIDR notation, such as 192.0.2.0/24',
    ...FORMAT_ENGLISH,
    'hint.cidr_prefix': ':attribute must end in a prefix length from /0 to /:bits',
  };
  static override readonly translations: Translations = { ...CIDR, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'cidr' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^[\da-fA-F:.]+\/\d{1,3}$/, contextFree: true };
  }

  protected readText(text: string): Reading {
    const [address = '', ...rest] = text.split('/');
    if (!isIp()(address)) return {};
    const bits = address.includes(':') ? 128 : 32;
    const prefix = rest.join('/');
    if (/^(?:0|[1-9]\d*)$/.test(prefix) && Number(prefix) <= bits) return text;
    return { hint: 'cidr_prefix', words: { bits: String(bits) } };
  }
}
