import { kindOf, type Column, type ColumnKind, type Dialect, type Search } from './Dialect';
import type { Statement } from './Statement';

/** The errors for text that the column's character set cannot hold. */
const UNCONVERTIBLE_TEXT = [1267, 1270, 1271, 3988];

const isNumber = (value: string) => value.length < 100 && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i.test(value);

const KINDS = {
  text: /^(?:(?:var)?char|\w*text|enum)\b/,
  number: /^(?:\w*int|bit|decimal|float|double)\b/,
  date: /^date$/,
  timestamp: /^datetime/,
  instant: /^timestamp/,
};

interface BoundColumn extends Column {
  /** The SQL that stands for a value. */
  readonly bind: (value: string, statement: Statement) => string;
}

const quote = (identifier: string) => `\`${identifier.replaceAll('`', '``')}\``;

function equals(name: string, value: string, statement: Statement): string {
  const plain = `${name} = ${statement.bind(value)}`;
  if (isNumber(value)) return plain;
  // Against a number MySQL reads "abc" as 0 and "1abc" as 1, so a stored number must also match as text.
  return `(${plain} AND (CONCAT(${name}) NOT REGEXP '^[-0-9.]+$' OR CONCAT(${name}) = ${statement.bind(value)}))`;
}

function describeColumn(name: string, kind: ColumnKind): BoundColumn {
  // A TIMESTAMP is compared in the zone of the session, and MariaDB reads no offset in text.
  const isInUtc = (value: string) => kind === 'instant' && /^[\d :.-]+Z$/.test(value);
  const bind: BoundColumn['bind'] = (value, statement) =>
    isInUtc(value)
      ? `CONVERT_TZ(${statement.bind(value.slice(0, -1))}, '+00:00', @@session.time_zone)`
      : statement.bind(value);
  return {
    name,
    kind,
    bind,
    encode: (value) => value,
    equals: (value, statement) =>
      isInUtc(value) ? `${name} = ${bind(value, statement)}` : equals(name, value, statement),
  };
}

/** A list of values would bring a collation of its own, so each value is compared as a parameter. */
async function searchOnce(
  { source, column, values, conditions }: Search<BoundColumn>,
  statement: Statement,
): Promise<number[]> {
  const flags = values.map((value) => `IF(MAX(${column.equals(value, statement)}),'1','0')`).join();
  const from = statement.from(source);
  const candidates = values.map((value) => column.bind(value, statement)).join();
  const sql = `SELECT CONCAT(${flags}) AS answer FROM ${from} WHERE ${column.name} IN (${candidates})${conditions(statement)}`;
  const [answer] = await statement.answers(sql);
  return [...String(answer)].flatMap((flag, position) => (flag === '1' ? position : []));
}

/** Halves a batch around any value that the column's character set cannot hold, which is then not found. */
async function search(batch: Search<BoundColumn>, start: () => Statement): Promise<number[]> {
  try {
    return await searchOnce(batch, start());
  } catch (error) {
    const { values } = batch;
    const mayBeUnconvertible = values.some((value) => /[^\p{ASCII}]/u.test(value));
    if (!mayBeUnconvertible || !UNCONVERTIBLE_TEXT.includes((error as { errno: number }).errno)) throw error;
    if (values.length === 1) return [];
    const half = values.length >> 1;
    const first = await search({ ...batch, values: values.slice(0, half) }, start);
    const second = await search({ ...batch, values: values.slice(half) }, start);
    return [...first, ...second.map((position) => position + half)];
  }
}

/** MySQL and MariaDB. */
export const mysql: Dialect<BoundColumn> = {
  batchSize: 1000,
  parametersPerValue: 3,
  quote,
  async describe({ table }, columns, statement, withKinds) {
    // Unlike information_schema, this knows temporary tables.
    const sql = withKinds && table && `SHOW COLUMNS FROM ${table.split('.').map(quote).join('.')}`;
    const rows = sql ? await statement.rows(sql, 'Type') : [];
    const types = new Map(rows.map(({ Field, Type }) => [String(Field).toLowerCase(), Type]));
    return columns.map((column) =>
      describeColumn(`t.${quote(column)}`, kindOf(types.get(column.toLowerCase()), KINDS)),
    );
  },
  search,
};
