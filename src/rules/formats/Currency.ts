import type { DeclaredCheck, English, Translations } from '../../authoring';
import { isCurrency } from './currencies';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { CURRENCY } from './translations/finance';
import { TOO_LONG } from './translations/hints';
import { upperCased } from './typedText';

/** A currency's code in ISO 4217; the output is in upper case. */
export class Currency extends NormalizingRule {
  static override readonly english: English = {
    currency: ':attribute must be a valid three-letter currency code, such as EUR',
    ...FORMAT_ENGLISH,
  };
  static override readonly translations: Translations = { ...CURRENCY, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'currency' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^[A-Z]{3}$/, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const code = upperCased(text.trim());
    return isCurrency(code) ? code : {};
  }
}
