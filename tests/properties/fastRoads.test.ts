import { inspect } from 'node:util';
import { expect } from 'chai';
import fc from 'fast-check';
import { Regex, Schema } from '../../src';
import { run } from '../support/run';
import * as random from './arbitraries';

// Random rules seldom meet data that passes them, so each fast road gets rules and values of its own.

const among = (...values) => fc.constantFrom(...values);
const TEXTS = ['a', 'b', 'A', ' a', '', 'null', 'true', '\u00e9', 'e\u0301', 'K', '\u212a', true, false];
const NUMBERS = [
  1,
  2,
  -0,
  0,
  2.5,
  Infinity,
  '1',
  '2',
  '02',
  '-0',
  '2.0',
  '2.',
  '-',
  '2.00000000000000001',
  '1.99999999999999999',
];
const DAYS = [
  '2011-12-29',
  '2011-12-30',
  '2011-12-31',
  '2011-02-29',
  '2011-11-12',
  '2011-12-11',
  '30 Dec 2011',
  new Date(0),
];
const FAMILIES = {
  conditions: [
    [...TEXTS, 1, '1', ['a']],
    ['string', 'boolean', 'integer', 'nullable', 'array', 'trim', 'default:a'],
    [
      'required_if:b,a',
      'required_if:b,null,true',
      'required_unless:b,1,K',
      'exclude_if:b,\u00e9',
      'required_with:b',
      'prohibited_unless:b,""',
    ],
  ],
  equality: [
    [...TEXTS, 1, '1'],
    ['string', 'integer', 'nullable', 'trim', 'to_upper', 'default:a'],
    ['same:b', 'different:b', 'confirmed:b', 'confirmed', 'distinct', 'distinct:ignore_case'],
  ],
  numbers: [
    NUMBERS,
    ['integer', 'numeric', 'number', 'numeric|string', 'decimal:0,1', 'nullable|numeric', 'bigint'],
    ['gte:b', 'lt:b', 'lte:b', 'gt:2', 'min:2', 'max:2', 'size:2', 'distinct', 'in:2,0'],
  ],
  dates: [
    DAYS,
    ['date', 'date_format:Y-m-d', 'date_format:Y-d-m', 'date_format:Y-m-d,Y-d-m', 'to_date', 'nullable|date', 'string'],
    ['after:b', 'before_or_equal:b', 'date_equals:b', 'gt:b', 'distinct'],
  ],
};

describe('on random rows, every road gives the same', () => {
  for (const [family, [values, types, relations]] of Object.entries(FAMILIES)) {
    it(`for ${family}`, () => {
      const value = among(...values, undefined, null);
      const rows = fc.array(fc.record({ a: value, b: value, a_confirmation: value }), { minLength: 1, maxLength: 3 });
      const options = fc.record({ form: fc.boolean(), timeZone: among('UTC', 'Pacific/Apia') });
      const type = among(...types, []);
      let valid = 0;
      const agrees = fc.property(rows, type, type, among(...relations), options, (rows, a, b, relation, options) => {
        const rules = { '*.a': [a, relation.replace(':b', ':*.b')], '*.b': b };
        valid += Number(run(rows, rules, options).violations.length === 0);
      });
      const settings = random.runs(2500);
      fc.assert(agrees, settings);
      expect(valid / settings.numRuns).to.be.within(0.05, 0.95);
    });
  }
});

