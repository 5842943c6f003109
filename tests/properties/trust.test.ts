import { inspect } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import { Schema, ValidationException } from '../../src';
import { de } from '../../src/messages/locales/de';
import { run } from '../support/run';
import * as random from './arbitraries';
import { EXCEPTIONS } from './exceptions';
import { shapedCase } from './shapes';

const show = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });
const hasHole = (value) =>
  typeof value === 'object' &&
  value !== null &&
  ((Array.isArray(value) && [...value].includes(undefined)) || Object.values(value).some(hasHole));

describe('an output passes its own rules again', () => {
  it('with rules about values', () => {
    let valid = 0;
    const passesAgain = fc.property(random.rulesOfValues, random.data, random.options, (rules, data, options) => {
      const schema = new Schema(rules as never, { ...options, compile: false } as never);
      const { ok, value } = schema.attempt(data);
      if (ok) expect(schema.check(value).all(), show(value)).to.deep.equal({});
      valid += Number(ok);
    });
    const settings = random.runs(10_000);
    fc.assert(passesAgain, settings);
    expect(valid / settings.numRuns).to.be.above(0.2);
  });

  it('with positions, maps, modifiers, defaults, anyOf and nested lazy, on every road and without holes', () => {
    let [valid, tried] = [0, 0];
    const passesAgain = fc.property(shapedCase, random.options, ([schema, inputs], options) => {
      for (const data of inputs) {
        const { violations, output } = run(data, schema, options);
        tried++;
        if (violations.length > 0) continue;
        valid++;
        const rules = schema.fields().map((field) => `${field.path}: ${field.rules.map(({ code }) => code)}`);
        const context = `${rules.join('; ')} made ${show(output)} of ${show(data)} with ${show(options)}`;
        expect(new Schema(schema, options as never).check(output).all(), context).to.deep.equal({});
        expect(hasHole(output), context).to.equal(false);
      }
    });
    fc.assert(passesAgain, random.runs(400));
    expect(valid / tried).to.be.within(0.2, 0.8);
  });

  for (const [why, rules, data, options] of EXCEPTIONS) {
    it(`but not here: ${why}`, () => {
      const schema = new Schema(rules as never, options);
      expect(schema.passes(schema.validateOrFail(data))).to.equal(false);
    });
  }
});

describe('on random rules, bad data', () => {
  const odd = fc.oneof(
    random.data,
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...random.ODD_VALUES)),
  );
  const cases = fc.oneof(
    fc.tuple(random.rules, odd),
    shapedCase.chain(([schema, inputs]) => fc.tuple(fc.constant(schema), fc.constantFrom(...inputs))),
  );
  const options = fc.tuple(
    random.options,
    fc.constantFrom({}, { locale: de }, { labels: 'words' }, { inputLocale: 'de' }),
  );

  it('throws nothing but ValidationException, whose messages hold no unfilled placeholder', () => {
    let invalid = 0;
    const failsCleanly = fc.property(cases, options, fc.boolean(), ([rules, data], [some, more], compile) => {
      const schema = new Schema(rules as never, { ...some, ...more, compile } as never);
      try {
        schema.validateOrFail(data);
      } catch (error) {
        if (!(error instanceof ValidationException)) throw error;
        invalid++;
        for (const message of error.errors().toFlatArray()) expect(message).to.not.match(/\B:[a-z]|[{}]|undefined/i);
      }
    });
    const settings = random.runs(5000);
    fc.assert(failsCleanly, settings);
    expect(invalid / settings.numRuns).to.be.above(0.3);
  });
});
