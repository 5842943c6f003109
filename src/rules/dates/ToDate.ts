import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type KeywordWriter,
} from '../../authoring';
import { DateRule, explainDate, readerOf, readInstant } from './dates';

/** A rule that takes a date as `date`, or the field's `date_format`, reads it, and casts it. */
export abstract class DateCast<Output, Name extends string> extends TypeRule<Output, Name> {
  static override get english(): English {
    return DateRule.english;
  }

  constructor(code: Name) {
    super({ code, traits: { type: 'date' } });
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    const { dateFormats } = traits;
    return !Number.isNaN(
      dateFormats && typeof value === 'string'
        ? readerOf(dateFormats)(value, 'UTC')
        : readInstant(value, traits, 'UTC'),
    );
  }

  override explain(value: unknown, { traits: { dateFormats } }: FieldContext): Failure {
    return dateFormats
      ? { key: 'date_format', params: { format: dateFormats.join(', ') } }
      : { ...explainDate(value), key: 'date' };
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'date' };
  }
}

/** A date as `date`, or the field's `date_format`, reads it; the output is a `Date`. */
export class ToDate extends DateCast<Date, 'to_date'> {
  constructor() {
    super('to_date');
  }

  override cast(value: unknown, { traits, options }: FieldContext): Date {
    const instant = readInstant(value, traits, options.timeZone);
    return Number.isNaN(instant) ? (value as Date) : new Date(instant);
  }

  override keywords({ isOutput }: KeywordWriter): JsonSchema {
    return { type: 'string', ...(isOutput && { format: 'date-time' }) };
  }
}
