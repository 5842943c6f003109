import isIsoLanguage from 'validator/lib/isISO6391.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, NormalizingRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { TOO_LONG } from './translations/hints';
import { LANGUAGE } from './translations/places';

/** The grammar also has room for languages of 5 to 8 letters, but none is registered, and "german" would pass. */
const SHAPE = /^[a-z]{2,3}(?:-[a-zA-Z\d]{1,8})*$/;

function canonicalTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** A language tag of BCP 47; the output is its canonical spelling, such as `pt-BR`. */
export class Language extends NormalizingRule {
  static override readonly english: English = {
    language: ':attribute must be a valid language tag, such as en or pt-BR',
    ...FORMAT_ENGLISH,
  };
  static override readonly translations: Translations = { ...LANGUAGE, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'language' });
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: SHAPE, prepares: 'other', contextFree: true };
  }

  protected readText(text: string): Reading {
    const tag = canonicalTag(text.trim().replace(/[\s_\p{Pd}]/gu, '-'));
    if (tag === undefined || !SHAPE.test(tag)) return {};
    const language = tag.split('-')[0]!;
    return language.length === 3 || isIsoLanguage(language) ? tag : {};
  }
}
