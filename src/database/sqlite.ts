import { doubleQuote, searchValueList, sendingIf, type Dialect } from './Dialect';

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
  describe: (_source, names) =>
    names.map((name) => ({
      name,
      // SQLite's text ends at a zero byte, so one would match a shorter value or break the statement.
      encode: sendingIf((value) => !value.includes('\0')),
      equals: (value, statement) => equals(name, () => statement.bind(value)),
    })),
  search: (search, start) =>
    searchValueList(
      search,
      start(),
      '',
      equals(search.column.name, () => 'wanted.sought'),
    ),
};
