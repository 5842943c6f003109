import type { Lookup, LookupQuery } from '../Lookup';
import { resolveTableQuery, Searcher, type DialectName, type ResolvedQuery } from './Searcher';
import { visibleRows } from './visibleRows';

/** The entity manager of one of MikroORM 6's SQL drivers. */
export interface SqlEntityManager {
  /** Tells the dialect. */
  getPlatform(): object;
  /** Maps properties to columns. */
  getMetadata(): object;
  /** Applies the entity's filters. */
  createQueryBuilder(entityName: never): object;
  /** Runs the query, inside the current transaction if there is one. */
  execute(sql: string, params: never): Promise<unknown>;
}

interface EntityMetadata {
  readonly primaryKeys: readonly string[];
  readonly properties: Readonly<Record<string, { readonly fieldNames?: readonly string[] }>>;
}

function dialectOf(em: SqlEntityManager): DialectName {
  const platform = typeof em?.execute === 'function' ? em.getPlatform().constructor.name : '';
  if (/postgre/i.test(platform)) return 'postgres';
  if (/mysql|maria/i.test(platform)) return 'mysql';
  if (/sqlite|libsql/i.test(platform)) return 'sqlite';
  throw new TypeError('mikroOrmLookup() takes the entity manager of a PostgreSQL, MySQL, MariaDB or SQLite driver.');
}

function resolveEntityQuery(
  em: SqlEntityManager,
  { source, column, values, where, ignore }: LookupQuery,
): ResolvedQuery {
  const metadata = (em.getMetadata() as { find(name: string): EntityMetadata | undefined }).find(source);
  if (!metadata) throw new TypeError(`MikroORM knows no entity "${source}".`);
  const columnOf = (property = metadata.primaryKeys.join()) => {
    const columns = metadata.properties[property]?.fieldNames;
    if (columns?.length !== 1)
      throw new TypeError(`"${property}" is not a property of ${source} with one column. Name one that is.`);
    return columns[0]!;
  };
  return {
    column: columnOf(column),
    values,
    where: where.map((condition) => ({ ...condition, column: columnOf(condition.column) })),
    ignore: ignore && { column: columnOf(ignore.column), value: ignore.value },
  };
}

/** A lookup through a MikroORM entity manager, for the entity rules and the table rules alike. */
export function mikroOrmLookup(em: SqlEntityManager): Lookup {
  const query = (sql: string, params: string[]) => em.execute(sql, params as never) as Promise<unknown[]>;
  const searcher = new Searcher(dialectOf(em), query, '?');
  return {
    async find(question) {
      if (question.kind === 'table') return searcher.find(searcher.table(question.source), resolveTableQuery(question));
      const resolved = resolveEntityQuery(em, question);
      return searcher.find(await visibleRows(em, question.source), resolved);
    },
  };
}
