import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import {
  After,
  All,
  anyOf,
  DateFormat,
  Default,
  In,
  Integer,
  Kernel,
  Max,
  Min,
  Rule,
  RuleDefinitionError,
  Schema,
  StringRule,
  Validator,
  when,
} from '../../src';
import { FullEnvironment } from '../../src/environment/FullEnvironment';

describe('the cache of plans', () => {
  function environment() {
    const made = new FullEnvironment();
    made.define({ string: StringRule, in: In });
    return { planFor: (rules) => made.runnerFor(rules, []).plan };
  }

  it('finds a fresh literal by its content', () => {
    const cached = environment();
    const first = cached.planFor({ a: 'string', b: ['string'] });
    expect(cached.planFor({ a: 'string', b: ['string'] })).to.equal(first);
    for (const other of [
      { a: 'string', c: ['string'] },
      { a: 'string', b: ['in:1'] },
      { a: 'string', b: [] },
      { a: 'string', b: '' },
    ]) {
      expect(cached.planFor(other)).to.not.equal(first);
    }
  });

  it('sees a rules object that was edited', () => {
    const rules = { a: ['max:1'], b: 'max:1' };
    const passes = () => new Validator({ a: 'xx', b: 'x' }).setRules(rules).validate();
    expect(passes()).to.equal(false);
    rules.a[0] = 'max:2';
    expect(passes()).to.equal(true);
    rules.b = 'min:2';
    expect(passes()).to.equal(false);
  });

  it('sees a rule that a kernel gained, while older schemas stay as they were', () => {
    const kernel = new Kernel();
    const older = kernel.make({ a: 'email' });
    kernel.rules({ email: () => () => true });
    expect([
      older.passes({ a: 'x' }),
      kernel.passes({ a: 'x' }, { a: 'email' }),
      new Schema({ a: 'email' }).passes({ a: 'x' }),
    ]).to.deep.equal([false, true, false]);
  });

  it('is bounded', () => {
    for (const rulesFor of [(at) => ({ a: `in:${1000 + at}` }), (at) => ({ a: `in:${'x'.repeat(at + 1)}` })]) {
      const cached = environment();
      const first = cached.planFor(rulesFor(0));
      for (let at = 1; at <= 600; at++) cached.planFor(rulesFor(at));
      expect(cached.planFor(rulesFor(0))).to.not.equal(first);
    }
  });

  const Never = () =>
    class extends Rule {
      passes = () => false;
      message = () => 'never';
    };
  const FRESH = {
    'a rule object': () => ({ a: ['string', new (Never())()] }),
    'a closure': () => ({ a: () => true }),
    'built-in classes': () => ({ a: [new Max(Math.random()), new DateFormat('Y')], b: new All(() => true) }),
    when: () => ({ a: when(() => true, { b: () => true }, 'string') }),
    anyOf: () => anyOf('string', [() => true]),
    'a schema': () => ({ a: new Schema({ b: () => true }, { aliases: { b: 'B' } }) }),
  };

  for (const [kind, make] of Object.entries(FRESH)) {
    it(`serves rules that hold ${kind}, made afresh`, () => {
      const cached = environment();
      expect(cached.planFor(make())).to.equal(cached.planFor(make()));
    });
  }

  it('tells apart objects that the walk must treat differently', () => {
    const cached = environment();
    const rules = [
      () => true,
      async () => true,
      Object.assign(() => true, { implicit: true }),
      new (Never())(),
      new Integer(),
      new Integer('strict'),
      new DateFormat('Y'),
      new DateFormat('m'),
      new Schema({}),
      new Schema({}, { unknownKeys: 'keep' }),
    ];
    expect(new Set(rules.map((a) => cached.planFor({ a }))).size).to.equal(rules.length);
  });

  it('asks each call’s own objects, also once the plan runs as generated code', () => {
    for (let limit = 0; limit < 100; limit++) {
      const inner = new Schema({ n: new Min(limit + 1) }, { aliases: { n: `N${limit}` } });
      const validator = new Validator({ a: limit, b: limit, c: { n: limit }, d: limit }).setRules({
        a: (value) => value === limit && `mine ${limit}`,
        b: new Max(limit - 1),
        c: inner,
        d: when(limit % 2 === 0, anyOf(new In(limit + 1)), new Default(limit)),
      });
      validator.validate();
      expect(validator.errors().toFlatArray()).to.deep.equal([
        `mine ${limit}`,
        `b must be at most ${limit - 1}`,
        `N${limit} must be at least ${limit + 1}`,
        ...(limit % 2 === 0 ? ['d must match one of the allowed forms'] : []),
      ]);
    }
  });

  it('refuses a mistake in an object, though the plan is known', () => {
    expect(new Schema({ a: new After('2031-01-01') }).passes({})).to.equal(true);
    expect(() => new Schema({ a: new After('2031-13-45') })).to.throw(RuleDefinitionError, 'neither a date');
  });

  it('keeps no object of a call alive', () => {
    const script = `const { anyOf, In, Rule, Schema, Validator, when } = require('./src');
      function call() {
        const state = {};
        class Own extends Rule { passes() { return !state; } message() { return ''; } }
        const [list, inner] = [new In('a'), new Schema({ b: () => !state })];
        const rules = { a: [new Own(), () => !state, list], b: when(() => state, anyOf(() => !state)), c: inner };
        new Validator({ a: 1, b: 1, c: { b: 1 } }).setRules(rules).validate();
        new Schema(rules).check({ a: 1, b: 1 });
        return [state, list, list.params].map((object) => new WeakRef(object));
      }
      const references = Array.from({ length: 50 }, call).flat();
      setTimeout(() => (gc(), console.log(references.filter((one) => one.deref()).length + '')));`;
    const flags = ['--expose-gc', '--no-opt', '-r', './tests/support/register.cjs', '-e', script];
    expect(String(execFileSync(process.execPath, flags))).to.equal('0\n');
  });
});
