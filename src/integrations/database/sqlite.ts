import { doubleQuote, kindOf, searchValueList, encodeIf, type Dialect } from './Dialect';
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

/** A column without a type converts nothing, so text that is exactly a number is also tried as that number. */
function equals(name: string, text: () => string): string {
  const asNumber = () => `CAST(${text()} AS NUMERIC)`;
  return `${name} IN (${text()}, CASE WHEN CAST(${asNumber()} AS TEXT) = ${text()} THEN ${asNumber()} ELSE ${text()} END)`;
}

/** SQLite holds any value in any column, and converts bound text by the column's affinity. */
export const sqlite: Dialect = {
  batchSize: 10_000,
  parametersPerValue: 1,
  quote: doubleQuote,
  async describe({ table }, columns, statement, withKinds) {
    const types = withKinds && table ? await declaredTypes(table, statement) : undefined;
    return columns.map((column) => {
      // Qualified, because SQLite reads a quoted name that is no column as text.
      const name = `t.${doubleQuote(column)}`;
      return {
        name,
        kind: kindOf(types?.get(column.toLowerCase()), KINDS),
        isDynamicallyTyped: true,
        // SQLite's text ends at a zero byte, so one would match a shorter value or break the statement.
        encode: encodeIf((value) => !value.includes('\0')),
        equals: (value, statement) =>
          Number.isNaN(Number(value))
            ? `${name} = ${statement.bind(value)}`
            : equals(name, () => statement.bind(value)),
      };
    });
  },
  search: (search, start) =>
    searchValueList(
      search,
      start(),
      '',
      equals(search.column.name, () => 'wanted.value'),
    ),
};