describe('a random pattern of fixed length', () => {
  it('takes in generated code what it takes elsewhere', () => {
    const atom = among('\\d', '\\w', '\\.', '.', '-', 'k', '[a-k]', '[^a]', '[\\dK_]', '\\D', '(a|1)', 'a|', '$');
    const part = fc.tuple(atom, among('', '', '', '{0}', '{2}', '{1,2}', '?', '{2}?', '{11}'));
    const parts = fc.array(part, { maxLength: 3 }).map((all) => all.flat().join(''));
    const text = fc.string({ unit: among(...'1akK.-\n\u212a\u0661\u0131'), maxLength: 3 });
    let matches = 0;
    const agrees = fc.property(parts, among('', 'i', 'u', 'iu', 'm'), fc.array(text), (source, flags, texts) => {
      fc.pre(!/[|$][{?]/.test(source));
      const pattern = new RegExp(`^${source}$`, flags);
      const refused = texts.flatMap((one, at) => (pattern.test(one) ? [] : String(at)));
      expect(Object.keys(run(texts, { '*': new Regex(pattern) }).errors)).to.deep.equal(refused);
      matches += texts.length - refused.length;
    });
    const settings = random.runs(1500);
    fc.assert(agrees, settings);
    expect(matches / settings.numRuns).to.be.above(0.1);
  });
});

describe('a random form that needs no cleaning', () => {
  it('is read as it is when it has a field that does', () => {
    const schema = new Schema(
      { 'a.*.*': [], 'b.a': [], 'c.*': [] },
      { form: true, unknownKeys: 'keep', compile: true },
    );
    const readsAlike = fc.property(random.data, among(1, 2, 64), (data, depth) => {
      fc.pre(typeof data === 'object' && data !== null && !Array.isArray(data) && !('0' in data));
      const [alone, beside] = [data, { ...(data as object), z: ' ' }].map((form) =>
        schema.attempt(form, { limits: { depth } }),
      );
      delete (beside.value as { z?: unknown } | undefined)?.z;
      expect(inspect(alone, { depth: null })).to.equal(inspect(beside, { depth: null }));
    });
    fc.assert(readsAlike, random.runs(3000));
  });
});

describe('a random order that is posted as an object', () => {
  const RULES = {
    name: 'required|string|max:4',
    day: 'nullable|date',
    'address.zip': 'sometimes|integer',
    rows: 'array',
    'rows.*.qty': 'nullable|numeric',
    'tags.*': 'string',
  };
  // Mostly what needs no cleaning, so that a single untidy thing decides.
  const mostly = (usual, ...rare) =>
    fc.oneof(
      { arbitrary: usual, weight: 12 },
      among(' a', 'a\r\nb', '\u0661', ' 1', NaN, null, undefined, [], {}, ...rare),
    );
  const others = mostly(
    among({}, { _token: 'a' }),
    { 0: 'a' },
    { 'address.zip': 'a' },
    { x: [...'abcdefghi'] },
    { x: ' ' },
    { x: ['a'] },
    { x: undefined },
  );
  const group = (fields) =>
    fc
      .tuple(fc.record(fields, { noNullPrototype: true }), others, fc.boolean())
      .map(([own, other, isFirst]) => (isFirst ? { ...other, ...own } : { ...own, ...other }));
  const list = (item) => mostly(fc.array(mostly(item), { maxLength: 2 }), 'a', { 0: 'a' });
  const order = group({
    name: mostly(among('a', 'é', 'a\nbc')),
    day: mostly(among('', '2020-02-29'), '2020-02-29 '),
    address: mostly(group({ zip: mostly(among('1', 1)) })),
    rows: list(group({ qty: mostly(among('', '1.5', '0.30000000000000004')) })),
    tags: list(among('a')),
  });
  const options = fc.record({
    limits: mostly(among({}), { depth: 1 }, { depth: 2 }, { formFields: 5 }, { formFields: 8 }).filter(
      (limits) => limits?.constructor === Object,
    ),
    unknownKeys: among('strip', 'strip', 'keep', 'reject'),
    blanks: among('keep', 'absent'),
  });

  for (const [kind, rules] of Object.entries({
    'built-in rules': RULES,
    'a rule of the user’s': { ...RULES, x: () => true },
  })) {
    it(`is read by generated code as by the walk, with ${kind}`, () => {
      const [walked, generated] = [false, true].map((compile) => new Schema(rules as never, { form: true, compile }));
      let valid = 0;
      const readsAlike = fc.property(order, options, (form, options: never) => {
        const expected = walked.attempt(form, options);
        expect(inspect(generated.attempt(form, options), { depth: null })).to.equal(inspect(expected, { depth: null }));
        expect(generated.passes(form, options)).to.equal(expected.ok);
        valid += Number(expected.ok);
      });
      const settings = random.runs(4000);
      fc.assert(readsAlike, settings);
      expect(valid / settings.numRuns).to.be.within(0.2, 0.9);
    });
  }
});
