import { expect } from 'chai';
import { Kernel, Max, Schema, ValidationPassed, variant, when } from '../../src';
import { errorsOf, failedPaths, outputOf } from '../support/run';

describe('derived schemas', () => {
  const address = new Schema({ city: 'required|string', zip: 'required|digits:4' }, { aliases: { city: 'Town' } });
  const order = new Schema({
    name: ['required', new Max(3)],
    gift: 'boolean|default:false',
    note: 'required_if:gift,true|string',
    address: ['required', address],
    items: 'array',
    'items.*.qty': 'required|integer',
    'items.*.unit': 'default:kg',
  });
  const data = { name: 'Kim', gift: 'on', note: 'Hi', address: { city: 'Oslo', zip: '0150' }, items: [{ qty: '1' }] };

  it('pick and omit fields with all that is below them', () => {
    expect(outputOf(data, order.pick('name', 'items'))).to.deep.equal({ name: 'Kim', items: [{ qty: 1, unit: 'kg' }] });
    expect(outputOf(data, order.pick('address.zip', 'items.*.qty'))).to.deep.equal({
      address: { zip: '0150' },
      items: [{ qty: 1 }],
    });
    expect(outputOf(data, order.omit('name', 'note', 'gift', 'address.zip', 'address.city', 'items'))).to.deep.equal({
      address: {},
    });
    expect(failedPaths({}, order.pick('address.zip'))).to.deep.equal(['address', 'address.zip']);
    expect(outputOf(data, order.pick())).to.deep.equal({});
  });

  it('still read a field that was left out, by its rules', () => {
    for (const derived of [order.pick('note'), order.omit('name', 'gift', 'address')]) {
      expect(failedPaths({ gift: 'on' }, derived)).to.deep.equal(['note']);
      expect(outputOf({ gift: 'no' }, derived)).to.deep.equal({});
    }
    expect(failedPaths({ name: 'Kim', gift: 1 }, order.pick('name'), { unknownKeys: 'reject' })).to.deep.equal([
      'gift',
    ]);
  });

  it('throw for an unknown field, with the nearest spelling', () => {
    expect(() => order.pick('nmae' as never)).to.throw(
      TypeError,
      'pick() names "nmae", which has no rules. Did you mean "name"?',
    );
    expect(() => order.omit('address.cty' as never)).to.throw(TypeError, 'Did you mean "address.city"?');
    expect(() => order.pick('items.0.qty' as never)).to.throw(TypeError, 'Did you mean "items.*.qty"?');
    expect(() => order.omit('name').pick('name' as never)).to.throw(TypeError, 'no rules');
    expect(() => order.extend('string' as never)).to.throw(TypeError, 'rules by path');
  });

  it('extend with a map or a schema, whose rules replace those of the same path', () => {
    const extended = order.extend({
      id: ['required', (id) => id > 0],
      name: 'required|min:4',
      'address.zip': 'integer',
    });
    expect(errorsOf({ ...data, id: 0, address: { zip: 1 } }, extended)).to.have.keys('name', 'address.city', 'id');
    expect(extended.check({}).keys()).to.deep.equal(['name', 'address', 'address.city', 'id']);
    expect(outputOf({ name: 'Kim', address: 'here' }, order.extend({ address: 'string' }))).to.include({
      address: 'here',
    });
    expect(errorsOf({ name: 'Long' }, order.pick('name').extend(address))).to.deep.equal({
      name: ['name must be at most 3 characters'],
      city: ['Town is required'],
      zip: ['zip is required'],
    });
    expect(order.check(data).isEmpty()).to.equal(true);
  });

  it('skip absent top-level fields when partial, and check the others in full', () => {
    expect(outputOf({}, order.partial())).to.deep.equal({});
    expect(outputOf({ gift: 'on' }, order.partial())).to.deep.equal({ gift: true });
    expect(failedPaths({ name: null, address: { city: 'Oslo' } }, order.partial())).to.deep.equal([
      'name',
      'address.zip',
    ]);
    expect(failedPaths({ address: null }, order.partial())).to.deep.equal(['address', 'address.city', 'address.zip']);
    expect(failedPaths({}, order.partial().extend({ id: 'required', name: 'required' }))).to.deep.equal(['name', 'id']);
    expect(failedPaths({}, new Schema({ 'a.b': 'required', c: when(true, 'required') }).partial())).to.deep.equal([]);
  });

  it('skip inside objects, but not inside items, when deep', () => {
    const patch = order.partial({ deep: true });
    expect(outputOf({ address: { city: 'Oslo' }, items: [{ qty: 1 }] }, patch)).to.deep.equal({
      address: { city: 'Oslo' },
      items: [{ qty: 1, unit: 'kg' }],
    });
    expect(failedPaths({ rows: [{ items: [{}] }] }, { 'rows.*': patch })).to.deep.equal(['rows.0.items.0.qty']);
  });

  it('keep the tag of a variant', () => {
    const shape = new Schema(variant('kind', { box: { w: 'required', h: 'required' } }));
    expect(outputOf({ kind: 'box' }, shape.partial())).to.deep.equal({ kind: 'box' });
    expect(outputOf({ kind: 'box', w: 1, h: 1 }, shape.pick('w' as never))).to.deep.equal({ kind: 'box', w: 1 });
    expect(failedPaths({}, shape.partial())).to.deep.equal(['kind']);
  });

  it('keep their options, texts and kernel, and are exported like any other', () => {
    let passes = 0;
    const kernel = new Kernel().ruleAliases({ slug: 'alpha_dash' }).on(ValidationPassed, () => passes++);
    const base = kernel.make({ a: 'required|integer', b: 'default:1' }, { aliases: { a: 'A' }, unknownKeys: 'reject' });
    const derived = base.omit('b').extend({ c: 'slug' });
    expect(derived).to.be.instanceOf(Schema);
    expect(
      derived
        .check({ b: 1, c: '!' })
        .toFlatArray()
        .map((text) => text.slice(0, 8)),
    ).to.deep.equal(['A is req', 'c must o', 'b is not']);
    expect([derived.passes({ a: 1 }), passes]).to.deep.equal([true, 1]);
    expect(base.pick('a').toJsonSchema()).to.deep.equal(
      new Schema({ a: 'required|integer' }, { unknownKeys: 'reject' }).toJsonSchema(),
    );
    expect(base.partial().toJsonSchema({ io: 'output' }))
      .to.deep.include({ properties: { a: { type: 'integer' }, b: {} } })
      .and.not.have.property('required');
  });

  it('leaves out a key that a wildcard would take in, and keeps rows that have lost their fields', () => {
    const user = new Schema({ 'u.*': 'string', 'u.role': 'in:user', ok: 'same:u.role' }).omit('u.role');
    expect(user.validateOrFail({ u: { role: 7, name: 'Kim' }, ok: 7 })).to.deep.equal({ u: { name: 'Kim' }, ok: 7 });
    const rows = new Schema({ u: 'array|min:1', 'u.*.role': 'in:user' }).omit('u.*.role');
    expect(rows.validateOrFail({ u: [{ role: 'admin' }, {}] })).to.deep.equal({ u: [{}, {}] });
  });
});
