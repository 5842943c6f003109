import { Schema, variant, type InferInput, type Rules } from '../../src';
import { validateRequest } from '../../src/integrations/fetch';
import { output, typeOf } from './exact';

const address = new Schema({ city: 'required|string', zip: 'required|integer' });
const order = new Schema({
  name: 'required|string',
  gift: 'boolean|default:false',
  address: ['required', address],
  items: 'array',
  'items.*.qty': 'required|integer',
  'items.*.unit': 'string|default:kg',
});
type Address = { city: string; zip: number };
type Item = { qty: number; unit: string };

output(order.pick('name', 'items')).is<{ name: string; items?: Item[] }>();
output(order.pick('address.zip', 'items.*.qty')).is<{ address: { zip: number }; items?: { qty: number }[] }>();
output(order.omit('name', 'gift', 'address.city', 'items')).is<{ address: { zip: number } }>();
output(order.pick()).is<Record<never, never>>();
declare const chosen: 'name' | 'gift';
output(order.pick(chosen)).is<{ name?: string; gift?: boolean }>();
// @ts-expect-error There is no such field.
order.pick('nmae');
// @ts-expect-error It was left out.
order.omit('name').pick('name');

output(order.pick('name', 'address').extend({ id: 'required|integer', name: 'email', 'address.zip': 'string' })).is<{
  id: number;
  name?: string;
  address: { city: string; zip?: string };
}>();
output(order.pick('address').extend({ address: 'string' })).is<{ address?: string }>();
output(order.pick('items').extend({ items: 'required|array' })).is<{ items: Item[] }>();
output(order.pick('name').extend(address)).is<{ name: string; city: string; zip: number }>();

output(order.partial()).is<{ name?: string; gift?: boolean; address?: Address; items?: Item[] }>();
output(order.partial({ deep: true })).is<{
  name?: string;
  gift?: boolean;
  address?: { city?: string; zip?: number };
  items?: Item[];
}>();
output(address.partial().extend({ city: 'required|string' })).is<{ city: string; zip?: number }>();
output({ at: address.partial(), to: address.pick('city') }).is<{
  at?: { city?: string; zip?: number } | null;
  to: { city: string };
}>();

const shape = new Schema(variant('kind', { box: { w: 'required|integer', h: 'required|integer' }, dot: {} }));
output(shape.partial()).is<{ kind: 'box'; w?: number; h?: number } | { kind: 'dot' }>();
output(shape.pick('w')).is<{ kind: 'box'; w: number } | { kind: 'dot' }>();
output(shape.extend({ id: 'string' })).is<
  { kind: 'box'; w: number; h: number; id?: string } | { kind: 'dot'; id?: string }
>();

// A derived schema goes wherever another does.
const zip = address.pick('zip');
typeOf({} as InferInput<typeof zip>).is<{ zip: number | string }>();
typeOf(validateRequest({} as Request, zip)).is<Promise<{ zip: number }>>();
export const general: Schema = zip;
typeOf(zip.toJsonSchema()).is<Record<string, unknown>>();
typeOf(general.pick('anything').validateOrFail({})).is<unknown>();
export const patchOf = <Own extends Rules>(schema: Schema<Own>) => schema.partial();
output(patchOf(zip)).is<{ zip?: number }>();
