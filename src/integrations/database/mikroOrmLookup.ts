import type { Lookup, LookupQuery } from '../../authoring/Lookup';
import { completeLookup, Searcher, type DialectName, type ResolvedQuery } from './Searcher';
import { visibleRows } from './visibleRows';

/** The entity manager of one of the SQL drivers of MikroORM 6 or 7. */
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
  readonly tableName: string;
  readonly schema?: string;
  readonly virtual?: boolean;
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

function metadataOf(em: SqlEntityManager, entity: string): EntityMetadata {
  const metadata = (em.getMetadata() as { find(name: string): EntityMetadata | undefined }).find(entity);
  if (!metadata) throw new TypeError(`MikroORM knows no entity "${entity}".`);
  return metadata;
}

/** The table of an entity, in the schema that the entity manager would use. */
function tableOf(em: SqlEntityManager, metadata: EntityMetadata): string | undefined {
  const schema = metadata.schema && metadata.schema !== '*' ? metadata.schema : (em as { schema?: string }).schema;
  return metadata.virtual ? undefined : [schema, metadata.tableName].filter(Boolean).join('.');
}

function resolveEntityQuery(metadata: EntityMetadata, query: LookupQuery): ResolvedQuery {
  const { source, column, where, whereIn, ignore } = query;
  const columnOf = (property = metadata.primaryKeys.join()) => {
    const columns = metadata.properties[property]?.fieldNames;
    if (columns?.length !== 1)
      throw new TypeError(`"${property}" is not a property of ${source} with one column. Name one that is.`);
    return columns[0]!;
  };
  return {
    ...query,
    column: columnOf(column),
    where: where.map((condition) => ({ ...condition, column: columnOf(condition.column) })),
    whereIn: whereIn?.map((condition) => ({ ...condition, column: columnOf(condition.column) })),
    ignore: ignore && { column: columnOf(ignore.column), value: ignore.value },
  };
}

/**
 * A lookup through a MikroORM entity manager, for the entity rules and the table rules alike.
 * Values of custom types are compared as they are stored.
 */
export function mikroOrmLookup(em: SqlEntityManager): Lookup {
  const execute = (sql: string, params: string[]) => em.execute(sql, params as never) as Promise<unknown[]>;
  const searcher = new Searcher(dialectOf(em), execute, '?');
  return completeLookup(async (query) => {
    if (query.kind === 'table') return searcher.findInTable(query);
    const metadata = metadataOf(em, query.source);
    const resolved = resolveEntityQuery(metadata, query);
    return searcher.find({ ...(await visibleRows(em, query.source)), table: tableOf(em, metadata) }, resolved);
  });
}
