import type { DeclaredCheck, English, Translations } from '../../authoring';
import { isRecord } from '../../support/values';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { JWT } from './translations/computing';
import { TOO_LONG } from './translations/hints';

const MAX_LENGTH = 65_536;
/** A header, a payload and a signature, which an unsecured token leaves empty. */
const SHAPE = /^[\w-]+\.[\w-]+\.[\w-]*$/;

/** Without a look at the header, any three words with dots between them would pass. */
function hasJsonHeader(token: string): boolean {
  const header = token.slice(0, token.indexOf('.'));
  try {
    return isRecord(JSON.parse(atob(header.replaceAll('-', '+').replaceAll('_', '/'))));
  } catch {
    return false;
  }
}

/** Text in the shape of a signed JSON Web Token. Neither its signature nor its claims are checked. */
export class Jwt extends FormatRule {
  static override readonly english: English = {
    jwt: ':attribute must be a JSON Web Token',
    ...FORMAT_ENGLISH,
    'hint.jwt_bearer': ':attribute must be the token alone, without "Bearer"',
  };
  static override readonly translations: Translations = { ...JWT, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'jwt', maxLength: MAX_LENGTH });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', bounds: [['<=', MAX_LENGTH]], pattern: SHAPE, contextFree: true };
  }

  protected readText(text: string): Reading {
    if (SHAPE.test(text) && hasJsonHeader(text)) return text;
    return { hint: /^Bearer /i.test(text) ? 'jwt_bearer' : undefined };
  }
}
