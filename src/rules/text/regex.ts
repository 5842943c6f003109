import type { DeclaredCheck, English, FieldTraits, JsonSchema } from '../../authoring';
import { patternKeyword } from '../../support/patternKeyword';
import { PatternRule } from '../TextRule';
import { parsePattern } from './pcre';

/** A global or sticky expression would remember where its last test ended. */
function toRegExp(pattern: RegExp | string): RegExp {
  return pattern instanceof RegExp ? new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')) : parsePattern(pattern);
}

/** The text matches a pattern, given as a `RegExp` or as `/pattern/flags`. */
export class Regex extends PatternRule<'regex'> {
  static override readonly english: English = { regex: ':attribute has an invalid format' };
  /** @internal */
  static readonly argumentSyntax = 'pattern';

  constructor(pattern: RegExp | string) {
    super({ code: 'regex', params: { pattern: String(pattern) } }, toRegExp(pattern));
  }
}

/** The text does not match a pattern. */
export class NotRegex extends PatternRule<'not_regex'> {
  static override readonly english: English = { not_regex: ':attribute has an invalid format' };
  /** @internal */
  static readonly argumentSyntax = 'pattern';

  constructor(pattern: RegExp | string) {
    super({ code: 'not_regex', params: { pattern: String(pattern) } }, toRegExp(pattern));
  }

  protected override acceptsText(text: string): boolean {
    return !super.acceptsText(text);
  }

  override declaredCheck(traits?: FieldTraits): DeclaredCheck {
    return { ...super.declaredCheck(traits), pattern: undefined, complete: false };
  }

  override keywords(): JsonSchema {
    const keyword = patternKeyword(PatternRule.patternOf(this));
    return { type: 'string', ...(keyword && { not: { type: 'string', ...keyword } }) };
  }
}

/** Another name for `NotRegex`. */
export class RegexExclude extends NotRegex {}
