import { BuiltInRule } from '../../rule/FullRule';
import type { FieldTraits } from '../../rule/traits';
import type { Failure } from '../../messages/Failure';
import { isInteger, isNumeric } from '../../support/scalars';
import { hasOption } from '../arguments';
import { valueCheck, type Coded, type Extras } from '../checks';

/** Names the cause when a value is nearly a number. */
export function explainNumber(value: unknown, commaHint = 'decimal_comma'): Failure {
  const isText = typeof value === 'string';
  if (isText && /^[+-]?[\d.]*,[\d,.]*\d$/.test(value.slice(0, 64).trim())) return { hint: commaHint };
  const isDecimal = isText ? !/[^\d\s.e+-]/i.test(value) : Number.isFinite(value);
  return isDecimal && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER ? { hint: 'unsafe_number' } : {};
}

/** Beside `string` the rule is about what the text spells, which has no keyword. */
const unlessText = (type: string) => (traits: FieldTraits) => (traits.types.string ? undefined : { type });

/** What makes a rule the type of a field whose text is read as a number. */
export const NUMERIC_TYPE: Extras = {
  type: 'number',
  takesOneValue: true,
  declare: (traits: FieldTraits) => void (traits.numeric = true),
  explain: (value) => explainNumber(value),
  jsonSchema: unlessText('number'),
};

function strictCheck<Code extends string>(code: Code, test: (value: unknown) => boolean, type: string): Coded<Code> {
  return valueCheck(code, test, {
    type: 'number',
    takesOneValue: true,
    explain: (value) => (typeof value === 'string' && isNumeric(value) ? { hint: 'text_number' } : {}),
    jsonSchema: () => ({ type }),
  });
}

/** A safe integer, or text that spells one; `strict` takes no text. The output is a number. */
export class Integer extends BuiltInRule<'integer'> {
  constructor(option?: 'strict') {
    super(
      hasOption(option, 'strict')
        ? strictCheck('integer', Number.isSafeInteger, 'integer')
        : valueCheck('integer', isInteger, {
            ...NUMERIC_TYPE,
            guard: ({ value, bind }) => `Number.isSafeInteger(${value})||${bind(isInteger)}(${value})`,
            explain: (value) => explainNumber(value, 'integer_comma'),
            jsonSchema: unlessText('integer'),
          }),
    );
  }
}

const isSafeNumber = (value: unknown) => typeof value === 'number' && isNumeric(value);

/** A number in the safe range, or text that spells one; `strict` takes no text. The output is a number. */
export class Numeric extends BuiltInRule<'numeric'> {
  constructor(option?: 'strict') {
    super(
      hasOption(option, 'strict')
        ? strictCheck('numeric', isSafeNumber, 'number')
        : valueCheck('numeric', isNumeric, {
            ...NUMERIC_TYPE,
            guard: ({ number, bind }) =>
              `${number}<=${bind(Number.MAX_SAFE_INTEGER)}&&${number}>=${bind(Number.MIN_SAFE_INTEGER)}`,
          }),
    );
  }
}

/** A finite number, never text. */
export class NumberRule extends BuiltInRule<'number'> {
  constructor() {
    super(strictCheck('number', Number.isFinite, 'number'));
  }
}

/** Another name for `NumberRule`; JavaScript has one number type. */
export class Float extends NumberRule {}

/** Another name for `NumberRule`; JavaScript has one number type. */
export class Double extends NumberRule {}
