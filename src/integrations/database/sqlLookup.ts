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

/** A lookup over any SQL driver. */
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
