import fc from 'fast-check';
import {
  anyOf,
  Default,
  Enum,
  keys,
  lazy,
  Password,
  PrepareRule,
  Rule,
  Schema,
  transform,
  TypeRule,
  variant,
  when,
} from '../../src';

/** `PROPERTY_SEED` and `PROPERTY_RUNS`, a multiplier that CI sets to 1, turn the quick seeded tests into a longer search. */
export const runs = (count) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20),
  numRuns: Math.ceil(count * Number(process.env.PROPERTY_RUNS ?? 0.2)),
});

const WITH_ARGUMENTS = {
  'b,1':
    'accepted_if declined_if exclude_if exclude_unless missing_if missing_unless present_if present_unless prohibited_if prohibited_unless required_if required_unless',
  'b,c':
    'array array_keys contains different doesnt_contain exclude_with exclude_without in_array_keys missing_with missing_with_all present_with present_with_all prohibits required_array_keys required_with required_with_all required_without required_without_all',
  b: 'after after_or_equal before before_or_equal date_equals gt gte lt lte in_array same confirmed prohibited_if_accepted prohibited_if_declined required_if_accepted required_if_declined',
  'a.*': 'same in_array required_with',
  'a,1': 'in not_in starts_with ends_with doesnt_start_with doesnt_end_with',
  2: 'min max size length gt lte decimal digits min_digits max_digits multiple_of default',
  '1,3': 'between digits_between decimal',
  '/^a+$/': 'regex not_regex regex_exclude',
  png: 'mimes mimetypes extensions',
  strict: 'integer numeric boolean distinct',
  'Y-m-d': 'date_format',
  today: 'after',
  integer: 'all',
  'utf-8': 'encoding',
  'width=1': 'dimensions',
};
const BARE =
  'accepted alpha alpha_dash alpha_num array ascii bail base64 bigint bool boolean collection confirmed date declined digits distinct double email exclude exists file filled float graphemes hex_color image int integer ip ipv4 ipv6 json list lowercase mac_address missing normalize null nullable number numeric object optional  parse_json password present printable prohibited required sometimes split squish string timezone to_date to_lower to_upper trim ulid  unique_items untrimmed uppercase url uuid';

/** Every built-in rule that a sync call can run. */
export const SYNC_RULES = [
  ...BARE.split(' '),
  'localized|numeric',
  'localized:de|date|to_iso',
  ...Object.entries(WITH_ARGUMENTS).flatMap(([written, names]) => names.split(' ').map((name) => `${name}:${written}`)),
];

const loop: unknown[] = [];
loop.push(loop);

export const ODD_VALUES = [
  undefined,
  null,
  true,
  NaN,
  -0,
  Infinity,
  1e308,
  5e-324,
  10n,
  Symbol('s'),
  '',
  ' ',
  '\ud800',
  '\0',
  '1e999999999',
  '/',
  new Date(NaN),
  new Date(8.64e15),
  Object.create(null),
  [],
  [undefined],
  [Symbol('s')],
  Array(3),
  loop,
  { toString: 1, valueOf: 1, toJSON: 1 },
  { constructor: null },
  { then: 1 },
  { length: 1e9 },
  () => 1,
  /a/,
  new Map(),
  new Set([1]),
  new Error('e'),
  new Uint8Array(3),
  new DataView(new ArrayBuffer(2)),
  new String('a'),
  new WeakMap(),
  { [Symbol.toStringTag]: 'Date' },
  { [Symbol.toStringTag]: 'File' },
  { [Symbol.toStringTag]: 'Map' },
  { [Symbol.toStringTag]: 'FormData' },
  { [Symbol.toStringTag]: 'ArrayBuffer' },
  Object.create(Date.prototype),
  { originalname: 'a', path: '\0', size: 1, destination: '', filename: '' },
];

export const ODD_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'length', '.', 'a.b', '*', '', '$', '0'];

export const scalar = fc.constantFrom(
  undefined,
  null,
  true,
  false,
  0,
  1,
  2,
  2.5,
  -1,
  NaN,
  2 ** 53,
  '',
  ' ',
  'a',
  ' a ',
  'aa',
  '😀',
  '😀😀',
  '1',
  '2',
  ' 2',
  '02',
  '1.50',
  'on',
  'no',
  'a@b.org',
  '2031-01-02',
  '2031-01-03',
  '2031-02-30',
  '\u200b',
  '٢',
  '\u00e9',
  'e\u0301',
  'a\r\n',
);
const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', 'c'), weight: 8 },
  { arbitrary: fc.constantFrom(...ODD_KEYS, 'a_confirmation'), weight: 1 },
);
const objectOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
const below = (value) => fc.oneof(scalar, objectOf(value), fc.array(value, { maxLength: 3 }));

