import vine from '@vinejs/vine';
import * as v from 'valibot';
import * as z from 'zod';

const ROLES = ['admin', 'editor', 'viewer'];
export const ZIP = /^\d{5}$/;
export const EMAIL = /^[\w.+-]+@[a-zA-Z\d-]+(?:\.[a-zA-Z\d-]+)+$/;

/** A new literal on each call, as a request handler would write it. */
export const orderRules = () => ({
  name: 'required|string|min:2|max:80',
  email: 'required|email',
  age: 'nullable|integer|between:18,120',
  role: 'required|in:admin,editor,viewer',
  'address.street': 'required|string',
  'address.city': 'required|string',
  'address.zip': 'required|string|regex:/^\\d{5}$/',
  items: 'required|array|min:1',
  'items.*.sku': 'required|string',
  'items.*.qty': 'required|integer|min:1',
  'items.*.price': 'required|numeric|min:0',
});

/** validatorjs has no `nullable`, and skips empty values by itself. */
export const validatorjsRules = () => ({ ...orderRules(), age: 'integer|between:18,120' });

export function zodOrder(number = z.number, age = (inner) => inner.nullish(), string = z.string) {
  return z.object({
    name: string().min(2).max(80),
    email: string === z.string ? z.email() : string().check(z.email()),
    age: age(number().int().min(18).max(120)),
    role: z.enum(ROLES),
    address: z.object({ street: string().min(1), city: string().min(1), zip: string().regex(ZIP) }),
    items: z.array(z.object({ sku: string().min(1), qty: number().int().min(1), price: number().min(0) })).min(1),
  });
}

export function valibotOrder(number = [v.number()], age = v.nullish) {
  const text = v.pipe(v.string(), v.nonEmpty());
  return v.object({
    name: v.pipe(v.string(), v.minLength(2), v.maxLength(80)),
    email: v.pipe(v.string(), v.email()),
    age: age(v.pipe(...number, v.integer(), v.minValue(18), v.maxValue(120))),
    role: v.picklist(ROLES),
    address: v.object({ street: text, city: text, zip: v.pipe(v.string(), v.regex(ZIP)) }),
    items: v.pipe(
      v.array(
        v.object({
          sku: text,
          qty: v.pipe(...number, v.integer(), v.minValue(1)),
          price: v.pipe(...number, v.minValue(0)),
        }),
      ),
      v.minLength(1),
    ),
  });
}

export function vineOrder() {
  const text = () => vine.string().minLength(1);
  return vine.create({
    name: vine.string().minLength(2).maxLength(80),
    email: vine.string().email(),
    age: vine.number().withoutDecimals().range([18, 120]).nullable().optional(),
    role: vine.enum(ROLES),
    address: vine.object({ street: text(), city: text(), zip: vine.string().regex(ZIP) }),
    items: vine
      .array(vine.object({ sku: text(), qty: vine.number().withoutDecimals().min(1), price: vine.number().min(0) }))
      .minLength(1),
  });
}

const strictObject = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => key !== optional),
});
const nonEmpty = { type: 'string', minLength: 1 };

export const jsonSchemaOrder = strictObject(
  {
    name: { type: 'string', minLength: 2, maxLength: 80 },
    email: { type: 'string', pattern: EMAIL.source },
    age: { type: ['integer', 'null'], minimum: 18, maximum: 120 },
    role: { enum: ROLES },
    address: strictObject({ street: nonEmpty, city: nonEmpty, zip: { type: 'string', pattern: ZIP.source } }),
    items: {
      type: 'array',
      minItems: 1,
      items: strictObject({
        sku: nonEmpty,
        qty: { type: 'integer', minimum: 1 },
        price: { type: 'number', minimum: 0 },
      }),
    },
  },
  'age',
);

export const fastestOrder = {
  name: { type: 'string', min: 2, max: 80 },
  email: { type: 'email', mode: 'precise' },
  age: { type: 'number', integer: true, min: 18, max: 120, optional: true },
  role: { type: 'enum', values: ROLES },
  address: {
    type: 'object',
    props: { street: 'string|empty:false', city: 'string|empty:false', zip: { type: 'string', pattern: ZIP } },
  },
  items: {
    type: 'array',
    min: 1,
    items: { type: 'object', props: { sku: 'string|empty:false', qty: 'number|integer|min:1', price: 'number|min:0' } },
  },
};

export const arkOrder = (type) =>
  type({
    name: '2 <= string <= 80',
    email: 'string.email',
    'age?': '(18 <= number.integer <= 120) | null',
    role: "'admin' | 'editor' | 'viewer'",
    address: { street: 'string > 0', city: 'string > 0', zip: ZIP },
    items: type({ sku: 'string > 0', qty: 'number.integer >= 1', price: 'number >= 0' }).array().atLeastLength(1),
  });
