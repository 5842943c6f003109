import { DAY, dayNumber } from '../../support/days';
import { canonicalTimeZone, instantOf, offsetAt, parseOffset } from '../../support/timeZones';

/** English month names, as dates are written in mail and by PHP. */
export const MONTHS =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(' ');

/** English weekday names, from Sunday. */
export const WEEKDAYS = /* @__PURE__ */ 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** The zones that RFC 2822 names, and the European ones that PHP prints, in hours from UTC. */
const ZONE_HOURS: Partial<Record<string, number>> = {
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
};

/** The parts that a date can be written with. */
export const DATE_PARTS = [
  'year',
  'month',
  'day',
  'weekYear',
  'week',
  'dayOfYear',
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
export type DatePart = (typeof DATE_PARTS)[number];

/** The parts of a date as they were written; whichever are missing count from 1970-01-01 00:00. */
type DateParts = Readonly<Record<DatePart, string | undefined>>;

/** The position of a name or its abbreviation, or -1. */
export function indexOfName(names: readonly string[], written: string): number {
  const lower = written.toLowerCase();
  return names.findIndex((name) => [name, name.slice(0, 3)].some((form) => form.toLowerCase() === lower));
}

/** Digits as a number, and `NaN` for a word; several times quicker than `Number()` on text this short. */
function parseDigits(digits = ''): number {
  let count = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - 48;
    count = digit <= 9 ? count * 10 + digit : NaN;
  }
  return count;
}

/** The number of a month, from 1, by its digits or its name; 0 for anything else. */
export function readMonth(month: string): number {
  return parseDigits(month) || indexOfName(MONTHS, /^sept$/i.test(month) ? 'sep' : month) + 1;
}

function readHour({ hour, meridiem }: DateParts): number {
  const number = parseDigits(hour);
  if (meridiem === undefined) return number;
  return number < 1 || number > 12 ? NaN : (number % 12) + (/^p/i.test(meridiem) ? 12 : 0);
}

function applyZone(clockTime: number, zone: string): number {
  if (/^(?:GMT|UTC)?[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?$/i.test(zone)) return clockTime - parseOffset(zone);
  const hours = ZONE_HOURS[zone.toUpperCase()];
  if (hours !== undefined) return clockTime - hours * 3_600_000;
  // Only full names such as Europe/London go to Intl, which takes the abbreviation BST for Bangladesh.
  return zone.includes('/') && canonicalTimeZone(zone) ? instantOf(clockTime, zone) : NaN;
}

/** The Monday of an ISO week, or `NaN` when the year has no such week. */
function weekStart(year: number, week: number): number {
  const fourth = dayNumber(year, 1, 4);
  const monday = fourth - ((weekdayOf(fourth) + 6) % 7) + (week - 1) * 7;
  // A week belongs to the year of its Thursday.
  return week >= 1 && monday + 3 <= dayNumber(year, 12, 31) ? monday : NaN;
}

/** The day of the week, from 0 for Sunday, of a day counted from 1970-01-01. */
export const weekdayOf = (days: number): number => ((days % 7) + 11) % 7;

/** The day that parts name, counted from 1970-01-01, or `NaN` when there is none or they contradict each other. */
function readDay(parts: DateParts): number {
  const { weekYear, month = '1', day, week, dayOfYear, weekday } = parts;
  // A day and month without a year, such as a birthday, may be the 29th of February.
  const writtenYear = parts.year ?? weekYear ?? (parts.month && day ? '1972' : '1970');
  // As in PHP, a two-digit year lies from 1970 to 2069.
  const year = parseDigits(writtenYear) + (writtenYear.length > 2 ? 0 : parseDigits(writtenYear) < 70 ? 2000 : 1900);
  const named =
    weekday === undefined ? 1 : /\d/.test(weekday) ? parseDigits(weekday) % 7 : indexOfName(WEEKDAYS, weekday);
  const isWholeDate = (parts.year ?? weekYear) !== undefined && day !== undefined;
  const days = dayNumber(year, readMonth(month), parseDigits(day ?? '1'));
  if (named < 0 || Number.isNaN(days) || (isWholeDate && weekday !== undefined && named !== weekdayOf(days)))
    return NaN;

  if (dayOfYear !== undefined) {
    const counted = days + parseDigits(dayOfYear) - 1;
    return counted >= days && counted <= dayNumber(year, 12, 31) ? counted : NaN;
  }
  if (week === undefined) return days;
  if (!isWholeDate) return weekStart(weekYear ? parseDigits(weekYear) : year, parseDigits(week)) + ((named + 6) % 7);
  const monday = days - ((weekdayOf(days) + 6) % 7);
  const years = weekYear ? [parseDigits(weekYear)] : [year - 1, year, year + 1];
  return years.some((one) => weekStart(one, parseDigits(week)) === monday) ? days : NaN;
}

/** Gives the present moment. It is read only for a time without a date, which then means today. */
export interface Clock {
  readonly now: number;
}

/** The instant that parts name, or `NaN` when there is no such moment. With a clock, a time alone is today's. */
export function toInstant(parts: DateParts, timeZone: string, clock?: Clock): number {
  const { timestamp, fraction, zone } = parts;
  const milliseconds = fraction === undefined ? 0 : Number(fraction.slice(0, 3).padEnd(3, '0'));
  if (timestamp !== undefined) return Number(timestamp) * 1000 + milliseconds;
  const hour = readHour(parts);
  const minute = parseDigits(parts.minute);
  const second = parseDigits(parts.second);
  const days = readDay(parts);
  if (Number.isNaN(days) || !(hour < 24 && minute < 60 && second < 60)) return NaN;

  let clockTime = days * DAY + (hour * 3600 + minute * 60 + second) * 1000 + milliseconds;
  if (clock && (parts.year ?? parts.month ?? parts.day ?? parts.weekYear ?? parts.week) === undefined) {
    const offset = offsetAt(clock.now, timeZone);
    clockTime += Math.floor((clock.now + offset) / DAY) * DAY;
    // Every time of today gets the present offset, so that times stay in order on a day when the clocks change.
    if (zone === undefined) return clockTime - offset;
  }
  return zone === undefined ? instantOf(clockTime, timeZone) : applyZone(clockTime, zone);
}
