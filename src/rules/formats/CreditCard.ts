import isLuhnNumber from 'validator/lib/isLuhnNumber.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { CHECK_DIGIT_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { CREDIT_CARD } from './translations/finance';
import { CHECK_DIGIT, TOO_LONG, TOO_SHORT } from './translations/hints';
import { compact } from './typedText';

/** The number of a payment card of any brand; the output is its digits. */
export class CreditCard extends NormalizingRule {
  static override readonly english: English = {
    credit_card: ':attribute must be a valid card number',
    ...FORMAT_ENGLISH,
    ...CHECK_DIGIT_ENGLISH,
    'hint.too_short': ':attribute is too short',
  };
  static override readonly translations: Translations = { ...CREDIT_CARD, ...CHECK_DIGIT, ...TOO_LONG, ...TOO_SHORT };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'credit_card' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^[1-9]\d{11,18}$/, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const digits = compact(text);
    if (!/^[1-9]\d*$/.test(digits)) return {};
    if (digits.length < 12) return { hint: 'too_short' };
    if (digits.length > 19) return { hint: 'too_long' };
    // validator's isCreditCard would refuse the brands that it does not list, such as Maestro, Mir and RuPay.
    return isLuhnNumber(digits) ? digits : { hint: 'check_digit' };
  }
}
