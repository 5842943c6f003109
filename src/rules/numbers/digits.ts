import {
  FullRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type ViolationParams,
} from '../../authoring';
import { isNumeric } from '../../support/scalars';
import { countArgument, rangeArguments, type NumberArgument } from '../arguments';
import { DIGIT_HINTS, digitHint, notOneValue } from '../hints';
import { spellingOf } from '../spelling';

const HINTS = { ...DIGIT_HINTS, 'hint.not_digits': ':attribute must only contain digits' };

/** A rule that a number or a text has only digits, and how many. */
abstract class DigitRule<Name extends string> extends FullRule<Name> {
  readonly #min: number;
  readonly #max: number;

  constructor(code: Name, params: ViolationParams, min: number, max: number) {
    super({ code, params, traits: min > 1 ? { countsDigits: true } : undefined });
    this.#min = min;
    this.#max = max;
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    const text = spellingOf(value, context) ?? '';
    return text.length >= this.#min && text.length <= this.#max && /^\d+$/.test(text);
  }

  override explain(value: unknown): Failure {
    // Of -123 it would be false to say that it must have three digits.
    const hint = digitHint(value) ?? (isNumeric(value) && /\D/.test(String(value)) ? 'not_digits' : undefined);
    return hint ? { hint } : notOneValue(value);
  }

  override declaredCheck({ isCast }: FieldTraits): DeclaredCheck {
    return { pattern: new RegExp(this.#pattern()), contextFree: !isCast };
  }

  override keywords(): JsonSchema {
    const [min, max] = [this.#min, this.#max];
    return {
      type: ['string', 'integer'],
      pattern: this.#pattern(),
      minimum: min > 1 ? 10 ** Math.min(min - 1, 21) : 0,
      ...(max < 16 && { maximum: 10 ** max - 1 }),
    };
  }

  #pattern(): string {
    return `^[0-9]{${this.#min || 1},${this.#max === Infinity ? '' : this.#max || 1}}$`;
  }
}

/** Only digits, and exactly `count` of them when it is given. */
export class Digits extends DigitRule<'digits'> {
  static override readonly english: English = {
    ...HINTS,
    digits: ':attribute must have :digits {digits, plural, one {digit} other {digits}}',
    only_digits: ':attribute must only contain digits',
  };

  constructor(count?: NumberArgument) {
    const digits = count === undefined ? undefined : countArgument(count);
    super('digits', digits === undefined ? {} : { digits }, digits ?? 0, digits ?? Infinity);
  }

  override explain(value: unknown): Failure {
    return { ...super.explain(value), key: this.params?.digits === undefined ? 'only_digits' : undefined };
  }
}

/** Only digits, from `min` to `max` of them. */
export class DigitsBetween extends DigitRule<'digits_between'> {
  static override readonly english: English = {
    ...HINTS,
    digits_between: ':attribute must have between :min and :max {max, plural, one {digit} other {digits}}',
  };

  constructor(min: NumberArgument, max: NumberArgument) {
    const [least, most] = rangeArguments(min, max, countArgument);
    super('digits_between', { min: least, max: most }, least, most);
  }
}

/** Only digits, at least `min` of them. */
export class MinDigits extends DigitRule<'min_digits'> {
  static override readonly english: English = {
    ...HINTS,
    min_digits: ':attribute must have at least :min {min, plural, one {digit} other {digits}}',
  };

  constructor(min: NumberArgument) {
    const least = countArgument(min);
    super('min_digits', { min: least }, least, Infinity);
  }
}

/** Only digits, at most `max` of them. */
export class MaxDigits extends DigitRule<'max_digits'> {
  static override readonly english: English = {
    ...HINTS,
    max_digits: ':attribute must have at most :max {max, plural, one {digit} other {digits}}',
  };

  constructor(max: NumberArgument) {
    const most = countArgument(max);
    super('max_digits', { max: most }, 0, most);
  }
}
