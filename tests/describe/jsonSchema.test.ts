import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import fc from 'fast-check';
import { anyOf, Enum, Password, Schema, when } from '../../src';
import { runs } from '../properties/arbitraries';

const bare = (rules, options?, schemaOptions?) => {
  const { $schema: _dialect, ...rest } = new Schema(rules, schemaOptions).toJsonSchema(options);
  return rest;
};
const fieldOf = (rules, options?) => (bare({ x: rules }, options).properties as Record<string, unknown>).x;

describe('toJsonSchema', () => {
  it('writes a form as one would by hand', () => {
    const rules = {
      email: 'required|email',
      age: 'nullable|integer|between:18,120',
      role: 'in:admin,editor|default:editor',
      items: 'required|array',
      'items.*.qty': 'required|integer|gt:0',
    };
    expect(new Schema(rules).toJsonSchema()).to.deep.equal({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        email: { type: 'string', format: 'email', minLength: 1, pattern: '\\S' },
        age: { type: ['integer', 'null'], minimum: 18, maximum: 120 },
        role: { type: 'string', enum: ['admin', 'editor'], default: 'editor' },
        items: {
          type: 'array',
          minItems: 1,
          items: { type: 'object', properties: { qty: { type: 'integer', exclusiveMinimum: 0 } }, required: ['qty'] },
        },
      },
      required: ['email', 'items'],
    });
  });

  it('describes the output apart from the input', () => {
    const { input, output } = new Schema({ page: 'integer|default:1', mail: 'nullable|email' })['~standard'].jsonSchema;
    expect(input({ target: 'draft-07' }))
      .to.include({ $schema: 'http://json-schema.org/draft-07/schema#' })
      .and.not.have.property('required');
    expect(output({ target: 'draft-07' })).to.deep.include({ required: ['page'], additionalProperties: false });
    expect(fieldOf('nullable|email', { io: 'output' })).to.deep.equal({ type: ['string', 'null'], format: 'email' });
    expect(() => input({ target: 'draft-04' })).to.throw(TypeError, 'openapi-3.0');
  });

  it('writes the dialect of OpenAPI 3.0', () => {
    const target = 'openapi-3.0';
    expect(fieldOf('nullable|numeric|gt:0|min:-1|lt:9|max:5', { target })).to.deep.equal({
      type: 'number',
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 5,
      exclusiveMaximum: false,
    });
    expect(fieldOf('array|contains:a', { target })).to.deep.equal({ type: 'array', items: {}, allOf: [{}] });
    expect(fieldOf('null', { target })).to.deep.equal({ type: 'string', nullable: true, enum: [null] });
    expect(new Schema({}).toJsonSchema({ target })).to.deep.equal({ type: 'object' });
  });

  it('leaves out what it cannot express, and never refuses valid data for it', () => {
    expect(fieldOf(['string', 'same:y', 'required_if:y,1', 'regex:/a/i', 'unique:users', () => true])).to.deep.equal({
      type: 'string',
    });
    expect(fieldOf('exclude_if:y,1|required|integer')).to.deep.equal({});
    expect(fieldOf('string|decimal:2|max:5|multiple_of:5')).to.deep.equal({ type: 'string' });
    expect(fieldOf('multiple_of:0.1')).to.deep.equal({ type: 'number' });
    expect(fieldOf(when(() => true, 'integer', 'string'))).to.deep.equal({
      anyOf: [{ type: 'integer' }, { type: 'string' }],
    });
  });

  it('names formats, files and the keywords of custom rules', () => {
    const formats = ['url', 'active_url', 'ipv4', 'ipv6', 'date_format:Y-m-d', 'image|max:5', 'date'].map(
      (rules) => (fieldOf(rules) as { format }).format,
    );
    expect(formats).to.deep.equal(['uri', 'uri', 'ipv4', 'ipv6', 'date', 'binary', undefined]);
    expect(
      fieldOf(['integer', { passes: () => true, message: () => '', toJsonSchema: () => ({ multipleOf: 2 }) }]),
    ).to.deep.equal({ type: 'integer', multipleOf: 2 });
    expect(fieldOf(new Password(9).max(20))).to.deep.equal({ type: 'string', minLength: 9, maxLength: 20 });
  });

  describe('agrees with Ajv', () => {
    const text = fc.oneof(
      fc.constantFrom(
        '',
        ' ',
        'a',
        'b',
        'ab',
        'abc',
        'a-1',
        'é',
        '😀😀',
        '1',
        '12',
        'YQ==',
        '#fff',
        '01HZX3K9QJ8M4N7P2R5T6V0WYB',
        '3f2b8c1e-9d4a-4b7e-8a21-5c6d7e8f9a0b',
        '01:23:45:67:89:ab',
      ),
      fc.string({ unit: fc.constantFrom(...'ab1 -é'), maxLength: 4 }),
    );
    const number = fc.oneof(fc.integer({ min: -3, max: 13 }), fc.constantFrom(0.5, 2.5, -0.25, 100));
    const record = (value) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true });
    const others = fc.constantFrom(null, true, false);
    const SIZES = ['min:2', 'max:2', 'between:1,3', 'size:2', 'gt:1.5', 'gte:1', 'lt:3', 'lte:2.5', 'min:-1', 'lt:0'];
    const KINDS = [
      {
        type: 'string',
        value: fc.oneof(text, text, number),
        rules: [
          ...SIZES,
          'alpha',
          'alpha_num:ascii',
          'alpha_dash',
          'ascii',
          'in:a,1, ',
          'not_in:a,1',
          'starts_with:a,.',
          'ends_with:b',
          'doesnt_start_with:a',
          'doesnt_end_with:1',
          'regex:/^a+b?$/',
          'not_regex:/1/',
          'digits:2',
          'max_digits:1',
          'base64',
          'uuid:4',
          'ulid',
          'hex_color',
          'mac_address',
        ],
      },
      {
        type: 'integer',
        value: number,
        rules: [
          ...SIZES,
          'in:1,2,a',
          'not_in:2',
          'multiple_of:2',
          'digits_between:2,3',
          'min_digits:2',
          new Enum([1, 3]),
        ],
      },
      { type: 'numeric', value: number, rules: [...SIZES, 'multiple_of:0.5', 'in:0.5,1', 'integer:strict'] },
      { type: 'boolean:strict', value: others, rules: ['accepted', 'declined'] },
      {
        type: 'array',
        value: fc.array(fc.constantFrom('a', 'b', 1, null), { maxLength: 4 }),
        rules: [
          ...SIZES,
          'unique_items:strict',
          'contains:a,1',
          'doesnt_contain:b',
          'in:a,1',
          'not_in:b',
          'all:string',
        ],
      },
      {
        type: 'object',
        value: record(number),
        rules: [...SIZES, 'array_keys:a,b', 'required_array_keys:a', 'in_array_keys:b,c', 'all:integer'],
      },
      {
        type: '',
        value: fc.oneof(fc.constantFrom('a', 'abc', '', ' '), number),
        rules: [...SIZES, 'null', 'in:a,1', anyOf('number', 'string|min:2')],
      },
    ];
    const PRESENCE = ['required', 'nullable', 'sometimes', 'present', 'filled', 'prohibited', 'missing'];
    const withValue = ({ type, value, rules }) =>
      fc.record({
        rules: fc
          .tuple(fc.subarray(PRESENCE, { maxLength: 2 }), fc.shuffledSubarray(rules, { maxLength: 2 }))
          .map((parts) => [type, ...parts.flat()]),
        value: fc.oneof(
          { arbitrary: value, weight: 5 },
          { arbitrary: others, weight: 1 },
          { arbitrary: fc.constant(undefined), weight: 1 },
        ),
      });
    const LAYOUTS = [
      (rules, value) => [{ x: rules }, { x: value }],
      (rules, value) => [{ 'p.x': rules }, { p: { x: value, y: 1 } }],
      (rules) => [{ 'p.x': rules }, {}],
      (rules) => [{ 'p.x': rules }, { p: null }],
      (rules) => [{ p: 'nullable|array', 'p.x': rules }, { p: null }],
      (rules) => [{ p: 'sometimes', 'p.x': rules }, { p: null }],
      (rules, value) => [{ p: 'required|array', 'p.*.x': rules }, { p: [{ x: value }] }],
      (rules, value) => [{ 'p.*': rules }, { p: { k: value } }],
      (rules, value) => [{ 'p.*': rules, 'p.k': 'present' }, { p: { k: value } }],
    ];

    for (const [target, ajv] of [
      ['draft-2020-12', new Ajv2020({ strict: false })],
      ['draft-07', new Ajv({ strict: false })],
    ] as const) {
      it(target, () => {
        let accepted = 0;
        const cases = fc.tuple(
          fc.oneof(...KINDS.map(withValue)),
          fc.constantFrom(...LAYOUTS),
          fc.constantFrom('strip', 'strip', 'reject'),
        );
        const agrees = fc.property(cases, ([field, layout, unknownKeys]) => {
          const [rules, loose] = layout(field.rules, field.value);
          const data = JSON.parse(JSON.stringify(loose));
          const schema = new Schema(rules, { unknownKeys } as never);
          const passes = schema.passes(data);
          // A blank for a nullable number is form text rather than JSON-typed data.
          fc.pre(!(typeof field.value === 'string' && field.rules.includes('nullable') && field.rules[0] === ''));
          expect(
            ajv.validate(schema.toJsonSchema({ target }), data),
            JSON.stringify([rules, data, schema.toJsonSchema()]),
          ).to.equal(passes);
          accepted += Number(passes);
        });
        const { numRuns } = runs(2500);
        fc.assert(agrees, { seed: 4, numRuns });
        expect(accepted / numRuns).to.be.within(0.2, 0.8);
      });
    }
  });
});
