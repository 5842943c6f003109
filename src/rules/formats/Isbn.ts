import isIsbn from 'validator/lib/isISBN.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { CHECK_DIGIT_ENGLISH, explainLength, LENGTHS_ENGLISH } from './hints';
import { refuseSurplus } from './refuseSurplus';
import { CHECK_DIGIT, LENGTHS, TOO_LONG } from './translations/hints';
import { ISBN } from './translations/products';
import { compact } from './typedText';

const SHAPE = /^(?:\d{9}[\dX]|97[89]\d{10})$/;

/** An ISBN of 10 or 13 characters; the output has no dashes. */
export class Isbn extends NormalizingRule {
  static override readonly english: English = {
    isbn: ':attribute must be a valid ISBN',
    ...FORMAT_ENGLISH,
    ...CHECK_DIGIT_ENGLISH,
    ...LENGTHS_ENGLISH,
  };
  static override readonly translations: Translations = { ...ISBN, ...CHECK_DIGIT, ...LENGTHS, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'isbn' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: SHAPE, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const isbn = compact(text.replace(/^\s*ISBN(?:-1[03](?=[:\s]))?:?/i, ''));
    if (SHAPE.test(isbn)) return isIsbn(isbn) ? isbn : { hint: 'check_digit' };
    return (/^\d+X?$/.test(isbn) ? explainLength(isbn, [10, 13]) : undefined) ?? {};
  }
}
