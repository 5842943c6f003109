import { expect } from 'chai';
import * as full from '../../src';
import * as core from '../../src/core';

class Shouted extends core.Rule {
  passes = (_field, value) => value === String(value).toUpperCase();
  message = (field) => `${field} must be shouted`;
}

describe('the option names', () => {
  const { Required, Email, Max, Skipped } = core;

  it('gives rulebag/core the strings that it lists, and no others', () => {
    const names = { required: Required, email: Email, max: Max };
    const schema = new core.Schema({ to: 'required|email|max:8' }, { names });
    expect(schema.check({ to: 'kim@example.org' }).first()).to.equal('to must be at most 8 characters');
    expect(schema.extend({ cc: 'required' }).check({ to: 'a@b.org' }).keys()).to.deep.equal(['cc']);
    expect(new core.Validator({}, { names }).setRules({ to: 'required' }).validate()).to.equal(false);
    expect(() => new core.Schema({ to: 'min:1' }, { names })).to.throw('"min" is not in the option "names"');
  });

  it('wins over built-in names, for that schema alone', () => {
    const rules = { code: 'required|string' };
    const own = new full.Schema(rules, { names: { string: Shouted } } as never);
    expect(own.check({ code: 'a' }).first()).to.equal('code must be shouted');
    expect(new full.Schema(rules).passes({ code: 'a' })).to.equal(true);
    expect(new full.Schema({ nested: own }).passes({ nested: { code: 'a' } })).to.equal(false);
  });

  it('stands beside the names of a kernel, also later ones', () => {
    const kernel = new full.Kernel();
    const check = (rules) => kernel.check({ a: 'x' }, { a: rules }, { names: { shouted: Shouted } } as never).count();
    expect(check('shouted')).to.equal(1);
    kernel.ruleAliases({ code: 'shouted|min:2' });
    expect(check('code')).to.equal(2);
  });

  it('reads the rules once for maps with the same entries, and anew for others', () => {
    let made = 0;
    const counted = () => (made++, new Shouted());
    const passes = (definition) =>
      new core.Validator({ a: 'x' }, { names: { own: definition } }).setRules({ a: 'own' }).validate();
    expect([passes(counted), passes(counted), passes(Skipped), made]).to.deep.equal([false, false, true, 1]);
  });

  it('leaves a rule out with Skipped', () => {
    const schema = new core.Schema(
      { to: 'required|unique:users,email' },
      { names: { required: Required, unique: Skipped } },
    );
    expect(schema.validateOrFail({ to: 'a' })).to.deep.equal({ to: 'a' });
  });

  it('refuses what is no class or factory, and a single call', () => {
    expect(() => new core.Schema({}, { names: { a: new Shouted() as never } })).to.throw('Rule classes or factories');
    expect(() => new core.Schema({}).check({}, { names: {} } as never)).to.throw('goes to new Schema()');
  });

  it('is shown, with the import, for a rule of another entry point', () => {
    expect(() => new full.Schema({ a: 'creditCard' })).to.throw("import { formats } from 'rulebag/formats'");
    expect(() => new full.Schema({ a: 'phone:DE' })).to.throw('{ names: { phone: Phone } }');
  });
});
