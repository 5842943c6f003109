import { Schema } from 'rulebag';
import { de } from 'rulebag/locales/de';
import { makeOrder, MISTAKES, viaJson, withMistakes } from '../orders.js';
import { orderRules } from '../orderSchemas.js';
import * as run from './contenders.js';

/** The order form with a tenant and a language for each call. */
export function perRequestWorkload() {
  const schema = new Schema(orderRules());
  const optionsFor = (order) => ({ context: { tenant: order.age }, locale: de });
  return {
    inputs: Array.from({ length: 64 }, (_, seed) => viaJson(makeOrder(seed))),
    mistakes: 0,
    refused: MISTAKES.map((mistake) => viaJson(withMistakes(makeOrder(1), [mistake]))),
    contenders: {
      'rulebag check(data, options)': (order) => schema.check(order, optionsFor(order)).count(),
      'rulebag with(options).check(data)': (order) => schema.with(optionsFor(order)).check(order).count(),
    },
  };
}

/** One posted amount, in the plain spelling and as a German writes it. */
export function localizedWorkload() {
  const reading = (rules, spelling) => {
    const output = run.rulebagOutput(new Schema({ price: rules }, { form: true }));
    return (forms) => output(forms[spelling]);
  };
  const amountOf = (seed) => 1000.25 + seed * 137;
  const formsOf = (plain, german) => viaJson({ plain: { price: plain }, german: { price: german } });
  return {
    inputs: Array.from({ length: 64 }, (_, seed) =>
      formsOf(String(amountOf(seed)), amountOf(seed).toLocaleString('de')),
    ),
    mistakes: 0,
    refused: [formsOf('1,5', '1.5')],
    contenders: {
      'rulebag plain': reading('required|numeric', 'plain'),
      'rulebag localized:de': reading('required|localized:de|numeric', 'german'),
    },
  };
}
