import type { DateReader } from '../../engine/traits';
import { PIECES, toInstant } from './calendar';

/** No date is longer, and refusing longer text bounds the work of every pattern. */
export const LONGEST_DATE = 100;

/** Reads dates by a pattern whose groups are all named; it gives `NaN` for text that does not fit. */
export function readerFor(source: string, flags?: string): DateReader {
  // Named groups come back as a slow dictionary, so they are turned into positions.
  const names: string[] = [];
  const pattern = new RegExp(
    `^${source.replace(/\(\?<(\w+)>/g, (_, name: string) => (names.push(name), '('))}$`,
    flags,
  );
  const [year, month, day, weekday, hour, minute, second, fraction, meridiem, zone, timestamp] = PIECES.map(
    (piece) => names.indexOf(piece) + 1,
  );
  return (text, timeZone) => {
    const match = text.length > LONGEST_DATE ? null : pattern.exec(text);
    if (!match) return NaN;
    const group = (position: number | undefined) => (position ? match[position] : undefined);
    return toInstant(
      {
        year: group(year),
        month: group(month),
        day: group(day),
        weekday: group(weekday),
        hour: group(hour),
        minute: group(minute),
        second: group(second),
        fraction: group(fraction),
        meridiem: group(meridiem),
        zone: group(zone),
        timestamp: group(timestamp),
      },
      timeZone,
    );
  };
}

/** Reads dates with the first of some readers that knows the text. */
export function firstOf(readers: readonly DateReader[]): DateReader {
  return (text, timeZone) => {
    for (const read of readers) {
      const instant = read(text, timeZone);
      if (!Number.isNaN(instant)) return instant;
    }
    return NaN;
  };
}
