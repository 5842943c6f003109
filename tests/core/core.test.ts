import { expect } from 'chai';
import * as full from '../../src';
import * as core from '../../src/core';
import { de } from '../../src/messages/locales/de';
import { dataIn, ENTRIES, OPTIONS, rulesIn } from '../docs/ruleReference';

const { Email, Max, Required, RuleDefinitionError, Schema, Validator } = core;

describe('rulebag/core', () => {
  const rules = { email: [new Required(), new Email(), new Max(9)] };

  it('has the classes of the main entry, but a Schema and a Validator of its own', () => {
    expect(Object.keys(core).filter((name) => core[name] !== full[name])).to.have.members(['Schema', 'Validator']);
  });

  it('validates with rule classes, in English or a locale, and nests in the full Schema', () => {
    const schema = new Schema(rules);
    expect(schema.check({ email: 'kim@example.org' }).first()).to.equal('email must be at most 9 characters');
    expect(schema.partial().validateOrFail(new URLSearchParams('email=+a@b.org'))).to.deep.equal({ email: 'a@b.org' });
    expect(new Validator({}, { locale: de }).setRules(rules).attempt().errors?.first()).to.equal(
      'email ist erforderlich',
    );
    expect(new full.Schema({ a: schema }).check({}).keys()).to.deep.equal(['a.email']);
  });

  it('says where rule strings and kernels are', () => {
    expect(() => new Schema({ a: 'required' })).to.throw(RuleDefinitionError, 'import from "rulebag"');
    expect(() => new Schema({}, { kernel: new full.Kernel() } as never)).to.throw(TypeError, 'no option "kernel"');
  });

  it('gives every rule its own English, with no help from the others', async () => {
    for (const { classes, rules: written, fails, message } of ENTRIES) {
      const [[path, text]] = Object.entries(rulesIn(written));
      if (typeof text !== 'string' || fails === undefined || /\||^all:|regex/.test(text)) continue;
      const rule = new core[classes[0]](...(text.split(/:(.*)/)[1]?.split(',') ?? []));
      const errors = await new Schema({ [path]: rule }, OPTIONS).checkAsync(dataIn(fails));
      expect(errors.first(), text).to.equal(message.replace(/\\(.)/g, '$1'));
    }
  });
});
