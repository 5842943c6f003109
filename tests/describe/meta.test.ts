import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import { anyOf, lazy, meta, RuleDefinitionError, Schema, transform, variant, when } from '../../src';
import * as core from '../../src/core';
import { run } from '../support/run';

const jsonOf = (rules, options?, setup?) => new Schema(rules, setup).toJsonSchema(options);
const fieldOf = (rules, options?) => jsonOf({ x: rules }, options).properties.x;
const named = (id, rules, more = {}) => new Schema(rules, { meta: { id }, ...more });

describe('meta()', () => {
  const details = { title: 'Age', description: 'In years', examples: [7, 8], deprecated: true };

  it('checks and changes nothing', () => {
    const rules = { a: [meta(details), 'required|integer'], b: meta(details) };
    expect(run({ a: '1', b: [2] }, rules).output).to.deep.equal({ a: 1, b: [2] });
    expect(run({}, rules).errors).to.deep.equal({ a: ['a is required'] });
  });

  it('throws for what it does not take', () => {
    for (const wrong of [undefined, 'Age', { id: 'Age' }, { examples: 7 }, { title: 7 }])
      expect(() => meta(wrong as never)).to.throw(RuleDefinitionError, 'meta() takes');
  });

  it('is spelt for each target', () => {
    const rules = ['integer', meta(details)];
    const { examples, deprecated, ...texts } = details;
    expect(fieldOf(rules)).to.deep.equal({ type: 'integer', ...details });
    expect(fieldOf(rules, { target: 'openapi-3.0' })).to.deep.equal({
      type: 'integer',
      ...texts,
      deprecated,
      example: 7,
    });
    expect(fieldOf(rules, { strict: true })).to.deep.equal({ type: 'integer', ...texts, examples });
  });

  it('stands once, at the top of its field, whatever the other rules are', () => {
    const others = [
      'nullable|email',
      'split',
      'exclude_if:y,1',
      'to_lower|in:a',
      transform(String),
      anyOf('integer', 'email'),
      when(true, 'integer', 'email'),
      variant('kind', { a: {}, b: {} }),
      lazy(() => plain),
      named('Plain', { a: 'required|string' }),
    ];
    const plain = new Schema({ a: 'string' });
    for (const rules of others) {
      for (const options of [{}, { io: 'output' }, { strict: true }, { target: 'openapi-3.0' }]) {
        const field = fieldOf([meta({ description: 'Said' }), rules], options);
        expect(field.description, JSON.stringify(field)).to.equal('Said');
        expect(JSON.stringify(field).match(/Said/g)).to.have.length(1);
      }
    }
  });

  it('describes a branch', () => {
    const rules = anyOf(['integer', meta({ title: 'Id' })], ['email', meta({ title: 'Mail' })]);
    for (const strict of [false, true])
      expect(fieldOf(rules, { strict }).anyOf.map(({ title }) => title)).to.deep.equal(['Id', 'Mail']);
  });
});

describe('the option meta', () => {
  const note = new Schema({ a: 'required|string' }, { meta: { title: 'Note', description: 'Inner' } });

  it('describes the root, a nested schema and a lazy one', () => {
    for (const strict of [false, true]) {
      expect(note.toJsonSchema({ strict })).to.include({ title: 'Note', description: 'Inner' });
      expect(fieldOf([meta({ description: 'Outer' }), note], { strict })).to.include({
        title: 'Note',
        description: 'Outer',
      });
      expect(jsonOf({ x: lazy(() => note) }, { strict }).$defs.schema1).to.include({ title: 'Note' });
    }
  });

  it('is not handed on to a derived schema, which has other fields', () => {
    const user = named('User', { a: 'required|string', b: 'string' });
    const json = jsonOf({ a: user.pick('a'), b: user.omit('a'), c: user.partial(), d: user.extend({ c: 'string' }) });
    expect(json).to.not.have.property('$defs');
    for (const derived of [note.partial(), new Schema({}).extend(note)])
      expect(derived.toJsonSchema()).to.not.have.property('title');
  });
});

