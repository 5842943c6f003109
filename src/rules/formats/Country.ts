import type { DeclaredCheck, English, Translations } from '../../authoring';
import { isCountry } from './countries';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { TOO_LONG } from './translations/hints';
import { COUNTRY } from './translations/places';
import { upperCased } from './typedText';

/** A country's code in ISO 3166-1 alpha-2; the output is in upper case. */
export class Country extends NormalizingRule {
  static override readonly english: English = {
    country: ':attribute must be a valid two-letter country code, such as DE',
    ...FORMAT_ENGLISH,
    'hint.country_uk': ':attribute must be GB for the United Kingdom',
  };
  static override readonly translations: Translations = { ...COUNTRY, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'country' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^[A-Z]{2}$/, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const code = upperCased(text.trim());
    return isCountry(code) ? code : { hint: code === 'UK' ? 'country_uk' : undefined };
  }
}
