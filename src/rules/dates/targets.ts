import { referTo, type FieldContext, type FieldTraits } from '../../authoring';
import { DAY } from '../../support/days';
import { offsetAt } from '../../support/timeZones';
import { isBlank } from '../../support/values';
import { isLeftBlank } from '../leftBlank';
import { readInstant } from './dates';
import { parseTimeOfDay } from './parseDate';
import { parseRelativeDate } from './relative';

/** What a date is compared with on one field. */
export interface Target {
  readonly limit: (context: FieldContext) => Limit;
  /** How a message names it to someone who sent the instant `sent`. */
  readonly label: (context: FieldContext, sent: number) => string;
  readonly isField?: boolean;
}

/** A target in one run. */
export interface Limit {
  /** `undefined` when it is another field that has no value. */
  readonly instant: number | undefined;
  /** It is a time without a day or a format, so a value may be one too. */
  readonly isTime?: boolean;
  /** It is a field that may be left blank, and was. */
  readonly isLeftBlank?: boolean;
}

/** The words that `Intl` has in every language. */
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

/** Shows the day of an instant, and its time where the phrase has one or the day alone would not explain a failure. */
function showInstant(instant: number, phrase: string, sent: number, timeZone: string): string {
  const clockOf = (moment: number) => moment + offsetAt(moment, timeZone);
  const clock = clockOf(instant);
  const isSameDay = !Number.isNaN(sent) && Math.floor(clockOf(sent) / DAY) === Math.floor(clock / DAY);
  const showsTime = clock % DAY !== 0 && (isSameDay || /hour|min|sec|:|[ap]m\b|noon/i.test(phrase));
  return new Date(clock)
    .toISOString()
    .replace(showsTime ? /:[\d.]*Z/ : /T.*/, '')
    .replace('T', ' ');
}

function namePhrase(phrase: string, instant: number, sent: number, { language, options }: FieldContext): string {
  // Nobody should be told that a date must be before "-18 years".
  if (/^en\b/.test(language) && !/\d/.test(phrase)) return phrase;
  const named = NAMED_MOMENTS.get(phrase.toLowerCase());
  return named
    ? new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(...named)
    : showInstant(instant, phrase, sent, options.timeZone);
}

/** Another field, read in its own format, else in that of the field that asks. */
export function fieldTarget(path: string): Target {
  const reference = referTo(path);
  return {
    isField: true,
    label: (context) => context.labelOf(reference),
    limit: (context) =>
      context.read(reference, (other) =>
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
  const limit = (context: FieldContext): Limit =>
    context.remember(limit, () =>
      relative ? { instant: relative(context.now, context.options.timeZone) } : readLimit(argument, traits, context),
    );
  return {
    limit,
    label(context, sent) {
      const named = context.labelOfValue(undefined, argument);
      if (named !== argument) return named;
      if (/^noon$/i.test(argument) && !/^en\b/.test(context.language)) return '12:00';
      return relative ? namePhrase(argument, limit(context).instant!, sent, context) : argument;
    },
  };
}
