import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { In, Kernel } from '../../src';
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
    const flags = ['--disallow-code-generation-from-strings', '-r', './tests/support/register.cjs', '-e', script];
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
