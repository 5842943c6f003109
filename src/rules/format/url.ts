import { FullRule, type English, type Failure, type FieldContext, type JsonSchema } from '../../rule';
import { listArguments, refuse, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import { TextRule } from '../TextRule';
import { hostExists } from './dns';

const WEB_SCHEMES = ['http', 'https'];
/** The bound on the authority keeps the conversion of international names from taking quadratic time. */
const SCHEME_AND_AUTHORITY = /^[a-z][a-z\d+.-]{0,63}:\/\/[^/?#]{1,2048}(?![^/?#])/i;
/** A browser would drop or rewrite these, so the text would not be the URL that it seems. */
const NOT_IN_A_URL = /[\s\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}\\"<>]/u;

/** The host of a URL as a browser reads it, or `undefined` when the text is no URL of those schemes. */
function hostOf(text: string, schemes: readonly string[] = WEB_SCHEMES): string | undefined {
  if (!SCHEME_AND_AUTHORITY.test(text) || NOT_IN_A_URL.test(text)) return undefined;
  try {
    const { protocol, hostname } = new URL(text);
    const isHost = /^[\w%[][\w%:.\]-]*$/.test(hostname) && !hostname.includes('..');
    return isHost && schemes.includes(protocol.slice(0, -1)) ? hostname : undefined;
  } catch {
    return undefined;
  }
}

function explainUrl(value: unknown, schemes: readonly string[]): Failure {
  const scheme = schemes.includes('https') ? 'https' : schemes[0]!;
  const isBare = typeof value === 'string' && /^[^@/:]+\.[^@]*$/.test(value.slice(0, 256).replace(/^\/\//, ''));
  return isBare && hostOf(`${scheme}://${value.replace(/^\/\//, '')}`, schemes)
    ? { hint: 'url_scheme', words: { scheme } }
    : notOneValue(value);
}

/** A URL with a host; the scheme is http or https unless others are listed. */
export class Url extends TextRule<'url'> {
  static override readonly english: English = {
    url: ':attribute must be a valid URL',
    'hint.url_scheme': ':attribute must start with a scheme, such as :scheme://',
  };
  readonly #schemes: readonly string[];

  constructor(...schemes: ListArguments<string>) {
    const values = schemes.length === 0 ? WEB_SCHEMES : listArguments(schemes).map((name) => name.trim().toLowerCase());
    if (!/^[a-z][a-z\d+.,-]*$/.test(values.join())) refuse('list bare schemes, as in url:https,ftp.');
    super({ code: 'url', params: { values } });
    this.#schemes = values;
  }

  protected acceptsText(text: string): boolean {
    return hostOf(text, this.#schemes) !== undefined;
  }

  override explain(value: unknown): Failure {
    return explainUrl(value, this.#schemes);
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'uri' };
  }
}

/** An http or https URL whose host has an address in DNS; async. */
export class ActiveUrl extends FullRule<'active_url'> {
  static override readonly english: English = {
    active_url: ':attribute must be a URL whose host exists',
    'hint.url_scheme': ':attribute must start with a scheme, such as :scheme://',
  };

  constructor() {
    super({ code: 'active_url', async: true });
  }

  override accepts(value: unknown, context: FieldContext): Promise<boolean> {
    return hostExists(typeof value === 'string' && hostOf(value) ? value : undefined, ['A', 'AAAA'], context);
  }

  override explain(value: unknown): Failure {
    return explainUrl(value, WEB_SCHEMES);
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'uri' };
  }
}
