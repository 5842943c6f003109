import type { FieldTraits, RunOptions } from '../../authoring';
import { DAY, readIsoDay } from '../../support/days';
import { placePoint, toExact } from '../../support/decimals';
import { spellsNumber } from '../../support/scalars';
import { offsetAt } from '../../support/timeZones';
import { tagOf } from '../../support/values';
import { inputTagOf, writeDay, writeFormatted } from '../dates/writeDate';
import { localizedKind } from './localizedKind';
import { normalize } from './normalize';
import { dayReadings } from './readDate';
import { numberReading, numberStyleOf } from './readNumber';

type WritingOptions = Pick<RunOptions, 'inputLocale' | 'timeZone'>;

/** JavaScript writes very small and very large numbers with an exponent, which `decimal` refuses. */
function withoutExponent(number: string): string {
  if (!/e/i.test(number)) return number;
  const { sign, digits, exponent } = toExact(number);
  return (sign < 0 ? '-' : '') + placePoint(digits, digits.length + exponent);
}

function writeNumber(plain: string, tag: string | undefined): string {
  const style = numberStyleOf(tag);
  const text = withoutExponent(plain.trim()).replace('.', style.decimal);
  // Without a tag 1.234 is ambiguous, and 01.234 is not.
  return typeof numberReading(text, style) === 'object' ? text.replace(/\d/, '0$&') : text;
}

/** A few locales, such as Maltese, write days in two orders, so their own form may be ambiguous. */
function writeReadableDay(isoDay: string, tag: string | undefined): string {
  const text = writeDay(isoDay, tag);
  return dayReadings(normalize(text, tag), tag, 4).length === 1 ? text : isoDay;
}

function writeDate(value: unknown, traits: FieldTraits, options: WritingOptions): string | undefined {
  const [format, tag] = [traits.dateFormats?.[0], inputTagOf(traits, options)];
  if (typeof value === 'string') {
    const day = readIsoDay(value);
    if (Number.isNaN(day)) return undefined;
    return format === undefined ? writeReadableDay(value, tag) : writeFormatted(day, format, 'UTC');
  }
  const instant = tagOf(value) === 'Date' ? Number(value) : NaN;
  if (Number.isNaN(instant)) return undefined;
  if (format !== undefined) return writeFormatted(instant, format, options.timeZone);
  const clock = instant + offsetAt(instant, options.timeZone);
  return clock % DAY === 0
    ? writeReadableDay(new Date(clock).toISOString().slice(0, 10), tag)
    : new Date(instant).toISOString();
}

/**
 * A stored number or date as text that its `localized` field reads back as the same value.
 * It gives `undefined` for a value that needs no rewriting, or is neither.
 */
export function writeLocalized(value: unknown, traits: FieldTraits, options: WritingOptions): string | undefined {
  if (localizedKind(traits) === 'date') return writeDate(value, traits, options);
  const plain = typeof value === 'number' || typeof value === 'bigint' ? String(value) : value;
  return spellsNumber(plain) ? writeNumber(plain, inputTagOf(traits, options)) : undefined;
}
