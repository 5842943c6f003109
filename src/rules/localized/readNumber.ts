import { placePoint, toExact } from '../../support/decimals';
import { MOST_DIGITS, plainInteger } from '../../support/scalars';
import { cachedByTag } from '../dates/writeDate';
import { normalize } from './normalize';

/** One way to write numbers. */
interface Notation {
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group but the last, which has three. */
  readonly groupSize: number;
}

/** An exponent is worked out up to so many places, which covers every integer that a number holds exactly. */
const LONGEST_SHIFT = 20;

/** Without a tag, text may be in any of the common notations. */
const COMMON_NOTATIONS: readonly Notation[] = [
  { decimal: '.', group: ',', groupSize: 3 },
  { decimal: ',', group: '.', groupSize: 3 },
  { decimal: '.', group: ',', groupSize: 2 },
  { decimal: '\u066b', group: '\u066c', groupSize: 3 },
];

function notationOf(tag: string, options: Intl.NumberFormatOptions): Notation {
  const parts = new Intl.NumberFormat(tag, { ...options, useGrouping: true }).formatToParts(123456789.5);
  const textsOf = (wanted: string) => parts.filter(({ type }) => type === wanted).map(({ value }) => value);
  return {
    decimal: textsOf('decimal')[0]!,
    group: textsOf('group')[0]!,
    groupSize: [...textsOf('integer').at(-2)!].length,
  };
}

/** Where the run of digits that starts at a position ends. */
function endOfDigits(text: string, at: number): number {
  while (at < text.length && (text.charCodeAt(at) ^ 48) < 10) at++;
  return at;
}

/** The usual spaces and apostrophes, which separate thousands in every notation. */
const isNeutralSeparator = (char: string) =>
  char === ' ' || char === "'" || char === '\u00a0' || char === '\u202f' || char === '\u2019';

/** `1.2345` and `E+03` as `1234.5`, whose decimals can be counted. A number that would grow too long keeps its exponent. */
function withoutExponent(mantissa: string, exponent: string): string {
  const [whole = '', fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent.slice(1));
  if (Math.abs(point) > LONGEST_SHIFT) return mantissa + exponent;
  return placePoint(whole + fraction, point).replace(/^0+(?=\d)/, '');
}

/** The plain spelling of text in one notation, or `undefined`. It is scanned by hand, since a regex is several times slower. */
function readIn(text: string, { decimal, group, groupSize }: Notation): string | undefined {
  const first = text.charAt(0);
  let start = first === '-' || first === '+' ? 1 : 0;
  let end = endOfDigits(text, start);
  let whole = text.slice(start, end);

  const separator = end < text.length ? text[end]! : '';
  const isGrouped = separator === group || isNeutralSeparator(separator);
  if (isGrouped) {
    if (whole === '' || whole.length > groupSize || whole[0] === '0') return undefined;
    for (let isLast = false; !isLast; whole += text.slice(start, end)) {
      end = endOfDigits(text, (start = end + 1));
      isLast = end === text.length || text[end] !== separator;
      if (end - start !== (isLast ? 3 : groupSize)) return undefined;
    }
  }

  let plain = whole;
  if (end < text.length && text[end] === decimal) {
    end = endOfDigits(text, (start = end + 1));
    if (end === start) return undefined;
    // Text in the plain spelling is given back as it is, which saves joining it again.
    if (decimal === '.' && !isGrouped && end === text.length && first > '0') return text;
    // Only a fraction loses the zeros before it, since `digits` counts those of a whole number.
    if (!isGrouped && (whole === '' || whole[0] === '0')) whole = whole.replace(/^0+/, '') || '0';
    plain = whole + '.' + text.slice(start, end);
  }
  if (plain === '') return undefined;
  if (end < text.length) {
    if (isGrouped || !/^e[+-]?\d+$/i.test(text.slice(end))) return undefined;
    plain = withoutExponent(plain, text.slice(end));
  }
  return first === '-' ? '-' + plain : plain;
}

/** How numbers are written in a locale, or without one. */
export interface NumberStyle {
  readonly notations: readonly Notation[];
  /** The decimal separator that goes with the digits 0 to 9. */
  readonly decimal: string;
  /** What a message shows as the expected form. */
  readonly examples: { readonly integer: string; readonly number: string };
}

/** How numbers are written in a locale, or without one. */
export const numberStyleOf = /* @__PURE__ */ cachedByTag((tag: string | undefined): NumberStyle => {
  // Keyboards with Latin digits have other separators, and Austria groups money by dots but other numbers by spaces.
  const variants = [{ numberingSystem: 'latn' }, {}, { style: 'currency', currency: 'USD' }] as const;
  const all = tag === undefined ? COMMON_NOTATIONS : variants.map((options) => notationOf(tag, options));
  const { decimal, group } = all[0]!;
  // A variant must not give a second reading to what the locale writes as a number.
  const notations = tag === undefined ? all : all.filter((one) => one.group !== decimal && one.decimal !== group);
  const format = tag === undefined ? undefined : new Intl.NumberFormat(tag);
  return {
    notations: [...new Map(notations.map((one) => [JSON.stringify(one), one])).values()],
    decimal,
    examples: { integer: format?.format(12345) ?? '12345', number: format?.format(1234.56) ?? '1234.56' },
  };
});

/** What text means, in the plain spelling and with its decimals as typed: nothing, one number, or either of two. */
export function numberReading(
  text: string,
  { notations }: NumberStyle,
): string | readonly [string, string] | undefined {
  // Only a lone separator before three digits, as in -123.456, can be read in two ways.
  const mark = text.length > 4 && text.length <= 8 ? text[text.length - 4] : '';
  const mayBeAmbiguous = mark === '.' || mark === ',';
  let found: string | undefined;
  for (const notation of notations) {
    const reading = readIn(text, notation);
    if (reading !== undefined && !mayBeAmbiguous) return reading;
    if (found !== undefined && reading !== undefined && reading !== found) return [found, reading];
    found ??= reading;
  }
  return found;
}

/** A plain spelling such as `07`, `10.0` or `1.25E+02` as the digits of its integer; any other stays as it is. */
export function asInteger(plain: string): string {
  if (!Number.isNaN(plainInteger(plain))) return plain;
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
