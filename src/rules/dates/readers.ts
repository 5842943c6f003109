import { readIsoDay } from '../../support/days';
import { instantOf } from '../../support/timeZones';
import { DATE_PARTS, toInstant, type Clock } from './calendar';

/** Gives the instant of a text, or `NaN`; text without an offset is read in `timeZone`. */
export type DateReader = (text: string, timeZone: string, clock?: Clock) => number;

/** A space, or one of the no-break and thin ones that `Intl` writes. */
export const SPACE = '[ \\xa0\\u2009\\u202f]';

/** No date is longer, and refusing longer text bounds the work of every pattern. */
export const LONGEST_DATE = 100;

/** Reads dates by a pattern whose groups are all named; it gives `NaN` for text that does not fit. */
export function patternReader(source: string, flags?: string): DateReader {
  // Reading named groups from a match is slow, so they are turned into numbered ones.
  const names: string[] = [];
  const pattern = new RegExp(
    `^${source.replace(/\(\?<(\w+)>/g, (_, name: string) => (names.push(name), '('))}$`,
    flags,
  );
  const [
    year,
    month,
    day,
    weekYear,
    week,
    dayOfYear,
    weekday,
    hour,
    minute,
    second,
    fraction,
    meridiem,
    zone,
    timestamp,
  ] = DATE_PARTS.map((part) => names.indexOf(part) + 1);
  return (text, timeZone, clock) => {
    const match = text.length > LONGEST_DATE ? null : pattern.exec(text);
    if (!match) return NaN;
    const group = (position: number | undefined) => (position ? match[position] : undefined);
    return toInstant(
      {
        year: group(year),
        month: group(month),
        day: group(day),
        weekYear: group(weekYear),
        week: group(week),
        dayOfYear: group(dayOfYear),
        weekday: group(weekday),
        hour: group(hour),
        minute: group(minute),
        second: group(second),
        fraction: group(fraction),
        meridiem: group(meridiem),
        zone: group(zone),
        timestamp: group(timestamp),
      },
      timeZone,
      clock,
    );
  };
}

/** Reads `YYYY-MM-DD`, the usual spelling, without a pattern. */
export function readIsoDayIn(text: string, timeZone: string): number {
  const day = readIsoDay(text);
  return timeZone === 'UTC' || Number.isNaN(day) ? day : instantOf(day, timeZone);
}

/** Reads dates with the first of the readers that understands the text. */
export function firstMatching(readers: readonly DateReader[]): DateReader {
  if (readers.length === 1) return readers[0]!;
  return (text, timeZone, clock) => {
    for (const read of readers) {
      const instant = read(text, timeZone, clock);
      if (!Number.isNaN(instant)) return instant;
    }
    return NaN;
  };
}
