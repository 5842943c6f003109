import {
  FullRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type JsonSchema,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { joinValues } from '../../support/joinValues';
import { listArguments, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import { TextRule } from '../TextRule';
import { hostExists } from './dns';
import { isAddress } from './Email';

const WEB_SCHEMES = ['http', 'https'];
/** The bound on the authority keeps the conversion of international names from taking quadratic time. */
const SCHEME_AND_AUTHORITY = /^[a-z][a-z\d+.-]{0,63}:\/\/([^/?#]{1,2048})(?![^/?#])/i;
/** A browser would drop or rewrite these, so the text would not be the URL that it seems. */
const NOT_IN_A_URL = /[\s\p{Cc}\p{Cs}\\"<>]|(?![\u200c\u200d]|\ufe0f)\p{Default_Ignorable_Code_Point}/u;
/** Persian words and emoji have these; a browser keeps them in a path, but not in a host. */
const NOT_IN_A_HOST = /[\u200c\u200d]|\ufe0f/;
/** The schemes whose URLs have something else where others have a host. */
const HOSTLESS =
  /^(mailto|tel|sms|sips?|xmpp|urn|geo|data|magnet|news|bitcoin|jdbc|sqlite3?(?!:\/\/)|file(?=:\/\/\/)):(.+)/is;

/** The host of a URL as a browser reads it, or `undefined` when the text is no URL of those schemes. */
function hostOf(text: string, schemes: readonly string[] = WEB_SCHEMES): string | undefined {
  const authority = SCHEME_AND_AUTHORITY.exec(text)?.[1];
  // With an empty port, "http://https://example.org" would be a URL.
  if (!authority || authority.endsWith(':') || NOT_IN_A_HOST.test(authority) || NOT_IN_A_URL.test(text)) return;
  try {
    const { protocol, hostname } = new URL(text);
    const isHost = /^[\w%[][\w%:.\]-]*$/.test(hostname) && !hostname.includes('..');
    // A browser makes an IP address of "1.2" or "0x7f.1".
    const isRewritten = /^[\d.]+$/.test(hostname) && authority.replace(/^.*@|:\d+$/g, '') !== hostname;
    return isHost && !isRewritten && schemes.includes(protocol.slice(0, -1)) ? hostname : undefined;
  } catch {
    return undefined;
  }
}

/** The schemes of connection strings that may name a file or a socket in place of a host. */
const MAY_BE_LOCAL = /^(?:sqlite3?|libsql|duckdb|postgres(?:ql)?|mysql|mariadb|unix)(?:\+|$)|\+unix$/;
/** The schemes that a browser knows, whose URLs have exactly one host. */
const HAS_ONE_HOST = /^(?:https?|wss?|ftp|file)$/;

/** Whether a text is a connection string with no host, as `sqlite:///app.db`, or with several, as MongoDB takes. */
function isConnectionString(text: string, schemes: readonly string[]): boolean {
  const [, written = '', user = '', hosts = '', rest = ''] =
    /^([^:]{1,64}):\/\/([^/?#]{0,2048}@)?([^/?#]{0,2048})([/?#].*)?$/s.exec(text) ?? [];
  const scheme = written.toLowerCase();
  if (!schemes.includes(scheme) || HAS_ONE_HOST.test(scheme)) return false;
  const isUrlWith = (host: string) => hostOf(`${scheme}://${user}${host}${rest}`, schemes) !== undefined;
  if (hosts === ':memory:') return scheme.startsWith('sqlite') && isUrlWith('localhost');
  if (hosts === '') return MAY_BE_LOCAL.test(scheme) && rest.length > 1 && isUrlWith('localhost');
  const [first, ...others] = hosts.split(',');
  return isUrlWith(first!) && others.every((host) => hostOf(`${scheme}://${host}`, schemes) !== undefined);
}

function isMailbox(written: string): boolean {
  try {
    return isAddress(decodeURIComponent(written));
  } catch {
    return false;
  }
}

function isHostless(text: string, schemes: readonly string[]): boolean {
  const [, written = '', rest = ''] = HOSTLESS.exec(text) ?? [];
  const scheme = written.toLowerCase();
  if (!schemes.includes(scheme) || NOT_IN_A_URL.test(text)) return false;
  // A link that shares a page names no recipient.
  if (scheme === 'mailto') return /^\?./.test(rest) || rest.split('?', 1)[0]!.split(',').every(isMailbox);
  if (scheme === 'tel') return /^\+?[(*#]*\d[\d().*#,-]*(?:;|$)/.test(rest.replaceAll('%20', '-'));
  return scheme === 'file' || scheme.startsWith('sqlite') || !rest.startsWith('/');
}

function explainUrl(value: unknown, schemes: readonly string[]): Failure {
  if (typeof value !== 'string') return notOneValue(value, false);
  const [, written] =
    /^([a-z][a-z\d+.-]{0,63}):\/\//i.exec(value) ?? /^(javascript):/i.exec(value) ?? HOSTLESS.exec(value) ?? [];
  if (written && !schemes.includes(written.toLowerCase())) {
    const words = { scheme: written.toLowerCase(), values: joinValues(schemes), count: String(schemes.length) };
    return { hint: 'other_scheme', words };
  }
  const scheme = schemes.includes('https') ? 'https' : schemes.find((one) => !HOSTLESS.test(`${one}:a`));
  const bare = value.replace(/^\/\//, '');
  const isBare = scheme && /^(?:[^@/:.]+\.[^@/]*|localhost(?::\d+)?)(?:\/|$)/.test(bare.slice(0, 256));
  return isBare && hostOf(`${scheme}://${bare}`, schemes) ? { hint: 'url_scheme', words: { scheme } } : {};
}

const withSchemeHints = (english: English): English => ({
  ...english,
  'hint.url_scheme': ':attribute must start with a scheme, such as :scheme://',
  'hint.other_scheme':
    ':attribute must use {count, plural, one {the scheme} other {one of the schemes}} :values, not :scheme',
});

/** A URL whose scheme is http or https unless others are listed; it has a host, unless the scheme is one like `mailto`. */
export class Url extends TextRule<'url'> {
  static override readonly english: English = /* @__PURE__ */ withSchemeHints({
    url: ':attribute must be a valid URL',
  });
  readonly #schemes: readonly string[];

  constructor(...schemes: ListArguments<string>) {
    const values = schemes.length === 0 ? WEB_SCHEMES : listArguments(schemes).map((name) => name.trim().toLowerCase());
    if (!/^[a-z][a-z\d+.,-]*$/.test(values.join())) refuse('list bare schemes, as in url:https,ftp.');
    super({ code: 'url', params: { values } });
    this.#schemes = values;
  }

  protected acceptsText(text: string): boolean {
    return (
      hostOf(text, this.#schemes) !== undefined ||
      isHostless(text, this.#schemes) ||
      isConnectionString(text, this.#schemes)
    );
  }

  override explain(value: unknown): Failure {
    return explainUrl(value, this.#schemes);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', format: 'uri', contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'uri' };
  }
}

/** An http or https URL whose host has an address in DNS; async. */
export class ActiveUrl extends FullRule<'active_url'> {
  static override readonly english: English = /* @__PURE__ */ withSchemeHints({
    active_url: ':attribute must be a URL whose host exists',
  });

  constructor() {
    super({ code: 'active_url', async: true });
  }

  override accepts(value: unknown, context: FieldContext): Promise<boolean> {
    return hostExists(typeof value === 'string' && hostOf(value) ? value : undefined, ['A', 'AAAA'], context);
  }

  override explain(value: unknown): Failure {
    return explainUrl(value, WEB_SCHEMES);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', format: 'uri' };
  }

  override keywords(): JsonSchema {
    return { type: 'string', format: 'uri' };
  }
}
