import { countrySpecs, validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { CHECK_DIGIT_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { IBAN } from './translations/finance';
import { CHECK_DIGIT, TOO_LONG } from './translations/hints';
import { compact } from './typedText';

const SHAPE = /^[A-Z]{2}\d{2}[A-Z\d]+$/;

/** An international bank account number; the output is in upper case, without spaces. */
export class Iban extends NormalizingRule {
  static override readonly english: English = {
    iban: ':attribute must be a valid IBAN',
    ...FORMAT_ENGLISH,
    ...CHECK_DIGIT_ENGLISH,
    'hint.iban_length': ':attribute must have :length characters for an IBAN from :country',
  };
  static override readonly translations: Translations = { ...IBAN, ...CHECK_DIGIT, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'iban' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: SHAPE, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const iban = compact(text).replace(/^IBAN:?/, '');
    const country = iban.slice(0, 2);
    const length = SHAPE.test(iban) && countrySpecs[country]?.chars;
    if (!length) return {};
    if (iban.length !== length) return { hint: 'iban_length', words: { country, length: String(length) } };
    // Some countries have further check digits inside the account number, but the IBAN's own already catch a typo.
    const { errorCodes } = validateIBAN(iban);
    if (errorCodes.includes(ValidationErrorsIBAN.WrongBBANFormat)) return {};
    return errorCodes.includes(ValidationErrorsIBAN.WrongIBANChecksum) ? { hint: 'check_digit' } : iban;
  }
}
