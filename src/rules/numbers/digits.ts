import { BuiltInRule } from '../../rule/FullRule';
import type { ViolationParams } from '../../errors/Violation';
import { textOf } from '../../support/values';
import { countArgument, rangeArguments, type NumberArgument } from '../arguments';
import { valueCheck, type Coded } from '../checks';

const isDigits = (text: string | undefined): text is string => text !== undefined && /^\d+$/.test(text);

function digitsCheck<Code extends string>(code: Code, params: ViolationParams, min: number, max: number): Coded<Code> {
  const test = (value: unknown) => {
    const text = textOf(value);
    return isDigits(text) && text.length >= min && text.length <= max;
  };
  return valueCheck(code, test, {
    params,
    takesOneValue: true,
    jsonSchema: () => ({
      type: ['string', 'integer'],
      pattern: `^[0-9]{${min || 1},${max === Infinity ? '' : max || 1}}$`,
      minimum: min > 1 ? 10 ** Math.min(min - 1, 21) : 0,
      ...(max < 16 && { maximum: 10 ** max - 1 }),
    }),
  });
}

/** Only digits, and exactly `count` of them when it is given. */
export class Digits extends BuiltInRule<'digits'> {
  constructor(count?: NumberArgument) {
    const digits = count === undefined ? undefined : countArgument(count);
    super(
      digits === undefined
        ? { ...digitsCheck('digits', {}, 0, Infinity), explain: () => ({ key: 'only_digits' }) }
        : digitsCheck('digits', { digits }, digits, digits),
    );
  }
}

/** Only digits, from `min` to `max` of them. */
export class DigitsBetween extends BuiltInRule<'digits_between'> {
  constructor(min: NumberArgument, max: NumberArgument) {
    const [least, most] = rangeArguments(min, max, countArgument);
    super(digitsCheck('digits_between', { min: least, max: most }, least, most));
  }
}

/** Only digits, at least `min` of them. */
export class MinDigits extends BuiltInRule<'min_digits'> {
  constructor(min: NumberArgument) {
    const least = countArgument(min);
    super(digitsCheck('min_digits', { min: least }, least, Infinity));
  }
}

/** Only digits, at most `max` of them. */
export class MaxDigits extends BuiltInRule<'max_digits'> {
  constructor(max: NumberArgument) {
    const most = countArgument(max);
    super(digitsCheck('max_digits', { max: most }, 0, most));
  }
}
