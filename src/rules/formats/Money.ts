import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldOutline,
  type JsonSchema,
  type KeywordWriter,
  type Translations,
} from '../../authoring';
import { toExact } from '../../support/decimals';
import { EXACT_LENGTH } from '../../support/scalars';
import { withAsciiDigits } from '../../support/unicode';
import { DIGIT_HINTS, notOneValue } from '../hints';
import { explainNumber } from '../types/numbers';
import { CodeArgument, NEEDS_CODE_ENGLISH } from './CodeArgument';
import { decimalPlacesOf, isCurrency } from './currencies';
import { isSignOf } from './currencySigns';
import type { Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { MONEY } from './translations/finance';
import { NEEDS_CODE, TOO_LONG } from './translations/hints';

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

function readText(text: string, currency: string | undefined): Reading {
  if (text.length > MAX_LENGTH) return { hint: 'too_long' };
  const parts = AMOUNT.exec(withAsciiDigits(text).replace(/\s+/g, ' ').trim())?.groups as AmountParts | undefined;
  if (!parts || (parts.outerMinus && parts.innerMinus)) return {};
  const { outerMinus, innerMinus, before, after, number } = parts;
  for (const sign of [before, after]) {
    if (sign !== undefined && !(currency && isSignOf(currency, sign))) return explainSign(sign, currency);
  }
  // "Fr.50" may be fifty francs or half of one.
  if (number.startsWith('.') && /\p{L}$/u.test(before ?? '')) return {};
  if (!/^\d*\.?\d*$/.test(number)) return explainNumber(number);
  return withPlaces(number, outerMinus + innerMinus === '-', decimalPlacesOf(currency));
}

/**
 * An amount with no more decimals than its currency has, or 2 without one. The currency is a code such as `EUR`, or a field.
 * The output is exact text, such as `'1234.50'`, which the size rules measure by its value.
 */
export class Money extends TypeRule<string, 'money'> {
  static override readonly english: English = {
    money: ':attribute must be an amount of money',
    ...DIGIT_HINTS,
    ...NEEDS_CODE_ENGLISH,
    'hint.decimal_comma': ':attribute must be a number with a dot for decimals and no commas',
    'hint.imprecise_number': ':attribute has too many digits to be read exactly',
    'hint.unsafe_number': ':attribute is too large to be read exactly',
    'hint.too_long': ':attribute is too long',
    'hint.money_currency': ':attribute must be an amount in :currency',
    'hint.money_places': ':attribute must have at most :places decimal places',
    'hint.money_symbol': ':attribute must be an amount without a currency',
    'hint.money_whole': ':attribute must be an amount without decimal places',
  };
  static override readonly translations: Translations = { ...MONEY, ...NEEDS_CODE, ...TOO_LONG };
  readonly #currency: CodeArgument | undefined;

  constructor(currency?: string, ...surplus: []) {
    refuseSurplus(surplus);
    const params = currency === undefined ? undefined : { currency };
    super({ code: 'money', params, traits: { type: 'string', numeric: true } });
    if (currency !== undefined) this.#currency = new CodeArgument(currency, isCurrency, 'a currency code such as EUR');
  }

  override verify(outline: FieldOutline): void {
    this.#currency?.verify(outline);
  }

  override prepare(value: unknown, context: FieldContext): unknown {
    const amount = this.#read(value, context);
    return typeof amount === 'string' ? amount : value;
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    return typeof this.#read(value, context) === 'string';
  }

  override explain(value: unknown, context: FieldContext): Failure | undefined {
    const amount = this.#read(value, context);
    return typeof amount === 'string' ? undefined : amount;
  }

  /** The value is already text; having a cast tells the types that the input may be something else. */
  override cast(value: unknown): string {
    return value as string;
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: this.#outputPattern(), prepares: 'other' };
  }

  override keywords({ isOutput }: KeywordWriter): JsonSchema {
    return isOutput ? { type: 'string', pattern: this.#outputPattern().source } : { type: ['string', 'number'] };
  }

  #outputPattern(): RegExp {
    if (this.#currency && !this.#currency.fixed) return /^-?\d+(?:\.\d{2,4})?$/;
    const places = decimalPlacesOf(this.#currency?.fixed);
    return places === 0 ? /^-?\d+$/ : new RegExp(`^-?\\d+\\.\\d{${places}}$`);
  }

  #read(value: unknown, context: FieldContext): Reading {
    const currency = this.#currency?.codeIn(context);
    if (this.#currency && currency === undefined) return this.#currency.missingIn(context);
    if (typeof value === 'number') return readNumber(value, decimalPlacesOf(currency));
    return typeof value === 'string' || typeof value === 'bigint'
      ? readText(String(value), currency)
      : notOneValue(value);
  }
}
