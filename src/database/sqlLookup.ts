import type { Lookup } from '../Lookup';
import { resolveTableQuery, Searcher, type DialectName } from './Searcher';
import type { Query } from './Statement';

/** How to reach a database. */
export interface SqlLookupOptions {
  /** Which SQL to write. */
  readonly dialect: DialectName;
  /** Runs SQL with bound parameters and gives its rows, as objects. */
  readonly query: Query;
}

/** A lookup over any SQL driver. */
export function sqlLookup({ dialect, query }: SqlLookupOptions): Lookup {
  if (typeof query !== 'function') throw new TypeError('sqlLookup() needs query: (sql, params) => rows.');
  const searcher = new Searcher(dialect, query, dialect === 'postgres' ? 'numbered' : 'positional');
  return {
    async find(question) {
      if (question.kind === 'entity')
        throw new TypeError('Entity rules need mikroOrmLookup(em) as the "lookup" option.');
      return searcher.find(searcher.table(question.source), resolveTableQuery(question));
    },
  };
}
