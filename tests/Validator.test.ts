import { expect } from 'chai';
import { Rule, ValidationException, Validator } from '../src';
import { rejectionOf, ticks } from './support/run';

class Shouted extends Rule {
  passes(_field, value) {
    return typeof value === 'string' && value === value.toUpperCase();
  }
  message(field) {
    return `${field} must be uppercase`;
  }
}

describe('Validator', () => {
  it('runs string rules, a custom rule and a wildcard, with aliases', () => {
    const validator = new Validator({ full_name: '', code: 'ab', user: [{ firstName: '' }, { firstName: 'Kim' }] });
    validator.setRules({
      full_name: ['required'],
      code: [new Shouted(), 'max:5'],
      'user.*.firstName': 'required|string',
    });
    validator.setAliases({ full_name: 'Full Name', 'user.*.firstName': 'First name' });
    expect([validator.validate(), validator.passes(), validator.fails()]).to.deep.equal([false, false, true]);
    expect(validator.getErrors()).to.deep.equal({
      full_name: ['Full Name is required'],
      code: ['code must be uppercase'],
      'user.0.firstName': ['First name is required'],
    });
  });

  it('has no errors before it runs, and passes without rules', () => {
    const validator = new Validator({ a: 1 });
    expect(validator.getErrors()).to.deep.equal({});
    expect(validator.validated()).to.deep.equal({});
  });

  it('forgets the last result on every setter', () => {
    const validator = new Validator({}).setRules({ a: 'required' });
    const setters = [
      () => validator.setRules({ b: 'required' }),
      () => validator.setAliases({}),
      () => validator.setMessages({}),
      () => validator.setData({}),
      () => validator.after(() => undefined),
    ];
    for (const set of setters) {
      expect(validator.validate()).to.equal(false);
      expect(set()).to.equal(validator);
      expect(validator.getErrors()).to.deep.equal({});
    }
  });

  it('replaces aliases and messages rather than adding to them', () => {
    const validator = new Validator({}, { aliases: { a: 'A' }, messages: { 'a.required': 'no' } });
    validator
      .setRules({ a: 'required', b: 'required' })
      .setAliases({ b: 'B' })
      .setMessages({ 'b.required': ':attribute!' });
    validator.validate();
    expect(validator.getErrors()).to.deep.equal({ a: ['a is required'], b: ['B!'] });
  });

  it('gives the output of what was checked, even if the input changes afterwards', () => {
    const data = { age: '41' };
    const validator = new Validator(data).setRules({ age: 'integer' });
    validator.validate();
    data.age = 'old';
    expect(validator.validated()).to.deep.equal({ age: 41 });
  });

  it('throws for the output of invalid data', async () => {
    const validator = new Validator({}).setRules({ a: 'required' });
    expect(() => validator.validated()).to.throw(ValidationException, 'a is required');
    expect(() => validator.validateOrFail()).to.throw(ValidationException);
    expect(await rejectionOf(validator.validateOrFailAsync())).to.be.instanceOf(ValidationException);
    expect(validator.setData({ a: 1 }).validateOrFail()).to.deep.equal({ a: 1 });
  });

  it('keeps the newest result when an older async run finishes later', async () => {
    const slowFor = async (value) => (await ticks(value === 'old' ? 5 : 1), value === 'new');
    const validator = new Validator({ a: 'old' }).setRules({ a: slowFor });
    const older = validator.validateAsync();
    const newer = validator.setData({ a: 'new' }).validateAsync();
    expect([await older, await newer]).to.deep.equal([false, true]);
    expect(validator.validated()).to.deep.equal({ a: 'new' });
  });

  describe('after()', () => {
    const addError = (validator) => validator.errors().add('total', 'does not add up');

    it('runs hooks in order, after failures too, and not twice over', () => {
      const seen: unknown[] = [];
      const validator = new Validator({}).setRules({ a: 'required' }).after(addError);
      validator.after((own) => seen.push(own.errors().keys()));
      validator.validate();
      validator.validate();
      expect(seen).to.deep.equal([
        ['a', 'total'],
        ['a', 'total'],
      ]);
    });

    it('fails valid data, and lets a hook read the output', () => {
      const validator = new Validator({ n: '2' }).setRules({ n: 'integer' });
      validator.after((own) => own.validated().n === 2 && addError(own));
      expect(validator.validate()).to.equal(false);
      expect(() => validator.validateOrFail()).to.throw('does not add up');
    });

    it('waits for an async hook, which a sync call refuses', async () => {
      const validator = new Validator({}).after(async (own) => (await ticks(), addError(own)));
      expect(await validator.validateAsync()).to.equal(false);
      expect(() => validator.validate()).to.throw(/validateAsync\(\)/);
    });

    it('leaves no passing result behind when a hook throws', () => {
      const validator = new Validator({}).after(() => {
        throw new Error('broken');
      });
      expect(() => validator.validate()).to.throw('broken');
      expect(() => validator.validated()).to.throw('broken');
    });

    it('refuses what is no function', () => {
      expect(() => new Validator({}).after('x' as never)).to.throw(TypeError, 'function');
    });
  });

  it('attempts, with what its hooks found', async () => {
    const validator = new Validator({ n: '1' }).setRules({ n: 'integer' });
    expect([validator.attempt(), await validator.attemptAsync()]).to.deep.equal(
      Array(2).fill({ ok: true, value: { n: 1 } }),
    );
    validator.after((own) => own.errors().add('n', 'no'));
    expect([validator.attempt().errors?.first(), validator.getErrors()]).to.deep.equal(['no', { n: ['no'] }]);
  });
});
