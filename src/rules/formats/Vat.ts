import type { DeclaredCheck, English, FieldContext, FieldOutline, Translations } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { CodeArgument, NEEDS_CODE_ENGLISH } from './CodeArgument';
import { isCountry } from './countries';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { CHECK_DIGIT_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { VAT } from './translations/finance';
import { CHECK_DIGIT, NEEDS_CODE, TOO_LONG } from './translations/hints';
import { compact } from './typedText';
import { VAT_CHECKS, vatPrefixesOf } from './vatNumbers';

/** The prefixes EL and XI may stand for Greece and Northern Ireland. */
const isVatCountry = (code: string) => isCountry(code) || VAT_CHECKS[code] !== undefined;

function readNumber(prefix: string, number: string): Reading {
  const verdict = VAT_CHECKS[prefix]!(number);
  if (verdict.isValid) {
    // People type zeros when they have no number, and most check digits agree with them.
    if (/^0{8}/.test(verdict.compact)) return {};
    // stdnum gives back the prefix of some countries, but a French number may itself start with FR.
    const keepsPrefix = prefix !== 'FR' && verdict.compact.startsWith(prefix);
    return keepsPrefix ? verdict.compact : prefix + verdict.compact;
  }
  if (verdict.error.name === 'InvalidLength') return { hint: 'vat_length', words: { country: prefix } };
  return { hint: verdict.error.name === 'InvalidChecksum' ? 'check_digit' : undefined };
}

/** Reads a number that says itself which country it is from. */
function readPrefixed(typed: string): Reading {
  const prefix = typed.slice(0, 2);
  if (VAT_CHECKS[prefix]) return readNumber(prefix, typed.slice(2));
  if (isCountry(prefix) && /^..\d/.test(typed)) return { hint: 'vat_unchecked', words: { country: prefix } };
  return { hint: /^.?\d/.test(typed) ? 'vat_prefix' : undefined };
}

/** Reads a number of a known country, with or without its prefix. */
function readOfCountry(typed: string, country: string): Reading {
  const prefixes = vatPrefixesOf(country);
  if (prefixes.length === 0) return { hint: 'vat_unchecked', words: { country } };
  const start = typed.slice(0, 2);
  if (prefixes.includes(start)) return readPrefixed(typed);
  // A French number may itself start with two letters, so it is tried before those are taken for another country's.
  const reading = readNumber(prefixes[0]!, typed);
  return typeof reading !== 'string' && VAT_CHECKS[start] ? { hint: 'vat_country', words: { country } } : reading;
}

/**
 * A VAT number of the EU, the United Kingdom, Switzerland or Norway; the output has its prefix and no separators.
 * With a country, given as a code such as `DE` or as a field, the prefix may be left out.
 */
export class Vat extends NormalizingRule {
  static override readonly english: English = {
    vat: ':attribute must be a valid VAT number',
    ...FORMAT_ENGLISH,
    ...CHECK_DIGIT_ENGLISH,
    ...NEEDS_CODE_ENGLISH,
    'hint.vat_country': ':attribute must be a VAT number from :country',
    'hint.vat_length': ':attribute has the wrong length for a VAT number from :country',
    'hint.vat_prefix': ':attribute must start with a country code, such as DE',
    'hint.vat_unchecked': ':attribute cannot be checked for the country :country',
  };
  static override readonly translations: Translations = { ...VAT, ...CHECK_DIGIT, ...NEEDS_CODE, ...TOO_LONG };
  readonly #country: CodeArgument | undefined;

  constructor(country?: string, ...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'vat', params: country === undefined ? undefined : { country } });
    if (country !== undefined)
      this.#country = new CodeArgument(country, isVatCountry, 'a country code such as DE or GB');
    const fixed = this.#country?.fixed;
    if (fixed && vatPrefixesOf(fixed).length === 0)
      refuse(`it knows the numbers of the EU, CH, GB and NO, but not those of ${fixed}. Use regex.`);
  }

  override verify(outline: FieldOutline): void {
    this.#country?.verify(outline);
  }

  override declaredCheck(): DeclaredCheck {
    const contextFree = this.#country === undefined || this.#country.fixed !== undefined;
    return { type: 'string', pattern: /^[A-Z]{2}[A-Z\d+*]{2,14}$/, prepares: 'other', contextFree };
  }

  protected readText(text: string, context: FieldContext): Reading {
    // Greek numbers start with EL, but people write the country's code.
    const typed = compact(text.replace(/[./]/g, '')).replace(/^GR(?=\d{8,9}$)/, 'EL');
    // Irish numbers of the old kind may have + or * in them.
    if (!/^[A-Z]*\d[A-Z\d+*]*$/.test(typed)) return {};
    if (!this.#country) return readPrefixed(typed);
    const country = this.#country.codeIn(context);
    return country === undefined ? this.#country.missingIn(context) : readOfCountry(typed, country);
  }
}
