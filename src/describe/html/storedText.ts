import { readerOf } from '../../rules/dates/dates';
import { parseDate } from '../../rules/dates/parseDate';
import { writeFormatted } from '../../rules/dates/writeDate';
import { writeLocalized } from '../../rules/localized/writeLocalized';
import { tagOf } from '../../support/values';
import { checksOf, type Case } from './cases';
import { DATE_FORMATS, type Control } from './controls';

/** A number loses its trailing zeros, which a rule such as `decimal:2` demands. */
function withDecimals(value: unknown, one: Case): unknown {
  const step = checksOf(one).find((check) => check.type === 'number' && check.step)?.step;
  if (typeof value !== 'number' || step === undefined) return value;
  const text = value.toFixed(Math.min(Math.max(Math.round(-Math.log10(step)), 0), 100));
  return Number(text) === value ? text : value;
}

function dateText(value: unknown, { field }: Case, type: Control['type']): string | undefined {
  const { timeZone } = field.options;
  const formats = field.traits.dateFormats ?? (type === 'date' ? [DATE_FORMATS.date] : undefined);
  if (!formats || (typeof value === 'string' && !Number.isNaN(readerOf(formats)(value, timeZone)))) return undefined;
  const instant = parseDate(value, timeZone);
  return Number.isNaN(instant) ? undefined : writeFormatted(instant, formats[0]!, timeZone);
}

/** A string, number or boolean as text, and a `Date` in ISO 8601. */
export function plainText(value: unknown): string | undefined {
  if (tagOf(value) === 'Date') return (value as Date).toJSON() ?? undefined;
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

/** A stored value as text that its field reads back the same; `undefined` for a value that has none. */
export function storedText(stored: unknown, one: Case, type: Control['type']): string | undefined {
  if (stored === undefined || stored === null) return undefined;
  const { traits, options } = one.field;
  const value = type === 'select' ? stored : withDecimals(stored, one);
  const toText = checksOf(one).find((check) => check.toText)?.toText;
  const localized = traits.localized ? writeLocalized(value, traits, options) : undefined;
  return toText?.(value) ?? localized ?? dateText(value, one, type) ?? plainText(value);
}
