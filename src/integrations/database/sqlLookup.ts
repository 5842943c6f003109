import type { Lookup } from '../../authoring/Lookup';
import { completeLookup, Searcher, type DialectName } from './Searcher';
import type { Placeholder, Query } from './Statement';

/** How to reach a database. */
export interface SqlLookupOptions {
  /** Which SQL to write. */
  readonly dialect: DialectName;
  /** Runs SQL with bound parameters and gives its rows, as objects. */
  readonly query: Query;
  /** How parameters are marked; `$1` for PostgreSQL and `?` for the others by default. Knex always wants `?`. */
  readonly placeholder?: Placeholder | undefined;
  /** The most parameters in one statement, such as 100 on Cloudflare D1. Longer lists take more statements. */
  readonly maxParameters?: number | undefined;
}

/**
 * A lookup over any SQL driver.
 *
 * @remarks
 * One statement holds up to 10,000 values, or 1,000 on MySQL. With mysql2, `execute` works as well as `query`, but keeps
 * a prepared statement for each length of list.
 *
 * Reading the types of the columns takes one more query, which SQLite needs only for booleans and dates. PostgreSQL
 * compares types other than text, numbers, booleans, UUIDs, dates, times and addresses as the text that it prints.
 * On MySQL, a condition whose text the column's character set lacks is a database error.
 *
 * A date is found by the type of its column:
 *
 * - `date`: the day as written, or the day of that instant in the `timeZone` option.
 * - `datetime`, and PostgreSQL's `timestamp`: the time that clocks show in the `timeZone` option.
 * - `timestamptz`, and MySQL's `timestamp`: the instant. Under UTC, text without an offset is also tried in the zone of
 *   the session.
 * - Text, if the field has a date rule: any spelling of the instant that `date` or the field's format reads. The format
 *   comes first, so under `date_format:Y-d-m` a stored `2024-05-06` is 5 June.
 * - An integer, if the field has a date rule: milliseconds or seconds since 1970, or a day such as 20240506.
 *
 * A column of SQLite may hold a date as text or as an integer, whatever its declared type, so both are searched.
 */
export function sqlLookup(options: SqlLookupOptions): Lookup {
  const { dialect, query: execute, placeholder = dialect === 'postgres' ? '$1' : '?', maxParameters } = options;
  if (typeof execute !== 'function') throw new TypeError('sqlLookup() needs query: (sql, params) => rows.');
  if (placeholder !== '?' && placeholder !== '$1') throw new TypeError('The placeholder is "?" or "$1".');
  if (maxParameters !== undefined && !(Math.floor(maxParameters) === maxParameters && maxParameters > 0))
    throw new TypeError('maxParameters is a whole number above 0.');
  const searcher = new Searcher(dialect, execute, placeholder, maxParameters);
  return completeLookup(async (query) => {
    if (query.kind === 'entity') throw new TypeError('Entity rules need mikroOrmLookup(em) as the "lookup" option.');
    return searcher.findInTable(query);
  });
}
