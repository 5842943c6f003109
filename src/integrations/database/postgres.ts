import { parseDate } from '../../rules/dates/parseDate';
import { isIp, MAC_ADDRESS } from '../../rules/syntax/addresses';
import { toBoolean } from '../../support/scalars';
import { doubleQuote, kindOf, searchValueList, encodeIf, type Column, type Dialect, type Encoder } from './Dialect';

interface TypedColumn extends Column {
  readonly cast: string;
}

type Comparison = readonly [cast: string, encode: Encoder];

const matching = (pattern: RegExp) => encodeIf((value) => pattern.test(value));

const TEXT = encodeIf((value) => !/[\0\p{Surrogate}]/u.test(value));
const DECIMAL = matching(/^[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:e[+-]?\d\d?)?$/i);
const LONG_INTEGER = matching(/^[+-]?\d{1,1000}$/);
const ISO_MOMENT = /^\d{4}-\d\d-\d\d(?: \d\d:\d\d:\d\d\.\d{3,6}Z?)?$/;

/** A real date, in a spelling that PostgreSQL is sure to take. */
const MOMENT = encodeIf((value) => ISO_MOMENT.test(value) && !Number.isNaN(parseDate(value, 'UTC')));

/** Every integer type compares with `bigint` through its own index. */
const INTEGER: Comparison = [
  'int8',
  encodeIf((value) => /^[+-]?\d{1,19}$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)),
];

const fitsReal = (number: number) => number === 0 || (Math.abs(number) > 1e-37 && Math.abs(number) < 3e38);

const COMPARISONS = new Map<string, Comparison>([
  ['smallint', INTEGER],
  ['integer', INTEGER],
  ['bigint', INTEGER],
  ['numeric', ['numeric', (value) => DECIMAL(value) ?? LONG_INTEGER(value)]],
  ['real', ['float4', (value) => (fitsReal(Number(value)) ? DECIMAL(value) : undefined)]],
  ['double precision', ['float8', DECIMAL]],
  ['boolean', ['boolean', encodeIf((value) => toBoolean(value) !== undefined)]],
  ['uuid', ['uuid', matching(/^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i)]],
  ['date', ['date', MOMENT]],
  ['timestamp without time zone', ['timestamp', MOMENT]],
  ['timestamp with time zone', ['timestamptz', MOMENT]],
  ['time without time zone', ['time', matching(/^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?$/)]],
  ['inet', ['inet', encodeIf(isIp())]],
  ['macaddr', ['macaddr', matching(MAC_ADDRESS)]],
  ['character', ['bpchar', TEXT]],
]);

const KINDS = {
  text: /^(?:text|character.*|(?:\w+\.)?citext)$/,
  number: /^(?:smallint|integer|bigint|numeric|real|double precision|boolean)$/,
  date: /^date$/,
  timestamp: /^timestamp without time zone$/,
  instant: /^timestamp with time zone$/,
};

function describeColumn(name: string, type: string): TypedColumn {
  const known = /^(?:\w+\.)?citext$/.test(type) ? ([type, TEXT] as const) : COMPARISONS.get(type);
  // Any other type, an enum for one, is compared by its text, which no value can break.
  const [cast, encode] = known ?? ['text', TEXT];
  const compared = known ? name : `${name}::text`;
  return {
    name: compared,
    kind: kindOf(type, KINDS),
    cast,
    encode,
    equals: (value, statement) => `${compared} = ${statement.bind(value)}::text::${cast}`,
  };
}

/** A value of the wrong type is an error in PostgreSQL, and aborts a transaction, so the types are asked first. */
export const postgres: Dialect<TypedColumn> = {
  batchSize: 10_000,
  parametersPerValue: 1,
  quote: doubleQuote,
  async describe(source, columns, statement) {
    const names = columns.map((column) => `t.${doubleQuote(column)}`);
    // COALESCE reduces a domain to its base type, and the outer join gives a row though the table has none.
    const types = names.map((name) => `pg_typeof(COALESCE(${name}, NULL))::text`).join(`||','||`);
    const [answer] = await statement.answers(
      `SELECT ${types} AS answer FROM (SELECT 1) one LEFT JOIN ${statement.from(source)} ON false`,
    );
    const found = String(answer).split(',');
    return names.map((name, at) => describeColumn(name, found[at]!));
  },
  search: (search, start) =>
    searchValueList(search, start(), `::text::${search.column.cast}`, `${search.column.name} = wanted.value`),
};
