/** A value that can be compared with a column. */
export type LookupValue = string | number | bigint | boolean;

/** A further demand on the rows that count. */
export interface LookupCondition {
  /** The column, or the property of an entity. */
  readonly column: string;
  /** With a `null` value these mean `IS NULL` and `IS NOT NULL`. */
  readonly operator: '=' | '!=';
  /** What the column is compared with. */
  readonly value: LookupValue | null;
}

/** One question to a database: which of these values does a column hold? */
export interface LookupQuery {
  /** Whether `source` names a table or an ORM entity. */
  readonly kind: 'table' | 'entity';
  /** The name of the table or the entity. */
  readonly source: string;
  /** The column or property to search; an entity's primary key when left out. */
  readonly column: string | undefined;
  /** The values to look for, each once. */
  readonly values: readonly (string | number)[];
  /** Only rows that meet all of these count. */
  readonly where: readonly LookupCondition[];
  /** A row that does not count; `column` defaults to `id`, or to an entity's primary key. */
  readonly ignore?: { readonly column: string | undefined; readonly value: LookupValue } | undefined;
}

/** What the database rules ask; `rulebag/database` makes them for SQL drivers and MikroORM. */
export interface Lookup {
  /** Says for each value, in order, whether a row holds it. */
  find(query: LookupQuery): Promise<readonly boolean[]>;
}
