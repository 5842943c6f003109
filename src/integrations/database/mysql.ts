import { isSqlDate } from './dates';
import { encodeIf, kindOf, type Column, type Dialect, type Search } from './Dialect';
import type { Statement } from './Statement';

/** The errors for a value that a column cannot hold: text outside its character set, or an impossible date (1525). */
const UNFIT_VALUE_ERRORS = [1267, 1270, 1271, 1525, 3988];

const KINDS = {
  text: /^(?:(?:var)?char|\w*text|enum|set)\b/,
  number: /^(?:(?:tiny|small|medium|big)?int|bit|decimal|float|double)\b/,
  date: /^date\b/,
  timestamp: /^datetime/,
  instant: /^timestamp/,
};

const BYTES = /^\w*(?:binary|blob)\b/;
const TIME = /^time\b/;

const quote = (identifier: string) => `\`${identifier.replaceAll('`', '``')}\``;

const isNumber = (value: string) => value.length < 100 && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i.test(value);

const isTime = (value: string) => /^-?\d{1,3}:[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/.test(value);

/** Older schemas store 0000-00-00 in place of NULL. */
const isDate = (value: string) => isSqlDate(value) || /^0000-00-00(?: 00:00:00)?$/.test(value);

/** How values are compared with one type of column. */
interface Comparison {
  /** Whether the column can hold a value. MySQL would read "abc" as 0 or as midnight, or refuse the statement. */
  readonly canHold: (value: string) => boolean;
  /** The SQL that stands for a value. */
  readonly bind: (value: string, statement: Statement) => string;
}

interface MysqlColumn extends Column {
  /** A quick condition for the rows that may equal one of some values; `equals` has the last word. */
  readonly mayBeOneOf: Column['isOneOf'];
  /** The condition that the column equals a value. */
  readonly equals: (value: string, statement: Statement) => string;
}

const bindText: Comparison['bind'] = (value, statement) => statement.bind(value);

/** As text, a number may be rounded to a float, or clamped to the column's range, and then match a neighbour. */
const bindExactNumber: Comparison['bind'] = (value, statement) => {
  const [, whole = '', fraction = '', exponent = 0] = /(\d*)\.?(\d*)(?:e(.+))?$/i.exec(value)!;
  const scale = Math.max(fraction.length - Number(exponent), 0);
  const fitsDecimal = scale <= 30 && whole.length + Number(exponent) + scale <= 65;
  const bound = statement.bind(value);
  return fitsDecimal ? `CAST(${bound} AS DECIMAL(65,${scale}))` : `(${bound} + 0E0)`;
};

/** A TIMESTAMP is compared in the zone of the session, and MariaDB reads no offset in text. */
const bindInstant: Comparison['bind'] = (value, statement) =>
  value.endsWith('Z')
    ? `CONVERT_TZ(${statement.bind(value.slice(0, -1))}, '+00:00', @@session.time_zone)`
    : statement.bind(value);

const TEXT: Comparison = { canHold: () => true, bind: bindText };

/** The first pattern that fits a declared type applies. */
const COMPARISONS: readonly (readonly [type: RegExp, Comparison])[] = [
  [KINDS.text, TEXT],
  [BYTES, TEXT],
  [/^(?:float|double)\b/, { canHold: isNumber, bind: bindText }],
  [KINDS.number, { canHold: isNumber, bind: bindExactNumber }],
  [KINDS.instant, { canHold: isDate, bind: bindInstant }],
  [/^date/, { canHold: isDate, bind: bindText }],
  [/^year\b/, { canHold: (value) => /^\d{1,4}$/.test(value), bind: bindText }],
  [TIME, { canHold: isTime, bind: bindText }],
];

/** For a column whose type is not known, such as an ORM's formula. If it holds a number, "1abc" must not match 1. */
function equalsUntyped(name: string, value: string, bind: () => string): string {
  const plain = `${name} = ${bind()}`;
  if (isNumber(value)) return plain;
  // MySQL refuses REGEXP on bytes, so they are converted to text first.
  const isNoNumber = `CONVERT(${name} USING latin1) NOT REGEXP '^[-0-9.]+$'`;
  return `(${plain} AND (${isNoNumber} OR CONCAT(${name}) = ${bind()}))`;
}

/** `needsLowering` says that case must be ignored, and that the column's collation does not do so already. */
function describeColumn(column: string, type: string, needsLowering: boolean): MysqlColumn {
  const [, known] = COMPARISONS.find(([pattern]) => pattern.test(type)) ?? [];
  const comparison = known ?? TEXT;
  const lower = (sql: string) => {
    if (!needsLowering || comparison !== TEXT) return sql;
    // LOWER does nothing to bytes.
    return BYTES.test(type) ? `CAST(LOWER(CONVERT(${sql} USING utf8mb4)) AS BINARY)` : `LOWER(${sql})`;
  };
  const name = lower(column);
  const bind: Comparison['bind'] = (value, statement) => lower(comparison.bind(value, statement));
  const equals: MysqlColumn['equals'] = (value, statement) =>
    known ? `${name} = ${bind(value, statement)}` : equalsUntyped(name, value, () => bind(value, statement));
  const isOneOf: Column['isOneOf'] = (values, statement) =>
    values.map((value) => equals(value, statement)).join(' OR ');
  const isInList: Column['isOneOf'] = (values, statement) =>
    `${name} IN (${values.map((value) => bind(value, statement)).join()})`;
  return {
    name,
    kind: kindOf(type, KINDS),
    parametersPerValue: known ? 2 : 3,
    encode: encodeIf(comparison.canHold),
    equals,
    isOneOf,
    // In a prepared statement, MySQL 8.4 finds no TIME in a list of two or more.
    mayBeOneOf: TIME.test(type) ? isOneOf : isInList,
  };
}

/**
 * Selects one digit for each value, as in "010". A table of the values would have a collation of its own, which could
 * clash with the column's, so each value is compared as a parameter.
 */
async function searchOnce(
  { source, column, values, conditions }: Search<MysqlColumn>,
  statement: Statement,
): Promise<number[]> {
  const digits = values.map((value) => `IF(MAX(${column.equals(value, statement)}),'1','0')`).join();
  const from = statement.from(source);
  const candidates = column.mayBeOneOf(values, statement);
  const sql = `SELECT CONCAT(${digits}) AS answer FROM ${from} WHERE (${candidates})${conditions(statement)}`;
  const [answer] = await statement.answers(sql);
  return [...String(answer)].flatMap((digit, position) => (digit === '1' ? position : []));
}

/** Splits a batch that MySQL refuses, until each value that the column cannot hold is alone. That one is not found. */
async function search(batch: Search<MysqlColumn>, start: () => Statement): Promise<number[]> {
  try {
    return await searchOnce(batch, start());
  } catch (error) {
    if (!UNFIT_VALUE_ERRORS.includes((error as { errno: number }).errno)) throw error;
  }
  const { source, values, conditions } = batch;
  if (values.length === 1) {
    // If a condition or the source caused the error, this throws it again. "Not found" would let `unique` pass.
    const statement = start();
    await statement.answers(
      `SELECT 1 AS answer FROM ${statement.from(source)} WHERE 1 = 1${conditions(statement)} LIMIT 1`,
    );
    return [];
  }
  const half = values.length >> 1;
  const first = await search({ ...batch, values: values.slice(0, half) }, start);
  const second = await search({ ...batch, values: values.slice(half) }, start);
  return [...first, ...second.map((position) => position + half)];
}

/** MySQL and MariaDB. */
export const mysql: Dialect<MysqlColumn> = {
  batchSize: 1000,
  quote,
  async describe({ table }, columns, statement, { ignoreCase }) {
    // Unlike information_schema, this knows temporary tables.
    const sql = table && `SHOW FULL COLUMNS FROM ${table.split('.').map(quote).join('.')}`;
    const rows = sql ? await statement.rows(sql, 'Type') : [];
    const declared = new Map(rows.map((row) => [String(row.Field).toLowerCase(), row]));
    return columns.map((column, at) => {
      const { Type, Collation } = declared.get(column.toLowerCase()) ?? {};
      const needsLowering = ignoreCase && at === 0 && !String(Collation).endsWith('_ci');
      return describeColumn(`t.${quote(column)}`, String(Type), needsLowering);
    });
  },
  search,
};
