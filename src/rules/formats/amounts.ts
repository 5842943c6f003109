import type { Failure } from '../../authoring';
import { toExact } from '../../support/decimals';
import { EXACT_LENGTH } from '../../support/scalars';
import { withAsciiDigits } from '../../support/unicode';
import { notOneValue } from '../hints';
import { explainNumber } from '../types/numbers';
import { decimalPlacesOf, isCurrency } from './currencies';
import { isSignOf } from './currencySigns';
import type { Reading } from './FormatRule';

const MAX_LENGTH = 100;
/** A dot before a digit is never part of a currency sign. */
const SIGN = String.raw`[\p{L}\p{Sc}](?:[\p{L}\p{M}\p{Sc}/ ]|\.(?!\d))*`;
/** A minus may stand on either side of a leading currency sign. */
const AMOUNT = new RegExp(
  String.raw`^(?<outerMinus>[+-]?) ?(?<before>${SIGN})?(?<innerMinus>[+-]?)(?<number>\.?\d(?:[\d., ]*\d)?\.?) ?(?<after>${SIGN})?$`,
  'u',
);

type AmountParts = Record<'outerMinus' | 'innerMinus' | 'number', string> & Partial<Record<'before' | 'after', string>>;

/** Plain number text with exactly as many decimals as the currency has. */
function withPlaces(number: string, isNegative: boolean, places: number): Reading {
  const [whole = '', fraction = ''] = number.split('.');
  // Zeros count too, because 12.500 may well have meant twelve and a half thousand.
  if (fraction.length > places)
    return places === 0 ? { hint: 'money_whole' } : { hint: 'money_places', words: { places: String(places) } };
  const minus = isNegative && /[1-9]/.test(number) ? '-' : '';
  const decimals = places === 0 ? '' : `.${fraction.padEnd(places, '0')}`;
  return minus + (whole.replace(/^0+/, '') || '0') + decimals;
}

function readNumber(number: number, places: number): Reading {
  if (!Number.isFinite(number)) return {};
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) return { hint: 'unsafe_number' };
  const { digits, exponent } = toExact(number);
  const amount = withPlaces(Math.abs(number).toFixed(Math.min(Math.max(-exponent, 0), places + 1)), number < 0, places);
  // With so many digits, parsing the JSON may already have changed the cents.
  const mayBeRounded = exponent < 0 && digits.length > EXACT_LENGTH;
  return mayBeRounded && typeof amount === 'string' ? { hint: 'imprecise_number' } : amount;
}

function explainSign(sign: string, currency: string | undefined): Failure {
  if (currency !== undefined) return { hint: 'money_currency', words: { currency } };
  return { hint: /\p{Sc}/u.test(sign) || isCurrency(sign.trim().toUpperCase()) ? 'money_symbol' : undefined };
}

function readText(text: string, currency: string | undefined, tag: string | undefined): Reading {
  if (text.length > MAX_LENGTH) return { hint: 'too_long' };
  const parts = AMOUNT.exec(withAsciiDigits(text).replace(/\s+/g, ' ').trim())?.groups as AmountParts | undefined;
  if (!parts || (parts.outerMinus && parts.innerMinus)) return {};
  const { outerMinus, innerMinus, before, after, number } = parts;
  for (const sign of [before, after]) {
    if (sign !== undefined && !(currency && isSignOf(currency, sign, tag))) return explainSign(sign, currency);
  }
  // The dot of "Rs.50" ends an abbreviation, and that of "$.50" is a decimal point. In "USD.50" it could be either.
  const dotFollowsLetter = number.startsWith('.') && !innerMinus && /\p{L}$/u.test(before ?? '');
  if (dotFollowsLetter && before?.toUpperCase() === currency) return {};
  const digits = dotFollowsLetter ? number.slice(1) : number;
  if (!/^\d*\.?\d*$/.test(digits)) return explainNumber(digits);
  return withPlaces(digits, outerMinus + innerMinus === '-', decimalPlacesOf(currency));
}

/** Reads an amount of money; `tag` is the language that it was written in, if that is known. */
export function readAmount(value: unknown, currency: string | undefined, tag: string | undefined): Reading {
  if (typeof value === 'number') return readNumber(value, decimalPlacesOf(currency));
  if (typeof value === 'string' || typeof value === 'bigint') return readText(String(value), currency, tag);
  return notOneValue(value);
}
