import type { FieldTraits, RunOptions } from '../../authoring';
import { boundedCache } from '../../support/boundedCache';
import { DAY } from '../../support/days';
import { offsetAt } from '../../support/timeZones';
import { MONTHS, weekdayOf, WEEKDAYS } from './calendar';
import { expandFormat } from './phpFormat';

/** Tags can come from requests, so no cache keeps more than this many. */
const MOST_CACHED_TAGS = 100;

/** Makes something once for each language tag. */
export const cachedByTag = <Tag, Value>(create: (tag: Tag) => Value) =>
  boundedCache<Value, Tag>(MOST_CACHED_TAGS, create);

/** The language tag in which a field's numbers and dates are written, if it has one. */
export const inputTagOf = ({ localized }: FieldTraits, options: Pick<RunOptions, 'inputLocale'>): string | undefined =>
  typeof localized === 'string' ? localized : options.inputLocale;

const dayFormatOf = /* @__PURE__ */ cachedByTag((tag: string) => {
  const format = new Intl.DateTimeFormat(tag, { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' });
  // Kyrgyz writes YYYY-DD-MM, which would be read back as ISO with day and month swapped.
  return format.resolvedOptions().calendar === 'gregory' && !/^\d{4}-/.test(format.format(0)) && format;
});

/** A day given as `YYYY-MM-DD`, in the numeric form of a locale; it stays as it is where that could not be read back. */
export function writeDay(isoDay: string, tag: string | undefined): string {
  const format = tag !== undefined && /^[1-9]/.test(isoDay) && dayFormatOf(tag);
  return format ? format.format(new Date(isoDay)) : isoDay;
}

const padded = (number: number, length = 2) => String(number).padStart(length, '0');

/** An instant in a format of PHP's tokens, as clocks in `timeZone` show it. */
export function writeFormatted(instant: number, format: string, timeZone: string): string {
  const offset = offsetAt(instant, timeZone);
  const clock = new Date(instant + offset);
  // A minus sign at the start belongs to the year.
  const [Y, m, d, H, i, s, v] = clock.toISOString().split(/(?!^)[-T:.Z]/);
  const [days, day, hour] = [Math.floor(Number(clock) / DAY), Number(d), Number(H)];
  const weekday = weekdayOf(days);
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date((days + 4 - (weekday || 7)) * DAY);
  const newYear = new Date(thursday).setUTCMonth(0, 1);
  const [F, l] = [MONTHS[Number(m) - 1]!, WEEKDAYS[weekday]!];
  const P = (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
  const tokens: Partial<Record<string, string | number>> = {
    ...{ Y, m, d, H, i, s, v, F, l, P },
    y: Y!.slice(-2),
    o: padded(thursday.getUTCFullYear(), 4),
    W: padded(Math.floor((Number(thursday) - newYear) / DAY / 7) + 1),
    n: Number(m),
    M: F.slice(0, 3),
    j: day,
    S: ((day < 11 || day > 13) && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th',
    D: l.slice(0, 3),
    N: weekday || 7,
    w: weekday,
    G: hour,
    h: padded(hour % 12 || 12),
    g: hour % 12 || 12,
    u: `${v}000`,
    A: hour < 12 ? 'AM' : 'PM',
    a: hour < 12 ? 'am' : 'pm',
    O: P.replace(':', ''),
    p: P,
    T: P,
    e: P,
    U: Math.floor(instant / 1000),
  };
  return expandFormat(format).replace(/\\?./gs, (token) => String(tokens[token] ?? token.at(-1)));
}
