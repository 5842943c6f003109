import { BuiltInRule } from '../../rule/FullRule';
import type { Field } from '../../rule/FieldContext';
import { referTo, type Reference } from '../../rule/Reference';
import { andThen } from '../../support/maybeAsync';
import { isNumeric } from '../../support/scalars';
import { numberArgument } from '../arguments';
import { compare, type Coded } from '../checks';
import { kindOf, measure } from './measure';
import { explainSize, hasNoSize, sizeCheck, type Bound } from './sizeCheck';

/** The size of another field, measured as this field's value is; `NaN` when the two are of different kinds. */
function measureOther(value: unknown, reference: Reference, field: Field) {
  const { traits, settings } = field;
  const other = field.read(reference, (found) => ({
    kind: kindOf(found, traits),
    size: measure(found, traits, settings.uploadDirs),
    number: isNumeric(found) ? Number(found) : NaN,
  }));
  const kind = kindOf(value, traits);
  if (kind === 'numeric') return other.number;
  return kind === other.kind ? other.size : NaN;
}

function comparisonCheck<Code extends string>(code: Code, operator: Bound[0], operand: number | string): Coded<Code> {
  if (typeof operand === 'number' || isNumeric(operand)) {
    const limit = numberArgument(operand);
    return sizeCheck(code, { value: limit }, [operator, limit]);
  }
  const reference = referTo(operand);
  return {
    code,
    params: { other: operand },
    takesOneValue: hasNoSize,
    test: (value, field) =>
      andThen(measure(value, field.traits, field.settings.uploadDirs), (size) =>
        andThen(measureOther(value, reference, field), (limit) => compare(size, operator, limit)),
      ),
    explain(value, field) {
      const other = field.labelOf(reference);
      const limit = measureOther(value, reference, field);
      // With nothing to measure, "greater than <other>" reads better than a message with a unit.
      if (typeof limit !== 'number' || Number.isNaN(limit))
        return { variant: 'numeric', words: { other, value: other } };
      return { ...explainSize(value, field.traits), words: { other, value: String(limit) } };
    },
  };
}

/** The size is greater than a number, or than the size of another field. */
export class Gt extends BuiltInRule<'gt'> {
  constructor(numberOrField: number | string) {
    super(comparisonCheck('gt', '>', numberOrField));
  }
}

/** The size is at least a number, or the size of another field. */
export class Gte extends BuiltInRule<'gte'> {
  constructor(numberOrField: number | string) {
    super(comparisonCheck('gte', '>=', numberOrField));
  }
}

/** The size is less than a number, or than the size of another field. */
export class Lt extends BuiltInRule<'lt'> {
  constructor(numberOrField: number | string) {
    super(comparisonCheck('lt', '<', numberOrField));
  }
}

/** The size is at most a number, or the size of another field. */
export class Lte extends BuiltInRule<'lte'> {
  constructor(numberOrField: number | string) {
    super(comparisonCheck('lte', '<=', numberOrField));
  }
}
