import type { DeclaredCheck, English, FieldContext, FieldOutline, Translations } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { CodeArgument, NEEDS_CODE_ENGLISH } from './CodeArgument';
import { isCountry } from './countries';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { hasPostalPattern, readPostalCode } from './postalCodes';
import { refuseSurplus } from './refuseSurplus';
import { NEEDS_CODE, TOO_LONG } from './translations/hints';
import { POSTAL_CODE } from './translations/places';

/** Kosovo has postal codes, but no code in ISO 3166. */
const isPostalCountry = (code: string) => isCountry(code) || code === 'XK';

/** A postal code of a country, given as a code such as `DE` or as a field; the output is that country's spelling. */
export class PostalCode extends NormalizingRule {
  static override readonly english: English = {
    postal_code: ':attribute must be a valid postal code for :country',
    ...FORMAT_ENGLISH,
    ...NEEDS_CODE_ENGLISH,
  };
  static override readonly translations: Translations = { ...POSTAL_CODE, ...NEEDS_CODE, ...TOO_LONG };
  readonly #country: CodeArgument;

  constructor(country: string, ...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'postal_code', params: { country } });
    this.#country = new CodeArgument(country, isPostalCountry, 'a country code such as DE or GB');
    const { fixed } = this.#country;
    if (fixed && !hasPostalPattern(fixed)) refuse(`no pattern of postal codes is known for ${fixed}. Use regex.`);
  }

  override verify(outline: FieldOutline): void {
    this.#country.verify(outline);
  }

  override declaredCheck(): DeclaredCheck {
    const contextFree = this.#country.fixed !== undefined;
    return { type: 'string', pattern: /^[A-Z\d]+(?:[ -][A-Z\d]+)?$/, prepares: 'other', contextFree };
  }

  protected readText(text: string, context: FieldContext): Reading {
    const country = this.#country.codeIn(context);
    if (country === undefined) return this.#country.missingIn(context);
    return readPostalCode(text, country) ?? { words: { country } };
  }
}
