import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import { isNumeric } from '../../support/scalars';
import { countArgument, numberArgument, rangeArguments, type NumberArgument } from '../arguments';
import { valueCheck } from '../checks';
import { explainNumber, NUMERIC_TYPE } from '../types/numbers';

/** A number as `digits` × 10^`exponent`, with no zero at either end of the digits. */
interface ExactNumber {
  readonly digits: string;
  readonly exponent: number;
}

function toExact(number: number | string): ExactNumber {
  const [mantissa = '', power = 0] = String(number).trim().split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = (whole + fraction).replace(/^[+-]?0*/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return { digits: all.slice(0, end), exponent: Number(power) - fraction.length + all.length - end };
}

/** Text counts its places as written, trailing zeros included. */
function countPlaces(number: number | string): number {
  if (typeof number === 'number') return Number.isInteger(number) ? 0 : -toExact(number).exponent;
  return /e/i.test(number) ? NaN : (number.trim().split('.')[1]?.length ?? 0);
}

/** A number with exactly `min` decimal places, or from `min` to `max`. The output is a number. */
export class Decimal extends BuiltInRule<'decimal'> {
  constructor(min: NumberArgument, max?: NumberArgument) {
    const [least, most] = rangeArguments(min, max ?? min, countArgument);
    const test = (value: unknown) => {
      const places = isNumeric(value) ? countPlaces(value) : NaN;
      return places >= least && places <= most;
    };
    const decimal = least === most ? least : `${least}-${most}`;
    super(valueCheck('decimal', test, { ...NUMERIC_TYPE, params: { decimal, min: least, max: most } }));
  }
}

function isMultiple({ digits, exponent }: ExactNumber, step: ExactNumber): boolean {
  if (digits === '') return true;
  // Past this test the safe range bounds both the digits and the power, whatever exponent was written.
  if (exponent < step.exponent) return false;
  return (BigInt(digits) * 10n ** BigInt(exponent - step.exponent)) % BigInt(step.digits) === 0n;
}

/** A multiple of `step`, worked out exactly in decimal. */
export class MultipleOf extends BuiltInRule<'multiple_of'> {
  constructor(step: NumberArgument) {
    const size = Math.abs(numberArgument(step));
    if (size === 0) refuse('nothing is a multiple of 0.');
    const exact = toExact(size);
    super(
      valueCheck('multiple_of', (value) => isNumeric(value) && isMultiple(toExact(value), exact), {
        params: { value: size },
        takesOneValue: true,
        explain: (value) => explainNumber(value),
        // Validators of JSON Schema divide in binary, and would refuse 0.3 as a multiple of 0.1.
        jsonSchema: ({ types }) =>
          types.string ? undefined : { type: 'number', ...(Number.isInteger(size * 1024) && { multipleOf: size }) },
      }),
    );
  }
}
