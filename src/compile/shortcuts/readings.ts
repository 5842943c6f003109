import type { PlanNode } from '../../plan/nodes';
import type { FieldTraits } from '../../rule';
import type { Held } from '../../rule/FieldNode';
import { readIsoDay } from '../../rules/dates/calendar';
import { EXACT_LENGTH, plainInteger, plainNumber } from '../../support/scalars';
import type { Source } from '../Source';

// Text is read once as what its field makes of it, and every guard uses that; `NaN` leaves the value to the rules.

/** Whether a field reads `YYYY-MM-DD` as that day. */
export const readsIsoDays = ({ types, dateFormats }: FieldTraits): boolean =>
  types.date === true && !types.number && (dateFormats === undefined || dateFormats[0] === 'Y-m-d');

/** The number that a value is, or plainly spells. */
export const numberIn = (value: string, bind: Source['bind'], read = plainNumber): string =>
  `(typeof ${value}==="number"?${value}:${bind(read)}(${value}))`;

/** The expression for the reading of a value, or `undefined` for a field that has none. */
export function readingOf(
  { traits, steps }: PlanNode,
  value: string,
  bind: Source['bind'],
  isInteger: (rule: Held) => boolean,
): string | undefined {
  if (readsIsoDays(traits)) return `typeof ${value}==="string"?${bind(readIsoDay)}(${value}):NaN`;
  if (!traits.numeric) return undefined;
  return numberIn(value, bind, steps.some(({ rule }) => isInteger(rule)) ? plainInteger : plainNumber);
}

/** Compares two numbers; a tie counts only if the `values` that they were read from were not rounded. */
export function exactly(left: string, operator: string, right: string, ...values: string[]): string {
  if (operator.length === 1) return left + operator + right;
  const isExact = values.map((value) => `(typeof ${value}!=="string"||${value}.length<=${EXACT_LENGTH})`).join('&&');
  return `(${left}${operator}${right}&&(${isExact}||${left}!==${right}))`;
}
