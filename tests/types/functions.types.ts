import { Kernel, Max, Schema, transform, Validator, when } from '../../src';
import { output, typeOf } from './exact';

// A function rule gets the value as the rules before it guarantee it, before any cast.
const checked = new Schema({
  a: ['required', 'string', (v) => v.length > 2],
  b: ['nullable|integer', (v, { field }) => (typeOf(v).is<number | string>(), field.length > 0)],
  c: ['integer:strict', new Max(3), (v) => v > 0, async (v) => typeOf(v).is<number>()],
  d: [(v) => typeOf(v).is<unknown>(), 'string'],
  e: ['email', (v) => typeOf(v).is<unknown>()],
  f: (v) => typeOf(v).is<unknown>(),
  g: ['list', (v) => v.length > 0],
  h: ['string', (v): v is 'x' => v.startsWith('x')],
  i: { passes: (field, value) => field === value, message: (field) => field },
  j: [['string', (v) => typeOf(v).is<unknown>()], when(true, (v) => typeOf(v).is<unknown>())],
});
output(checked).is<{
  a: string;
  b?: number | null;
  c?: number;
  d?: string;
  e?: string;
  f?: unknown;
  g?: unknown[];
  h?: 'x';
  i?: unknown;
  j?: string;
}>();
new Validator({}).setRules({ a: ['string', (v) => v.length > 2] });
new Kernel().ruleAliases({ slug: 'string' }).check({}, { a: ['slug', (v) => v.length > 2] });
checked.extend({ a: ['string', (v) => v.length > 2] });
new Schema(['string', (v) => !!v]);
// @ts-expect-error A number is no rule, beside a function either.
new Schema({ a: ['string', (v) => v.length > 2], b: 5 });
// @ts-expect-error Nor is it a result.
new Schema({ a: ['string', (v) => v.length] });

// A transform gets the field's output.
const changed = new Schema({
  a: ['required|string', transform((v) => v.length)],
  b: ['nullable', 'integer', transform((v) => (typeOf(v).is<number>(), [v]))],
  c: [transform(async (v) => v.getTime()), 'to_date'],
  d: ['string', transform((v) => v.length), transform((v) => (typeOf(v).is<unknown>(), true))],
  e: ['array', transform((v) => (typeOf(v).is<unknown>(), 1))],
  'e.*': 'string',
  f: ['array', transform((v: string[]) => v.join())],
});
output(changed).is<{ a: number; b?: number[] | null; c?: number; d?: boolean; e?: number; f?: string }>();

// Anywhere else, the parameter may state its type.
const kept = ['string', (v: string) => v.length > 2] as const;
output({ a: kept, b: when(true, ['string', transform((v: string) => v.length)], 'integer') }).is<{
  a?: string;
  b?: number;
}>();

// Rules that are chosen or spread
declare const [flag, names]: [boolean, string[]];
new Schema(flag ? { a: ['string', (v) => !!v] } : { a: 'email', b: (v) => !!v });
new Schema(flag ? { a: ['string', (v) => !!v] } : { a: ['email', 'max:9', (v) => !!v] });
new Schema({ a: flag ? 'string' : ['string', (v) => !!v], ...(flag ? { b: 'email' } : {}), c: [...names, (v) => !!v] });
new Schema({ a: when((data) => data.b, 'required', ['string', (v) => !!v]) });
const counted = new Schema(
  { a: ['count', transform((v) => v.toFixed())] },
  { kernel: new Kernel().ruleAliases({ count: 'integer' }) },
);
output(counted).is<{ a?: string }>();
