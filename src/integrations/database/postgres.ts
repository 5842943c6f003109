import { isIp, MAC_ADDRESS } from '../../rules/syntax/addresses';
import { toBoolean } from '../../support/scalars';
import { isSqlDate } from './dates';
import { doubleQuote, kindOf, encodeIf, type Column, type Dialect, type Encoder } from './Dialect';

interface TypedColumn extends Column {
  /** The type that values are cast to. */
  readonly cast: string;
  /** The condition that the column equals an SQL expression of that type. */
  readonly equals: (expression: string) => string;
}

type Comparison = readonly [cast: string, encode: Encoder];

const matching = (pattern: RegExp) => encodeIf((value) => pattern.test(value));

const TEXT = encodeIf((value) => !/[\0\p{Surrogate}]/u.test(value));
const DECIMAL = matching(/^[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:e[+-]?\d\d?)?$/i);
const LONG_INTEGER = matching(/^[+-]?\d{1,1000}$/);
const MOMENT = encodeIf(isSqlDate);

/** Every integer type compares with `bigint` through its own index. */
const INTEGER: Comparison = [
  'int8',
  encodeIf((value) => /^[+-]?\d{1,19}$/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)),
];

const fitsReal = (number: number) => number === 0 || (Math.abs(number) > 1e-37 && Math.abs(number) < 3e38);

/** Whether text is an IP address, perhaps with the length of a prefix, as in 10.0.0.0/24. */
function isNetwork(value: string): boolean {
  const [, address = value, prefix = 0] = /^(.*)\/(0|[1-9]\d{0,2})$/.exec(value) ?? [];
  return isIp()(address) && Number(prefix) <= (address.includes(':') ? 128 : 32);
}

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
  ['inet', ['inet', encodeIf(isNetwork)]],
  ['cidr', ['inet', encodeIf(isNetwork)]],
  ['macaddr', ['macaddr', matching(MAC_ADDRESS)]],
  ['character', ['bpchar', TEXT]],
]);

const KINDS = {
  text: /^(?:text|character.*|(?:.+\.)?citext)$/,
  number: /^(?:smallint|integer|bigint|numeric|real|double precision|boolean)$/,
  date: /^date$/,
  timestamp: /^timestamp without time zone$/,
  instant: /^timestamp with time zone$/,
};

function describeColumn(column: string, type: string): TypedColumn {
  const [citext, schema] = /^(.+\.)?citext$/.exec(type) ?? [];
  const known = citext ? ([citext, TEXT] as const) : COMPARISONS.get(type);
  // Any other type, an enum for one, is compared by its text, which no value can break.
  const [cast, encode] = known ?? ['text', TEXT];
  const name = known ? column : `${column}::text`;
  // Outside the search_path, citext's own operator is not seen, and a bare = would compare by case.
  const operator = schema ? `OPERATOR(${schema}=)` : '=';
  return {
    name,
    kind: kindOf(type, KINDS),
    parametersPerValue: 1,
    cast,
    equals: (expression) => `${name} ${operator} ${expression}`,
    encode,
    isOneOf: (values, statement) =>
      `${name} ${operator} ANY (ARRAY[${values.map((value) => `${statement.bind(value)}::text::${cast}`).join()}])`,
  };
}

/** Compares a column of text through lower(), which an index on lower(column) serves. Other types have no case. */
function ignoringCase(column: TypedColumn, foldsOnlyAscii: boolean): TypedColumn {
  if (column.kind !== 'text' && column.cast !== 'text') return column;
  const name = `${column.name}::text`;
  // The CASE only lends the value the column's collation, so that both sides are lowered by the same rules.
  const equals = (expression: string) =>
    `lower(${name}) = lower(CASE WHEN false THEN ${name} ELSE ${expression}::text END)`;
  return { ...column, name, equals, foldsOnlyAscii };
}

/** A value of the wrong type is an error in PostgreSQL, and aborts a transaction, so the types are asked first. */
export const postgres: Dialect<TypedColumn> = {
  batchSize: 10_000,
  quote: doubleQuote,
  async describe(source, columns, statement, { ignoreCase }) {
    const names = columns.map((column) => `t.${doubleQuote(column)}`);
    // COALESCE reduces a domain to its base type, and the outer join gives a row though the table has none.
    const types = names.map((name, at) => `pg_typeof(COALESCE(${name}, NULL))::text AS type${at}`).join();
    // Under the C locale, lower() leaves Ö (214) as it is.
    const folding = ignoreCase ? `, ascii(lower(COALESCE(${names[0]}::text, chr(214))))::text AS lowered` : '';
    const sql = `SELECT ${types}${folding} FROM (SELECT 1) one LEFT JOIN ${statement.from(source)} ON false`;
    const [row = {}] = await statement.rows(sql, 'type0');
    const described = names.map((name, at) => describeColumn(name, String(row[`type${at}`])));
    if (ignoreCase) described[0] = ignoringCase(described[0]!, row.lowered === '214');
    return described;
  },
  async search({ source, column: { cast, equals }, values, conditions }, start) {
    const statement = start();
    const rows = values.map((value, position) => `(${position},${statement.bind(value)}::text::${cast})`).join();
    const matches = `SELECT 1 FROM ${statement.from(source)} WHERE ${equals('v.value')}${conditions(statement)}`;
    const sql = `SELECT answer FROM (VALUES ${rows}) v(answer,value) WHERE EXISTS (${matches})`;
    return (await statement.answers(sql)).map(Number);
  },
};
