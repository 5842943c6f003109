import {
  FullRule,
  referTo,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldOutline,
  type FieldTraits,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { getOrCreate } from '../../support/values';
import { notOneValue } from '../hints';
import { compare, type Operator } from '../../support/operators';
import { indexOfName, MONTHS, WEEKDAYS } from './calendar';
import { explainDate, readInstant, withDateHints } from './dates';
import { parseDate, parseTimeOfDay } from './parseDate';
import { parseRelativeDate } from './relative';
import { fieldTarget, resolveTarget, type Limit, type Target } from './targets';

/** Words that are meant as dates. Read as the name of an absent field, they would let every date pass. */
const DATE_WORDS = ['noon', 'tomorow', 'tommorow', 'tommorrow'];

const isDateWord = (word: string) =>
  DATE_WORDS.includes(word.toLowerCase()) || indexOfName([...WEEKDAYS, ...MONTHS], word) >= 0;

/** A rule that compares a date with a literal, a phrase or another field. */
abstract class DateOrderRule<Name extends string> extends FullRule<Name> {
  readonly #operator: Operator;
  readonly #date: string;
  // One rule object may serve fields with different formats.
  readonly #targets = new WeakMap<FieldTraits, Target>();

  constructor(code: Name, operator: Operator, given: string | Date) {
    const argument = typeof given === 'string' ? given.trim() : given;
    if (typeof argument === 'string' ? argument === '' : Number.isNaN(parseDate(argument, 'UTC'))) {
      refuse('give a date, a phrase such as "tomorrow", or another field.');
    }
    const date = typeof argument === 'string' ? argument : argument.toISOString();
    super({ code, params: { date }, traits: { readsTextAs: 'date' } });
    this.#operator = operator;
    this.#date = date;
  }

  override verify(field: FieldOutline): void {
    const date = this.#date;
    // A field that has rules may be called "monday" or "noon".
    if (isDateWord(date) && field.hasRules(referTo(date))) this.#targets.set(field.traits, fieldTarget(date));
    const looksLikeDate = /^[\d+-]|\s/.test(date) || isDateWord(date);
    if (this.#targetFor(field.traits).isField && looksLikeDate && !field.hasRules(referTo(date))) {
      refuse(
        `"${date}" is neither a date nor a field with rules. Write a date as 2030-12-31, or a phrase such as "+2 weeks".`,
      );
    }
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    const instant = readInstant(value, context.traits, context.options.timeZone, context);
    const limits = this.#targetFor(context.traits).limits(context);
    // Even with no match to compare with, the value must be a date.
    if (limits.length === 0) return !Number.isNaN(instant);
    return limits.every(({ reading }) => this.#meets(reading, value, instant, context));
  }

  #meets(limit: Limit, value: unknown, instant: number, context: FieldContext): boolean {
    const { traits, options } = context;
    if (Number.isNaN(instant) && limit.isTime) instant = parseTimeOfDay(value, options.timeZone, context);
    if (Number.isNaN(instant)) return false;
    if (limit.instant !== undefined) return compare(instant, this.#operator, limit.instant);
    // Laravel lets a date be after a field that is not there, and with a format before it too.
    return limit.isLeftBlank === true || traits.dateFormats !== undefined || this.#operator.startsWith('>');
  }

  override explain(value: unknown, context: FieldContext): Failure {
    const { traits, options } = context;
    const instant = readInstant(value, traits, options.timeZone, context);
    const target = this.#targetFor(traits);
    const missed = target.limits(context).find(({ reading }) => !this.#meets(reading, value, instant, context));
    if (missed === undefined && Number.isNaN(instant)) return { ...explainDate(value), key: 'date' };
    const label = target.label(context, missed, instant);
    return {
      ...(traits.dateFormats ? notOneValue(value, false) : explainDate(value)),
      words: { date: label, other: label },
    };
  }

  #targetFor(traits: FieldTraits): Target {
    return getOrCreate(this.#targets, traits, () => resolveTarget(this.#date, traits));
  }

  override declaredCheck(traits: FieldTraits): DeclaredCheck {
    const [operator, date] = [this.#operator, this.#date];
    if (this.#targetFor(traits).isField)
      return { comparisons: [{ by: 'date', operator, field: referTo(date) }], complete: true };
    const instant = (now: number, timeZone: string) => {
      const written = readInstant(date, traits, timeZone, { now });
      return Number.isNaN(written) ? (parseRelativeDate(date)?.(now, timeZone) ?? NaN) : written;
    };
    return { comparisons: [{ by: 'date', operator, instant }] };
  }
}

/** A date after a literal, a phrase such as `tomorrow`, or another field. */
export class After extends DateOrderRule<'after'> {
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    after: ':attribute must be a date after :date',
  });

  constructor(dateOrField: string | Date) {
    super('after', '>', dateOrField);
  }
}

/** A date at or after a literal, a phrase or another field. */
export class AfterOrEqual extends DateOrderRule<'after_or_equal'> {
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    after_or_equal: ':attribute must be a date on or after :date',
  });

  constructor(dateOrField: string | Date) {
    super('after_or_equal', '>=', dateOrField);
  }
}

/** A date before a literal, a phrase such as `-18 years`, or another field. */
export class Before extends DateOrderRule<'before'> {
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    before: ':attribute must be a date before :date',
  });

  constructor(dateOrField: string | Date) {
    super('before', '<', dateOrField);
  }
}

/** A date at or before a literal, a phrase or another field. */
export class BeforeOrEqual extends DateOrderRule<'before_or_equal'> {
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    before_or_equal: ':attribute must be a date on or before :date',
  });

  constructor(dateOrField: string | Date) {
    super('before_or_equal', '<=', dateOrField);
  }
}

/** The same instant as a literal, a phrase or another field. */
export class DateEquals extends DateOrderRule<'date_equals'> {
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    date_equals: ':attribute must be the same date as :date',
  });

  constructor(dateOrField: string | Date) {
    super('date_equals', '===', dateOrField);
  }
}
