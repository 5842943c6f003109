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

/** A date as `date`, or the field's `date_format`, reads it; the output is a `Date`. */
export class ToDate extends TypeRule<Date, 'to_date'> {
  static override get english(): English {
    return DateRule.english;
  }

  constructor() {
    super({ code: 'to_date', traits: { type: 'date' } });
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    const { dateFormats } = traits;
    return !Number.isNaN(
      dateFormats && typeof value === 'string'
        ? readerOf(dateFormats)(value, 'UTC')
        : readInstant(value, traits, 'UTC'),
    );
  }

  override cast(value: unknown, { traits, options }: FieldContext): Date {
    const instant = readInstant(value, traits, options.timeZone);
    return Number.isNaN(instant) ? (value as Date) : new Date(instant);
  }

  override explain(value: unknown, { traits: { dateFormats } }: FieldContext): Failure {
    return dateFormats
      ? { key: 'date_format', params: { format: dateFormats.join(', ') } }
      : { ...explainDate(value), key: 'date' };
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'date' };
  }

  override keywords({ isOutput }: KeywordWriter): JsonSchema {
    return { type: 'string', ...(isOutput && { format: 'date-time' }) };
  }
}
