import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { In, Kernel, Schema, Validator } from '../../src';
import { Environment } from '../../src/Environment';
import { StringRule } from '../../src/rules/classes';
import { errorsOf, outputOf } from '../support/run';

/** Counts attempts to generate code while `action` runs, and answers each with `fault` if one is given. */
function countGenerations(action, fault?) {
  const original = Function;
  let attempts = 0;
  const construct = (target, parameters) => {
    attempts++;
    if (fault) throw fault;
    return new target(...parameters);
  };
  globalThis.Function = new Proxy(original, { construct });
  try {
    action();
  } finally {
    globalThis.Function = original;
  }
  return attempts;
}

describe('generated code', () => {
  const use = (times, options?) => () => {
    const schema = new Kernel().make({ a: 'required' }, options);
    for (let time = 0; time < times; time++) expect(schema.passes({ a: time % 2 || null })).to.equal(time % 2 === 1);
  };

  it('is made once rules are hot, at once on request, and never when turned off', () => {
    const counts = [use(5), use(100), use(1, { compile: true }), use(100, { compile: false })].map((one) =>
      countGenerations(one),
    );
    expect(counts).to.deep.equal([0, 1, 1, 0]);
  });

  it('is tried once where a host refuses it in its own way', () => {
    expect(countGenerations(use(100), new TypeError('refused'))).to.equal(1);
  });

  it('is not needed where the runtime forbids it', () => {
    const script = `const { Schema } = require('./src');
      const schema = new Schema({ n: 'integer' }, { compile: true });
      console.log(JSON.stringify([schema.validateOrFail({ n: '1' }), schema.check({ n: 'x' })]))`;
    const flags = ['--disallow-code-generation-from-strings', '-r', 'ts-node/register', '-e', script];
    expect(JSON.parse(String(execFileSync(process.execPath, flags)))).to.deep.equal([
      { n: 1 },
      { n: ['n must be an integer'] },
    ]);
  });

  it('takes names and arguments as data, whatever they spell', () => {
    for (const text of ['"];throw 1;//', '\\', "'", '`${oops}`', 'a\u2028', 'a\n', '\ud800', 'cursor', '</script>']) {
      const rules = { [text]: ['required', new In(text)] };
      expect(outputOf({ [text]: text }, rules)).to.deep.equal({ [text]: text });
      expect(errorsOf({ [text]: 'other' }, rules)).to.have.keys(text);
    }
  });
});

describe('the cache of plans', () => {
  function environment() {
    const made = new Environment();
    made.define({ string: StringRule, in: In });
    return made;
  }

  it('finds a fresh literal by its content', () => {
    const cached = environment();
    const first = cached.programFor({ a: 'string', b: ['string'] });
    expect(cached.programFor({ a: 'string', b: ['string'] })).to.equal(first);
    for (const other of [
      { a: 'string', c: ['string'] },
      { a: 'string', b: ['in:1'] },
      { a: 'string', b: [] },
      { a: 'string', b: '' },
    ]) {
      expect(cached.programFor(other)).to.not.equal(first);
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

  it('is bounded, and keeps no functions', () => {
    for (const rulesFor of [(at) => ({ a: `in:${1000 + at}` }), (at) => ({ a: `in:${'x'.repeat(at + 1)}` })]) {
      const cached = environment();
      const first = cached.programFor(rulesFor(0));
      for (let at = 1; at <= 600; at++) cached.programFor(rulesFor(at));
      expect(cached.programFor(rulesFor(0))).to.not.equal(first);
    }
    const [cached, rules] = [environment(), { a: [() => true] }];
    expect(cached.programFor(rules)).to.not.equal(cached.programFor(rules));
  });
});
