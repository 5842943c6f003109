import type { Failure } from '../../authoring';

/** The English of the hint `check_digit`. */
export const CHECK_DIGIT_ENGLISH = { 'hint.check_digit': ':attribute has a wrong check digit; look for a typo' };

/** The English of what `explainLength` finds. */
export const LENGTHS_ENGLISH = { 'hint.lengths': ':attribute must have :shorter or :longest characters' };

/** The failure for a code that has none of its lengths, which are given in rising order. */
export function explainLength(code: string, lengths: readonly number[]): Failure | undefined {
  if (lengths.includes(code.length)) return undefined;
  return { hint: 'lengths', words: { shorter: lengths.slice(0, -1).join(', '), longest: String(lengths.at(-1)) } };
}
