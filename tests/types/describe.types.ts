import { anyOf, meta, Schema, type Infer } from '../../src';
import { input, output, typeOf } from './exact';

const note = meta({ description: 'A note' });

// meta() changes no type.
output({ a: ['required|string', note], b: [note, 'nullable|integer:strict'], c: note }).is<{
  a: string;
  b?: number | null;
  c?: unknown;
}>();
input({ a: [note, 'required|in:x,y|string'] }).is<{ a: 'x' | 'y' }>();
output({ a: ['required', anyOf(['integer', note], 'string')] }).is<{ a: number | string }>();

const address = new Schema({ city: ['required|string', note] }, { meta: { id: 'Address' } });
declare const value: Infer<typeof address>;
typeOf(value).is<{ city: string }>();
output({ to: [address, note] }).is<{ to: { city: string } }>();

typeOf(address.fields()[0]!.rules[0]!.code).is<string>();
typeOf(address.pick('city').fields()[0]!.required).is<boolean>();
// @ts-expect-error Only a schema has an id.
meta({ id: 'City' });
