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
import { inputTagOf } from '../dates/writeDate';
import { DIGIT_HINTS } from '../hints';
import { readAmount } from './amounts';
import { CodeArgument, NEEDS_CODE_ENGLISH } from './CodeArgument';
import { decimalPlacesOf, isCurrency } from './currencies';
import type { Reading } from './FormatRule';
import { refuseSurplus } from './refuseSurplus';
import { MONEY } from './translations/finance';
import { NEEDS_CODE, TOO_LONG } from './translations/hints';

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
    return readAmount(value, currency, inputTagOf(context.traits, context.options));
  }
}
