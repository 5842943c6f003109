import type { FieldContext, LookupQuery } from '../../authoring';
import { offsetAt } from '../../support/timeZones';
import { isList, tagOf, textOf } from '../../support/values';
import { hasItems } from '../lists/items';

/** When a database rule passes: its value is found, every item of its list is found, or its value is not found. */
export type Expectation = 'found' | 'all found' | 'not found';

/** A value to look up, as text or a number, with the type that it stands for. */
export interface TypedValue extends Pick<LookupQuery, 'type'> {
  readonly value: LookupQuery['values'][number];
  /** The formats in which its field reads dates. */
  readonly dateFormats?: readonly string[] | undefined;
}

const MINUTE = 60_000;

/** Writes ISO 8601 with the offset of the zone. In UTC, the text could name another day, and match it in a date column. */
function toIsoInZone(instant: number, timeZone: string): string {
  const minutes = Math.ceil(offsetAt(instant, timeZone) / MINUTE);
  const clock = new Date(instant + minutes * MINUTE).toJSON() as string | null;
  if (minutes === 0 || clock === null) return new Date(instant).toISOString();
  const offset = new Date(Math.abs(minutes) * MINUTE).toISOString().slice(11, 16);
  return `${clock.slice(0, -1)}${minutes < 0 ? '-' : '+'}${offset}`;
}

function toTypedValue(
  value: unknown,
  isTypeDeclared: boolean,
  { traits, options }: FieldContext,
): TypedValue | undefined {
  const { dateFormats, types } = traits;
  if (textOf(value) !== undefined)
    return { value: value as TypedValue['value'], ...(types.date && { type: 'date', dateFormats }) };
  if (typeof value === 'bigint') return { value: String(value), type: 'bigint' };
  // A boolean or a Date needs a rule that asks for one. Otherwise a client's `true` would match the id 1.
  if (!isTypeDeclared) return undefined;
  if (typeof value === 'boolean') return { value: Number(value), type: 'boolean' };
  const instant = tagOf(value) === 'Date' ? Number(value) : NaN;
  return Number.isNaN(instant)
    ? undefined
    : { value: toIsoInZone(instant, options.timeZone), type: 'date', dateFormats };
}

/** The value after the field's cast. If the cast gives an object that SQL cannot compare, the value before it. */
function castValue(value: unknown, context: FieldContext): TypedValue | undefined {
  const { types, isCast } = context.traits;
  const output = context.cast(value);
  const isTypeDeclared = isCast || output !== value || Boolean(typeof value === 'boolean' ? types.boolean : types.date);
  return toTypedValue(output, isTypeDeclared, context) ?? toTypedValue(value, false, context);
}

/** Whether a field's rules say that it is a list or a collection, whose items are then looked up. */
export const isListField = ({ traits }: FieldContext) => Boolean(traits.types.list || traits.keepsKeys);

function castItems(value: unknown, context: FieldContext): (TypedValue | undefined)[] | undefined {
  if (!hasItems(value, context)) return undefined;
  const list = isList(value) ? value : Object.values(value);
  return context.readItems(list, (items) => (items.value as unknown[]).map((one) => castValue(one, items)));
}

/** The values to look up for a field, or `undefined` when they cannot be looked up. */
export function valuesToLookUp(
  value: unknown,
  context: FieldContext,
  expectation: Expectation,
): TypedValue[] | undefined {
  const values =
    expectation === 'all found' || isListField(context) ? castItems(value, context) : [castValue(value, context)];
  return values?.every((one) => one !== undefined) ? values : undefined;
}
