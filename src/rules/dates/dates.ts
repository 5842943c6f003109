import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
} from '../../authoring';
import { getOrCreate, tagOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import type { Clock } from './calendar';
import { countReadings, parseDate } from './parseDate';
import { createDateReader } from './phpFormat';
import type { DateReader } from './readers';

const readers = new WeakMap<readonly string[], DateReader>();

/** The reader for a list of formats, cached by that list. */
export function readerOf(formats: readonly string[]): DateReader {
  return readers.get(formats) ?? getOrCreate(readers, formats, () => createDateReader(formats));
}

/** The instant of a value, read in the field's format if it has one. With a clock, a time without a date means today. */
export function readInstant(value: unknown, { dateFormats }: FieldTraits, timeZone: string, clock?: Clock): number {
  const formatted = dateFormats && typeof value === 'string' ? readerOf(dateFormats)(value, timeZone, clock) : NaN;
  return Number.isNaN(formatted) ? parseDate(value, timeZone) : formatted;
}

/** A date rule's own messages, together with those for a value that is no date. */
export const withDateHints = (english: English): English => ({
  ...english,
  date: ':attribute must be a valid date',
  'hint.ambiguous_date': ':attribute is ambiguous between day and month; write it as YYYY-MM-DD',
  'hint.year_first': ':attribute must be written as YYYY-MM-DD',
});

/** Adds a hint when the value is a real day with its year last, such as `25/12/2024`, which `date` refuses. */
export function explainDate(value: unknown): Failure {
  const readings = countReadings(value);
  return readings === 0 ? notOneValue(value, false) : { hint: readings === 1 ? 'year_first' : 'ambiguous_date' };
}

/** The base of `date` and `date_format`: the value must be a date, in one of the formats if any are given. */
abstract class DateType<Name extends string> extends TypeRule<unknown, Name> {
  readonly #read: DateReader | undefined;

  constructor(dateFormats: readonly string[] | undefined) {
    super(
      dateFormats
        ? { code: 'date_format', params: { format: dateFormats.join(', ') }, traits: { type: 'date', dateFormats } }
        : { code: 'date', traits: { type: 'date' } },
    );
    this.#read = dateFormats && readerOf(dateFormats);
  }

  override accepts(value: unknown, context?: FieldContext): boolean {
    // Whether text is a date does not depend on the zone.
    if (!this.#read) return !Number.isNaN(parseDate(value, 'UTC'));
    if (typeof value === 'string') return !Number.isNaN(this.#read(value, 'UTC'));
    // Beside `to_date` a `Date` is the field's own output, which must pass again.
    return tagOf(value) === 'Date' && context !== undefined && context.cast(value) !== value;
  }

  override explain(value: unknown): Failure {
    return this.#read ? notOneValue(value, false) : explainDate(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'date', complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string', ...(this.params?.format === 'Y-m-d' && { format: 'date' }) };
  }
}

/** A `Date`, or text that can mean only one date; with formats, the same as `DateFormat`. */
export class DateRule<Formats extends ListArguments<string> = ListArguments<string>> extends DateType<
  'date' | 'date_format'
> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Formats };
  static override readonly english: English = /* @__PURE__ */ withDateHints({
    date_format: ':attribute must match the format :format',
  });

  constructor(...formats: Formats) {
    super(formats.length === 0 ? undefined : listArguments(formats));
  }
}

/** Text in one of the formats, written with PHP's tokens such as `Y-m-d H:i`. */
export class DateFormat extends DateType<'date_format'> {
  static override readonly english: English = { date_format: ':attribute must match the format :format' };

  constructor(...formats: ListArguments<string>) {
    super(listArguments(formats));
  }
}
