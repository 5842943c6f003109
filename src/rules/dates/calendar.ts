import { canonicalTimeZone, instantOf, parseOffset } from '../../support/timeZones';

/** English month names, as dates are written in mail and by PHP. */
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** English weekday names, from Sunday. */
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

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

/** The parts that a date can be written with. */
export const PIECES = [
  'year',
  'month',
  'day',
  'weekday',
  'hour',
  'minute',
  'second',
  'fraction',
  'meridiem',
  'zone',
  'timestamp',
] as const;

/** A part of a date that a pattern can name as a group. */
export type Piece = (typeof PIECES)[number];

/** The pieces of a date as they were written; whichever are missing count from 1970-01-01 00:00. */
type DatePieces = Readonly<Record<Piece, string | undefined>>;

/** The position of a name or its abbreviation, or -1. */
export function indexOfName(names: readonly string[], written: string): number {
  const lower = written.toLowerCase();
  return names.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toLowerCase() === lower));
}

/** Digits as a number, and `NaN` for a word; several times quicker than `Number()` on text this short. */
function toCount(digits = ''): number {
  let count = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - 48;
    count = digit <= 9 ? count * 10 + digit : NaN;
  }
  return count;
}

function readMonth(month: string): number {
  return toCount(month) || indexOfName(MONTHS, /^sept$/i.test(month) ? 'sep' : month) + 1;
}

function readHour({ hour, meridiem }: DatePieces): number {
  const number = toCount(hour);
  if (meridiem === undefined) return number;
  return number < 1 || number > 12 ? NaN : (number % 12) + (/^p/i.test(meridiem) ? 12 : 0);
}

function applyZone(clockTime: number, zone: string): number {
  if (/[+-]\d/.test(zone)) {
    return /^(?:GMT|UTC)?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?$/i.test(zone) ? clockTime - parseOffset(zone) : NaN;
  }
  const hours = ZONE_HOURS.get(zone.toUpperCase());
  if (hours !== undefined) return clockTime - hours * 3_600_000;
  // Intl also knows short names, but its BST is Dhaka.
  return zone.includes('/') && canonicalTimeZone(zone) ? instantOf(clockTime, zone) : NaN;
}

/** The days in a month, counted from 1. */
function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Days from 1970-01-01. `Date.UTC` is slower, and reads years below 100 as 19xx. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  // A year counted from March has its leap day last.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((((month + 9) % 12) * 153 + 2) / 5) + day - 719_469;
}

/** The instant that pieces name, or `NaN` when the calendar or the clock has no such moment. */
export function toInstant(pieces: DatePieces, timeZone: string): number {
  if (pieces.timestamp !== undefined) return Number(pieces.timestamp) * 1000;
  const { year: writtenYear = '1970', month: writtenMonth = '1', weekday, fraction, zone } = pieces;
  // As in PHP, a two-digit year lies from 1970 to 2069.
  const year = toCount(writtenYear) + (writtenYear.length > 2 ? 0 : toCount(writtenYear) < 70 ? 2000 : 1900);
  const month = readMonth(writtenMonth);
  const day = toCount(pieces.day ?? '1');
  const hour = readHour(pieces);
  const minute = toCount(pieces.minute);
  const second = toCount(pieces.second);
  const isOnCalendar = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!isOnCalendar || !(hour < 24 && minute < 60 && second < 60)) return NaN;

  const milliseconds = fraction === undefined ? 0 : Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clockTime =
    (daysSinceEpoch(year, month, day) * 86_400 + hour * 3600 + minute * 60 + second) * 1000 + milliseconds;
  if (weekday !== undefined) {
    const named = /\d/.test(weekday) ? Number(weekday) % 7 : indexOfName(WEEKDAYS, weekday);
    const isWholeDate = pieces.year !== undefined && pieces.day !== undefined;
    if (named < 0 || (isWholeDate && named !== new Date(clockTime).getUTCDay())) return NaN;
  }
  return zone === undefined ? instantOf(clockTime, timeZone) : applyZone(clockTime, zone);
}
