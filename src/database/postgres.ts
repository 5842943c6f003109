import { parseDate } from '../rules/dates/parseDate';
import { toBoolean } from '../support/scalars';
import { doubleQuote, searchValueList, type Column, type Dialect } from './Dialect';

interface TypedColumn extends Column {
  readonly name: string;
  readonly cast: string;
}

type Comparison = readonly [cast: string, canHold: (value: string) => boolean];

const isText = (value: string) => !/[\0\p{Surrogate}]/u.test(value);
const isDecimal = (value: string) => /^[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:e[+-]?\d\d?)?$/i.test(value);
const isMoment = (value: string) =>
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?(?:Z|[+-](?:0\d|1[0-5])(?::?\d\d)?)?)?$/.test(value) &&
  !Number.isNaN(parseDate(value, 'UTC'));

/** Every integer type compares with `bigint` through its own index. */
const INTEGER: Comparison = [
  'int8',
  (value) => /^[+-]?\d{1,19}$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value),
];

const COMPARISONS = new Map<string, Comparison>([
  ['smallint', INTEGER],
  ['integer', INTEGER],
  ['bigint', INTEGER],
  ['numeric', ['numeric', isDecimal]],
  ['double precision', ['float8', isDecimal]],
  ['boolean', ['boolean', (value) => toBoolean(value) !== undefined]],
  ['uuid', ['uuid', (value) => /^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(value)]],
  ['date', ['date', isMoment]],
  ['timestamp without time zone', ['timestamp', isMoment]],
  ['timestamp with time zone', ['timestamptz', isMoment]],
  ['character', ['bpchar', isText]],
]);

function describeColumn(name: string, type: string): TypedColumn {
  const known = /^(?:\w+\.)?citext$/.test(type) ? ([type, isText] as const) : COMPARISONS.get(type);
  // Any other type, an enum for one, is compared by its text, which no value can break.
  const [cast, canHold] = known ?? ['text', isText];
  const compared = known ? name : `${name}::text`;
  return {
    name: compared,
    cast,
    canHold,
    equals: (value, statement) => `${compared} = ${statement.bind(value)}::text::${cast}`,
  };
}

/** A value of the wrong type is an error in PostgreSQL, and aborts a transaction, so the types are asked first. */
export const postgres: Dialect<TypedColumn> = {
  batchSize: 10_000,
  quote: doubleQuote,
  async describe(source, names, start) {
    const statement = start();
    // COALESCE reduces a domain to its base type, and the outer join gives a row though the table has none.
    const types = names.map((name) => `pg_typeof(COALESCE(${name}, NULL))::text`).join(`||','||`);
    const [answer] = await statement.answers(
      `SELECT ${types} AS answer FROM (SELECT 1) one LEFT JOIN ${statement.from(source)} ON false`,
    );
    const found = String(answer).split(',');
    return names.map((name, at) => describeColumn(name, found[at]!));
  },
  search: (search, start) =>
    searchValueList(search, start(), `::text::${search.column.cast}`, `${search.column.name} = wanted.sought`),
};
