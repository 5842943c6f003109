import { BuiltInRule } from '../../rule/FullRule';
import { patternCheck, patternKeyword, textCheck } from '../checks';
import { parsePattern } from './pcre';

/** A global or sticky expression would remember where its last test ended. */
function toRegExp(pattern: RegExp | string): RegExp {
  return pattern instanceof RegExp ? new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')) : parsePattern(pattern);
}

/** The text matches a pattern, given as a `RegExp` or as `/pattern/flags`. */
export class Regex extends BuiltInRule<'regex'> {
  /** @internal */
  static readonly argumentSyntax = 'pattern';

  constructor(pattern: RegExp | string) {
    super(patternCheck('regex', toRegExp(pattern), { params: { pattern: String(pattern) } }));
  }
}

/** The text does not match a pattern. */
export class NotRegex extends BuiltInRule<'not_regex'> {
  /** @internal */
  static readonly argumentSyntax = 'pattern';

  constructor(pattern: RegExp | string) {
    const refused = toRegExp(pattern);
    const keyword = patternKeyword(refused);
    const keywords = keyword && { not: { type: 'string', ...keyword } };
    super(textCheck('not_regex', (text) => !refused.test(text), keywords, { params: { pattern: String(pattern) } }));
  }
}

/** Another name for `NotRegex`. */
export class RegexExclude extends NotRegex {}
