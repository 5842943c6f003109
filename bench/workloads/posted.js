import vine from '@vinejs/vine';
import { decode } from 'decode-formdata';
import { Schema } from 'rulebag';
import * as v from 'valibot';
import * as z from 'zod';
import { readPostedOrder } from '../handWritten.js';
import { asText, makeOrder, MISTAKES, withMistakes } from '../orders.js';
import * as schemas from '../orderSchemas.js';
import * as run from './contenders.js';

const orBlank = (age) => z.union([z.literal('').transform(() => null), age]).optional();
const zodSchema = schemas.zodOrder(z.coerce.number, orBlank);
const inputs = Array.from({ length: 64 }, (_, seed) => asText(makeOrder(seed)));
// As text, a city of 7 is no mistake.
const refused = MISTAKES.map((mistake) => asText(withMistakes(makeOrder(1), [mistake]))).filter(
  ({ address }) => address.city !== '7',
);

/** The order with every value as text, converted to typed output. */
export function postedWorkload() {
  const valibotSchema = schemas.valibotOrder([v.string(), v.toNumber()], (age) =>
    v.optional(
      v.union([
        v.pipe(
          v.literal(''),
          v.transform(() => null),
        ),
        age,
      ]),
    ),
  );
  vine.convertEmptyStringsToNull = true;
  return {
    inputs,
    mistakes: 0,
    refused,
    contenders: {
      'hand-written': (data) => Number(!readPostedOrder(data)),
      'rulebag validateOrFail()': run.rulebagOutput(new Schema(schemas.orderRules())),
      'rulebag validateOrFail(), form: true': run.rulebagOutput(new Schema(schemas.orderRules(), { form: true })),
      'Zod compiled': run.zodParse(z.compile(zodSchema)),
      'Zod compiled, trimming': run.zodParse(
        z.compile(schemas.zodOrder(z.coerce.number, orBlank, () => z.string().trim())),
      ),
      Valibot: run.valibotParse(valibotSchema),
      Zod: run.zodParse(zodSchema),
      VineJS: run.vineValidate(schemas.vineOrder()),
    },
  };
}

function toFormData(value, name, form = new FormData()) {
  if (typeof value === 'string') form.append(name, value);
  else for (const [key, inner] of Object.entries(value)) toFormData(inner, name ? `${name}.${key}` : key, form);
  return form;
}

function readOrderForm(form) {
  const items = [];
  const read = (name) => form.get(name) ?? undefined;
  for (let at = 0; form.has(`items.${at}.sku`); at++) {
    items.push({ sku: read(`items.${at}.sku`), qty: read(`items.${at}.qty`), price: read(`items.${at}.price`) });
  }
  const address = { street: read('address.street'), city: read('address.city'), zip: read('address.zip') };
  return { name: read('name'), email: read('email'), age: read('age'), role: read('role'), address, items };
}

/** The same order as `FormData`; decode-formdata nests it for Zod. */
export function formDataWorkload() {
  const decoded = (parse) => (form) => parse(decode(form, { arrays: ['items'] }));
  return {
    inputs: inputs.map((order) => toFormData(order)),
    mistakes: 0,
    refused: refused.map((order) => toFormData(order)),
    contenders: {
      'hand-written': (form) => Number(!readPostedOrder(readOrderForm(form))),
      'rulebag validateOrFail()': run.rulebagOutput(new Schema(schemas.orderRules())),
      'Zod compiled': decoded(run.zodParse(z.compile(zodSchema))),
      Zod: decoded(run.zodParse(zodSchema)),
    },
  };
}
