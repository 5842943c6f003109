import type { Failure } from '../authoring';
import { withAsciiDigits } from '../support/unicode';
import { isList, isRecord } from '../support/values';

/** Says so when a rule for one value was given a list or an object, and perhaps a boolean, which has no text or size. */
export function notOneValue(value: unknown, namesBoolean = true): Failure {
  return {
    hint: isList(value)
      ? 'list'
      : isRecord(value)
        ? 'object'
        : namesBoolean && typeof value === 'boolean'
          ? 'boolean'
          : undefined,
  };
}

/** The English of what `digitHint` finds. */
export const DIGIT_HINTS = {
  'hint.digit_spaces': ':attribute must be written without spaces',
  'hint.foreign_digits': ':attribute must be written with the digits 0 to 9',
  'hint.minus_sign': ':attribute must be written with the minus sign "-"',
};

/** Says so when text is a number but for the spaces in it, or the script of its digits. */
export function digitHint(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > 64) return undefined;
  const text = value.trim();
  if (!/^[+-]?[\d\s.]*\d$/.test(withAsciiDigits(text))) return undefined;
  if (/(?![0-9])\p{Nd}/u.test(text)) return 'foreign_digits';
  return /\s/.test(text) ? 'digit_spaces' : /^[\u2212\uff0d]/.test(text) ? 'minus_sign' : undefined;
}