describe('a schema with an id', () => {
  const address = named('Address', { city: 'required|string', zip: 'digits:4' });
  const ref = { $ref: '#/$defs/Address' };

  it('is one definition, and a $ref wherever it is used', () => {
    const rules = {
      home: address,
      work: ['required', address],
      old: ['nullable', address],
      'more.*': address,
      later: ['required', lazy(() => address)],
      either: anyOf(address, 'integer'),
      deep: new Schema({ at: address }),
      told: [address, meta({ title: 'Told' })],
    };
    for (const io of ['input', 'output']) {
      const { properties, required, $defs } = jsonOf(rules, { io });
      expect(Object.keys($defs)).to.deep.equal(['Address']);
      expect(required).to.deep.equal(['home', 'work', 'later', 'deep', 'told']);
      expect(properties).to.deep.include({
        home: ref,
        work: ref,
        old: { anyOf: [ref, { type: 'null' }] },
        later: ref,
        either: { anyOf: [ref, { type: 'integer' }] },
        told: { allOf: [ref], title: 'Told' },
      });
      expect([properties.more.items, properties.deep.properties.at]).to.deep.equal([ref, ref]);
    }
    const { properties, $defs } = jsonOf(rules, { strict: true });
    expect(properties).to.deep.include({ home: ref, work: ref, told: { anyOf: [ref], title: 'Told' } });
    expect($defs.Address).to.deep.include({ required: ['city', 'zip'], additionalProperties: false });
    expect(['draft-07', 'openapi-3.0'].map((target) => fieldOf(address, { target }).$ref)).to.deep.equal([
      '#/definitions/Address',
      '#/x-definitions/Address',
    ]);
  });

  it('may come from rulebag/core, and have any id', () => {
    const lean = new core.Schema({ a: [new core.Required(), new core.Integer()] }, { meta: { id: 'a/ß ~' } });
    for (const strict of [false, true]) {
      const json = jsonOf({ x: lean }, { strict });
      expect(json.$defs).to.have.keys('a/ß ~');
      expect([1, 'x'].map((a) => new Ajv2020().validate(json, { x: { a } }))).to.deep.equal([true, false]);
    }
  });

  it('names its recursion', () => {
    const tree = named('Tree', { name: 'required|string', 'kids.*': lazy(() => tree) });
    for (const json of [tree.toJsonSchema(), jsonOf({ x: tree }), tree.toJsonSchema({ strict: true })]) {
      expect(json.$defs).to.have.keys('Tree');
      expect(json.$defs.Tree.properties.kids.items).to.deep.equal({ $ref: '#/$defs/Tree' });
    }
  });

  it('throws when another schema has the same id, unless the two say the same', () => {
    const other = named('Address', { street: 'string' });
    for (const rules of [
      { a: address, b: other },
      { a: address, b: lazy(() => other) },
    ])
      expect(() => jsonOf(rules)).to.throw(TypeError, 'Two different schemas have the id "Address"');
    expect(() => named('Address', { a: address }).toJsonSchema()).to.throw(TypeError, '"Address"');
    expect(jsonOf({ a: other, b: named('Address', { street: 'string' }) }).$defs).to.have.keys('Address');
  });

  it('has a second definition where only one parent rejects unknown keys', () => {
    const { $defs } = jsonOf({ a: address, b: new Schema({ at: address }, { unknownKeys: 'reject' }) });
    expect([$defs.Address.additionalProperties, $defs.Address2.additionalProperties]).to.deep.equal([undefined, false]);
  });

  it('fills the components of a document', () => {
    const components = {};
    const tree = new Schema({ 'kids.*': lazy(() => tree) });
    const order = named('Order', { to: address, tree });
    const options = { target: 'openapi-3.1', components } as const;
    expect(order.toJsonSchema(options)).to.deep.equal({ $ref: '#/components/schemas/Order' });
    expect(address.toJsonSchema({ ...options, io: 'output' })).to.deep.equal({
      $ref: '#/components/schemas/AddressOutput',
    });
    expect(order.toJsonSchema(options)).to.deep.equal({ $ref: '#/components/schemas/Order' });
    jsonOf({ to: address, other: lazy(() => order.pick('to')) }, options);
    expect(components).to.have.keys('Order', 'Address', 'AddressOutput', 'schema1', 'schema2');
    expect(() => named('Order', {}).toJsonSchema(options)).to.throw(TypeError, '"Order"');
    const taken = { Address: { type: 'string' } };
    expect(() => order.toJsonSchema({ components: taken })).to.throw(TypeError, '"Address"');
    expect(() => order.toJsonSchema({ components, strict: true })).to.throw(TypeError, 'components');
  });

  describe('takes the same data as when it is written out', () => {
    const PARTS = {
      address: { city: 'required|string', zip: 'digits:4' },
      loose: { note: 'string' },
      code: 'required|string|max:3',
      maybe: 'nullable|integer',
      card: { kind: 'required|string', number: 'required|integer' },
      payment: variant('kind', { cash: {}, card: { number: 'required|integer' } }),
    };
    /** Each makes a schema of the parts, and says whether the input's JSON Schema then has a `$ref`. */
    const USES: [(parts, make) => Schema, boolean][] = [
      [({ address }, make) => make({ x: ['sometimes', address] }), true],
      [({ address }, make) => make({ x: ['array|max:1', address] }), true],
      [({ address }, make) => make({ x: address, 'x.zip': 'required', 'x.note': 'nullable|string' }), true],
      [({ address }, make) => make({ x: address, 'x.city': 'sometimes' }), false],
      [({ address }, make) => make({ x: ['parse_json', address] }), true],
      [({ address, loose }, make) => make({ x: [address, loose] }), true],
      [({ address, loose }, make) => make({ x: when(true, address, loose) }), true],
      [({ address }, make) => make({ x: address }).partial(), true],
      [({ address }, make) => make({ x: address }).partial({ deep: true }), false],
      [({ address }, make) => make({ x: address }).pick('x.zip'), false],
      [({ address }, make) => make({ x: address }).extend({ 'x.city': 'integer' }), false],
      [({ loose }, make) => make({ x: loose }), true],
      [({ loose }, make) => make({ x: ['required', loose] }), true],
      [({ code }, make) => make({ x: ['nullable', code] }), true],
      [({ code }, make) => make({ x: [code, 'min:2'] }), true],
      [({ maybe }, make) => make({ x: maybe }), true],
      [({ maybe }, make) => make({ x: ['required', maybe] }), true],
      [({ maybe }, make) => make({ x: [maybe, 'min:2'] }), true],
      [({ card, address }, make) => make({ x: variant('kind', { card, cash: address }) }), true],
      [({ payment }, make) => make({ x: ['required', payment] }), true],
      [({ payment }, make) => make({ x: ['nullable', payment] }), true],
    ];
    const objects = [
      {},
      { city: 'a' },
      { city: 1 },
      { zip: '1234' },
      { city: 'a', zip: '1234' },
      { city: 'a', note: 'b' },
    ];
    const tagged = [{ kind: 'cash' }, { kind: 'cash', city: 'a' }, { kind: 'card' }, { kind: 'card', number: 1 }];
    const samples = [undefined, null, 'a', 'ab', 'abcd', 1, 2, ...objects, ...tagged].map((x) =>
      JSON.parse(JSON.stringify({ x })),
    );
    const partsWith = (make) => Object.fromEntries(Object.entries(PARTS).map(([id, rules]) => [id, make(id, rules)]));
    const [withIds, without] = [partsWith(named), partsWith((_, rules) => new Schema(rules))];
    const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });

    for (const [use, hasReference] of USES) {
      it(String(use).replace(/.*?=> /, ''), () => {
        for (const unknownKeys of ['strip', 'reject'] as const) {
          const schemas = [withIds, without].map((parts) => use(parts, (rules) => new Schema(rules, { unknownKeys })));
          for (const options of [
            { target: 'draft-07' },
            { target: 'draft-07', io: 'output' },
            { strict: true },
          ] as const) {
            const [referring, inline] = schemas.map((schema) => schema.toJsonSchema(options));
            const taken = (json) => samples.filter((data) => ajv.compile(json)(data));
            expect(taken(referring), JSON.stringify([options, referring, inline])).to.deep.equal(taken(inline));
          }
          if (unknownKeys === 'strip')
            expect(JSON.stringify(schemas[0].toJsonSchema()).includes('$ref')).to.equal(hasReference);
        }
      });
    }
  });
});
