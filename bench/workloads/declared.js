import * as rulebag from 'rulebag';
import { makeOrder, MISTAKES, viaJson, withMistakes } from '../orders.js';
import { ZIP } from '../orderSchemas.js';
import * as run from './contenders.js';

const { Rule, Schema } = rulebag;

/** The order form, written with rule objects of some classes. */
function orderSchema({
  Required,
  StringRule,
  Min,
  Max,
  Email,
  Nullable,
  Integer,
  Between,
  In,
  Regex,
  ArrayRule,
  Numeric,
}) {
  const text = () => [new Required(), new StringRule()];
  return new Schema({
    name: [...text(), new Min(2), new Max(80)],
    email: [new Required(), new Email()],
    age: [new Nullable(), new Integer(), new Between(18, 120)],
    role: [new Required(), new In('admin', 'editor', 'viewer')],
    'address.street': text(),
    'address.city': text(),
    'address.zip': [...text(), new Regex(ZIP)],
    items: [new Required(), new ArrayRule(), new Min(1)],
    'items.*.sku': text(),
    'items.*.qty': [new Required(), new Integer(), new Min(1)],
    'items.*.price': [new Required(), new Numeric(), new Min(0)],
  });
}

const emptySubclasses = new Proxy({}, { get: (_, name) => class extends rulebag[name] {} });

/** A user's `regex`. */
class Matches extends Rule {
  constructor(pattern) {
    super();
    this.pattern = pattern;
  }
  passes(_field, value) {
    return typeof value === 'string' && this.pattern.test(value);
  }
  message(field) {
    return `${field} has an invalid format`;
  }
  declaredCheck() {
    return { type: 'string', pattern: this.pattern, complete: true };
  }
}

/** A user's `max` for text. */
class AtMost extends Rule {
  constructor(length) {
    super();
    this.length = length;
  }
  passes(_field, value) {
    return typeof value === 'string' && [...value].length <= this.length;
  }
  message(field) {
    return `${field} is too long`;
  }
  declaredCheck() {
    return { type: 'string', bounds: [['<=', this.length]], complete: true };
  }
}

/** The order form with built-in rules, with empty subclasses of them, and with two users' rules that declare their checks. */
export function declaredWorkload() {
  return {
    inputs: Array.from({ length: 64 }, (_, seed) => viaJson(makeOrder(seed))),
    mistakes: 0,
    refused: MISTAKES.map((mistake) => viaJson(withMistakes(makeOrder(1), [mistake]))),
    contenders: {
      'rulebag built-in rules': run.rulebagCheck(orderSchema(rulebag)),
      'rulebag empty subclasses': run.rulebagCheck(orderSchema(emptySubclasses)),
      'rulebag declared rules': run.rulebagCheck(orderSchema({ ...rulebag, Regex: Matches, Max: AtMost })),
    },
  };
}
