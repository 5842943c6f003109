import { referTo, type English, type Failure, type FieldContext, type Reference } from '../../rule';
import type { Decimal } from '../../support/decimals';
import { andThen } from '../../support/maybeAsync';
import { spellsNumber } from '../../support/scalars';
import { limitArgument } from '../arguments';
import { compareExactly } from '../operators';
import { kindOf, measure, measured } from './measure';
import { SizeRule, type Bound } from './SizeRule';

/** The size of another field, measured as this field's value is; `NaN` when the two are of different kinds. */
function measureOther(value: unknown, reference: Reference, context: FieldContext) {
  const { traits } = context;
  const other = context.read(reference, (field) => {
    const found = measured(field.value, field);
    return {
      kind: kindOf(found, traits),
      size: measure(found, context),
      number: kindOf(found, traits, true) === 'numeric' ? (found as Decimal) : NaN,
    };
  });
  const kind = kindOf(measured(value, context), traits);
  if (kind === 'numeric') return other.number;
  return kind === other.kind ? other.size : NaN;
}

/** A rule that compares the size of a value with a number, or with the size of another field. */
export abstract class ComparisonRule<Name extends string> extends SizeRule<Name> {
  readonly #operator: Bound[0];
  readonly #reference: Reference | undefined;

  constructor(code: Name, operator: Bound[0], operand: number | string | bigint) {
    const limit =
      (typeof operand !== 'string' && operand !== undefined) || spellsNumber(operand)
        ? limitArgument(operand)
        : undefined;
    super(
      code,
      limit === undefined ? { other: operand } : { value: limit },
      ...(limit === undefined ? [] : [[operator, limit] as const]),
    );
    this.#operator = operator;
    this.#reference = limit === undefined ? referTo(operand) : undefined;
  }

  /** @internal */
  static partsOf(rule: ComparisonRule<string>): [Bound[0], Reference | undefined] {
    return [rule.#operator, rule.#reference];
  }

  override accepts(value: unknown, context: FieldContext): boolean | Promise<boolean> {
    const reference = this.#reference;
    if (!reference) return super.accepts(value, context);
    return andThen(measure(measured(value, context), context), (size) =>
      andThen(measureOther(value, reference, context), (limit) => compareExactly(size, this.#operator, limit)),
    );
  }

  override explain(value: unknown, context: FieldContext): Failure {
    const failure = super.explain(value, context);
    if (!this.#reference) return failure;
    const other = context.labelOf(this.#reference);
    const limit = measureOther(value, this.#reference, context);
    // With nothing to measure, "greater than <other>" reads better than a message with a unit.
    if (limit instanceof Promise || Number.isNaN(limit))
      return { ...failure, variant: 'numeric', words: { other, value: other } };
    return { ...failure, words: { other, value: String(limit).trim() } };
  }
}

/** The size is greater than a number, or than the size of another field. */
export class Gt extends ComparisonRule<'gt'> {
  static override readonly english: English = {
    'gt.array': ':attribute must have more than :value {value, plural, one {item} other {items}}',
    'gt.file': ':attribute must be more than :value {value, plural, one {kilobyte} other {kilobytes}}',
    'gt.numeric': ':attribute must be greater than :value',
    'gt.string': ':attribute must be more than :value {value, plural, one {character} other {characters}}',
  };

  constructor(numberOrField: number | string | bigint) {
    super('gt', '>', numberOrField);
  }
}

/** The size is at least a number, or the size of another field. */
export class Gte extends ComparisonRule<'gte'> {
  static override readonly english: English = {
    'gte.array': ':attribute must have at least :value {value, plural, one {item} other {items}}',
    'gte.file': ':attribute must be at least :value {value, plural, one {kilobyte} other {kilobytes}}',
    'gte.numeric': ':attribute must be at least :value',
    'gte.string': ':attribute must be at least :value {value, plural, one {character} other {characters}}',
  };

  constructor(numberOrField: number | string | bigint) {
    super('gte', '>=', numberOrField);
  }
}

/** The size is less than a number, or than the size of another field. */
export class Lt extends ComparisonRule<'lt'> {
  static override readonly english: English = {
    'lt.array': ':attribute must have fewer than :value {value, plural, one {item} other {items}}',
    'lt.file': ':attribute must be less than :value {value, plural, one {kilobyte} other {kilobytes}}',
    'lt.numeric': ':attribute must be less than :value',
    'lt.string': ':attribute must be fewer than :value {value, plural, one {character} other {characters}}',
  };

  constructor(numberOrField: number | string | bigint) {
    super('lt', '<', numberOrField);
  }
}

/** The size is at most a number, or the size of another field. */
export class Lte extends ComparisonRule<'lte'> {
  static override readonly english: English = {
    'lte.array': ':attribute must have at most :value {value, plural, one {item} other {items}}',
    'lte.file': ':attribute must be at most :value {value, plural, one {kilobyte} other {kilobytes}}',
    'lte.numeric': ':attribute must be at most :value',
    'lte.string': ':attribute must be at most :value {value, plural, one {character} other {characters}}',
  };

  constructor(numberOrField: number | string | bigint) {
    super('lte', '<=', numberOrField);
  }
}
