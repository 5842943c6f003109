import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { type } from 'arktype';
import { expect } from 'chai';
import { z } from 'zod';
import { anyOf, Default, lazy, Schema, transform, variant } from '../../src';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'] as const;

/** The keywords of a Schema Object in OpenAPI 3.0. */
const OPENAPI_3_0 =
  /^(?:type|nullable|enum|default|format|pattern|multipleOf|(?:exclusiveM|m)(?:in|ax)imum|m(?:in|ax)(?:Length|Items|Properties)|uniqueItems|required|properties|additionalProperties|items|(?:all|any|one)Of|not|description|\$ref|x-.*)$/;

/** Ajv knows `nullable`, but not the exclusive bounds of OpenAPI 3.0. */
function fromOpenApi(schema) {
  for (const keyword of Object.keys(schema)) expect(keyword).to.match(OPENAPI_3_0);
  expect(schema.type ?? 'string').to.match(/^(?:string|number|integer|boolean|array|object)$/);
  for (const side of ['Minimum', 'Maximum']) {
    if (schema[`exclusive${side}`] === true) schema[`exclusive${side}`] = schema[side.toLowerCase()];
    else delete schema[`exclusive${side}`];
  }
  const { properties, items, not, additionalProperties, allOf, anyOf: any, oneOf } = schema;
  const named = Object.values({ ...properties, ...schema['x-definitions'] });
  [named, items, not, additionalProperties, allOf, any, oneOf].flat().filter(Boolean).forEach(fromOpenApi);
  return schema;
}

const [older, newer] = [Ajv, Ajv2020].map((Checker) =>
  addFormats(new Checker({ strict: false, code: { optimize: false } })),
);

function compile(json, target) {
  const ajv = target === 'draft-07' || target === 'openapi-3.0' ? older : newer;
  return ajv.compile(target === 'openapi-3.0' ? fromOpenApi(json) : json);
}

const asJson = (value) => JSON.parse(JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? Number(one) : one)));

const cash = { kind: 'cash' };
const card = { kind: 'card', number: '42' };
const cardRules = new Schema({ number: 'required|digits:2' });
const payment = variant('kind', { cash: {}, card: cardRules });
const tree = new Schema({ name: 'required|string', 'kids.*': lazy(() => tree) });
const leaf = { name: 'a' };
const zodTree = z.object({ name: z.string(), kids: z.array(z.lazy(() => zodTree)).optional() });
const point = new Schema({ a: 'required|integer', b: 'required|string', 'c.d': 'required|integer', e: 'default:1' });

/** Rules, values that they take, and values that a JSON Schema can tell are wrong. */
const CASES = {
  to_lower: ['required|to_lower|in:a,b', ['A', 'b'], ['', 1, null]],
  'to_lower with a format': ['to_lower|email|max:9', ['A@B.ORG'], ['a', 'abcdef@b.org']],
  to_upper: ['to_upper|regex:/^[A-Z]+$/|size:2', ['ab', 'ß'], ['abc', 1]],
  squish: ['squish|string|max:3|not_regex:/^ /', [' a   b '], [1]],
  normalize: ['normalize|in:é|size:1', ['e\u0301'], [1]],
  split: ['split|max:2|in:a,b', ['a, b', ['a']], [['c'], 1]],
  parse_json: [
    ['parse_json', new Schema({ a: 'required|integer' })],
    ['{"a":1}', { a: 1 }],
    [{ a: true }, 1],
  ],
  to_date: ['to_date', ['6 May 2031', '2031-05-06T10:00Z'], [1]],
  'to_date with a format': ['to_date|date_format:Y-m-d', ['2031-05-06'], ['6 May 2031']],
  bigint: ['bigint|min:5', [7, '9223372036854775807'], [1.5, 'a']],
  collection: [
    ['collection|max:2', new Schema({ '*': 'integer' })],
    [[1], { 12: 3 }],
    [['a'], { a: 'b' }, [1, 2, 3], 'a'],
  ],
  'a comparison of numeric text': ['gte:3|lt:5', ['4', '4.0000', 'four', 4], [5, 'ab', 'abcde']],
  printable: ['printable', ['a\tb\n'], ['a\0', 1]],
  graphemes: ['string|graphemes|max:1', ['🇳🇴'], [1]],
  variant: [payment, [cash, card], [{ kind: 'card' }, { kind: 'x' }, {}, 'a']],
  'a variant with numbers for tags': [
    variant('v', { 1: {}, 2: { a: 'required' } }),
    [{ v: 1 }, { v: '1' }],
    [{ v: 2 }],
  ],
  'a variant from text': [['parse_json', payment], [JSON.stringify(card), cash], [{ kind: 'card' }]],
  'a variant with a default': [[new Default(cash), payment], [card], [{}]],
  'a transformed variant': [[payment, transform(({ kind }) => kind)], [cash, card], [{}]],
  'a variant of lazy schemas': [
    variant('kind', { cash: {}, card: lazy(() => cardRules) }),
    [cash, card],
    [{ kind: 'card' }],
  ],
  'a variant in a variant': [
    variant('by', { me: payment, none: {} }),
    [{ by: 'me', ...card }, { by: 'none' }],
    [{ by: 'me' }],
  ],
  lazy: [lazy(() => tree), [{ ...leaf, kids: [{ ...leaf, kids: [leaf] }] }], [{ ...leaf, kids: [{ kids: [] }] }]],
  'lazy beside other keys': [[lazy(() => tree), new Schema({ id: 'integer' })], [{ ...leaf, id: 1 }], [{ id: 1 }]],
  'lazy schemas derived from one': [
    new Schema({ one: lazy(() => point.pick('a')), other: lazy(() => point.pick('b')) }),
    [{ one: { a: 1 }, other: { b: 'b' } }],
    [{ one: { a: 1 }, other: { a: 1 } }],
  ],
  'lazy in anyOf': [
    anyOf(
      'integer',
      lazy(() => tree),
    ),
    [1, leaf],
    ['a', {}],
  ],
  transform: [['integer', transform((number) => [number])], [1], ['a']],
  pick: [point.pick('a', 'c'), [{ a: 1, b: 1, c: { d: 1 } }], [{ a: 1 }]],
  omit: [point.omit('a', 'c'), [{ a: 'a', b: 'b' }], [{ a: 1 }]],
  extend: [point.pick('a').extend({ a: 'string', f: 'required' }), [{ a: 'a', f: 1 }], [{ a: 1, f: 1 }, {}]],
  partial: [point.partial(), [{}, { c: { d: 1 } }], [{ c: {} }, { b: '' }]],
  'partial, deep': [point.partial({ deep: true }), [{}, { c: {} }], [{ c: { d: 'a' } }]],
  Zod: [
    z.object({ a: z.literal('a'), n: z.number().gt(0).nullable() }),
    [{ a: 'a', n: null }],
    [
      { a: 'b', n: 1 },
      { a: 'a', n: 0 },
    ],
  ],
  'Zod with a transform': [z.string().transform((text) => text.length), ['abc'], [1]],
  'a tuple of Zod': [z.tuple([z.string(), z.number()]), [['a', 1]], ['a']],
  'a union of Zod': [
    z.discriminatedUnion('k', [z.object({ k: z.literal(1) }), z.object({ k: z.literal(2) })]),
    [{ k: 2 }],
    [{ k: 3 }],
  ],
  'recursive Zod': [
    z.object({ root: zodTree }),
    [{ root: { ...leaf, kids: [leaf] } }],
    [{ root: { ...leaf, kids: [{}] } }],
  ],
  'Zod beside other keys': [
    [zodTree, new Schema({ id: 'integer' })],
    [{ ...leaf, id: 1, kids: [leaf] }],
    [{ ...leaf, kids: [1] }],
  ],
  ArkType: [type({ a: 'string > 1' }), [{ a: 'ab' }], [{ a: 'a' }]],
};

