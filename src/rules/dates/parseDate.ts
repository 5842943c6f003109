import { readIsoDay } from '../../support/days';
import { tagOf } from '../../support/values';
import { type Clock } from './calendar';
import { firstMatching, patternReader, readIsoDayIn, SPACE, type DateReader } from './readers';

function createReaders(): { readonly date: DateReader; readonly time: DateReader } {
  const zone = String.raw`(?: ?(?<zone>(?:GMT|UTC)[+-]\d(?::\d\d)?|(?:GMT|UTC)?[+-]\d\d(?::?\d\d)?|[a-z]{1,4}))?(?: \([^()\x00-\x1f<>]+\))?`;
  const fraction = String.raw`(?:[.,](?<fraction>\d{1,9}))?`;
  const meridiem = String.raw` ?(?<meridiem>[ap]m|[ap]\.m\.)`;
  const clock = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${fraction})?(?:${meridiem})?${zone}`;
  const time = `(?:(?:T|,? |,? at )${clock})?`;
  const weekday = '(?:(?<weekday>[a-z]{3,9}),? {1,2})?';
  const day = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
  const month = String.raw`(?<month>[a-z]{3,9})\.?`;
  const year = String.raw`(?<year>\d{4})`;
  const counted = String.raw`${year}-(?:W(?<week>\d\d)(?:-(?<weekday>[1-7]))?|(?<dayOfYear>\d{3}))`;
  const readerOf = (...spellings: string[]) =>
    firstMatching(spellings.map((one) => patternReader(one.replaceAll(' ', SPACE), 'i')));
  return {
    // Only spellings in which the order of day and month is certain.
    date: readerOf(
      String.raw`${year}(?<separator>[-/])(?<month>\d\d?)\2(?<day>\d\d?)${time}`,
      `${weekday}${day}(?: |-)${month},?(?: |-)${year}${time}`,
      `${weekday}${month} ${day},? ${year}${time}`,
      String.raw`${year}(?<month>\d\d)(?<day>\d\d)(?:T(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?${fraction}${zone})?`,
      String.raw`${year}-(?<month>\d\d)(?:-(?<day>\d\d)T(?<hour>\d\d)${zone})?`,
      `${month} ${year}`,
      `${counted}(?:T${clock})?`,
      String.raw`${counted}T(?<hour>\d\d)${zone}`,
    ),
    time: readerOf(clock, String.raw`(?<hour>\d\d?)${meridiem}`),
  };
}

let readers: ReturnType<typeof createReaders> | undefined;

/** The instant of a `Date` or of date text, or `NaN`; text without an offset is read in `timeZone`. */
export function parseDate(value: unknown, timeZone: string): number {
  if (typeof value !== 'string') return tagOf(value) === 'Date' ? Number(value) : NaN;
  const day = readIsoDayIn(value, timeZone);
  return Number.isNaN(day) ? (readers ??= createReaders()).date(value, timeZone) : day;
}

/** The instant today of a time such as `17:44`, `5 pm` or `noon`, or `NaN`. */
export function parseTimeOfDay(value: unknown, timeZone: string, clock: Clock): number {
  if (typeof value !== 'string') return NaN;
  return (readers ??= createReaders()).time(/^noon$/i.test(value) ? '12:00' : value, timeZone, clock);
}

/** How many days text with the year last could mean: two for `06/05/2024`, one for `25/12/2024`, none for `99/99/2024`. */
export function countReadings(value: unknown): number {
  const match = typeof value === 'string' && /^(\d\d?)([-/.])(\d\d?)\2((?:\d\d){1,2})(?!\d)/.exec(value);
  if (!match) return 0;
  const [first, second] = [match[1]!.padStart(2, '0'), match[3]!.padStart(2, '0')];
  const days = [`${first}-${second}`, `${second}-${first}`].map((day) =>
    readIsoDay(`${match[4]!.padStart(4, '20')}-${day}`),
  );
  return new Set(days.filter((day) => !Number.isNaN(day))).size;
}
