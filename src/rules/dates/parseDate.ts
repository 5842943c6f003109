import { tagOf } from '../../support/values';
import { firstOf, readerFor } from './readers';

const ZONE = String.raw`(?: ?(?<zone>(?:GMT|UTC)?[+-]\d\d(?::?\d\d)?|[a-z]{1,4}))?(?: \([a-z ]+\))?`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d{1,9}))?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?(?: ?(?<meridiem>[ap]m))?`;
const TIME = `(?:(?:T|,? |,? at )${CLOCK}${ZONE})?`;
const WEEKDAY = '(?:(?<weekday>[a-z]{3,9}),? {1,2})?';
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4})`;

/** Every spelling that leaves no doubt about the order of day and month. */
const SPELLINGS = [
  String.raw`${YEAR}(?<separator>[-/])(?<month>\d\d?)\2(?<day>\d\d?)${TIME}`,
  `${WEEKDAY}${DAY}[ -]${MONTH},?[ -]${YEAR}${TIME}`,
  `${WEEKDAY}${MONTH} ${DAY},? ${YEAR}${TIME}`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)(?:T(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${FRACTION}${ZONE})?`,
  String.raw`${YEAR}-(?<month>\d\d)(?:-(?<day>\d\d)T(?<hour>\d\d)${ZONE})?`,
  `${MONTH} ${YEAR}`,
];

const readCalendarDate = firstOf(SPELLINGS.map((spelling) => readerFor(spelling, 'i')));

/** Reads ISO 8601's week dates and ordinal dates, such as `2024-W19-1` and `2024-127`, by respelling them. */
function readCountedDate(text: string, timeZone: string): number {
  const [written, year, week, weekday = 1, ordinal] =
    /^(\d{4})-(?:W(\d\d)(?:-([1-7]))?|(\d{3}))(?=T|$)/.exec(text) ?? [];
  if (written === undefined) return NaN;
  const newYear = readCalendarDate(`${year}-01-01`, 'UTC');
  const dayOfYear = (day: number) => new Date(newYear + (day - 1) * 86_400_000);
  // A week belongs to the year of its Thursday.
  const anchor = week ? Number(week) * 7 - ((dayOfYear(4).getUTCDay() + 6) % 7) : Number(ordinal);
  if (dayOfYear(anchor).getUTCFullYear() !== Number(year)) return NaN;
  const day = dayOfYear(week ? anchor + Number(weekday) - 4 : anchor);
  return readCalendarDate(day.toISOString().slice(0, 10) + text.slice(written.length), timeZone);
}

const readAnySpelling = firstOf([readCalendarDate, readCountedDate]);

/** The instant of a `Date` or of date text, or `NaN`; text without an offset is read in `timeZone`. */
export function parseDate(value: unknown, timeZone: string): number {
  if (typeof value === 'string') return readAnySpelling(value, timeZone);
  return tagOf(value) === 'Date' ? Number(value) : NaN;
}

/** Whether a value is text such as `06/05/2024`, which countries read in different orders. */
export function isAmbiguousDate(value: unknown): boolean {
  return typeof value === 'string' && /^\d\d?([-/.])\d\d?\1(?:\d\d){1,2}(?!\d)/.test(value);
}
