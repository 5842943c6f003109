import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import { Schema, variant } from '../../src';
import { de } from '../../src/messages/locales/de';
import { errorsOf, expectRefused, failedPaths, outputOf, ticks } from '../support/run';

describe('variant', () => {
  const payment = variant('kind', {
    card: { number: 'required|digits:4', low: 'integer', high: 'integer|gt:low' },
    bank: new Schema({ iban: 'required|alpha_num' }, { aliases: { iban: 'IBAN' } }),
    cash: {},
  });

  it('reports at the fields of the branch that the tag picks', () => {
    const rows = [{ kind: 'card', low: 2, high: 1 }, { kind: 'bank' }, { kind: 'cash' }];
    expect(errorsOf({ rows }, { 'rows.*': payment })).to.deep.equal({
      'rows.0.number': ['rows.0.number is required'],
      'rows.0.high': ['rows.0.high must be greater than 2'],
      'rows.1.iban': ['IBAN is required'],
    });
  });

  it('gives the tag and that branch’s fields, for a field, a form or the data itself', () => {
    const card = { kind: 'card', number: '1234', low: 1 };
    expect(outputOf({ ...card, iban: 'x', low: '1' }, payment)).to.deep.equal(card);
    expect(outputOf(new URLSearchParams('p[kind]=card&p[number]=1234&p[low]=1'), { p: payment })).to.deep.equal({
      p: card,
    });
    expect(
      outputOf({ p: { kind: 'cash ', note: 1 } }, { p: payment, 'p.kind': 'trim', 'p.note': 'integer' }),
    ).to.deep.equal({ p: { kind: 'cash', note: 1 } });
    expect(outputOf({ 'a.b': 2 }, variant('a.b', { 1: {}, 2: {} }))).to.deep.equal({ 'a.b': '2' });
  });

  it('reports a bad tag at the tag, and nothing else', () => {
    for (const kind of ['coin', 'constructor', '__proto__', 'toString', 7, ['card'], {}, null, undefined]) {
      expect(failedPaths({ p: { kind, number: 'x' } }, { p: payment }, { unknownKeys: 'reject' })).to.deep.equal([
        'p.kind',
      ]);
    }
    expect(errorsOf({ kind: 'coin' }, payment)).to.deep.equal({ kind: ['kind must be one of card, bank, cash'] });
    expect(errorsOf(undefined, payment, { locale: de })).to.deep.equal({ kind: ['kind ist erforderlich'] });
    expect(failedPaths({ a: 'card', b: null, c: [] }, { a: payment, b: payment, c: payment })).to.deep.equal([
      'a',
      'b.kind',
      'c.kind',
    ]);
  });

  it('takes no inherited tag for that of the data itself', () => {
    const rules = variant('kind', { cash: { b: 'required' } });
    Object.defineProperty(Object.prototype, 'kind', { value: 'cash', configurable: true, writable: true });
    try {
      expect(failedPaths({}, rules)).to.deep.equal(['kind']);
      expect(failedPaths({ kind: 'cash' }, rules)).to.deep.equal(['b']);
    } finally {
      Reflect.deleteProperty(Object.prototype, 'kind');
    }
  });

  it('is optional without required, and null under nullable', () => {
    expect(outputOf({ b: null }, { a: payment, b: ['nullable', payment] })).to.deep.equal({ b: null });
    expect(errorsOf({}, { a: ['required', payment] })).to.deep.equal({ a: ['a is required'] });
  });

  it('nests, and waits for async rules', async () => {
    const isOdd = async (n) => (await ticks(), n % 2 === 1);
    const schema = new Schema(variant('a', { x: variant('b', { y: { n: isOdd } }) }), { compile: true });
    expect(await schema.validateOrFailAsync({ a: 'x', b: 'y', n: 1 })).to.deep.equal({ a: 'x', b: 'y', n: 1 });
    expect((await schema.checkAsync({ a: 'x', b: 'y', n: 2 })).keys()).to.deep.equal(['n']);
    expect((await schema.checkAsync({ a: 'x' })).keys()).to.deep.equal(['b']);
  });

  it('refuses a mistake in any branch at once', () => {
    expectRefused(variant('kind', {}), 'rules by tag');
    expectRefused(variant('kind', { '': {}, a: {} }), 'blank');
    expectRefused(variant('kind', { ' ': {} }), 'blank');
    expectRefused(variant({ a: {} } as never, undefined as never), 'name of the tag');
    expectRefused(variant('kind', { a: {}, b: {}, c: { d: 'after:99' } }), 'neither a date');
  });

  it('becomes oneOf in a JSON Schema', () => {
    const schema = new Schema({ p: payment, q: ['nullable', payment] });
    const json = schema.toJsonSchema();
    expect(json).to.have.nested.property('properties.p.oneOf').with.length(3);
    const accepts = new Ajv2020({ strict: false }).compile(json);
    for (const one of [
      undefined,
      null,
      {},
      { kind: 'cash' },
      { kind: 'card' },
      { kind: 'bank', iban: 'a' },
      { kind: 'x' },
    ]) {
      for (const data of [{ p: one }, { q: one }])
        expect(accepts(data), JSON.stringify(data)).to.equal(schema.passes(data));
    }
  });
});
