/** A value that can be compared with a column. */
export type LookupValue = string | number | bigint | boolean;

/** A condition that a row must meet to count. */
export interface LookupCondition {
  /** The column, or the property of an entity. */
  readonly column: string;
  /** With a `null` value these mean `IS NULL` and `IS NOT NULL`. */
  readonly operator: '=' | '!=';
  /** What the column is compared with. */
  readonly value: LookupValue | null;
}

/** A condition that a column has, or does not have, one of some values. */
export interface LookupListCondition {
  /** The column, or the property of an entity. */
  readonly column: string;
  /** As in SQL, a column that is `NULL` does not meet `not in`, unless the list is empty. */
  readonly operator: 'in' | 'not in';
  /** What the column is compared with; `null` stands for `NULL`. No row is in an empty list. */
  readonly values: readonly (LookupValue | null)[];
}

/** Asks a database which of some values a column holds. */
export interface LookupQuery {
  /** Whether `source` names a table or an ORM entity. */
  readonly kind: 'table' | 'entity';
  /** The name of the table or the entity. */
  readonly source: string;
  /** The column or property to search; an entity's primary key when left out. */
  readonly column: string | undefined;
  /** The values to look for, each once. */
  readonly values: readonly (string | number)[];
  /** What the field's rules make of the values. Booleans come as 1 and 0, bigints as digits, a `Date` as ISO 8601. */
  readonly type?: 'boolean' | 'bigint' | 'date' | undefined;
  /** For dates: the milliseconds since 1970 that a value or a stored text names, or `NaN`. It knows `date_format`. */
  readonly readDate?: ((text: string) => number) | undefined;
  /** The `timeZone` option, unless it is UTC. */
  readonly timeZone?: string | undefined;
  /** The `signal` option; a lookup starts no statement once it has aborted. */
  readonly signal?: AbortSignal | undefined;
  /** Only rows that meet all of these count. */
  readonly where: readonly LookupCondition[];
  /** Further conditions, from `whereIn` and `whereNotIn`. Sent only to a lookup that has `supportsWhereIn`. */
  readonly whereIn?: readonly LookupListCondition[] | undefined;
  /** Whether `values` match in any letter case. Sent only to a lookup that has `supportsIgnoreCase`. */
  readonly ignoreCase?: boolean | undefined;
  /** A row that does not count; `column` defaults to `id`, or to an entity's primary key. */
  readonly ignore?: { readonly column: string | undefined; readonly value: LookupValue } | undefined;
}

/** What the database rules ask; `rulebag/database` makes them for SQL drivers and MikroORM. */
export interface Lookup {
  /** Set this if `find` obeys `query.whereIn`. Without it, a rule with such a condition throws. */
  readonly supportsWhereIn?: boolean | undefined;
  /** Set this if `find` obeys `query.ignoreCase`. Without it, a rule that ignores case throws. */
  readonly supportsIgnoreCase?: boolean | undefined;
  /** Says for each value, in order, whether a row holds it. */
  find(query: LookupQuery): Promise<readonly boolean[]>;
}
