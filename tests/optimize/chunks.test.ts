import { expect } from 'chai';
import { Schema } from '../../src';
import { failedPaths, outputOf } from '../support/run';

describe('rules whose code is too long for one function', () => {
  const names = Array.from({ length: 200 }, (_, at) => `f${at}`);
  const rules = Object.fromEntries(names.map((name) => [`rows.*.${name}`, 'required|integer|gte:rows.*.f0']));
  const rowOf = (valueAt) => Object.fromEntries(names.map((name, at) => [name, valueAt(at)]));

  for (const form of [false, true]) {
    it(`give their output and their errors${form ? ' for a form' : ''}`, () => {
      const rows = [rowOf(String), rowOf(String)];
      expect(outputOf({ rows }, rules, { form })).to.deep.equal({ rows: [rowOf(Number), rowOf(Number)] });
      Object.assign(rows[1], { f0: '2', f100: undefined, f199: 'x' });
      expect(failedPaths({ rows }, rules, { form })).to.deep.equal(['rows.1.f1', 'rows.1.f100', 'rows.1.f199']);
    });
  }

  it('report the errors before the limit, which ends the run from inside one of the functions', () => {
    const errors = failedPaths({ rows: [rowOf(() => 'x')] }, rules, { limits: { errors: 2 } });
    expect(errors).to.deep.equal(['rows.0.f0', 'rows.0.f1', '$']);
  });

  it('see a form’s untrimmed text, however late it comes', () => {
    const schema = new Schema({ ...rules, note: 'string' }, { form: true, compile: true });
    expect(schema.validateOrFail({ rows: [rowOf(String)], note: ' a' })).to.have.property('note', 'a');
    const limits = { formFields: 300 };
    expect(schema.check({ rows: [rowOf(String), rowOf(String)] }, { limits }).keys()).to.deep.equal(['$']);
  });
});
