import type { FieldContext, LookupQuery } from '../../authoring';
import { offsetAt } from '../../support/timeZones';
import { isList, tagOf, textOf } from '../../support/values';
import { hasItems } from '../lists/items';

/** What a database rule wants: a value that is there, a list of them, or a value that is not. */
export type Wish = 'found' | 'all found' | 'not found';

/** One value as a lookup gets it. */
export interface Sought extends Pick<LookupQuery, 'type'> {
  readonly value: LookupQuery['values'][number];
  /** The formats in which its field reads dates. */
  readonly dateFormats?: readonly string[] | undefined;
}

const MINUTE = 60_000;

/** ISO 8601 at the offset of the zone, because a column of days is also searched for the day that the text names. */
function spellDate(instant: number, timeZone: string): string {
  const minutes = Math.ceil(offsetAt(instant, timeZone) / MINUTE);
  const clock = new Date(instant + minutes * MINUTE).toJSON() as string | null;
  if (minutes === 0 || clock === null) return new Date(instant).toISOString();
  const offset = new Date(Math.abs(minutes) * MINUTE).toISOString().slice(11, 16);
  return `${clock.slice(0, -1)}${minutes < 0 ? '-' : '+'}${offset}`;
}

function describe(value: unknown, isVouchedFor: boolean, { traits, options }: FieldContext): Sought | undefined {
  const { dateFormats, types } = traits;
  if (textOf(value) !== undefined)
    return { value: value as Sought['value'], ...(types.date && { type: 'date', dateFormats }) };
  if (typeof value === 'bigint') return { value: String(value), type: 'bigint' };
  // Without a rule that asks for one, a client's `true` must not stand in for the id 1.
  if (!isVouchedFor) return undefined;
  if (typeof value === 'boolean') return { value: Number(value), type: 'boolean' };
  const instant = tagOf(value) === 'Date' ? Number(value) : NaN;
  return Number.isNaN(instant) ? undefined : { value: spellDate(instant, options.timeZone), type: 'date', dateFormats };
}

/** A value as the output will hold it; where that is an object of the application's own, as it was before the cast. */
function seek(value: unknown, context: FieldContext): Sought | undefined {
  const { types, isCast } = context.traits;
  const output = context.cast(value);
  const isVouchedFor = isCast || output !== value || Boolean(typeof value === 'boolean' ? types.boolean : types.date);
  return describe(output, isVouchedFor, context) ?? describe(value, false, context);
}

/** Whether a field's rules say that it is a list or a collection, whose items are then looked up. */
export const holdsMany = ({ traits }: FieldContext) => Boolean(traits.types.list || traits.keepsKeys);

function seekItems(value: unknown, context: FieldContext): (Sought | undefined)[] | undefined {
  if (!hasItems(value, context)) return undefined;
  const list = isList(value) ? value : Object.values(value);
  return context.readItems(list, (items) => (items.value as unknown[]).map((one) => seek(one, items)));
}

/** The values to look up for a field, or `undefined` when they cannot be looked up. */
export function soughtFor(value: unknown, context: FieldContext, wish: Wish): Sought[] | undefined {
  const sought = wish === 'all found' || holdsMany(context) ? seekItems(value, context) : [seek(value, context)];
  return sought?.every((one) => one !== undefined) ? sought : undefined;
}
