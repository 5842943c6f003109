import isBic from 'validator/lib/isBIC.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { explainLength, LENGTHS_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { BIC } from './translations/finance';
import { LENGTHS, TOO_LONG } from './translations/hints';
import { compact } from './typedText';

/** A bank's BIC, or SWIFT code; the output is in upper case, without spaces. */
export class Bic extends NormalizingRule {
  static override readonly english: English = {
    bic: ':attribute must be a valid BIC',
    ...FORMAT_ENGLISH,
    ...LENGTHS_ENGLISH,
  };
  static override readonly translations: Translations = { ...BIC, ...LENGTHS, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'bic' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: /^[A-Z]{6}[A-Z\d]{2}(?:[A-Z\d]{3})?$/, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const bic = compact(text);
    if (!/^[A-Z\d]+$/.test(bic)) return {};
    return explainLength(bic, [8, 11]) ?? (isBic(bic) ? bic : {});
  }
}
