import { expect } from 'chai';
import { Rule, Schema } from '../../src';
import { rejectionOf, ticks } from '../support/run';

describe('async rules', () => {
  const numbers = (count) => Array.from({ length: count }, (_, at) => at);

  it('run different fields at once, up to the bound, whether or not they are declared async', async () => {
    let [running, most] = [0, 0];
    const visit = async () => {
      most = Math.max(most, ++running);
      await ticks();
      running--;
    };
    for (const [rule, limits, expected] of [
      [visit, {}, 16],
      [() => visit(), { concurrency: 3 }, 3],
    ] as const) {
      most = 0;
      await new Schema({ '*': rule }, { limits }).checkAsync(numbers(50));
      expect(most).to.equal(expected);
    }
  });

  it('report in the order of a sync run, however they finish', async () => {
    const slow = async (value) => (await ticks(10 - value), false);
    const errors = await new Schema({ 'a.*': slow, b: 'required', c: slow }).checkAsync({ a: [1, 5, 9], c: 9 });
    expect(errors.keys()).to.deep.equal(['a.0', 'a.1', 'a.2', 'b', 'c']);
  });

  it('run only when the field’s other rules passed, wherever they stand', async () => {
    const seen: unknown[] = [];
    class Remote extends Rule {
      override async = true;
      passes(_field, value) {
        return Promise.resolve(seen.push(value) < 0);
      }
      message() {
        return 'remote';
      }
    }
    const errors = await new Schema({ '*': [new Remote(), new Remote(), 'email'] }).checkAsync(['bad', 'a@b.org']);
    expect(errors.toFlatArray()).to.deep.equal(['0 must be a valid email address', 'remote']);
    expect(seen).to.deep.equal(['a@b.org']);
  });

  it('do not count an undeclared promise on a field that had failed', async () => {
    const schema = new Schema(['email', () => Promise.resolve('late'), 'min:9']);
    expect((await schema.checkAsync('bad')).violations().map(({ code }) => code)).to.deep.equal(['email', 'min']);
    expect(
      (await new Schema(['bail', () => Promise.resolve('late'), 'min:9']).checkAsync('a')).toFlatArray(),
    ).to.deep.equal(['late']);
  });

  it('make a sync call throw, and never pass', () => {
    const thenable = { passes: () => ({ then: (resolve) => resolve(true) }), message: () => '' };
    for (const rule of [async () => true, () => Promise.reject(new Error('unheard')), thenable]) {
      expect(() => new Schema({ a: rule as never }).check({ a: 1 })).to.throw(
        TypeError,
        /"a" is asynchronous.*validateAsync\(\)/,
      );
    }
  });

  it('reject with the first exception, and start nothing after it', async () => {
    let started = 0;
    const broken = async () => {
      started++;
      throw new Error('down');
    };
    const error = await rejectionOf(new Schema({ '*': broken }, { limits: { concurrency: 2 } }).checkAsync(numbers(9)));
    await ticks(2);
    expect([error.message, started]).to.deep.equal(['down', 2]);
  });

  it('stop at the first failure in rule order, one at a time', async () => {
    const seen: unknown[] = [];
    const rule = async (value) => (seen.push(value), await ticks(), value !== 1);
    const errors = await new Schema({ 'a.*': rule, b: 'required' }, { stopOnFirstFailure: true }).checkAsync({
      a: numbers(5),
    });
    expect([errors.keys(), seen]).to.deep.equal([['a.1'], [0, 1]]);
  });
});
