import { referTo, type FieldContext, type FieldTraits } from '../../authoring';
import { DAY } from '../../support/days';
import { offsetAt } from '../../support/timeZones';
import { isBlank } from '../../support/values';
import { isLeftBlank } from '../leftBlank';
import { labelOfOther, readEach, type Other } from '../otherFields';
import { readerOf, readInstant } from './dates';
import { parseTimeOfDay } from './parseDate';
import { hasToken } from './phpFormat';
import { parseRelativeDate } from './relative';
import { inputTagOf, writeDay, writeFormatted } from './writeDate';

/** The argument of a rule such as `after`: a date, a phrase or another field. */
export interface Target {
  /** One limit, or one for each match of a wildcard. */
  readonly limits: (context: FieldContext) => readonly Other<Limit>[];
  /** How a message names one of the limits to someone who sent the instant `sent`. */
  readonly label: (context: FieldContext, limit: Other<Limit> | undefined, sent: number) => string;
  readonly isField?: boolean;
}

/** The moment that a target stands for in one validation. */
export interface Limit {
  /** `undefined` when it is another field that has no value. */
  readonly instant: number | undefined;
  /** The limit is a time of day such as `17:00`, so the value may be a time of day too. */
  readonly isTime?: boolean;
  /** The limit is an optional field that was left blank. */
  readonly isLeftBlank?: boolean;
}

/** The phrases that `Intl.RelativeTimeFormat` can translate. */
const NAMED_MOMENTS = new Map<string, [number, Intl.RelativeTimeFormatUnit]>([
  ['now', [0, 'second']],
  ['today', [0, 'day']],
  ['tomorrow', [1, 'day']],
  ['yesterday', [-1, 'day']],
]);

function readLimit(value: unknown, traits: FieldTraits, context: FieldContext): Limit {
  const { timeZone } = context.options;
  const instant = readInstant(value, traits, timeZone, context);
  return Number.isNaN(instant) ? { instant: parseTimeOfDay(value, timeZone, context), isTime: true } : { instant };
}

/** The day that clocks in a zone show at an instant, counted from 1970-01-01. */
const dayAt = (instant: number, timeZone: string) => Math.floor((instant + offsetAt(instant, timeZone)) / DAY);

/** The time of day of an instant after a space, or nothing at midnight. */
const timeSuffix = (instant: number, format: string, timeZone: string) =>
  writeFormatted(instant, format, timeZone).replace(/^ 00:00(?::00)?$|(?<=:\d\d):00$/, '');

/** A limit in the field's `date_format`, unless that would put the date that was sent on the other side of it. */
function showFormatted(instant: number, sent: number, context: FieldContext): string | undefined {
  const { traits, options } = context;
  const format = traits.dateFormats?.[0];
  if (format === undefined) return undefined;
  const text = writeFormatted(instant, format, options.timeZone);
  const shown = readInstant(text, traits, options.timeZone, context);
  if (Number.isNaN(sent) || Math.sign(sent - shown) === Math.sign(sent - instant)) return text;
  const lacksOnlyTime =
    !hasToken(format, /[HGhg]/) && dayAt(sent, options.timeZone) === dayAt(instant, options.timeZone);
  return lacksOnlyTime ? text + timeSuffix(instant, ' H:i', options.timeZone) : undefined;
}

/** A limit as its day in the field's input locale, else as ISO, and then its time in `timeFormat`. */
function showDay(instant: number, timeFormat: string, { traits, options }: FieldContext): string {
  const day = writeDay(writeFormatted(instant, 'Y-m-d', options.timeZone), inputTagOf(traits, options));
  return day + timeSuffix(instant, timeFormat, options.timeZone);
}

/** How a message names a limit that was given as a phrase such as `tomorrow` or `-18 years`. */
function showPhrase(phrase: string, instant: number, sent: number, context: FieldContext): string {
  const { language, options } = context;
  // English words can stand in an English message, but nobody should be told that a date must be before "-18 years".
  if (/^en\b/.test(language) && !/\d/.test(phrase)) return phrase;
  const named = NAMED_MOMENTS.get(phrase.toLowerCase());
  if (named) return new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(...named);
  // For a date on the limit's own day, only the time explains the failure.
  const isSameDay = !Number.isNaN(sent) && dayAt(sent, options.timeZone) === dayAt(instant, options.timeZone);
  const showsTime = isSameDay || /hour|min|sec|:|[ap]m\b|noon/i.test(phrase);
  return showFormatted(instant, sent, context) ?? showDay(instant, showsTime ? ' H:i' : '', context);
}

/** How a message names a limit that was given as a date or a time. */
function showLiteral(literal: string, { instant, isTime }: Limit, sent: number, context: FieldContext): string {
  const { traits, options, language } = context;
  if (traits.dateFormats) {
    const isInFormat = !Number.isNaN(readerOf(traits.dateFormats)(literal, 'UTC'));
    return isInFormat ? literal : (showFormatted(instant!, sent, context) ?? literal);
  }
  if (isTime) return /^noon$/i.test(literal) && !/^en\b/.test(language) ? '12:00' : literal;
  return inputTagOf(traits, options) === undefined ? literal : showDay(instant!, ' H:i:s', context);
}

/** Another field as the target. It is read in its own format, or else in that of the field being checked. */
export function fieldTarget(path: string): Target {
  const reference = referTo(path);
  return {
    isField: true,
    label: (context, limit) => labelOfOther(context, reference, limit),
    limits: (context) =>
      readEach(context, reference, (other) =>
        (other.value ?? '') === '' || isBlank(other.value)
          ? { instant: undefined, isTime: true, isLeftBlank: isLeftBlank(other) }
          : readLimit(other.value, other.traits.dateFormats ? other.traits : context.traits, context),
      ),
  };
}

/** An argument is a date, a time or a phrase where it reads as one, and otherwise another field. */
export function resolveTarget(argument: string, traits: FieldTraits): Target {
  const isFormatted = !Number.isNaN(readInstant(argument, traits, 'UTC'));
  const relative = isFormatted ? undefined : parseRelativeDate(argument);
  if (!isFormatted && !relative && Number.isNaN(parseTimeOfDay(argument, 'UTC', { now: 0 }))) {
    return fieldTarget(argument);
  }
  const limitIn = (context: FieldContext): Limit =>
    relative ? { instant: relative(context.now, context.options.timeZone) } : readLimit(argument, traits, context);
  const limits = (context: FieldContext) => context.remember(limitIn, () => [{ reading: limitIn(context) }] as const);
  return {
    limits,
    label(context, _limit, sent) {
      const named = context.labelOfValue(undefined, argument);
      if (named !== argument) return named;
      const [{ reading }] = limits(context);
      return relative
        ? showPhrase(argument, reading.instant!, sent, context)
        : showLiteral(argument, reading, sent, context);
    },
  };
}
