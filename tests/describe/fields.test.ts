import { expect } from 'chai';
import { z } from 'zod';
import { anyOf, Default, Enum, lazy, meta, Rule, Schema, variant, when } from '../../src';
import { ENTRIES, rulesIn } from '../docs/ruleReference';

const fieldsOf = (rules, options?) => new Schema(rules, options).fields();
const byPath = (rules, member, options?) => fieldsOf(rules, options).map((field) => [field.path, field[member]]);
const only = (rules) => fieldsOf({ x: rules })[0];
const codesOf = ({ rules }) => rules.map(({ code, conditional }) => code + (conditional ? '?' : '')).join(' ');

describe('fields()', () => {
  it('lists each field as plain data', () => {
    const rules = {
      name: ['required|string|max:80', meta({ description: 'As on the passport' })],
      size: 'nullable|integer|in:1,2|default:1',
    };
    expect(fieldsOf(rules, { aliases: { name: 'Full name' } })).to.deep.equal([
      {
        path: 'name',
        label: 'Full name',
        required: true,
        nullable: false,
        type: 'string',
        rules: [
          { code: 'required', params: {} },
          { code: 'string', params: {} },
          { code: 'max', params: { max: 80 } },
        ],
        meta: { description: 'As on the passport' },
      },
      {
        path: 'size',
        label: 'size',
        required: false,
        nullable: true,
        type: 'integer',
        rules: [
          { code: 'nullable', params: {} },
          { code: 'integer', params: {} },
          { code: 'in', params: { values: ['1', '2'] } },
          { code: 'default', params: {} },
        ],
        choices: [1, 2],
        default: 1,
      },
    ]);
  });

  it('keeps the order of the rules, through wildcards and nested schemas', () => {
    const address = new Schema({ city: 'required', zip: 'string' });
    const rules = { 'rows.*.qty': 'integer', to: address, 'a\\.b': 'string', rows: 'array', 'rows.*.sku': 'string' };
    expect(fieldsOf(rules).map(({ path }) => path)).to.deep.equal([
      'rows.*.qty',
      'to',
      'to.city',
      'to.zip',
      'a\\.b',
      'rows',
      'rows.*.sku',
    ]);
    expect(byPath('required|email', 'label')).to.deep.equal([['$', 'value']]);
  });

  it('takes labels and meta from nested schemas too', () => {
    const address = new Schema(
      { city: 'string', zipCode: 'string' },
      { aliases: { city: 'Town' }, meta: { id: 'A', title: 'Address' } },
    );
    const rules = { to: address, from: [lazy(() => address), meta({ title: 'Sender' })] };
    expect(fieldsOf(rules, { labels: 'words' }).map(({ label, meta }) => [label, meta?.title])).to.deep.equal([
      ['to', 'Address'],
      ['Town', undefined],
      ['zip code', undefined],
      ['from', 'Sender'],
      ['Town', undefined],
      ['zip code', undefined],
    ]);
    expect(only(address).meta).to.deep.equal({ title: 'Address' });
  });

  it('calls a field required when its absence always fails', () => {
    const inner = new Schema({ a: 'required' });
    const payment = variant('kind', { cash: {} });
    const all = [
      'required',
      'present',
      'accepted',
      'string',
      'filled',
      'sometimes|required',
      'required|default:1',
      'required_if:y,1',
      'exclude|required',
    ];
    const composed = [
      inner,
      ['nullable', inner],
      lazy(() => inner),
      anyOf('required'),
      payment,
      ['required', payment],
      when(true, 'required', 'present'),
    ];
    for (const x of [...all, ...composed]) expect(only(x).required, String(x)).to.equal(new Schema({ x }).fails({}));
    expect(new Schema({ x: 'required|default:1' }).partial().fields()[0])
      .to.include({ required: false })
      .and.not.have.property('default');
    expect(byPath({ 'a.*': 'required', 'a.b': 'string' }, 'required')).to.deep.equal([
      ['a.*', true],
      ['a.b', false],
    ]);
    expect(['nullable', 'required|nullable', 'present|nullable'].map((x) => only(x).nullable)).to.deep.equal([
      true,
      false,
      true,
    ]);
  });

  it('names the type and the choices', () => {
    const rules = [
      'email',
      'decimal:2',
      'date',
      'image',
      'accepted',
      'array',
      'array:a',
      'collection',
      'string|integer',
      'max:1',
      new Schema({ a: 'string' }),
    ];
    expect(rules.map((x) => only(x).type).join(' ')).to.equal(
      'string number date file boolean list object container string any object',
    );
    const choosing = ['in:1,a', 'numeric|in:2.50,a', 'boolean|in:1', 'array|in:a,b|in:b', new Enum([1, 2])];
    expect(choosing.map((x) => only(x).choices)).to.deep.equal([['1', 'a'], [2.5], [true], ['b'], [1, 2]]);
    expect(only(new Default(() => 1))).to.not.have.property('default');
  });

  it('merges the branches of a variant', () => {
    const sum = 'required|numeric';
    const pay = ['required', variant('kind', { cash: { sum }, card: { sum, number: 'required|digits:4' } })];
    const fields = fieldsOf({ pay, note: 'string' });
    expect(fields.map((field) => [field.path, field.type, field.required, codesOf(field)])).to.deep.equal([
      ['pay', 'object', true, 'required'],
      ['pay.kind', 'string', true, 'required in? in?'],
      ['pay.sum', 'number', true, 'required numeric'],
      ['pay.number', 'any', false, 'required? digits?'],
      ['note', 'string', false, 'string'],
    ]);
    expect(fields[1].choices).to.deep.equal(['cash', 'card']);
  });

  it('marks the rules of when and anyOf as conditional', () => {
    const field = only(['string', when(() => true, 'required|default:a', 'max:3')]);
    expect([field.type, field.required, codesOf(field)]).to.deep.equal([
      'string',
      false,
      'string required? default? max?',
    ]);
    expect(field).to.not.have.property('default');
    const fields = fieldsOf({ x: ['required', anyOf('integer', { id: 'required|integer' })] });
    expect(fields.map((one) => [one.path, one.type, one.required, codesOf(one)])).to.deep.equal([
      ['x', 'any', true, 'required any_of integer?'],
      ['x.id', 'integer', false, 'required? integer?'],
    ]);
  });

  it('lists the rules of a user', () => {
    class Weekday extends Rule {
      passes = () => true;
      message = () => '';
      declaredCheck = () => ({ type: 'string', choices: ['mon'] });
    }
    const [field] = fieldsOf(
      { x: [new Weekday(), () => true, z.string(), 'day'] },
      { names: { day: () => () => true } },
    );
    expect([codesOf(field), field.type, field.choices]).to.deep.equal(['weekday custom custom day', 'string', ['mon']]);
  });

  it('ends where a schema meets itself', () => {
    const tree = new Schema({ name: 'string', 'kids.*': lazy(() => tree) });
    expect(tree.fields().map(({ path, type }) => [path, type])).to.deep.equal([
      ['name', 'string'],
      ['kids.*', 'object'],
    ]);
    const endless = () => new Schema({ next: lazy(endless) });
    expect(
      endless()
        .fields()
        .map(({ path }) => path),
    ).to.deep.equal(['next', 'next.next', 'next.next.next']);
    const alike = new Schema({ x: lazy(() => new Schema({ id: 'integer' })) });
    expect(fieldsOf({ x: lazy(() => alike) }).map(({ path }) => path)).to.deep.equal(['x', 'x.x', 'x.x.id']);
    const [a, b] = [new Schema({ b: lazy(() => b) }), new Schema({ a: lazy(() => a), id: 'integer' })];
    expect(fieldsOf({ x: lazy(() => a) }).map(({ path }) => path)).to.deep.equal(['x', 'x.b', 'x.b.a', 'x.b.id']);
  });

  it('lists only what a derived schema has', () => {
    const schema = new Schema({ a: 'string', 'b.*': 'string', 'b.c': 'string' });
    expect(
      [schema.pick('a'), schema.omit('a', 'b.c')].map((one) => one.fields().map(({ path }) => path)),
    ).to.deep.equal([['a'], ['b.*']]);
  });

  it('gives copies that survive JSON, for every rule of the reference', () => {
    for (const { rules } of ENTRIES) {
      const fields = fieldsOf(rulesIn(rules));
      expect(JSON.parse(JSON.stringify(fields)), rules)
        .to.deep.equal(fields)
        .and.have.length.above(0);
    }
    const schema = new Schema({ x: 'in:a' });
    (schema.fields()[0].rules[0].params.values as string[]).push('b');
    expect(schema.check({ x: 'c' }).first('x')).to.equal('x must be one of a');
  });
});
