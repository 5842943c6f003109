import { BuiltInRule } from '../../rule/FullRule';
import type { Field } from '../../rule/FieldContext';
import { referTo } from '../../rule/Reference';
import type { FieldTraits } from '../../rule/traits';
import { refuse } from '../../errors/RuleDefinitionError';
import { offsetAt } from '../../support/timeZones';
import { getOrCreate, isBlank } from '../../support/values';
import { compare, type Coded, type Operator } from '../checks';
import { indexOfName, MONTHS, WEEKDAYS } from './calendar';
import { explainDate } from './dates';
import { parseDate } from './parseDate';
import { parseRelativeDate } from './relative';

/** Words that PHP reads as dates, or that are meant as one; taken for an absent field, they would check nothing. */
const DATE_WORDS = ['noon', 'tomorow', 'tommorow', 'tommorrow'];

const isDateWord = (word: string) =>
  DATE_WORDS.includes(word.toLowerCase()) || indexOfName([...WEEKDAYS, ...MONTHS], word) >= 0;

/** The instant of a value, in a field's own format where it has one. */
function readInstant(value: unknown, { dateReader }: FieldTraits, timeZone: string): number {
  const formatted = dateReader && typeof value === 'string' ? dateReader(value, timeZone) : NaN;
  return Number.isNaN(formatted) ? parseDate(value, timeZone) : formatted;
}

/** What a date is compared with on one field. */
interface Target {
  /** `undefined` when it is another field that has no value. */
  readonly instant: (field: Field) => number | undefined;
  readonly label: (field: Field) => string;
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
    label: (field) => field.labelOf(reference),
    instant: (field) =>
      field.read(reference, (value, traits) =>
        (value ?? '') === '' || isBlank(value)
          ? undefined
          : readInstant(value, traits.dateReader ? traits : field.traits, field.settings.timeZone),
      ),
  };
}

/** An argument is a date where it reads as one, and otherwise another field. */
function resolveTarget(argument: string, traits: FieldTraits): Target {
  const relative = parseRelativeDate(argument);
  const isLiteral = !Number.isNaN(readInstant(argument, traits, 'UTC'));
  if (!relative && !isLiteral) return fieldTarget(argument);
  const target: Target = {
    label: (field) =>
      relative && /\d/.test(argument)
        ? showAmount(target.instant(field)!, argument, field.settings.timeZone)
        : argument,
    instant: (field) =>
      field.remember(target, () =>
        relative
          ? relative(field.now, field.settings.timeZone)
          : readInstant(argument, traits, field.settings.timeZone),
      ),
  };
  return target;
}

function orderCheck<Code extends string>(code: Code, operator: Operator, given: string | Date): Coded<Code> {
  const argument = typeof given === 'string' ? given.trim() : given;
  if (typeof argument === 'string' ? argument === '' : Number.isNaN(parseDate(argument, 'UTC'))) {
    refuse('give a date, a phrase such as "tomorrow", or another field.');
  }
  const date = typeof argument === 'string' ? argument : argument.toISOString();
  // One rule object may serve fields with different formats.
  const targets = new WeakMap<FieldTraits, Target>();
  const targetFor = (traits: FieldTraits) => getOrCreate(targets, traits, () => resolveTarget(date, traits));

  return {
    code,
    params: { date },
    takesOneValue: true,
    verify(traits, hasRules) {
      const looksLikeDate = /^[\d+-]|\s/.test(date) || isDateWord(date);
      if (targetFor(traits).isField && looksLikeDate && !hasRules(referTo(date).pattern)) {
        refuse(
          `"${date}" is neither a date nor a field with rules. Write a date as 2030-12-31, or a phrase such as "+2 weeks".`,
        );
      }
    },
    test(value, field) {
      const { traits } = field;
      const instant = readInstant(value, traits, field.settings.timeZone);
      if (Number.isNaN(instant)) return false;
      const limit = targetFor(traits).instant(field);
      // Laravel lets a date be after a field that is not there, and with a format before it too.
      return limit === undefined
        ? traits.dateReader !== undefined || operator.startsWith('>')
        : compare(instant, operator, limit);
    },
    explain(value, field) {
      const label = targetFor(field.traits).label(field);
      return { ...(field.traits.dateReader ? {} : explainDate(value)), words: { date: label, other: label } };
    },
  };
}

/** A date after a literal, a phrase such as `tomorrow`, or another field. */
export class After extends BuiltInRule<'after'> {
  constructor(dateOrField: string | Date) {
    super(orderCheck('after', '>', dateOrField));
  }
}

/** A date at or after a literal, a phrase or another field. */
export class AfterOrEqual extends BuiltInRule<'after_or_equal'> {
  constructor(dateOrField: string | Date) {
    super(orderCheck('after_or_equal', '>=', dateOrField));
  }
}

/** A date before a literal, a phrase such as `-18 years`, or another field. */
export class Before extends BuiltInRule<'before'> {
  constructor(dateOrField: string | Date) {
    super(orderCheck('before', '<', dateOrField));
  }
}

/** A date at or before a literal, a phrase or another field. */
export class BeforeOrEqual extends BuiltInRule<'before_or_equal'> {
  constructor(dateOrField: string | Date) {
    super(orderCheck('before_or_equal', '<=', dateOrField));
  }
}

/** The same instant as a literal, a phrase or another field. */
export class DateEquals extends BuiltInRule<'date_equals'> {
  constructor(dateOrField: string | Date) {
    super(orderCheck('date_equals', '===', dateOrField));
  }
}
