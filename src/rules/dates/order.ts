import {
  FullRule,
  referTo,
  type English,
  type Failure,
  type FieldContext,
  type FieldOutline,
  type FieldTraits,
  type Reference,
} from '../../rule';
import { offsetAt } from '../../support/timeZones';
import { getOrCreate, isBlank } from '../../support/values';
import { refuse } from '../arguments';
import { notOneValue } from '../hints';
import { compare, type Operator } from '../operators';
import { indexOfName, MONTHS, WEEKDAYS } from './calendar';
import { explainDate, readInstant } from './dates';
import { parseDate } from './parseDate';
import { parseRelativeDate } from './relative';

/** Words that PHP reads as dates, or that are meant as one; taken for an absent field, they would check nothing. */
const DATE_WORDS = ['noon', 'tomorow', 'tommorow', 'tommorrow'];

const isDateWord = (word: string) =>
  DATE_WORDS.includes(word.toLowerCase()) || indexOfName([...WEEKDAYS, ...MONTHS], word) >= 0;

/** What a date is compared with on one field. */
interface Target {
  /** `undefined` when it is another field that has no value. */
  readonly instant: (context: FieldContext) => number | undefined;
  readonly label: (context: FieldContext) => string;
  readonly isField?: boolean;
}

/** Nobody should be told that a date must be before "-18 years". */
function showAmount(instant: number, phrase: string, timeZone: string): string {
  const clock = new Date(instant + offsetAt(instant, timeZone)).toISOString();
  return clock.replace(/hour|min|sec/i.test(phrase) ? /:[\d.]*Z/ : /T.*/, '').replace('T', ' ');
}

function fieldTarget(path: string): Target {
  const reference = referTo(path);
  return {
    isField: true,
    label: (context) => context.labelOf(reference),
    instant: (context) =>
      context.read(reference, ({ value, traits }) =>
        (value ?? '') === '' || isBlank(value)
          ? undefined
          : readInstant(value, traits.dateFormats ? traits : context.traits, context.options.timeZone),
      ),
  };
}

/** An argument is a date where it reads as one, and otherwise another field. */
function resolveTarget(argument: string, traits: FieldTraits): Target {
  const relative = parseRelativeDate(argument);
  const isLiteral = !Number.isNaN(readInstant(argument, traits, 'UTC'));
  if (!relative && !isLiteral) return fieldTarget(argument);
  const target: Target = {
    label: (context) =>
      relative && /\d/.test(argument)
        ? showAmount(target.instant(context)!, argument, context.options.timeZone)
        : argument,
    instant: (context) =>
      context.remember(target, () =>
        relative
          ? relative(context.now, context.options.timeZone)
          : readInstant(argument, traits, context.options.timeZone),
      ),
  };
  return target;
}

/** A rule that compares a date with a literal, a phrase or another field. */
export abstract class DateOrderRule<Name extends string> extends FullRule<Name> {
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
    super({ code, params: { date } });
    this.#operator = operator;
    this.#date = date;
  }

  /** @internal The operator, and the other field if the argument is one. */
  static partsOf(rule: DateOrderRule<string>, traits: FieldTraits): [Operator, Reference | undefined] {
    return [rule.#operator, rule.#targetFor(traits).isField ? referTo(rule.#date) : undefined];
  }

  override verify(field: FieldOutline): void {
    const date = this.#date;
    const looksLikeDate = /^[\d+-]|\s/.test(date) || isDateWord(date);
    if (this.#targetFor(field.traits).isField && looksLikeDate && !field.hasRules(referTo(date))) {
      refuse(
        `"${date}" is neither a date nor a field with rules. Write a date as 2030-12-31, or a phrase such as "+2 weeks".`,
      );
    }
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    const { traits } = context;
    const instant = readInstant(value, traits, context.options.timeZone);
    if (Number.isNaN(instant)) return false;
    const limit = this.#targetFor(traits).instant(context);
    // Laravel lets a date be after a field that is not there, and with a format before it too.
    if (limit === undefined) return traits.dateFormats !== undefined || this.#operator.startsWith('>');
    return compare(instant, this.#operator, limit);
  }

  override explain(value: unknown, context: FieldContext): Failure {
    const label = this.#targetFor(context.traits).label(context);
    return {
      ...(context.traits.dateFormats ? notOneValue(value) : explainDate(value)),
      words: { date: label, other: label },
    };
  }

  #targetFor(traits: FieldTraits): Target {
    return getOrCreate(this.#targets, traits, () => resolveTarget(this.#date, traits));
  }
}

/** A date after a literal, a phrase such as `tomorrow`, or another field. */
export class After extends DateOrderRule<'after'> {
  static override readonly english: English = {
    after: ':attribute must be a date after :date',
    'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  };

  constructor(dateOrField: string | Date) {
    super('after', '>', dateOrField);
  }
}

/** A date at or after a literal, a phrase or another field. */
export class AfterOrEqual extends DateOrderRule<'after_or_equal'> {
  static override readonly english: English = {
    after_or_equal: ':attribute must be a date on or after :date',
    'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  };

  constructor(dateOrField: string | Date) {
    super('after_or_equal', '>=', dateOrField);
  }
}

/** A date before a literal, a phrase such as `-18 years`, or another field. */
export class Before extends DateOrderRule<'before'> {
  static override readonly english: English = {
    before: ':attribute must be a date before :date',
    'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  };

  constructor(dateOrField: string | Date) {
    super('before', '<', dateOrField);
  }
}

/** A date at or before a literal, a phrase or another field. */
export class BeforeOrEqual extends DateOrderRule<'before_or_equal'> {
  static override readonly english: English = {
    before_or_equal: ':attribute must be a date on or before :date',
    'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  };

  constructor(dateOrField: string | Date) {
    super('before_or_equal', '<=', dateOrField);
  }
}

/** The same instant as a literal, a phrase or another field. */
export class DateEquals extends DateOrderRule<'date_equals'> {
  static override readonly english: English = {
    date_equals: ':attribute must be the same date as :date',
    'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  };

  constructor(dateOrField: string | Date) {
    super('date_equals', '===', dateOrField);
  }
}
