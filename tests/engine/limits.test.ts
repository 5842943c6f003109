import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { Schema } from '../../src';
import { errorsOf, failedPaths, nest, run } from '../support/run';

describe('limits', () => {
  it('stop a run after 10,000 errors, and say so last', () => {
    const { violations } = run(Array(20_000).fill('x'), 'all:integer');
    expect(violations).to.have.length(10_001);
    expect(violations.at(-1)).to.deep.include({
      field: '$',
      code: 'limit',
      params: { max: 10_000 },
      message: 'validation stopped at the limit of 10000 errors',
    });
  });

  it('count a huge key in the path as many errors', () => {
    const errors = new Schema({ '*.*': 'integer' }).check({ ['k'.repeat(500_000)]: Array(20_000).fill('x') });
    expect([errors.count(), errors.violations().at(-1)?.code]).to.deep.equal([21, 'limit']);
  });

  it('can be changed, and count async errors and unknown keys', async () => {
    const limits = { errors: 2 };
    expect(failedPaths({ a: 1, b: 1 }, {}, { limits, unknownKeys: 'reject' })).to.deep.equal(['a', 'b']);
    expect(failedPaths({ a: 1, b: 1, c: 1 }, {}, { limits, unknownKeys: 'reject' })).to.deep.equal(['a', 'b', '$']);
    const errors = await new Schema({ '*': async () => false }, { limits }).checkAsync(Array(99).fill(1));
    expect(errors.keys()).to.deep.equal(['0', '1', '$']);
  });

  it('refuse to compare what is nested too deeply or refers to itself, and never pass it', () => {
    const loop = () => {
      const made: Record<string, unknown> = {};
      return Object.assign(made, { left: made, right: made });
    };
    for (const make of [() => nest(100_000), loop]) {
      const data = { a: make(), b: make(), b_confirmation: make(), list: [make(), make()] };
      const all = [
        { b: 'same:a' },
        { b: 'different:a' },
        { b: 'confirmed' },
        { b: 'in_array:list.*' },
        { list: 'unique_items' },
        { 'list.*': 'distinct' },
      ];
      for (const rules of all)
        expect(new Schema(rules).check(data).first()).to.include('deeper than the limit of 64 levels');
      expect(new Schema({ a: 'required' }).validateOrFail(data).a === data.a).to.equal(true);
      expect(new Schema({ a: 'required' }).check(data, { form: true }).keys()).to.deep.equal(['a']);
    }
  });

  it('compare up to the limit', () => {
    const at = (depth, options?) => errorsOf({ a: nest(depth), b: nest(depth) }, { b: 'same:a' }, options);
    expect([at(64), at(65, { limits: { depth: 65 } })]).to.deep.equal([{}, {}]);
    expect(at(65)).to.have.keys('b');
  });

  it('spend no memory on the numbers below a numbered key', () => {
    const script = `const { Schema } = require('./src');
 const form = new URLSearchParams(Array.from({ length: 1000 }, (_, at) => ['a' + at + '.999'.repeat(60), '1']));
 const rows = JSON.parse('[' + Array(60000).fill('{"999":1}') + ']');
 console.log(new Schema({}).passes(form), new Schema({ '*.*': 'integer' }).validateOrFail(rows).length)`;
    const flags = ['--max-old-space-size=256', '-r', './tests/support/register.cjs', '-e', script];
    expect(String(execFileSync(process.execPath, flags, { env: { ...process.env, NO_COLOR: '1' } }))).to.equal(
      'true 60000\n',
    );
  });

  it('read a large value once, however many rows refer to it', () => {
    let reads = 0;
    const counted = (target) => new Proxy(target, { get: (_, key) => (reads++, target[key]) });
    const rows = Array.from({ length: 300 }, (_, id) => ({ id, copy: [id] }));
    const rules = { 'rows.*.id': 'in_array:ids.*|distinct', 'rows.*.copy': 'different:ids|lt:ids' };
    const data = { ids: counted(rows.map(({ id }) => id)), rows: counted(rows) };
    expect(new Schema(rules).check(data).all()).to.deep.equal({});
    expect(reads).to.be.below(300 * 20);
  });
});
