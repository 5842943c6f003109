import { doubleQuote, searchValueList, type Column, type Dialect } from './Dialect';

/** SQLite holds any value in any column, and converts bound text by the column's affinity. */
export const sqlite: Dialect<Column & { readonly name: string }> = {
  batchSize: 10_000,
  quote: doubleQuote,
  describe: (_source, names) =>
    names.map((name) => ({
      name,
      // SQLite's text ends at a zero byte, so one would match a shorter value or break the statement.
      canHold: (value) => !value.includes('\0'),
      equals: (value, statement) => `${name} = ${statement.bind(value)}`,
    })),
  // The plus takes away the list's own affinity, and the column on the left sets the collation.
  search: (search, start) => searchValueList(search, start(), '', `${search.column.name} = +wanted.sought`),
};
