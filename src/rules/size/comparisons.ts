import {
  referTo,
  type Bound,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type Reference,
} from '../../authoring';
import type { Decimal } from '../../support/decimals';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { spellsNumber } from '../../support/scalars';
import { expectedKind } from '../../support/sizeKind';
import { isList } from '../../support/values';
import { limitArgument } from '../arguments';
import { readInstant } from '../dates/dates';
import { isLeftBlank } from '../leftBlank';
import { compare, compareExactly } from '../../support/operators';
import { labelOfOther, readEach } from '../otherFields';
import { readPostedNumber } from '../types/numbers';
import { kindOf, measure, measured } from './measure';
import { SizeRule } from './SizeRule';

/** What a comparison needs to know of another field, measured as the field in `context` is. */
function describeOther(other: FieldContext, context: FieldContext) {
  const { traits, options } = context;
  const value = measured(other.value, other);
  return {
    isLeftBlank: isLeftBlank(other),
    kind: kindOf(value, traits),
    size:
      typeof value === 'object' && !traits.types.file
        ? measure(value, other.traits.hasChildren || isList(value) ? other : context)
        : measure(value, context),
    number: kindOf(value, traits, true) === 'numeric' ? (value as Decimal) : NaN,
    instant: traits.types.date
      ? readInstant(other.value, other.traits.dateFormats ? other.traits : traits, options.timeZone)
      : NaN,
  };
}

/** A rule that compares the size of a value with a number, or with the size of another field. */
abstract class ComparisonRule<Name extends string> extends SizeRule<Name> {
  readonly #operator: Bound[0];
  readonly #reference: Reference | undefined;

  constructor(code: Name, operator: Bound[0], operand: number | string | bigint) {
    const isField = operand === undefined || (typeof operand === 'string' && !spellsNumber(operand));
    const bounds: Bound[] = isField ? [] : [[operator, limitArgument(operand)]];
    super(code, isField ? { other: operand } : { value: bounds[0]![1] }, ...bounds);
    this.#operator = operator;
    this.#reference = isField ? referTo(operand) : undefined;
  }

  override accepts(given: unknown, context: FieldContext): boolean | Promise<boolean> {
    const value = this.#asNumber(given, context);
    if (!this.#reference) return super.accepts(value, context);
    const [first, ...later] = this.#others(context).map(({ reading }) => this.#holds(value, reading, context));
    if (later.length === 0) return first ?? true;
    const verdicts = [first!, ...later];
    const areAllTrue = (all: boolean[]) => !all.includes(false);
    const waits = verdicts.some((verdict) => verdict instanceof Promise);
    return waits
      ? Promise.all(verdicts.map(async (verdict) => verdict)).then(areAllTrue)
      : areAllTrue(verdicts as boolean[]);
  }

  override explain(given: unknown, context: FieldContext): Failure {
    const value = this.#asNumber(given, context);
    const failure = super.explain(value, context);
    if (!this.#reference) return failure;
    const others = this.#others(context);
    const failed =
      others.length > 1 ? others.find(({ reading }) => this.#holds(value, reading, context) !== true) : others[0];
    const other = labelOfOther(context, this.#reference, failed);
    const limit = failed ? this.#limitFrom(failed.reading, value, context) : NaN;
    // With nothing to measure, "greater than <other>" reads better than a message with a unit.
    const isUnmeasured = limit instanceof Promise || Number.isNaN(limit) || context.traits.types.date;
    return isUnmeasured
      ? { ...failure, variant: 'numeric', words: { other, value: other } }
      : { ...failure, words: { other, value: String(limit).trim() } };
  }

  /** As in Laravel, numeric text counts by its value, unless the field is only text. */
  protected override readsNumbers({ traits }: FieldContext): boolean {
    return traits.numeric === true || !traits.types.string;
  }

  #others(context: FieldContext) {
    return readEach(context, this.#reference!, (field) => describeOther(field, context));
  }

  #holds(value: unknown, other: ReturnType<typeof describeOther>, context: FieldContext): MaybePromise<boolean> {
    if (other.isLeftBlank) return true;
    const { traits, options } = context;
    if (traits.types.date) return compare(readInstant(value, traits, options.timeZone), this.#operator, other.instant);
    return andThen(measure(measured(value, context), context, this.readsNumbers(context)), (size) =>
      andThen(this.#limitFrom(other, value, context), (limit) => compareExactly(size, this.#operator, limit)),
    );
  }

  /** A number in another script is a number too, and its length would let −5 be greater than 0. */
  #asNumber(value: unknown, { traits }: FieldContext): unknown {
    return expectedKind(traits) || traits.isCast ? value : readPostedNumber(value);
  }

  /** The size of the other field; `NaN` when the two are of different kinds. */
  #limitFrom(other: ReturnType<typeof describeOther>, value: unknown, context: FieldContext): MaybePromise<Decimal> {
    const kind = kindOf(measured(value, context), context.traits, this.readsNumbers(context));
    if (kind === 'numeric') return other.number;
    return kind === other.kind ? other.size : NaN;
  }

  override declaredCheck(traits: FieldTraits): DeclaredCheck {
    const field = this.#reference;
    if (field) return { comparisons: [{ by: 'size', operator: this.#operator, field }], complete: true };
    return { ...super.declaredCheck(traits), measuresNumericText: traits.numeric === true || !traits.types.string };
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
