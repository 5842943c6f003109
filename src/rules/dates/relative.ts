import { DAY, readIsoDay } from '../../support/days';
import { instantOf, offsetAt } from '../../support/timeZones';
import { indexOfName, readMonth, weekdayOf, WEEKDAYS } from './calendar';
import { parseTimeOfDay } from './parseDate';
import { LONGEST_DATE } from './readers';

/** Gives the instant that a phrase such as `-18 years` means at some moment in some zone. */
export type RelativeDate = (now: number, timeZone: string) => number;

type Unit = 'months' | 'days' | 'weekdays' | 'seconds';

/** What the words of a phrase add up to. */
interface Phrase {
  readonly shift: Record<Unit, number>;
  /** The day to count from, in place of today. */
  start?: number;
  year?: number | undefined;
  month?: number;
  /** The time of day, in place of the present one. */
  time?: number;
  /** The `nth` such weekday or day of the month; -1 is the last. */
  ofMonth?: { readonly nth: number; readonly weekday: number };
  /** The first such weekday from today, after it (`direction` 1) or before it (-1). */
  nearestWeekday?: { readonly direction: number; readonly weekday: number };
  /** The phrase names a week, as in `monday next week`, so its weekday lies in that week, from Monday to Sunday. */
  namesWeek?: boolean;
}

const UNITS: Partial<Record<string, readonly [Unit, number]>> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  weekday: ['weekdays', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  min: ['seconds', 60],
  second: ['seconds', 1],
  sec: ['seconds', 1],
};

const DIRECTIONS: Partial<Record<string, number>> = { this: 0, next: 1, last: -1, previous: -1 };
const DAYS: Partial<Record<string, number>> = { today: 0, midnight: 0, tomorrow: 1, yesterday: -1 };
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

const lookUp = <Value>(table: Partial<Record<string, Value>>, word: string) =>
  Object.hasOwn(table, word) ? table[word] : undefined;

/** Adds the first term of the words to a phrase. Gives the number of words that it used, or 0 for an unknown term. */
function addTerm(phrase: Phrase, [word = '', second = '', third]: readonly string[]): number {
  const { shift } = phrase;
  const direction = lookUp(DIRECTIONS, word);
  const weekday = indexOfName(WEEKDAYS, direction === undefined && !ORDINALS.includes(word) ? word : second);

  if (third === 'of' && (word === 'last' || ORDINALS.includes(word))) {
    phrase.ofMonth = { nth: direction ?? ORDINALS.indexOf(word) + 1, weekday };
    phrase.time ??= 0;
    return weekday >= 0 || (second === 'day' && /st$/.test(word)) ? 3 : 0;
  }
  const [unit, size = 0] = lookUp(UNITS, second.replace(/s$/, '')) ?? [];
  if (unit && (direction !== undefined || /^[+-]?\d{1,5}$/.test(word))) {
    shift[unit] += (direction ?? Number(word)) * size;
    phrase.namesWeek ||= direction !== undefined && second === 'week';
    if (direction !== undefined && unit === 'weekdays') phrase.time ??= 0;
    return 2;
  }
  if (weekday >= 0 && !phrase.nearestWeekday && !ORDINALS.includes(word)) {
    phrase.nearestWeekday = { direction: direction ?? 0, weekday };
    phrase.time ??= 0;
    return direction === undefined ? 1 : 2;
  }
  // A month counts only after words such as "first day of", since alone it names no day.
  if (phrase.ofMonth && /^[a-z]/.test(word) && readMonth(word)) {
    phrase.month = readMonth(word) - 1;
    phrase.year = /^\d{4}$/.test(second) ? Number(second) : undefined;
    return phrase.year === undefined ? 1 : 2;
  }

  const days = lookUp(DAYS, word);
  const time = /^(?:noon|[\d:]+(?:[ap]m)?)$/.test(word) ? parseTimeOfDay(word, 'UTC', { now: 0 }) : NaN;
  if (time >= 0) phrase.time = time;
  else if (days !== undefined || !Number.isNaN(readIsoDay(word))) {
    if (days === undefined) phrase.start = readIsoDay(word);
    else shift.days += days;
    phrase.time ??= 0;
  } else if (word === 'ago' && Object.values(shift).some(Boolean)) {
    for (const one of Object.keys(shift) as Unit[]) shift[one] *= -1;
  } else if (word !== 'now') return 0;
  return 1;
}

/** The day that a phrase comes to; days are counted from 1970-01-01. */
function dayOf({ shift, year, month, ofMonth, nearestWeekday, namesWeek }: Phrase, today: number): number {
  const until = (weekday: number, from: number) => (weekday - weekdayOf(from) + 7) % 7;
  let day = today;
  if (nearestWeekday) {
    day += namesWeek ? until(1, day - 6) - 6 : nearestWeekday.direction < 0 ? -7 : nearestWeekday.direction;
    day += until(nearestWeekday.weekday, day);
  }
  const date = new Date(day * DAY);
  const dayOfMonth = (number: number, monthsLater = 0) =>
    new Date(0).setUTCFullYear(
      year ?? date.getUTCFullYear(),
      (month ?? date.getUTCMonth()) + shift.months + monthsLater,
      number,
    ) / DAY;

  if (!ofMonth) day = dayOfMonth(date.getUTCDate());
  else {
    const { nth, weekday } = ofMonth;
    if (weekday < 0) day = nth < 0 ? dayOfMonth(0, 1) : dayOfMonth(1);
    else {
      day = nth < 0 ? dayOfMonth(-6, 1) : dayOfMonth(nth * 7 - 6);
      day += until(weekday, day);
    }
  }
  day += shift.days;
  for (let left = Math.abs(shift.weekdays); left > 0;) {
    day += Math.sign(shift.weekdays);
    if (weekdayOf(day) % 6 !== 0) left--;
  }
  return day;
}

/** Reads phrases as PHP's `strtotime` does: `today`, `-18 years`, `next monday 9:00`, `last day of this month`. */
export function parseRelativeDate(written: string): RelativeDate | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const words = written
    .toLowerCase()
    .replace(/(?<=[+-]) |(?<=\d) (?=[ap]m\b)/g, '')
    .replace(/\b(next|last)(?=(?:year|month|week|day|hour|min|minute|sec|second)s?\b)/g, '$1 ')
    .match(/\d{4}-\d\d-\d\d\b|[+-]?\d[\d:]*(?:[ap]m\b)?|[a-z]+|\S/g);
  // A day or a time alone is no phrase: the field's own format may read it.
  if (!words || (words.length === 1 && /^\d|^noon/.test(words[0]))) return undefined;

  const phrase: Phrase = { shift: { months: 0, days: 0, weekdays: 0, seconds: 0 } };
  for (let at = 0, taken; at < words.length; at += taken) {
    taken = addTerm(phrase, words.slice(at));
    if (taken === 0) return undefined;
  }
  if (phrase.namesWeek && words.includes('this') && !phrase.nearestWeekday) addTerm(phrase, ['monday']);
  const { shift, start, time } = phrase;
  // Further than this, the sum could leave the range of a Date.
  if (Math.abs(shift.months) >= 120_000) return undefined;

  return (now, timeZone) => {
    if (time === undefined && !shift.months && !shift.days && !shift.weekdays) return now + shift.seconds * 1000;
    const clockTime = start ?? now + offsetAt(now, timeZone);
    const today = Math.floor(clockTime / DAY);
    return instantOf(dayOf(phrase, today) * DAY + (time ?? clockTime - today * DAY), timeZone) + shift.seconds * 1000;
  };
}