/** Small data whose keys and values often meet the rules below. */
export const data = fc.oneof(
  { arbitrary: objectOf(below(below(scalar))), weight: 9 },
  { arbitrary: below(below(scalar)), weight: 1 },
);

const common = fc.constantFrom(
  'required',
  'nullable',
  'sometimes',
  'string',
  'integer',
  'numeric',
  'boolean',
  'array',
  'object',
  'min:2',
  'max:2',
  'in:a,1',
  'trim',
  'default:2',
);
const simple = fc.oneof(
  { arbitrary: common, weight: 3 },
  { arbitrary: fc.constantFrom(...SYNC_RULES, new Enum([1, 'a']), new Password(2)), weight: 2 },
);
const isNotA = (value) => value !== 'a';
class NotTwo extends Rule {
  passes = (field, value) => value !== 2 || field === 'c';
  message = (field) => `${field} is two`;
}
class Doubled extends TypeRule<number> {
  override passes = (_field, value) => value === 1 || value === '1' || value === 2;
  override cast = (value) => Number(value) * 2;
}
class WithoutNo extends PrepareRule {
  prepare = (value) => (value === 'no' ? undefined : value);
}
const tree = new Schema({ b: 'nullable|integer', a: ['nullable', lazy(() => tree)], 'c.*': lazy(() => tree) });
const composite = fc.oneof(
  fc.tuple(simple, simple).map(([one, other]) => variant('b', { a: { c: one }, 1: { a: other } })),
  fc.constantFrom<unknown>(
    new NotTwo(),
    new Doubled(),
    new WithoutNo(),
    new Default(() => [1]),
    lazy(() => tree),
    transform((value) => [value]),
    (value, { get, field }) => value !== get('b') || field,
  ),
  fc.tuple(simple, simple).map((sets) => anyOf(...sets)),
  fc.tuple(simple, simple).map(([one, other]) => when((_data, { get }) => get('b'), one, other)),
  simple.map((rule) => new Schema({ b: rule })),
  fc.constant(isNotA),
  fc.constantFrom<unknown>(keys('in:a,b'), keys('alpha|max:1'), 'localized:de|integer'),
  simple.map((rule) =>
    new Schema({ b: rule }).after((value: { b?: unknown }, errors) => value.b === 2 && errors.add('b', 'is two')),
  ),
);
const fieldRules = fc.array(fc.oneof({ arbitrary: simple, weight: 6 }, { arbitrary: composite, weight: 1 }), {
  maxLength: 3,
});
const path = fc.constantFrom(
  'a',
  'b',
  'c',
  'a',
  'b',
  'a.*',
  'a.b',
  'a.c',
  'a.0',
  'a.*.b',
  'b.a',
  'c.*',
  'c.*.*',
  '*',
  'constructor',
  'a.length',
);

export const rules = fc.oneof(
  { arbitrary: fc.dictionary(path, fieldRules, { maxKeys: 3 }), weight: 9 },
  { arbitrary: fieldRules, weight: 1 },
);

const among = (names) => fc.constantFrom(...names.split(' '));
const withSize = among('bail string integer numeric array list collection object bigint split date exclude');
const aboutValues = among(
  'required nullable sometimes filled present min:2 max:2 size:2 between:1,2 gt:1 multiple_of:2 in:a,1 in:\u00e9 not_in:2 distinct unique_items trim to_lower squish normalize default:2',
);

/** Rules whose verdict is about the value, which the output keeps, and not about its spelling or other fields. */
export const rulesOfValues = fc.dictionary(
  among('a b a.* a.*.* c c.*'),
  fc.oneof(
    { arbitrary: fc.tuple(withSize, fc.array(aboutValues, { maxLength: 2 })), weight: 5 },
    fc.tuple(among('boolean accepted to_date'), among('required nullable distinct')),
  ),
  { maxKeys: 3 },
);

export const options = fc.record(
  {
    unknownKeys: fc.constantFrom('strip', 'keep', 'reject'),
    stopOnFirstFailure: fc.boolean(),
    form: fc.boolean(),
    blanks: fc.constantFrom('keep', 'keep', 'absent'),
    uploadDirs: fc.constant([]),
  },
  { requiredKeys: ['uploadDirs'] },
);
