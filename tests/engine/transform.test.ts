import { expect } from 'chai';
import { anyOf, RuleDefinitionError, Schema, transform } from '../../src';
import { failedPaths, outputOf, rejectionOf, ticks } from '../support/run';

describe('transform', () => {
  const double = transform((n: number) => n * 2);
  const never = transform(() => expect.fail('ran'));

  it('gets the finished output, wherever it is written, and the deepest comes first', () => {
    const rules = {
      rows: [transform((rows: { n: number }[], { field }) => `${field}:${rows.map(({ n }) => n)}`), 'array'],
      'rows.*': 'exclude_if:rows.*.n,0',
      'rows.*.n': [double, 'integer', double],
    };
    expect(outputOf({ rows: [{ n: '1' }, { n: 0 }, { n: 2 }] }, rules)).to.deep.equal({ rows: 'rows:4,8' });
    expect(outputOf('2', ['integer', double])).to.equal(4);
    expect(outputOf(new URLSearchParams('a=2'), { a: [anyOf(['integer', double], 'string'), double] })).to.deep.equal({
      a: 8,
    });
  });

  it('never runs on a field that failed, is absent, is null or is excluded', () => {
    const rules = { a: [never, 'integer'], b: ['array', never], 'b.*': 'integer', c: [anyOf([never]), 'email'] };
    expect(failedPaths({ a: 'x', b: ['x'], c: 'x' }, rules)).to.deep.equal(['a', 'b.0', 'c']);
    expect(outputOf({ b: '', c: 1 }, { a: never, b: ['nullable', never], c: [never, 'exclude'] })).to.deep.equal({
      b: null,
    });
    expect(outputOf({}, { a: ['integer|default:2', double] })).to.deep.equal({ a: 4 });
  });

  it('is not seen by the rules of other fields', () => {
    expect(outputOf({ a: 1, b: 1 }, { a: double, b: 'same:a' })).to.deep.equal({ a: 2, b: 1 });
  });

  it('may be async, within the bound on concurrency', async () => {
    let [running, most] = [0, 0];
    const slow = transform(async (n: number) => ((most = Math.max(most, ++running)), await ticks(), running--, n + 1));
    for (const compile of [false, true]) {
      const schema = new Schema({ '*': [slow, double, async (n) => n !== 9] }, { compile, limits: { concurrency: 3 } });
      expect([await schema.validateOrFailAsync([0, 1, 2, 3, 4]), most]).to.deep.equal([[2, 4, 6, 8, 10], 3]);
      expect((await schema.attemptAsync([9])).ok).to.equal(false);
    }
    expect(() => new Schema({ a: slow }).validateOrFail({ a: 1 })).to.throw(TypeError, /transform of "a".*Async/);
  });

  it('lets its exception through, and refuses anything but a function', async () => {
    const broken = transform(() => Promise.reject(new RangeError('mine')));
    expect(await rejectionOf(new Schema({ a: broken }).attemptAsync({ a: 1 }))).to.be.instanceOf(RangeError);
    expect(() => transform('trim' as never)).to.throw(RuleDefinitionError, 'takes a function');
  });

  it('leaves the output of its field open in a JSON Schema', () => {
    const schema = new Schema({ a: ['required|integer', double] });
    expect(schema.toJsonSchema().properties).to.deep.equal({ a: { type: 'integer' } });
    expect(schema.toJsonSchema({ io: 'output' })).to.deep.include({ properties: { a: {} }, required: ['a'] });
  });

  it('is not lost inside anyOf, or on an object that only defaults make', () => {
    const cents = ['integer', anyOf(['min:1', transform((amount: number) => amount * 100)])];
    expect(outputOf({ a: '5', b: 5 }, { a: cents, b: cents })).to.deep.equal({ a: 500, b: 500 });
    expect(outputOf({}, { a: transform(Object.keys), 'a.b': 'default:1' })).to.deep.equal({ a: ['b'] });
  });
});
