import type { SqlFragment, Source, Statement } from './Statement';

/** Writes a value for a database, or gives `undefined` when the column cannot hold it. */
export type Encoder = (value: string) => string | undefined;

/** An encoder that sends the values which pass a test as they are. */
export function encodeIf(test: (value: string) => boolean): Encoder {
  return (value) => (test(value) ? value : undefined);
}

/** What a column is declared to hold. A boolean is a `number`; a `timestamp` has no zone, and an `instant` has. */
export type ColumnKind = 'text' | 'number' | 'date' | 'timestamp' | 'instant' | 'other';

/** The first kind whose pattern fits a declared type. */
export function kindOf(type: unknown, patterns: Partial<Record<ColumnKind, RegExp>>): ColumnKind {
  const [kind = 'other'] = Object.entries(patterns).find(([, pattern]) => pattern.test(String(type))) ?? [];
  return kind as ColumnKind;
}

/** How one column is compared with text. */
export interface Column {
  /** The SQL that stands for the column in a comparison. */
  readonly name: string;
  readonly kind: ColumnKind;
  /** Whether the column may hold text and numbers whatever its declared type, as in SQLite. */
  readonly isDynamicallyTyped?: boolean;
  /** Whether the database knows the case of only A to Z in this column. */
  readonly foldsOnlyAscii?: boolean;
  /** A value as the database reads it, or `undefined` for one that the column cannot hold, which is never sent. */
  readonly encode: Encoder;
  /** The most parameters that a search binds for one value. */
  readonly parametersPerValue: number;
  /** The condition that the column equals one of some values, of which there is at least one. */
  readonly isOneOf: (values: readonly string[], statement: Statement) => string;
}

/** One batch of values to look for. */
export interface Search<Searched extends Column = Column> {
  readonly source: Source;
  readonly column: Searched;
  readonly values: readonly string[];
  /** Writes the further conditions, each starting with `AND`. */
  readonly conditions: SqlFragment;
}

/** What a query needs from the description of its columns. */
export interface ColumnNeeds {
  /** Whether `kind` must be right. If not, a dialect that can search without the types may skip their query. */
  readonly withKinds: boolean;
  /** Whether the first column, which is the one searched, compares without regard to case. */
  readonly ignoreCase: boolean;
}

/** What differs between databases. */
export interface Dialect<Searched extends Column = Column> {
  /** Values in one statement, well under the limit on parameters. */
  readonly batchSize: number;
  readonly quote: (identifier: string) => string;
  /** Describes the searched column, and then those of the conditions. */
  describe(source: Source, columns: readonly string[], statement: Statement, needs: ColumnNeeds): Promise<Searched[]>;
  /** The positions of the values that some row holds. */
  search(search: Search<Searched>, start: () => Statement): Promise<number[]>;
}

/** Quotes an identifier as standard SQL does. */
export function doubleQuote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}
