import vine from '@vinejs/vine';
import { Schema } from 'rulebag';
import * as v from 'valibot';
import * as z from 'zod';
import { readPostedOrder } from '../handWritten.js';
import { asText, makeOrder, MISTAKES, withMistakes } from '../orders.js';
import * as schemas from '../orderSchemas.js';
import * as run from './contenders.js';

/** The order with every value as text, converted to typed output. */
export function postedWorkload() {
  const zodSchema = schemas.zodOrder(z.coerce.number, (age) =>
    z.union([z.literal('').transform(() => null), age]).optional(),
  );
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
    inputs: Array.from({ length: 64 }, (_, seed) => asText(makeOrder(seed))),
    mistakes: 0,
    // As text, a city of 7 is no mistake.
    refused: MISTAKES.map((mistake) => asText(withMistakes(makeOrder(1), [mistake]))).filter(
      ({ address }) => address.city !== '7',
    ),
    contenders: {
      'hand-written': (data) => Number(!readPostedOrder(data)),
      'rulebag validateOrFail()': run.rulebagOutput(new Schema(schemas.orderRules())),
      'rulebag validateOrFail(), form: true': run.rulebagOutput(new Schema(schemas.orderRules(), { form: true })),
      'Zod compiled': run.zodParse(z.compile(zodSchema)),
      Valibot: run.valibotParse(valibotSchema),
      Zod: run.zodParse(zodSchema),
      VineJS: run.vineValidate(schemas.vineOrder()),
    },
  };
}
