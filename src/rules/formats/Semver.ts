import isSemVer from 'validator/lib/isSemVer.js';
import type { DeclaredCheck, English, Translations } from '../../authoring';
import { FORMAT_ENGLISH, FormatRule, type Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { SEMVER } from './translations/computing';
import { TOO_LONG } from './translations/hints';

const MAX_LENGTH = 256;

/** A version of Semantic Versioning 2.0, such as `1.2.3-beta.1`. */
export class Semver extends FormatRule {
  static override readonly english: English = {
    semver: ':attribute must be a semantic version, such as 1.2.3',
    ...FORMAT_ENGLISH,
    'hint.semver_prefix': ':attribute must be a version without the leading v',
  };
  static override readonly translations: Translations = { ...SEMVER, ...TOO_LONG };

  constructor(...surplus: []) {
    refuseSurplus(surplus);
    super({ code: 'semver', maxLength: MAX_LENGTH });
  }

  override declaredCheck(): DeclaredCheck {
    return {
      type: 'string',
      bounds: [['<=', MAX_LENGTH]],
      pattern: /^\d+\.\d+\.\d+(?:[+-][\da-zA-Z.+-]+)?$/,
      contextFree: true,
    };
  }

  protected readText(text: string): Reading {
    if (isSemVer(text)) return text;
    return { hint: /^v/i.test(text) && isSemVer(text.slice(1)) ? 'semver_prefix' : undefined };
  }
}
