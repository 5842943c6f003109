import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { SLUG } from './translations/computing';
import { TOO_LONG } from './translations/hints';

const MAX_LENGTH = 1000;
const SHAPE = /^[a-z\d]+(?:-[a-z\d]+)*$/;

/** Lower-case letters and digits in groups joined by single dashes, such as `my-first-post`. */
export class Slug extends FormatRule {
  static override readonly english: English = {
    slug: ':attribute must contain only the letters a to z in lower case, digits, and single dashes between them',
    ...FORMAT_ENGLISH,
  };
  static override readonly translations: Translations = { ...SLUG, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'slug', maxLength: MAX_LENGTH });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', bounds: [['<=', MAX_LENGTH]], pattern: SHAPE, contextFree: true };
  }

  protected readText(text: string): Reading {
    return SHAPE.test(text) ? text : {};
  }
}
