import { doubleQuote, kindOf, encodeIf, type Dialect, type Search } from './Dialect';
import type { Statement } from './Statement';

const KINDS = { date: /^date$/i, timestamp: /datetime|timestamp/i, text: /char|clob|text/i, number: /^/ };

async function declaredTypes(table: string, statement: Statement): Promise<Map<string, unknown>> {
  const names = table
    .split('.')
    .reverse()
    .map((name) => statement.bind(name));
  const rows = await statement.rows(`SELECT name, type FROM pragma_table_xinfo(${names.join()})`, 'type');
  return new Map(rows.map(({ name, type }) => [String(name).toLowerCase(), type]));
}

/** Whether text is a number exactly as SQLite prints it, so that 7 is and 07 is not. */
function isPrintedNumber(text: string): boolean {
  if (/^-?\d{1,30}$/.test(text)) return String(BigInt.asIntN(64, BigInt(text))) === text;
  return Number.isFinite(Number(text)) && [String(Number(text)), Number(text).toFixed(1)].includes(text);
}

/** A column without a type converts nothing, so text that is exactly a number is also tried as that number. */
const bindBothWays = (value: string, statement: Statement) =>
  statement.bind(value) + (isPrintedNumber(value) ? `,CAST(${statement.bind(value)} AS NUMERIC)` : '');

/**
 * Selects the stored values with one IN, which reads an unindexed table once, and then the positions that match them.
 * A join would read the table again for each value.
 */
async function search({ source, column, values, conditions }: Search, start: () => Statement): Promise<number[]> {
  const statement = start();
  const rows = values.map((value, position) => `(${position},${statement.bind(value)})`).join();
  // This name cannot hide a table, because rules refuse a space in the name of one.
  const given = `"given values"(answer,value) AS (VALUES ${rows})`;
  // Numbers are tried as in `bindBothWays`. Within CASE, a value takes the column's affinity and collation.
  const candidates = `"given values", (SELECT 0 AS as_number UNION ALL SELECT 1)`;
  const candidate = `CASE WHEN as_number AND CAST(CAST(value AS NUMERIC) AS TEXT) = value THEN CAST(value AS NUMERIC) ELSE value END`;
  const stored = `SELECT ${column.name} FROM ${statement.from(source)} WHERE ${column.name} IN (SELECT ${candidate} FROM ${candidates})${conditions(statement)}`;
  const sql = `WITH ${given} SELECT DISTINCT answer FROM ${candidates} WHERE ${candidate} IN (${stored})`;
  return (await statement.answers(sql)).map(Number);
}

/** SQLite holds any value in any column, and converts bound text by the column's affinity. */
export const sqlite: Dialect = {
  batchSize: 10_000,
  quote: doubleQuote,
  async describe({ table }, columns, statement, { withKinds, ignoreCase }) {
    const types = withKinds && table ? await declaredTypes(table, statement) : undefined;
    return columns.map((column, at) => {
      // Qualified, because SQLite reads a quoted name that is no column as text.
      const name = `t.${doubleQuote(column)}${ignoreCase && at === 0 ? ' COLLATE NOCASE' : ''}`;
      return {
        name,
        kind: kindOf(types?.get(column.toLowerCase()), KINDS),
        isDynamicallyTyped: true,
        foldsOnlyAscii: true,
        parametersPerValue: 1,
        // SQLite's text ends at a zero byte, so one would match a shorter value or break the statement.
        encode: encodeIf((value) => !value.includes('\0')),
        isOneOf: (values, statement) => `${name} IN (${values.map((value) => bindBothWays(value, statement)).join()})`,
      };
    });
  },
  search,
};
