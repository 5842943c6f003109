import { Schema, Validator } from 'rulebag';
import * as z from 'zod';
import { checkOrder } from '../handWritten.js';
import { makeOrder, MISTAKES, viaJson, withMistakes } from '../orders.js';
import * as schemas from '../orderSchemas.js';
import * as run from './contenders.js';

async function generatingContenders(isValid) {
  const [{ type }, { default: Ajv }, { default: Fastest }] = await Promise.all(
    ['arktype', 'ajv', 'fastest-validator'].map((name) => import(name)),
  );
  const compiled = z.compile(schemas.zodOrder(), { strict: true });
  return {
    'rulebag compile: false': run.rulebagCheck(new Schema(schemas.orderRules(), { compile: false })),
    ArkType: run.arkCheck(schemas.arkOrder(type), type),
    'Zod compiled': run.zodParse(compiled),
    ...(isValid && { 'Zod compiled, z.validate()': (data) => Number(!z.validate(compiled, data)) }),
    Ajv: run.ajvCheck(new Ajv({ allErrors: true }).compile(schemas.jsonSchemaOrder)),
    'fastest-validator': run.fastestCheck(new Fastest().compile(schemas.fastestOrder)),
    VineJS: run.vineValidate(schemas.vineOrder()),
  };
}

/** The order form with some number of items, and perhaps some mistakes in every input, or in every few. */
export async function orderWorkload({ items, inputs, mistakes = 0, every = 1, mayGenerate = true }) {
  const schema = new Schema(schemas.orderRules());
  // Rare mistakes take turns, so that every rule is met.
  const mistakesOf = (seed) => (seed % every ? [] : MISTAKES.slice(every > 1 ? seed / every : 0).slice(0, mistakes));
  const made = Array.from({ length: inputs }, (_, seed) => withMistakes(makeOrder(seed, items), mistakesOf(seed)));
  return {
    inputs: made.map(viaJson),
    // Libraries differ in how many messages some of those mistakes get.
    mistakes: every > 1 ? (seed) => seed % every === 0 : mistakes,
    refused: MISTAKES.map((mistake) => viaJson(withMistakes(makeOrder(1), [mistake]))),
    contenders: {
      'hand-written': (data) => checkOrder(data).length,
      'rulebag check()': run.rulebagCheck(schema),
      ...(mistakes === 0 && { 'rulebag validateOrFail()': run.rulebagOutput(schema) }),
      'rulebag new Validator()': (data) => {
        const validator = new Validator(data).setRules(schemas.orderRules());
        return validator.validate() ? 0 : run.countMessages(Object.values(validator.getErrors()).flat());
      },
      ...(mayGenerate && (await generatingContenders(mistakes === 0))),
      Valibot: run.valibotParse(schemas.valibotOrder()),
      Zod: run.zodParse(schemas.zodOrder()),
      // Its time grows faster than its rows, so the largest order would take minutes.
      ...(items <= 1000 && { validatorjs: run.validatorjsCheck(schemas.validatorjsRules) }),
    },
  };
}
