import type { Source, Statement } from './Statement';

/** Spells a value for a database, or gives `undefined` when it could not be there. */
export type Encoder = (value: string) => string | undefined;

/** An encoder that sends the values which pass a test as they are. */
export function sendingIf(test: (value: string) => boolean): Encoder {
  return (value) => (test(value) ? value : undefined);
}

/** How one column is compared with text. */
export interface Column {
  /** The SQL that stands for the column in a comparison. */
  readonly name: string;
  /** A value as the database reads it, or `undefined` for one that the column cannot hold, which is never sent. */
  readonly encode: Encoder;
  /** The condition that the column equals a value. */
  readonly equals: (value: string, statement: Statement) => string;
}

/** One batch of values to look for. */
export interface Search<Searched extends Column = Column> {
  readonly source: Source;
  readonly column: Searched;
  readonly values: readonly string[];
  /** Writes the further conditions, each starting with `AND`. */
  readonly conditions: (statement: Statement) => string;
}

/** What differs between databases. */
export interface Dialect<Searched extends Column = Column> {
  /** Values in one statement, well under the limit on parameters. */
  readonly batchSize: number;
  /** The most parameters that `search` binds for one value. */
  readonly parametersPerValue: number;
  readonly quote: (identifier: string) => string;
  /** Describes columns, given as qualified SQL names. */
  describe(source: Source, names: readonly string[], start: () => Statement): Searched[] | Promise<Searched[]>;
  /** The positions of the values that some row holds. */
  search(search: Search<Searched>, start: () => Statement): Promise<number[]>;
}

/** Quotes an identifier as standard SQL does. */
export function doubleQuote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

/** Joins a list of values with the table, so that the database, with its own collation, says which of them match. */
export async function searchValueList(
  { source, values, conditions }: Search,
  statement: Statement,
  cast: string,
  match: string,
): Promise<number[]> {
  const rows = values.map((value, position) => `(${position},${statement.bind(value)}${cast})`).join();
  const sql = `WITH wanted(answer,sought) AS (VALUES ${rows}) SELECT answer FROM wanted WHERE EXISTS (SELECT 1 FROM ${statement.from(source)} WHERE ${match}${conditions(statement)})`;
  return (await statement.answers(sql)).map(Number);
}
