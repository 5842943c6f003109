import {
  FullRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type KeywordWriter,
  type Verdict,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { compareDecimals, toExact, type ExactNumber } from '../../support/decimals';
import { spellsNumber } from '../../support/scalars';
import { textOf } from '../../support/values';
import { countArgument, numberArgument, rangeArguments, type NumberArgument } from '../arguments';
import { DIGIT_HINTS } from '../hints';
import { explainNumber, isNumberOf, NumericType, READS_NUMBERS } from '../types/numbers';

/** Text counts its places as written, trailing zeros included. */
function countPlaces(number: number | string): number {
  if (typeof number === 'number') return Number.isInteger(number) ? 0 : -toExact(number).exponent;
  return /e/i.test(number) ? NaN : (number.trim().split('.')[1]?.length ?? 0);
}

/** A number with exactly `min` decimal places, or from `min` to `max`. The output is a number. */
export class Decimal extends NumericType<'decimal'> {
  static override readonly english: English = {
    decimal: ':attribute must have :decimal {decimal, plural, one {decimal place} other {decimal places}}',
    ...DIGIT_HINTS,
    'hint.decimal_comma': ':attribute must be a number with a dot for decimals and no commas',
    numeric: ':attribute must be a number',
    'hint.imprecise_number': ':attribute has too many digits to be read exactly',
    'hint.unsafe_number': ':attribute is too large to be read exactly',
  };
  readonly #places: readonly [least: number, most: number];

  constructor(min: NumberArgument, max?: NumberArgument) {
    const [least, most] = rangeArguments(min, max ?? min, countArgument);
    super('decimal', false, { decimal: least === most ? least : `${least}-${most}`, min: least, max: most });
    this.#places = [least, most];
  }

  override accepts(value: unknown, { traits }: FieldContext): Verdict {
    if (!isNumberOf(value, traits) || typeof value === 'bigint') return false;
    const places = countPlaces(value);
    if (!(places >= this.#places[0] && places <= this.#places[1])) return false;
    const isKept = typeof value === 'number' || traits.types.string === true || value.length <= 15;
    return isKept || compareDecimals(value, Number(value)) === 0 || [{ hint: 'imprecise_number' }];
  }

  override explain(value: unknown): Failure {
    // Text that is no number has no decimal places, which a range from 0 allows.
    return {
      ...super.explain(value),
      key: this.#places[0] === 0 && !spellsNumber(textOf(value)) ? 'numeric' : undefined,
    };
  }

  override declaredCheck(): DeclaredCheck {
    return { ...READS_NUMBERS, type: 'number', step: Number(`1e-${this.#places[1]}`) };
  }
}

function isMultiple({ digits, exponent }: ExactNumber, step: ExactNumber): boolean {
  if (digits === '') return true;
  // Past this test the bounds on a number hold for both the digits and the power, whatever exponent was written.
  if (exponent < step.exponent) return false;
  return (BigInt(digits) * 10n ** BigInt(exponent - step.exponent)) % BigInt(step.digits) === 0n;
}

/** A multiple of `step`, worked out exactly in decimal. */
export class MultipleOf extends FullRule<'multiple_of'> {
  static override readonly english: English = {
    multiple_of: ':attribute must be a multiple of :value',
    ...DIGIT_HINTS,
    'hint.decimal_comma': ':attribute must be a number with a dot for decimals and no commas',
    'hint.unsafe_number': ':attribute is too large to be read exactly',
  };
  readonly #size: number;
  readonly #step: ExactNumber;

  constructor(step: NumberArgument) {
    const size = Math.abs(numberArgument(step));
    if (size === 0) refuse('nothing is a multiple of 0.');
    super({ code: 'multiple_of', params: { value: size }, traits: { readsTextAs: 'number' } });
    this.#size = size;
    this.#step = toExact(size);
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    return isNumberOf(value, traits) && isMultiple(toExact(value), this.#step);
  }

  override explain(value: unknown): Failure {
    return explainNumber(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { step: this.#size, contextFree: true };
  }

  override keywords({ traits, isOutput }: KeywordWriter): JsonSchema | undefined {
    // Alone, it leaves the text of a number as text.
    const type = isOutput && !traits.types.number ? ['number', 'string'] : 'number';
    // Validators of JSON Schema divide in binary, and would refuse 0.3 as a multiple of 0.1.
    const isExact = Number.isInteger(this.#size * 1024);
    return traits.types.string || traits.isCast ? undefined : { type, ...(isExact && { multipleOf: this.#size }) };
  }
}
