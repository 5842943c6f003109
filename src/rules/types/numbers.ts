import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldOutline,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
  type ViolationParams,
} from '../../authoring';
import type { Decimal } from '../../support/decimals';
import { isInteger, isNumeric, MOST_DIGITS, spellsInteger, spellsNumber, toNumber } from '../../support/scalars';
import { withAsciiDigits } from '../../support/unicode';
import { warnOnce } from '../../support/warnOnce';
import { hasOption, type Strict } from '../arguments';
import { DIGIT_HINTS, digitHint, notOneValue } from '../hints';

/** Names the cause when a value is nearly a number. */
export function explainNumber(value: unknown, commaHint = 'decimal_comma'): Failure {
  const isText = typeof value === 'string';
  if (isText && /^[+-]?[\d.]*,[\d,.]*\d$/.test(value.slice(0, 64).trim())) return { hint: commaHint };
  const hint = digitHint(value);
  if (hint) return { hint };
  const isDecimal = isText ? !/[^\d\s.e+-]/i.test(value) : Number.isFinite(value);
  return isDecimal && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
    ? { hint: 'unsafe_number' }
    : notOneValue(value, false);
}

/** Names the cause when a value is nearly an integer. */
export function explainInteger(value: unknown): Failure {
  const hasLeadingZero = typeof value === 'string' && /^[+-]?0\d+$/.test(value.trim());
  return hasLeadingZero ? { hint: 'leading_zero' } : explainNumber(value, 'integer_comma');
}

/** A posted number in the digits of any script, as ASCII; other text stays as it was typed. */
export function readPostedNumber(value: unknown): unknown {
  const text = typeof value === 'string' && value.length <= 2 * MOST_DIGITS ? withAsciiDigits(value) : value;
  return text === value || /^[\d\s.,+-]+$/.test(text as string) ? text : value;
}

/** Whether a value is a number that a field's output can hold; text that is kept may be beyond the safe range. */
export function isNumberOf(value: unknown, traits: FieldTraits): value is Decimal {
  return (
    isNumeric(value) ||
    ((traits.types.string === true || traits.isCast) && (spellsNumber(value) || typeof value === 'bigint'))
  );
}

/** A rule that makes its field a number; unless it is strict, text that spells one counts and is cast. */
abstract class NumberType<Name extends string> extends TypeRule<number, Name> {
  constructor(code: Name, isStrict: boolean, params?: ViolationParams) {
    const readsTextAs = code === 'integer' && !isStrict ? 'integer' : undefined;
    super({ code, params, traits: { type: 'number', numeric: !isStrict, ...(readsTextAs && { readsTextAs }) } });
  }

  override explain(value: unknown): Failure {
    if (this.traits?.numeric) return this.code === 'integer' ? explainInteger(value) : explainNumber(value);
    return typeof value === 'string' && isNumeric(value) ? { hint: 'text_number' } : notOneValue(value, false);
  }

  override keywords({ traits }: KeywordWriter): JsonSchema | undefined {
    // Beside `string` the rule is about what the text spells, which has no keyword.
    return traits.types.string && this.traits?.numeric
      ? undefined
      : { type: this.code === 'integer' ? 'integer' : 'number' };
  }
}

/** What every rule that reads the text of numbers declares. */
export const READS_NUMBERS: DeclaredCheck = { prepares: 'digits', castsToNumber: true, contextFree: true };

/** A rule for numbers that also reads their text. */
export abstract class NumericType<Name extends string> extends NumberType<Name> {
  override prepareForm(value: unknown, { traits }: FieldContext): unknown {
    return traits.types.string || !traits.numeric ? value : readPostedNumber(value);
  }

  override cast(value: unknown, { traits }: FieldContext): number {
    const number = traits.types.string ? NaN : toNumber(value);
    return Number.isNaN(number) ? (value as number) : number;
  }
}

/** A safe integer, or text that spells one; `strict` takes no text. The output is a number. */
export class Integer<Option extends Strict | undefined = Strict | undefined> extends NumericType<'integer'> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Option };
  static override readonly english: English = {
    integer: ':attribute must be an integer',
    ...DIGIT_HINTS,
    'hint.leading_zero': ':attribute must be written without a leading zero',
    'hint.integer_comma': ':attribute must be an integer, with no commas or dots',
    'hint.text_number': ':attribute must be a number, not text',
    'hint.unsafe_number': ':attribute is too large to be read exactly',
  };

  constructor(option: Option);
  constructor(option?: Strict);
  constructor(option?: unknown) {
    super('integer', hasOption(option, 'strict'));
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    if (!this.traits?.numeric) return Number.isSafeInteger(value);
    return isInteger(value) || (traits.types.string === true && spellsInteger(value));
  }

  override declaredCheck(): DeclaredCheck {
    return { ...READS_NUMBERS, type: 'integer', complete: true };
  }
}

/** A number in the safe range, or text that spells one; `strict` takes no text. The output is a number. */
export class Numeric<Option extends Strict | undefined = Strict | undefined> extends NumericType<'numeric'> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Option };
  static override readonly english: English = {
    numeric: ':attribute must be a number',
    ...DIGIT_HINTS,
    'hint.decimal_comma': ':attribute must be a number with a dot for decimals and no commas',
    'hint.text_number': ':attribute must be a number, not text',
    'hint.unsafe_number': ':attribute is too large to be read exactly',
  };

  constructor(option: Option);
  constructor(option?: Strict);
  constructor(option?: unknown) {
    super('numeric', hasOption(option, 'strict'));
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    return (typeof value === 'number' || this.traits?.numeric === true) && isNumberOf(value, traits);
  }

  /** @internal */
  override verify({ traits, name = 'a field' }: FieldOutline): void {
    if (!traits.countsDigits || traits.types.string || !this.traits?.numeric) return;
    warnOnce(
      `"numeric" makes a number of ${name}, so 00950 comes out as 950. For a code, write "digits" alone, which keeps the text.`,
    );
  }

  override declaredCheck(): DeclaredCheck {
    return { ...READS_NUMBERS, type: 'number', complete: true };
  }
}

/** A finite number, never text. */
export class NumberRule extends NumberType<'number'> {
  static override readonly english: English = {
    number: ':attribute must be a number',
    'hint.text_number': ':attribute must be a number, not text',
  };

  constructor() {
    super('number', true);
  }

  override accepts(value: unknown): boolean {
    return Number.isFinite(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'number', contextFree: true };
  }
}

/** Another name for `NumberRule`; JavaScript has one number type. */
export class Float extends NumberRule {}

/** Another name for `NumberRule`; JavaScript has one number type. */
export class Double extends NumberRule {}
