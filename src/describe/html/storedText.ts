import { parseDate } from '../../rules/dates/parseDate';
import { offsetAt } from '../../support/timeZones';
import { tagOf } from '../../support/values';
import type { Case } from './cases';
import type { Control } from './controls';

/** The part of `2026-12-24T18:30` that each picker holds. */
const DATE_PARTS: Partial<Record<Control['type'], readonly [start: number, end: number]>> = {
  date: [0, 10],
  'datetime-local': [0, 16],
  month: [0, 7],
  time: [11, 16],
};

/** A stored value as the text of its control; `undefined` for a value that has none. */
export function storedText(value: unknown, { field }: Case, type: Control['type']): string | undefined {
  const { timeZone } = field.options;
  const part = DATE_PARTS[type];
  const instant = part ? parseDate(value, timeZone) : NaN;
  if (part && !Number.isNaN(instant))
    return new Date(instant + offsetAt(instant, timeZone)).toISOString().slice(...part);
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? undefined;
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}
