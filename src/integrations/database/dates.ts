import { parseDate } from '../../rules/dates/parseDate';
import { offsetAt, parseOffset } from '../../support/timeZones';
import type { ColumnKind } from './Dialect';

/** How the dates of one column are read. */
export interface DateReader {
  /** The instant that text names, or `NaN`. */
  readonly read: (text: string) => number;
  /** The zone of a date or a time that has no offset. */
  readonly timeZone: string;
}

const DAY = 86_400_000;
const FIRST_INSTANT = -62_135_596_800_000;
const LAST_INSTANT = 253_402_300_799_999;

/** A local date and time as SQL writes it, clamped to the years 1 to 9999. */
function clockText(clockTime: number): string {
  const clamped = Math.min(Math.max(clockTime, FIRST_INSTANT), LAST_INSTANT);
  return new Date(clamped).toISOString().slice(0, -1).replace('T', ' ');
}

/** The day that lies a number of days from an instant. */
export const dayText = (instant: number, days = 0) => clockText(instant + days * DAY).slice(0, 10);

/** Whether text is a real date in the form that `dateForms` writes, which every database takes. */
export const isSqlDate = (text: string) =>
  /^\d{4}-\d\d-\d\d(?: \d\d:\d\d:\d\d\.\d{3,6}Z?)?$/.test(text) && !Number.isNaN(parseDate(text, 'UTC'));

function writtenOffset(text: string): number | undefined {
  const [, offset] = /(?::|T\d).*?(Z|[+-]\d\d(?::?\d\d)?)(?: \(.*)?$/i.exec(text) ?? [];
  return offset === undefined ? undefined : parseOffset(offset);
}

/** The ways in which a column of some kind may hold a date; none when the text is no date. */
export function dateForms(text: string, kind: ColumnKind, { read, timeZone }: DateReader): string[] {
  const instant = read(text);
  if (Number.isNaN(instant)) return [];
  const clockTime = instant + offsetAt(instant, timeZone);
  const offset = writtenOffset(text);
  // Drivers store a `Date` as its day in the time zone, and text as the day that is written in it. Both are tried.
  if (kind === 'date') return [dayText(clockTime), dayText(offset === undefined ? clockTime : instant + offset)];
  const microseconds = /:\d\d[.,]\d{3}(\d{0,2}[1-9])/.exec(text)?.[1] ?? '';
  const format = (time: number) => clockText(time) + microseconds;
  if (kind === 'timestamp') return [format(clockTime)];
  // With no zone given anywhere, the database may have stored such text in the zone of its session.
  const isZoneless = kind === 'instant' && timeZone === 'UTC' && offset === undefined;
  return [`${format(instant)}Z`, ...(isZoneless ? [format(instant)] : [])];
}

/** The numbers that stand for a date: milliseconds and seconds since 1970, and a day such as 20240506. */
export function numericDateForms(text: string, { read, timeZone }: DateReader): string[] {
  const instant = read(text);
  if (Number.isNaN(instant)) return [];
  const clockTime = instant + offsetAt(instant, timeZone);
  const day = clockTime % DAY === 0 ? [dayText(clockTime).replaceAll('-', '')] : [];
  return [String(instant), String(Math.floor(instant / 1000)), ...day];
}
