import type { FieldTraits } from '../../../authoring';
import { readIsoDay } from '../../../support/days';
import { EXACT_LENGTH, plainInteger, plainNumber } from '../../../support/scalars';
import type { Declared } from '../../declarations';
import type { Source } from '../Source';

// Text is read once as what its field makes of it, and every guard uses that; `NaN` leaves the value to the rules.

/** Whether a field reads `YYYY-MM-DD` as that day. */
export const readsIsoDays = ({ types, dateFormats }: FieldTraits): boolean =>
  types.date === true && !types.number && (dateFormats === undefined || dateFormats[0] === 'Y-m-d');

/** The number that a value is, or plainly spells. */
export const numberIn = (value: string, bind: Source['bind'], read = plainNumber): string =>
  `(typeof ${value}==="number"?${value}:${bind(read)}(${value}))`;

/** Long text is rounded as it is read. If it then lands exactly on a limit, only the rule can tell its side. */
function readerFor(checks: readonly (Declared | undefined)[]): typeof plainNumber {
  if (checks.some((check) => check?.type === 'integer')) return plainInteger;
  const limits = checks.flatMap((check) => check?.bounds ?? []).map(([, limit]) => limit);
  return (value) => {
    const number = plainNumber(value);
    return typeof value === 'string' && value.length > EXACT_LENGTH && limits.includes(number) ? NaN : number;
  };
}

/** The expression for the reading of a value, given what the rules of its field declare, if it has one. */
export function readingOf(
  traits: FieldTraits,
  checks: readonly (Declared | undefined)[],
  value: string,
  bind: Source['bind'],
): string | undefined {
  if (readsIsoDays(traits)) return `typeof ${value}==="string"?${bind(readIsoDay)}(${value}):NaN`;
  return traits.numeric ? numberIn(value, bind, readerFor(checks)) : undefined;
}

/** Compares two numbers; a tie counts only if the `values` that they were read from were not rounded. */
export function exactly(left: string, operator: string, right: string, ...values: string[]): string {
  if (operator.length === 1) return left + operator + right;
  const isExact = values.map((value) => `(typeof ${value}!=="string"||${value}.length<=${EXACT_LENGTH})`).join('&&');
  return `(${left}${operator}${right}&&(${isExact}||${left}!==${right}))`;
}
