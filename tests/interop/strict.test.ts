import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import { anyOf, Schema, when } from '../../src';
import { toStrict } from '../../src/interop/strict';
import { ENTRIES, rulesIn } from '../docs/ruleReference';

const strictOf = (rules) => toStrict(new Schema(rules).toJsonSchema());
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

  it('refuses what it cannot describe', () => {
    expect(() => strictOf('list')).to.throw(TypeError, 'under a field');
    expect(() => fieldOf('required|object')).to.throw(TypeError, 'free keys');
  });

  it('stays in the subset for every rule of the reference', () => {
    const ajv = new Ajv2020({ strict: false });
    for (const { rules } of ENTRIES) {
      for (const presence of rules === 'object' ? ['nullable'] : ['sometimes', 'required', 'nullable']) {
        const [[path, own]] = Object.entries(rulesIn(rules));
        const schema = strictOf({ [path]: [presence, own] });
        expectInSubset(schema);
        expect(ajv.validateSchema(schema), rules).to.equal(true);
      }
    }
  });
});
