import { instantOf, offsetAt } from '../../support/timeZones';
import { LONGEST_DATE } from './readers';

/** Gives the instant that a phrase such as `-18 years` means at some moment in some zone. */
export type RelativeDate = (now: number, timeZone: string) => number;

type Unit = 'years' | 'months' | 'days' | 'seconds';

const UNITS: Record<string, readonly [Unit, number]> = {
  year: ['years', 1],
  month: ['months', 1],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  min: ['seconds', 60],
  second: ['seconds', 1],
  sec: ['seconds', 1],
};

const PHRASE = String.raw` *(?:(now|today|midnight|tomorrow|yesterday)|([+-]? ?\d{1,5}|next|last) ?(${Object.keys(UNITS).join('|')})s?( ago)?)\b`;
const NAMED_AMOUNTS: Record<string, number> = { next: 1, last: -1, tomorrow: 1, yesterday: -1 };

/** Reads `today`, `tomorrow`, `yesterday`, `now`, `-18 years`, `2 days ago` and runs of them. */
export function parseRelativeDate(written: string): RelativeDate | undefined {
  const text = written.trim().toLowerCase();
  if (text === '' || text.length > LONGEST_DATE) return undefined;
  const shift: Record<Unit, number> = { years: 0, months: 0, days: 0, seconds: 0 };
  let startsAtMidnight = false;

  for (const phrases = new RegExp(PHRASE, 'y'); phrases.lastIndex < text.length;) {
    const match = phrases.exec(text);
    if (!match) return undefined;
    const [, day, amount = '', unitName = 'day', ago] = match;
    const [unit, size] = UNITS[unitName]!;
    shift[unit] += (NAMED_AMOUNTS[day ?? amount] ?? Number(amount.replace(' ', ''))) * size * (ago ? -1 : 1);
    startsAtMidnight ||= day !== undefined && day !== 'now';
  }

  // Further than this, the sum could leave the range of a Date.
  if (Math.abs(shift.years) > 9999) return undefined;

  return (now, timeZone) => {
    const movesDay = startsAtMidnight || shift.years !== 0 || shift.months !== 0 || shift.days !== 0;
    if (!movesDay) return now + shift.seconds * 1000;
    const clock = new Date(now + offsetAt(now, timeZone));
    if (startsAtMidnight) clock.setUTCHours(0, 0, 0, 0);
    clock.setUTCFullYear(
      clock.getUTCFullYear() + shift.years,
      clock.getUTCMonth() + shift.months,
      clock.getUTCDate() + shift.days,
    );
    return instantOf(clock.getTime(), timeZone) + shift.seconds * 1000;
  };
}
