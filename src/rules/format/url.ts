import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import type { Failure } from '../../messages/Failure';
import { listArguments, type ListArguments } from '../arguments';
import { textCheck } from '../checks';
import { hostExists } from './dns';

const WEB_SCHEMES = ['http', 'https'];
/** The bound on the authority keeps the conversion of international names from taking quadratic time. */
const SCHEME_AND_AUTHORITY = /^[a-z][a-z\d+.-]{0,63}:\/\/[^/?#]{1,2048}(?![^/?#])/i;
/** A browser would drop or rewrite these, so the text would not be the URL that it seems. */
const NOT_IN_A_URL = /[\s\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}\\"<>]/u;

/** The host of a URL as a browser reads it, or `undefined` when the text is no URL of those schemes. */
export function hostOf(text: string, schemes: readonly string[] = WEB_SCHEMES): string | undefined {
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
    : {};
}

/** A URL with a host; the scheme is http or https unless others are listed. */
export class Url extends BuiltInRule<'url'> {
  constructor(...schemes: ListArguments<string>) {
    const values = schemes.length === 0 ? WEB_SCHEMES : listArguments(schemes).map((name) => name.trim().toLowerCase());
    if (!/^[a-z][a-z\d+.,-]*$/.test(values.join())) refuse('list bare schemes, as in url:https,ftp.');
    super(
      textCheck(
        'url',
        (text) => hostOf(text, values) !== undefined,
        { format: 'uri' },
        {
          params: { values },
          explain: (value) => explainUrl(value, values),
        },
      ),
    );
  }
}

/** An http or https URL whose host has an address in DNS; async. */
export class ActiveUrl extends BuiltInRule<'active_url'> {
  constructor() {
    super({
      code: 'active_url',
      async: true,
      takesOneValue: true,
      test: (value, field) => hostExists(typeof value === 'string' ? hostOf(value) : undefined, ['A', 'AAAA'], field),
      explain: (value) => explainUrl(value, WEB_SCHEMES),
      jsonSchema: () => ({ type: 'string', format: 'uri' }),
    });
  }
}
