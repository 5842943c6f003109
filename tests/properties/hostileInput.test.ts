import { inspect } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import { ErrorBag, Schema } from '../../src';
import { ruleNamesIn, RULE_NAMES } from '../support/ruleNames';
import { errorsOf, outputOf } from '../support/run';
import { ODD_KEYS, ODD_VALUES, runs, SYNC_RULES } from './arbitraries';

describe('hostile input', () => {
  const messages = Object.fromEntries(RULE_NAMES.map((name) => [name, ':attribute :input :other :value']));
  const schemas = SYNC_RULES.flatMap((rule) =>
    [{ compile: true }, { messages, form: true }].flatMap((options) =>
      [{ a: rule }, rule].map((rules) => ({ rule, schema: new Schema(rules, options) })),
    ),
  );
  const expectVerdicts = (value, other) => {
    for (const { rule, schema } of schemas) {
      for (const data of [value, { a: value, b: other }]) {
        try {
          const errors = schema.check(data);
          if (errors.isEmpty()) schema.validateOrFail(data);
          expect(errors).to.be.instanceOf(ErrorBag);
        } catch (error) {
          expect.fail(`${rule} threw on ${inspect(data)}: ${error}`);
        }
      }
    }
  };

  it('is tried on every rule that does not wait', () => {
    const waiting = ['active_url', 'all_exist', 'entities', 'entity', 'unique', 'unique_entity'];
    expect(RULE_NAMES.filter((name) => !ruleNamesIn(SYNC_RULES).includes(name))).to.have.members(waiting);
  });

  it('makes no rule or message throw: odd values', () => {
    for (const value of ODD_VALUES) for (const other of [value, [value]]) expectVerdicts(value, other);
  });

  it('makes no rule or message throw: random values', () => {
    const anything = fc.anything({
      maxDepth: 2,
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withBoxedValues: true,
      withTypedArray: true,
      withSparseArray: false,
      stringUnit: 'binary',
    });
    fc.assert(fc.property(anything, anything, expectVerdicts), runs(60));
  });

  it('makes no rule throw on long text, which in CI is a megabyte', () => {
    const length = 2 * Math.ceil(2 ** 19 * Math.min(1, runs(100).numRuns / 100) ** 2);
    for (const unit of ['a', '1', ' ', '😀', 'a.', '[']) expectVerdicts(unit.repeat(length / unit.length), 'a');
  });

  it('has no key that escapes a wildcard or changes a prototype', () => {
    const key = fc.oneof(fc.constantFrom(...ODD_KEYS), fc.string());
    const holds = fc.property(key, key, (outer, inner) => {
      const dataWith = (value) => ({ m: { [outer]: { [inner]: value } } });
      const rules = { 'm.*.*': 'integer' };
      const errors = errorsOf(dataWith({ admin: true }), rules);
      expect(Object.keys(errors)).to.deep.equal([`m.${outer}.${inner}`]);
      expect(Object.keys(errorsOf({ [outer]: 'x' }, { '*': 'integer' }))).to.deep.equal([outer]);
      const output = outputOf(dataWith('1'), rules);
      expect(JSON.stringify(output)).to.equal(JSON.stringify(dataWith(1)));
      for (const made of [errors, output.m, output.m[outer]])
        expect(Object.getPrototypeOf(made)).to.equal(Object.prototype);
      expect('admin' in {}).to.equal(false);
    });
    fc.assert(holds, runs(500));
  });
});
