import isEan from 'validator/lib/isEAN.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { CHECK_DIGIT_ENGLISH, explainLength, LENGTHS_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { CHECK_DIGIT, LENGTHS, TOO_LONG } from './translations/hints';
import { EAN } from './translations/products';
import { compact } from './typedText';

/** The number of a barcode, with 8, 13 or 14 digits; the output is its digits. */
export class Ean extends NormalizingRule {
  static override readonly english: English = {
    ean: ':attribute must be a valid EAN',
    ...FORMAT_ENGLISH,
    ...CHECK_DIGIT_ENGLISH,
    ...LENGTHS_ENGLISH,
  };
  static override readonly translations: Translations = { ...EAN, ...CHECK_DIGIT, ...LENGTHS, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'ean' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^(?:\d{8}|\d{13,14})$/, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const digits = compact(text);
    if (!/^\d+$/.test(digits)) return {};
    return explainLength(digits, [8, 13, 14]) ?? (isEan(digits) ? digits : { hint: 'check_digit' });
  }
}
