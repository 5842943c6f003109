import type { Source } from './Statement';

interface QueryBuilder {
  select(fields: string): QueryBuilder;
  applyFilters(): Promise<void>;
  getKnexQuery(): { toSQL(): { readonly sql: string; readonly bindings: readonly unknown[] } };
}

interface Driver {
  count(entity: string, where: object, options: { readonly isTaken?: true }): Promise<number>;
  createQueryBuilder(...parameters: unknown[]): QueryBuilder;
}

interface EntityManager {
  readonly driver: Driver;
  fork(options: object): EntityManager;
  count(entity: string, where: object, options: object): Promise<number>;
  createQueryBuilder(entity: string): QueryBuilder;
}

const overriding = <Base extends object>(base: Base, members: Partial<Base>) =>
  Object.assign(Object.create(base) as Base, members);

/**
 * A query builder knows only an entity's own filters, and MikroORM has no call that adds the joins for those of its
 * relations. So a fork is asked to count, and the builder that it makes is taken before it runs.
 */
async function buildCount(em: EntityManager, entity: string): Promise<{ builder: QueryBuilder | undefined }> {
  const fork = em.fork({ keepTransactionContext: true });
  const { driver } = fork;
  let taken: QueryBuilder | undefined;
  const taking = overriding(driver, {
    createQueryBuilder(...parameters) {
      const builder = driver.createQueryBuilder(...parameters);
      return Object.assign(builder, { getCount: () => ((taken = builder), Promise.resolve(0)) });
    },
  });
  // The count is marked, since a filter may run queries of its own.
  const count: Driver['count'] = (name, where, options) =>
    (options.isTaken ? taking : driver).count(name, where, options);
  await Object.assign(fork, { driver: overriding(driver, { count }) }).count(
    entity,
    {},
    { isTaken: true, cache: false },
  );
  // Wrapped, because a promise would run a builder for its `then`.
  return { builder: taken };
}

/** The rows that MikroORM's `em.find()` would see, so that filters such as soft deletion hold. */
export async function visibleRows(manager: object, entity: string): Promise<Source> {
  const em = manager as EntityManager;
  let { builder } = await buildCount(em, entity);
  // A virtual entity is counted in another way.
  if (!builder) await (builder = em.createQueryBuilder(entity)).applyFilters();
  // This form marks parameters with `?` in every dialect, as `execute` wants them.
  const { sql, bindings } = builder.select('*').getKnexQuery().toSQL();
  return { sql: `(${sql})`, params: bindings };
}
