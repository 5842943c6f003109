import fc from 'fast-check';
import { anyOf, lazy, Schema } from '../../src';

// Rules that are nested as an application's are, each with data that often passes them. They avoid what exceptions.ts lists.

/** A schema, and the values that are worth trying on it. */
interface Shape {
  schema: Schema;
  values: fc.Arbitrary<unknown>;
}

const among = (...values) => fc.constantFrom(...values);
const some = (names) => fc.subarray<string>(names.split(' '), { maxLength: 2 });
const shape = (own, below, values): Shape => ({
  schema: (Object.keys(below).length > 0 ? new Schema(own).extend(below) : new Schema(own)) as Schema,
  values: fc.oneof({ arbitrary: values, weight: 12 }, among(undefined, null, '', 'a', [], ['a'], {})),
});

const SCALARS = [
  [
    'string',
    'trim to_lower squish normalize default:a min:1 max:2 in:a,b,\u00e9 not_in:b',
    among('a', ' a', 'A', 'b', 'e\u0301', ' '),
  ],
  ['integer', 'trim default:2 min:1 in:01,2 starts_with:1,2 multiple_of:2', among(1, 2, '1', ' 2', '+2')],
  ['numeric', 'default:2.50 max:3 in:1.0,2.50 not_in:1 localized', among(1, 2.5, '2.50', '1.0', '2,5')],
  ['boolean', 'default:no in:1', among(true, 0, 'on', '1')],
  ['to_date', 'after:2020-01-01 default:2031-01-02', among('2031-01-02', new Date(2e12))],
  ['split', 'distinct min:1 max:2 in:a,b', among('a,b', 'a, a', 'a,,b', ['a', ''])],
] as const;

const scalar = fc
  .tuple(fc.nat(SCALARS.length - 1), some('required nullable sometimes filled'))
  .chain(([at, presence]) =>
    some(SCALARS[at][1]).map((more) => shape([...presence, SCALARS[at][0], ...more], {}, SCALARS[at][2])),
  );

const isAbsent = (value) => value === undefined || String(value).trim() === '';
const optionalKeys = (record) => fc.record(record, { requiredKeys: [], noNullPrototype: true });

function around(inner: fc.Arbitrary<Shape>): fc.Arbitrary<Shape> {
  const pair = fc.tuple(inner, inner);
  const extra = among('a', 1, { unchecked: true });
  return fc.oneof(
    scalar,
    fc.tuple(inner, some('required nullable min:1 max:2 distinct')).map(([item, own]) => {
      return shape(['array', ...own], { '*': item.schema }, fc.array(item.values, { maxLength: 3 }));
    }),
    fc
      .tuple(inner, some('required min:1 max:1'))
      .map(([item, own]) =>
        shape(['object', ...own], { '*': item.schema }, optionalKeys({ k: item.values, 12: item.values })),
      ),
    fc.tuple(inner, some('min:2 size:3')).map(([first, own]) =>
      shape(
        ['required', 'list', ...own],
        { 0: first.schema },
        fc.tuple(
          first.values.map((value) => (isAbsent(value) ? 'a' : value)),
          extra,
          extra,
        ),
      ),
    ),
    fc
      .tuple(pair, some('nullable required_array_keys:c'))
      .map(([[a, b], own]) =>
        shape(
          own.length ? ['nullable', ...own] : [],
          { a: a.schema, b: b.schema },
          optionalKeys({ a: a.values, b: b.values, c: extra, z: extra }),
        ),
      ),
    pair.map(([one, other]) => shape(anyOf(one.schema, other.schema), {}, fc.oneof(one.values, other.values))),
    inner.map(({ schema, values }) =>
      shape(
        lazy(() => schema),
        {},
        values,
      ),
    ),
  );
}

/** Rules for the field `x`, and some data for them. */
export const shapedCase = around(around(around(scalar))).chain(({ schema, values }) =>
  fc.tuple(
    fc.constant(new Schema({ x: schema })),
    fc.array(
      values.map((x) => ({ x })),
      { minLength: 4, maxLength: 4 },
    ),
  ),
);
