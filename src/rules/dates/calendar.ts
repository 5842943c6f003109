import { canonicalTimeZone, instantOf, parseOffset } from '../../support/timeZones';

/** English month names, as dates are written in mail and by PHP. */
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** English weekday names, from Sunday. */
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** No date is longer, and refusing longer text bounds the work of every pattern. */
export const LONGEST_DATE = 100;

/** The zones that RFC 2822 names, and the European ones that PHP prints, in hours from UTC. */
const ZONE_HOURS = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    EST: -5,
    EDT: -4,
    CST: -6,
    CDT: -5,
    MST: -7,
    MDT: -6,
    PST: -8,
    PDT: -7,
    CET: 1,
    CEST: 2,
  }),
);

/** The pieces of a date as they were written; whichever are missing count from 1970-01-01 00:00. */
export type DatePieces = Partial<
  Record<
    | 'year'
    | 'month'
    | 'day'
    | 'weekday'
    | 'hour'
    | 'minute'
    | 'second'
    | 'fraction'
    | 'meridiem'
    | 'zone'
    | 'timestamp',
    string | undefined
  >
>;

/** The position of a name or its abbreviation, or -1. */
function indexOfName(names: readonly string[], written: string): number {
  const lower = written.toLowerCase();
  return names.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toLowerCase() === lower));
}

function readMonth(month: string): number {
  return Number(month) || indexOfName(MONTHS, /^sept$/i.test(month) ? 'sep' : month) + 1;
}

function readHour({ hour = '0', meridiem }: DatePieces): number {
  const number = Number(hour);
  if (meridiem === undefined) return number;
  return number < 1 || number > 12 ? NaN : (number % 12) + (/^p/i.test(meridiem) ? 12 : 0);
}

function applyZone(clockTime: number, zone: string): number {
  if (/[+-]\d/.test(zone)) {
    return /^(?:GMT|UTC)?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?$/i.test(zone) ? clockTime - parseOffset(zone) : NaN;
  }
  const hours = ZONE_HOURS.get(zone.toUpperCase());
  if (hours !== undefined) return clockTime - hours * 3_600_000;
  return canonicalTimeZone(zone) ? instantOf(clockTime, zone) : NaN;
}

/** The days in a month, counted from 1. */
export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The Gregorian calendar repeats every 400 years, which steps around `Date.UTC` reading years below 100 as 19xx. */
const FOUR_CENTURIES = 146_097 * 86_400_000;

/** The instant that pieces name, or `NaN` when the calendar or the clock has no such moment. */
export function toInstant(pieces: DatePieces, timeZone: string): number {
  if (pieces.timestamp !== undefined) return Number(pieces.timestamp) * 1000;
  const { year: writtenYear = '1970', month: writtenMonth = '1', weekday, fraction, zone } = pieces;
  // As in PHP, a two-digit year lies from 1970 to 2069.
  const year = Number(writtenYear) + (writtenYear.length > 2 ? 0 : Number(writtenYear) < 70 ? 2000 : 1900);
  const month = readMonth(writtenMonth);
  const [day, hour] = [Number(pieces.day ?? 1), readHour(pieces)];
  const [minute, second] = [Number(pieces.minute ?? 0), Number(pieces.second ?? 0)];
  const isOnCalendar = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!isOnCalendar || !(hour < 24 && minute < 60 && second < 60)) return NaN;

  const milliseconds = fraction === undefined ? 0 : Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clockTime = Date.UTC(year + 400, month - 1, day, hour, minute, second, milliseconds) - FOUR_CENTURIES;
  if (weekday !== undefined) {
    const named = /\d/.test(weekday) ? Number(weekday) % 7 : indexOfName(WEEKDAYS, weekday);
    const isWholeDate = pieces.year !== undefined && pieces.day !== undefined;
    if (named < 0 || (isWholeDate && named !== new Date(clockTime).getUTCDay())) return NaN;
  }
  return zone === undefined ? instantOf(clockTime, timeZone) : applyZone(clockTime, zone);
}
