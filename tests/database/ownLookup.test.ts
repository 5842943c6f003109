import { expect } from 'chai';
import { Schema } from '../../src';
import { Exists, sqlLookup, type LookupQuery } from '../../src/integrations/database';
import { formOf, rejectionOf, ticks } from '../support/run';

describe('a lookup of the application’s own', () => {
  async function questionsFor(data, rules, options?) {
    const asked: LookupQuery[] = [];
    const find = async (query) => (asked.push(query), query.values.map(() => true));
    await new Schema(rules, { lookup: { find }, ...options }).validateOrFailAsync(data);
    return asked;
  }
  const sent = async (value, rule, options?) =>
    (await questionsFor({ x: value }, { x: `${rule}|exists:t` }, options)).map(({ type, values }) => [type, ...values]);

  it('gets text and numbers, and is told what they stand for', async () => {
    for (const compile of [false, true]) {
      expect(await sent('7', 'integer', { compile })).to.deep.equal([[undefined, 7]]);
      expect(await sent('off', 'boolean', { compile })).to.deep.equal([['boolean', 0]]);
      expect(await sent('+12', 'bigint', { compile })).to.deep.equal([['bigint', '12']]);
      expect(await sent('6 May 2024', 'date', { compile })).to.deep.equal([['date', '6 May 2024']]);
      expect(await sent('6 May 2024', 'to_date', { compile })).to.deep.equal([['date', '2024-05-06T00:00:00.000Z']]);
      expect(await sent('a, b', 'split|array', { compile })).to.deep.equal([[undefined, 'a', 'b']]);
    }
    expect(await sent('6 May 2024', 'to_date', { timeZone: 'America/St_Johns' })).to.deep.equal([
      ['date', '2024-05-06T00:00:00.000-02:30'],
    ]);
  });

  it('gets the values of a form as they will come out', async () => {
    const form = formOf(['on', '0'], ['on', '1'], ['qty[12]', '3']);
    const asked = await questionsFor(form, { on: 'boolean|exists:t', qty: 'collection|all_exist:t', 'qty.*': 'int' });
    expect(asked.map(({ values }) => values)).to.deep.equal([[1], [3]]);
  });

  it('must say that it obeys a list or ignores case, before it is asked to', async () => {
    const find = async () => expect.fail('was asked');
    for (const lookup of [{ find }, { ...sqlLookup({ dialect: 'sqlite', query: () => [] }), find }]) {
      for (const [rule, flag] of [
        ['unique:t,c,ignore_case', 'supportsIgnoreCase'],
        ['exists:t,c,state[],a', 'supportsWhereIn'],
        [new Exists('t', 'c').whereNotIn('state', ['a']), 'supportsWhereIn'],
      ] as const) {
        const error = await rejectionOf(new Schema(rule).checkAsync('x', { lookup }));
        expect(error).to.be.instanceOf(TypeError).with.property('message').that.includes(`${flag}: true`);
      }
    }
  });

  it('gets lists and ignoreCase once it says so', async () => {
    const asked: LookupQuery[] = [];
    const find = async (query) => (asked.push(query), [true]);
    const states = ['a'];
    const rule = new Exists('t', 'c').whereIn('state', states).ignoreCase();
    states.push('b');
    await new Schema(rule).checkAsync('x', { lookup: { find, supportsWhereIn: true, supportsIgnoreCase: true } });
    expect(asked[0]).to.deep.include({
      whereIn: [{ column: 'state', operator: 'in', values: ['a'] }],
      ignoreCase: true,
    });
  });

  it('gets no more than where for the other conditions', async () => {
    const [query] = await questionsFor('x', new Exists('t', 'c', 'mode', 'ignore_case').whereNotNull('at'));
    expect(query).not.to.have.any.keys('whereIn', 'ignoreCase');
    expect(query!.where).to.deep.equal([
      { column: 'mode', operator: '=', value: 'ignore_case' },
      { column: 'at', operator: '!=', value: null },
    ]);
  });

  it('is not asked about an empty list', async () => {
    expect(await sent([], 'array')).to.deep.equal([]);
  });

  it('is not asked again once the signal has aborted', async () => {
    const controller = new AbortController();
    const signals: unknown[] = [];
    const find = async ({ values, signal }: LookupQuery) => (
      signals.push(signal),
      controller.abort(),
      values.map(() => true)
    );
    const schema = new Schema({ '*': new Exists('t', 'id').where('at', ({ field }) => field) }, { lookup: { find } });
    await rejectionOf(schema.checkAsync([1, 2, 3], { signal: controller.signal }));
    await ticks(3);
    expect(signals).to.deep.equal([controller.signal]);
  });
});
