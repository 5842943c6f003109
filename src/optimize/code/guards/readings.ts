import type { FieldTraits, FullRule } from '../../../authoring';
import { SizeRule } from '../../../rules/size/SizeRule';
import { Integer } from '../../../rules/types/numbers';
import { readIsoDay } from '../../../support/days';
import { EXACT_LENGTH, plainInteger, plainNumber } from '../../../support/scalars';
import type { Source } from '../Source';

// Text is read once as what its field makes of it, and every guard uses that; `NaN` leaves the value to the rules.

/** Whether a field reads `YYYY-MM-DD` as that day. */
export const readsIsoDays = ({ types, dateFormats }: FieldTraits): boolean =>
  types.date === true && !types.number && (dateFormats === undefined || dateFormats[0] === 'Y-m-d');

/** The number that a value is, or plainly spells. */
export const numberIn = (value: string, bind: Source['bind'], read = plainNumber): string =>
  `(typeof ${value}==="number"?${value}:${bind(read)}(${value}))`;

/** Long text is rounded, so only the rule can say on which side of a limit it lies when it lands on one. */
function readerFor(rules: readonly (FullRule | undefined)[]): typeof plainNumber {
  if (rules.some((rule) => rule instanceof Integer)) return plainInteger;
  const bounds = rules.flatMap((rule) => (rule instanceof SizeRule ? SizeRule.boundsOf(rule as SizeRule<string>) : []));
  const limits = bounds.map(([, limit]) => limit);
  return (value) => {
    const number = plainNumber(value);
    return typeof value === 'string' && value.length > EXACT_LENGTH && limits.includes(number) ? NaN : number;
  };
}

/** The expression for the reading of a value, given the built-in rules of its field, if it has one. */
export function readingOf(
  traits: FieldTraits,
  rules: readonly (FullRule | undefined)[],
  value: string,
  bind: Source['bind'],
): string | undefined {
  if (readsIsoDays(traits)) return `typeof ${value}==="string"?${bind(readIsoDay)}(${value}):NaN`;
  return traits.numeric ? numberIn(value, bind, readerFor(rules)) : undefined;
}

/** Compares two numbers; a tie counts only if the `values` that they were read from were not rounded. */
export function exactly(left: string, operator: string, right: string, ...values: string[]): string {
  if (operator.length === 1) return left + operator + right;
  const isExact = values.map((value) => `(typeof ${value}!=="string"||${value}.length<=${EXACT_LENGTH})`).join('&&');
  return `(${left}${operator}${right}&&(${isExact}||${left}!==${right}))`;
}
