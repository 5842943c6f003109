import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { HOSTNAME } from './translations/computing';
import { TOO_LONG } from './translations/hints';

const MAX_LENGTH = 254;
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;

/** A host name of RFC 1123, such as `example.com` or `localhost`. */
export class Hostname extends FormatRule {
  static override readonly english: English = {
    hostname: ':attribute must be a valid host name',
    ...FORMAT_ENGLISH,
    'hint.hostname_url': ':attribute must be a host name without a scheme, a port or a path',
  };
  static override readonly translations: Translations = { ...HOSTNAME, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'hostname', maxLength: MAX_LENGTH });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', bounds: [['<=', MAX_LENGTH]], format: 'hostname', contextFree: true };
  }

  protected readText(text: string): Reading {
    // A fully qualified name may end in a dot, which does not count towards its length.
    const name = text.replace(/\.$/, '');
    if (name.length >= MAX_LENGTH) return { hint: 'too_long' };
    const labels = name.split('.');
    // A number in last place would make it an IP address to a URL parser.
    if (labels.every((label) => LABEL.test(label)) && !/^(?:\d+|0x[\da-f]*)$/i.test(labels.at(-1)!)) return text;
    return { hint: /^[\w.-]+(?:\/|:\/\/|:\d+(?:\/|$))/.test(text) ? 'hostname_url' : undefined };
  }
}