const LAYOUTS = [
  (rules) => [{ 'rows.*.x': rules }, (x) => ({ rows: [{ x }] })],
  (rules) => [{ x: ['nullable', rules] }, (x) => ({ x })],
];

describe('every target', () => {
  for (const [name, [rules, passing, failing]] of Object.entries(CASES)) {
    it(`describes the input and output of ${name}`, () => {
      for (const [map, place] of LAYOUTS.map((layout) => layout(rules))) {
        const schema = new Schema(map);
        const takesNull = schema.passes(place(null));
        for (const target of TARGETS) {
          const [input, output] = (['input', 'output'] as const).map((io) =>
            compile(schema.toJsonSchema({ target, io }), target),
          );
          for (const data of [...passing, ...(takesNull ? [null] : [])].map(place)) {
            const made = asJson(schema.validateOrFail(data));
            expect(input(data), `${target} ${JSON.stringify([data, input.schema])}`).to.equal(true);
            expect(output(made), `${target} ${JSON.stringify([made, output.schema])}`).to.equal(true);
          }
          for (const data of failing.map(place)) {
            const label = `${target} ${JSON.stringify([data, input.schema])}`;
            expect([schema.passes(data), input(data)], label).to.deep.equal([false, false]);
          }
        }
      }
    });
  }

  it('finds its definitions where the pointer says that it stands', () => {
    for (const target of ['openapi-3.0', 'openapi-3.1'] as const) {
      const pointer = '#/components/schemas/Tree';
      const Tree = tree.toJsonSchema({ target, pointer });
      expect(Tree).to.not.have.property('$schema');
      const accepts = newer.compile({ $ref: pointer, components: { schemas: { Tree } } });
      expect([leaf, {}].map((kid) => accepts({ ...leaf, kids: [{ ...leaf, kids: [kid] }] }))).to.deep.equal([
        true,
        false,
      ]);
    }
    expect(() => tree.toJsonSchema({ pointer: 'Tree' })).to.throw(TypeError, '#/components');
  });

  it('spells null and bounds in OpenAPI 3.1 as JSON Schema does', () => {
    expect(new Schema('nullable|numeric|gt:0').toJsonSchema({ target: 'openapi-3.1' })).to.deep.equal({
      type: ['number', 'null'],
      exclusiveMinimum: 0,
    });
  });

  it('requires a key with a default in the output, whatever becomes of it', () => {
    const schema = new Schema({ a: 'to_date|default:2031-05-06', b: ['default:1', transform(Number)], c: 'to_date' });
    expect(schema.toJsonSchema({ io: 'output' }).required).to.deep.equal(['a', 'b']);
  });
});
