/** The milliseconds in a day without a change of clocks. */
export const DAY = 86_400_000;

/** The days in a month, counted from 1. */
function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Days from 1970-01-01, for years from 1. `Date.UTC` is slower, and reads years below 100 as 19xx. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  // A year counted from March has its leap day last.
  const years = month > 2 ? year : year - 1;
  const centuries = (years / 100) | 0;
  const daysBeforeMonth = ((month > 2 ? month - 3 : month + 9) * 979 + 15) >> 5;
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + daysBeforeMonth + day - 719_469;
}

/** Days from 1970-01-01, or `NaN` when the calendar has no such day. */
export function dayNumber(year: number, month: number, day: number): number {
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
  return exists ? daysSinceEpoch(year, month, day) : NaN;
}

/** Two digits as a number; anything else is so far below zero that no year comes of it. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ 48;
  const ones = text.charCodeAt(at + 1) ^ 48;
  return tens < 10 && ones < 10 ? tens * 10 + ones : -10_000;
}

/** The start in UTC of a real day that is written as `YYYY-MM-DD`, and `NaN` for any other text. */
export function readIsoDay(text: string): number {
  if (text.length !== 10 || text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45) return NaN;
  return dayNumber(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8)) * 86_400_000;
}
