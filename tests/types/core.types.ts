import { Schema, TypeRule, Validator, type Rules } from '../../src';
import * as core from '../../src/core';
import { input, output, typeOf } from './exact';

class Cents extends TypeRule<number> {
  override passes() {
    return true;
  }
  override cast(value: unknown) {
    return Number(value);
  }
}

const names = { cents: Cents };
const rules = { a: 'required|cents' } as const;

// In rulebag/core, a built-in class reads its arguments as it does in the main entry.
const listed = {
  required: core.Required,
  string: core.StringRule,
  in: core.In,
  max: core.Max,
  integer: core.Integer,
  regex: core.Regex,
  all: core.All,
  list: core.List,
  cents: Cents,
  unique: core.Skipped,
};
const shared = {
  role: 'required|string|in:a,b|unique:users,role',
  n: 'integer:strict|max:3',
  code: 'regex:/a|required|b/',
  ids: 'list|all:integer',
  price: 'cents',
} as const;
type Shared = { role: 'a' | 'b'; n?: number; code?: string; ids?: number[]; price?: number };
output(new core.Schema(shared, { names: listed })).is<Shared>();
input(new core.Schema(shared, { names: listed }).pick('n')).is<{ n?: number }>();
output(new core.Schema({}, { names: listed }).extend(shared)).is<Shared>();
typeOf(new core.Validator({}, { names: listed }).setRules(shared).validated()).is<Shared>();
new core.Validator({}, { names: { even: () => (value) => value === 2 } }).setRules({ a: 'even' });

// The class of rulebag/core is still a type, and a base class.
export class Lean<Own extends Rules> extends core.Schema<Own> {
  constructor(given: Own, options?: core.CallOptions) {
    super(given, options);
  }
}
export const lean: core.Schema[] = [
  new Lean([new core.Required()]),
  new core.Schema(shared, { names: listed }).partial(),
  new Schema(rules, { names }),
  new core.Schema({ a: [new core.StringRule(), core.transform((value) => value as Date)] }),
];
export const wrapped = <const Own extends Rules>(all: Own): core.Schema<Own> => new core.Schema(all);
export const validators: core.Validator[] = [new core.Validator({}, { names: listed }), new Validator({}, { names })];
export const narrowed = (value: unknown) => value instanceof core.Schema && value.passes({});
