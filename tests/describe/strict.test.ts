import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import { z } from 'zod';
import { anyOf, lazy, Schema, transform, variant, when } from '../../src';
import { ENTRIES, rulesIn } from '../docs/ruleReference';

const strictOf = (rules) => new Schema(rules).toJsonSchema({ strict: true });
const fieldOf = (rules, below = {}) => strictOf({ x: rules, ...below }).properties.x;
const closed = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const SCALAR = { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] };

/** From "Supported schemas" in OpenAI's guide to structured outputs. */
const KEYWORDS =
  'type enum description pattern format multipleOf minimum maximum exclusiveMinimum exclusiveMaximum items minItems maxItems properties required additionalProperties $defs'.split(
    ' ',
  );
const FORMATS = [undefined, ...'date-time time date duration email hostname ipv4 ipv6 uuid'.split(' ')];

function expectInSubset(schema) {
  if (schema.$ref || schema.anyOf) {
    expect(Object.keys(schema)).to.have.length(1);
    return schema.anyOf?.forEach(expectInSubset);
  }
  expect(KEYWORDS).to.include.members(Object.keys(schema));
  expect(FORMATS).to.include(schema.format);
  expect(schema).to.have.property('type');
  if (schema.type.includes('array')) expectInSubset(schema.items);
  if (schema.type.includes('object')) {
    expect(schema).to.deep.include({ required: Object.keys(schema.properties), additionalProperties: false });
    Object.values({ ...schema.properties, ...schema.$defs }).forEach(expectInSubset);
  }
}

describe('a strict JSON Schema', () => {
  it('closes every object, requires every key and keeps the bounds that it may', () => {
    const rules = {
      email: 'required|email|max:80',
      site: 'url',
      role: 'in:admin,editor|default:editor',
      age: 'nullable|integer|between:18,120',
      items: 'required|array|max:9',
      'items.*.sku': 'required|string|regex:/^[A-Z]+$/',
      token: 'missing',
    };
    const { site, ...others } = strictOf(rules).properties;
    expect(site).to.include({ type: 'string' }).and.not.have.property('format');
    expect(others).to.deep.equal({
      email: { type: 'string', format: 'email' },
      role: { type: 'string', enum: ['admin', 'editor'] },
      age: { type: ['integer', 'null'], minimum: 18, maximum: 120 },
      items: {
        type: 'array',
        minItems: 1,
        maxItems: 9,
        items: closed({ sku: { type: 'string', pattern: '^[A-Z]+$' } }),
      },
    });
    expectInSubset(strictOf(rules));
  });

  it('gives a type to what has none', () => {
    expect(fieldOf('required')).to.deep.equal(SCALAR);
    expect(fieldOf('array')).to.deep.equal({ type: 'array', items: SCALAR });
    expect(fieldOf('required|array:a,b')).to.deep.equal(closed({ a: SCALAR, b: SCALAR }));
    expect(fieldOf('object|required_array_keys:a')).to.deep.equal(closed({ a: SCALAR }));
  });

  it('moves what stands beside a union into its branches', () => {
    expect(fieldOf(['required', anyOf('integer|min:1', 'email', 'null')])).to.deep.equal({
      anyOf: [
        { type: 'integer', minimum: 1 },
        { type: 'string', format: 'email' },
      ],
    });
    expect(fieldOf(['in:a,b', when(() => true, 'in:b,c', 'in:b')])).to.deep.equal({ type: 'string', enum: ['b'] });
  });

  it('leaves out patterns that a grammar cannot follow', () => {
    for (const rule of ['alpha', 'regex:/^(?!a)/', 'regex:/^(a)\\1$/'])
      expect(fieldOf(rule)).to.deep.equal({ type: 'string' });
  });

  it('can be asked for through Standard JSON Schema', () => {
    const { input } = new Schema({ a: 'string' })['~standard'].jsonSchema;
    expect(input({ target: 'draft-07', libraryOptions: { strict: true } })).to.deep.equal(
      closed({ a: { type: 'string' } }),
    );
  });

  it('refuses what it cannot describe', () => {
    expect(() => new Schema({}).toJsonSchema({ strict: true, target: 'openapi-3.0' })).to.throw(TypeError, 'no strict');
    expect(() => strictOf('list')).to.throw(TypeError, 'under a field');
    expect(() => fieldOf('required|object')).to.throw(TypeError, 'free keys');
  });

  it('asks for the plain spelling of a value', () => {
    expect(['nullable|email', 'to_lower|in:a,b', 'split|in:a'].map((rules) => fieldOf(rules))).to.deep.equal([
      { type: ['string', 'null'], format: 'email' },
      { type: 'string', enum: ['a', 'b'] },
      { type: 'array', items: { type: 'string', enum: ['a'] } },
    ]);
  });

  it('writes a variant as anyOf, with the tag first', () => {
    const card = new Schema({ number: 'required|string' });
    const { anyOf: branches } = fieldOf([
      'nullable',
      variant('kind', { cash: { sum: 'integer' }, card: lazy(() => card) }),
    ]);
    expect(branches.map(({ required }) => required)).to.deep.equal([['kind', 'sum'], ['kind', 'number'], undefined]);
  });

  it('refers to a recursive schema, and refuses one that could never end', () => {
    const tree = new Schema({
      name: 'required|string',
      'kids.*': lazy(() => tree),
      next: ['nullable', lazy(() => tree)],
    });
    const leaf = { name: 'a', kids: [], next: null };
    for (const json of [tree.toJsonSchema({ strict: true, target: 'draft-07' }), strictOf(lazy(() => tree))]) {
      expectInSubset(json);
      const accepts = new Ajv2020({ strict: false }).compile(json);
      expect([leaf, { name: 1 }].map((next) => accepts({ ...leaf, kids: [leaf], next }))).to.deep.equal([true, false]);
    }
    const chain = new Schema({ next: lazy(() => chain) });
    expect(() => chain.toJsonSchema({ strict: true })).to.throw(TypeError, 'nullable');
  });

  it('takes in transforms, derived schemas and the schemas of other libraries', () => {
    const node = z.object({ id: z.uuid(), at: z.tuple([z.int(), z.int()]), kids: z.array(z.lazy(() => node)) });
    const schema = new Schema({ a: ['integer', transform(String)], b: 'string' }).omit('b').extend({ node }).partial();
    for (const io of ['input', 'output'] as const) {
      const json = schema.toJsonSchema({ strict: true, io });
      expectInSubset(json);
      const leaf = { id: '3f2b8c1e-9d4a-4b7e-8a21-5c6d7e8f9a0b', at: [1, 2], kids: [] };
      const accepts = new Ajv2020({ strict: false, validateFormats: false }).compile(json);
      expect([leaf, 7].map((kid) => accepts({ a: 1, node: { ...leaf, kids: [kid] } }))).to.deep.equal([true, false]);
    }
  });

  it('stays in the subset for every rule of the reference', () => {
    const ajv = new Ajv2020({ strict: false });
    for (const { rules } of ENTRIES) {
      for (const presence of rules.includes("'object'") ? ['nullable'] : ['sometimes', 'required', 'nullable']) {
        const [[path, own]] = Object.entries(rulesIn(rules));
        const schema = strictOf({ [path]: [presence, own] });
        expectInSubset(schema);
        expect(ajv.validateSchema(schema), rules).to.equal(true);
      }
    }
  });
});
