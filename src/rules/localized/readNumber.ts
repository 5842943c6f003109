import { toExact } from '../../support/decimals';
import { MOST_DIGITS } from '../../support/scalars';
import { cachedByTag } from '../dates/writeDate';
import { normalize } from './normalize';

/** One way to write numbers. `groupSize` counts the digits of the groups before the last, which has three. */
type Notation = readonly [decimal: string, group: string, groupSize: number];

/** Without a tag, text may be in any of the common notations. */
const COMMON_NOTATIONS: readonly Notation[] = [
  ['.', ',', 3],
  [',', '.', 3],
  ['.', ',', 2],
  ['\u066b', '\u066c', 3],
];

function notationOf(tag: string, options: Intl.NumberFormatOptions): Notation {
  const parts = new Intl.NumberFormat(tag, options).formatToParts(123456789.5);
  const textsOf = (wanted: string) => parts.filter(({ type }) => type === wanted).map(({ value }) => value);
  return [textsOf('decimal')[0]!, textsOf('group')[0] ?? ' ', [...(textsOf('integer').at(-2) ?? '000')].length];
}

/** Captures the sign, the whole part, its separator, the fraction and the exponent. */
function patternOf([decimal, group, size]: Notation): RegExp {
  const grouped = String.raw`[1-9]\d{0,${size - 1}}([${group}' ])(?:\d{${size}}\3)*\d{3}(?![\d${decimal}]*e)`;
  return new RegExp(String.raw`^([+-]?)(?=[${decimal}]?\d)(${grouped}|\d*)(?:[${decimal}](\d+))?(e[+-]?\d+)?$`, 'i');
}

/** How numbers are written in a locale, or without one. */
export interface NumberStyle {
  readonly patterns: readonly RegExp[];
  /** The decimal separator that goes with the digits 0 to 9. */
  readonly decimal: string;
  /** Matches text that is in the plain spelling already, and has no other reading. */
  readonly plain: RegExp;
  /** What a message shows as the expected form. */
  readonly examples: { readonly integer: string; readonly number: string };
}

/** How numbers are written in a locale, or without one. */
export const numberStyleOf = /* @__PURE__ */ cachedByTag((tag: string | undefined): NumberStyle => {
  // Keyboards with Latin digits have other separators, and Austria groups money by dots but other numbers by spaces.
  const variants = [{ numberingSystem: 'latn' }, {}, { style: 'currency', currency: 'USD' }] as const;
  const all = tag === undefined ? COMMON_NOTATIONS : variants.map((options) => notationOf(tag, options));
  const [decimal] = all[0]!;
  // A variant must not give a second reading to what the locale writes as a number.
  const notations = tag === undefined ? all : all.filter((one) => one[1] !== decimal && one[0] !== all[0]![1]);
  const format = tag === undefined ? undefined : new Intl.NumberFormat(tag);
  return {
    patterns: [...new Map(notations.map((one) => [one.join(''), one])).values()].map(patternOf),
    decimal,
    plain: decimal === '.' ? /^-?(?![1-9]\d{0,2}\.\d{3}$)(?:0|[1-9]\d*)(?:\.\d+)?$/ : /^-?(?:0|[1-9]\d*)$/,
    examples: { integer: format?.format(12345) ?? '12345', number: format?.format(1234.56) ?? '1234.56' },
  };
});

/** Each number that normalized text can mean, in the plain spelling and with its decimals as typed. */
export function numberReadings(text: string, { patterns }: NumberStyle): string[] {
  const readings: string[] = [];
  for (const pattern of patterns) {
    const match = pattern.exec(text);
    if (!match) continue;
    const [, sign, whole = '', separator, fraction, exponent = ''] = match;
    let digits = separator ? whole.replaceAll(separator, '') : whole;
    // Zeros before a whole number stay, since `digits` counts them.
    if (fraction) digits = `${digits.replace(/^0+/, '') || 0}.${fraction}`;
    const reading = (sign === '-' ? sign : '') + digits + exponent;
    if (!readings.includes(reading)) readings.push(reading);
  }
  return readings;
}

/** A plain spelling such as `07`, `10.0` or `1.25E+02` as the digits of its integer; any other stays as it is. */
export function asInteger(plain: string): string {
  const { sign, digits, exponent } = toExact(plain);
  if (sign === 0) return '0';
  return exponent < 0 || exponent > MOST_DIGITS ? plain : (sign < 0 ? '-' : '') + digits + '0'.repeat(exponent);
}

/** Splits an amount such as `Fr. 1'234.50` or `-5,00 €` into what stands before its number, the number, and the rest. */
export function splitAmount(written: string, tag: string | undefined): [string, string, string] {
  const text = normalize(written, tag);
  // A separator starts the number, as in "$.50", unless it ends an abbreviation, as in "Rs.50".
  const start = text.search(/(?:(?<![\p{L}/])[.,\u066b])?\d/u);
  const end = text.search(/(?<=\d)\D*$/);
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
