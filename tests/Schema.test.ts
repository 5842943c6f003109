import { expect } from 'chai';
import { Schema, ValidationException } from '../src';
import { de } from '../src/messages/locales/de';
import { rejectionOf } from './support/run';

describe('Schema', () => {
  const schema = new Schema({ age: 'required|integer' }, { aliases: { age: 'Age' } });

  it('checks, passes, fails and gives output', async () => {
    expect(schema.check({}).all()).to.deep.equal({ age: ['Age is required'] });
    expect([schema.passes({ age: 1 }), schema.fails({ age: 1 })]).to.deep.equal([true, false]);
    expect(schema.validateOrFail({ age: '7', other: 1 })).to.deep.equal({ age: 7 });
    expect(await schema.validateOrFailAsync({ age: '7' })).to.deep.equal({ age: 7 });
    expect((await schema.checkAsync({})).keys()).to.deep.equal(['age']);
    expect(await rejectionOf(schema.validateOrFailAsync({}))).to.be.instanceOf(ValidationException);
  });

  it('gives each call a bag of its own', () => {
    schema.check({ age: 1 }).add('age', 'mine');
    expect(schema.check({ age: 1 }).isEmpty()).to.equal(true);
  });

  it('lays the options of a call over its own, for that call alone', () => {
    expect(schema.check({}, { locale: de }).first()).to.equal('Age ist erforderlich');
    expect(schema.check({}).first()).to.equal('Age is required');
  });

  it('merges the services of a call with its own', () => {
    const seen: unknown[] = [];
    const rule = (_value, { services }) => void seen.push(services.a, services.b, 'a' in services, 'c' in services);
    new Schema(rule, { context: { a: 1, b: 1 } }).check(0, { context: { b: 2 } });
    expect(seen).to.deep.equal([1, 2, true, false]);
  });

  it('has none of the methods that tRPC would prefer to ~standard', () => {
    expect(['parse', 'parseAsync', 'validateSync', 'create', 'assert'].filter((name) => name in schema)).to.deep.equal(
      [],
    );
  });

  it('throws at once for a bad option, and says how to mend it', () => {
    const mistakes = [
      [{ unknownkeys: 'keep' }, 'Did you mean "unknownKeys"'],
      [{ unknownKeys: 'drop' }, '"strip", "reject" or "keep"'],
      [{ locale: 'de' }, 'rulebag/locales/de'],
      [{ timeZone: 'Oslo' }, 'Europe/Oslo'],
      [{ now: 'today' }, 'a Date'],
      [{ limits: { error: 1 } }, 'Did you mean "errors"'],
      [{ limits: { depth: 5000 } }, 'from 1 to 1000'],
      [{ limits: { errors: 0 } }, 'limits.errors'],
      [{ uploadDirs: '/srv' }, 'a list of folders'],
      [{ lookup: () => [] }, 'rulebag/database'],
      [{ form: 'yes' }, 'true or false'],
      [{ messages: 'x' }, 'an object'],
      [{ resolver: {} }, 'a function'],
      [{ kernel: {} }, 'a Kernel'],
      [7, 'must be an object'],
    ];
    for (const [options, advice] of mistakes)
      expect(() => new Schema({}, options as never)).to.throw(TypeError, advice as string);
    expect(new Schema({}, { locale: undefined, limits: { errors: undefined as never } }).passes({})).to.equal(true);
  });

  it('attempts in one run, without an exception', async () => {
    let calls = 0;
    const schema = new Schema({ n: ['required', 'integer', () => void calls++] });
    expect([schema.attempt({ n: '1' }), await schema.attemptAsync({ n: 2 }), calls]).to.deep.equal([
      { ok: true, value: { n: 1 } },
      { ok: true, value: { n: 2 } },
      2,
    ]);
    for (const failed of [schema.attempt({}), await schema.attemptAsync({})]) {
      expect([Object.keys(failed), failed.ok, failed.errors?.all()]).to.deep.equal([
        ['ok', 'errors'],
        false,
        { n: ['n is required'] },
      ]);
    }
  });

  it('says where a kernel goes when a call is given one', () => {
    expect(() => new Schema({}).check({}, { kernel: {} } as never)).to.throw(TypeError, 'Give it to new Schema()');
  });
});
