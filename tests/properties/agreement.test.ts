import { inspect } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import { Schema, Validator } from '../../src';
import { PARTS } from '../../src/engine/plan/Plan';
import { de } from '../../src/messages/locales/de';
import { fr } from '../../src/messages/locales/fr';
import { run, ticks } from '../support/run';
import * as random from './arbitraries';

const show = (value) => inspect(value, { depth: null });

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe('on random rules and frozen data', () => {
  it('generated code gives the errors and the output of the plain walk', () => {
    let valid = 0;
    const agrees = fc.property(random.rules, random.data, random.options, (rules, data, options) => {
      const { output, violations } = run(deepFreeze(data), rules, options);
      const generated = new Schema(rules, { ...options, compile: true } as never);
      if (violations.length === 0) expect(show(generated.validateOrFail(data)), 'order of keys').to.equal(show(output));
      valid += Number(violations.length === 0);
    });
    const settings = random.runs(4000);
    fc.assert(agrees, settings);
    expect(valid / settings.numRuns).to.be.within(0.2, 0.8);
  });

  it('derived schemas agree too', () => {
    const derivations = [
      (schema) => schema.partial(),
      (schema) => schema.partial({ deep: true }),
      (schema) => schema.extend({ b: 'integer' }).omit('b'),
      (schema) => schema.extend({ b: 'required_with:a' }).pick('b'),
    ];
    const agrees = fc.property(random.rules, random.data, fc.constantFrom(...derivations), (rules, data, derive) => {
      // A deep partial() throws above an after hook.
      fc.pre(!Array.isArray(rules) && !new Schema(rules as never)[PARTS].plan.hasHooks);
      const [walked, generated] = [false, true].map((compile) => derive(new Schema(rules as never, { compile })));
      for (let call = 0; call < 2; call++) expect(show(generated.attempt(data))).to.equal(show(walked.attempt(data)));
    });
    fc.assert(agrees, random.runs(1000));
  });

  it('async runs agree with sync runs', async () => {
    const agrees = fc.asyncProperty(
      random.rules,
      random.data,
      random.options,
      fc.boolean(),
      async (rules, data, options, compile) => {
        // Passing rules that wait must change nothing but when the other fields finish.
        const withWaits = (wait) =>
          Array.isArray(rules)
            ? [wait, rules]
            : Object.fromEntries(Object.entries(rules).map(([path, own]) => [path, [wait, own]]));
        const { violations, output } = run(
          deepFreeze(data),
          withWaits(() => true),
          options,
        );
        const validator = new Validator(data, { ...options, compile } as never).setRules(
          withWaits(() => Promise.resolve(true)),
        );
        expect((await validator.validateAsync()) ? validator.validated() : undefined).to.deep.equal(output);
        expect(validator.errors().violations()).to.deep.equal(violations);
      },
    );
    await fc.assert(agrees, random.runs(1500));
  });
});

describe('one schema under 1,000 concurrent calls', () => {
  it('mixes up no locale, service or value', async () => {
    const isMine = async (value, { services, get }) => (
      await ticks(value % 5),
      value === services.id && get('copy') === value ? `mine ${value}` : 'mixed'
    );
    const schema = new Schema({ id: isMine, name: 'required' });
    const languages = [
      [undefined, 'is required'],
      [de, 'ist erforderlich'],
      [fr, 'est obligatoire'],
    ] as const;
    const bags = await Promise.all(
      Array.from({ length: 1000 }, (_, id) =>
        schema.checkAsync({ id, copy: id }, { context: { id }, locale: languages[id % 3][0] }),
      ),
    );
    expect(bags.map((bag) => bag.toFlatArray())).to.deep.equal(
      bags.map((_, id) => [`mine ${id}`, `name ${languages[id % 3][1]}`]),
    );
  });
});
