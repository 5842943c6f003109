import type { FieldContext, JsonSchema, KeywordWriter } from '../../authoring';
import { getOrCreate } from '../../support/values';
import { readerOf } from './dates';
import { parseDate } from './parseDate';
import { hasToken } from './phpFormat';
import { DateCast } from './ToDate';

/** A zone counts too, since a day in a zone starts at one instant. */
const TIME_TOKENS = /[HGhgisvuUOPpTe]/;
const YEAR_TOKENS = /[YyoU]/;

const isoOf = (instant: number) => new Date(instant).toISOString();

/** ISO text for a value that `date` takes: the day alone, or with a time the instant in UTC. */
export function toIsoText(value: unknown, timeZone: string): string {
  const isDay = typeof value === 'string' && !/\d[:T]\d/i.test(value);
  return isDay ? isoOf(parseDate(value, 'UTC')).slice(0, 10) : isoOf(parseDate(value, timeZone));
}

/** ISO text for text in a format. A format without a year names no instant, so only what it has is written. */
function formattedToIso(text: string, formats: readonly [string], timeZone: string): string {
  const [[format], read] = [formats, readerOf(formats)];
  const [hasYear, hasTime] = [hasToken(format, YEAR_TOKENS), hasToken(format, TIME_TOKENS)];
  if (hasYear && hasTime) return isoOf(read(text, timeZone));
  const [day, time] = isoOf(read(text, 'UTC')).split('T') as [string, string];
  if (hasYear) return day;
  const clock = time.replace('.000', '').slice(0, hasToken(format, /[OPpTe]/) ? undefined : -1);
  if (hasTime && !hasToken(format, /[mnMFdj]/)) return clock;
  return `-${day.slice(4)}${hasTime ? `T${clock}` : ''}`;
}

/** Each format of a field as a list of its own, because `readerOf` caches by the list. */
const singleFormats = new WeakMap<readonly string[], (readonly [string])[]>();

/** A date as `date`, or the field's `date_format`, reads it; the output is ISO text, such as `2026-12-24` for a day. */
export class ToIso extends DateCast<string, 'to_iso'> {
  constructor() {
    super('to_iso');
  }

  override cast(value: unknown, { traits: { dateFormats }, options: { timeZone } }: FieldContext): string {
    if (dateFormats && typeof value === 'string') {
      const singles = getOrCreate(singleFormats, dateFormats, () => dateFormats.map((format) => [format] as const));
      const fitting = singles.find((single) => !Number.isNaN(readerOf(single)(value, 'UTC')));
      if (fitting) return formattedToIso(value, fitting, timeZone);
    }
    return Number.isNaN(parseDate(value, 'UTC')) ? (value as string) : toIsoText(value, timeZone);
  }

  override keywords({ isOutput, traits: { dateFormats } }: KeywordWriter): JsonSchema {
    const isDay = dateFormats?.every((format) => hasToken(format, YEAR_TOKENS) && !hasToken(format, TIME_TOKENS));
    return { type: 'string', ...(isOutput && isDay && { format: 'date' }) };
  }
}
