import type { Source } from './Statement';

interface QueryBuilder {
  select(fields: string): QueryBuilder;
  applyFilters(): Promise<void>;
  /** For MikroORM 7. */
  toQuery(): { readonly sql: string; readonly params: readonly unknown[] };
  /** Only MikroORM 6 has this. */
  getKnexQuery?(): { toSQL(): { readonly sql: string; readonly bindings: readonly unknown[] } };
}

interface Driver {
  count(entity: string, where: object, options: { readonly isCaptured?: true }): Promise<number>;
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
 * Gets a query builder with every filter applied. `applyFilters` skips the filters of related entities, and only a real
 * query adds them. So this calls `count` on a fork, and captures its builder in place of running it.
 */
async function buildCount(em: EntityManager, entity: string): Promise<{ builder: QueryBuilder | undefined }> {
  const fork = em.fork({ keepTransactionContext: true });
  const { driver } = fork;
  let captured: QueryBuilder | undefined;
  const capturing = overriding(driver, {
    createQueryBuilder(...parameters) {
      const builder = driver.createQueryBuilder(...parameters);
      return Object.assign(builder, { getCount: () => ((captured = builder), Promise.resolve(0)) });
    },
  });
  // Only the marked count is captured, since a filter may run counts of its own.
  const count: Driver['count'] = (name, where, options) =>
    (options.isCaptured ? capturing : driver).count(name, where, options);
  await Object.assign(fork, { driver: overriding(driver, { count }) }).count(
    entity,
    {},
    { isCaptured: true, cache: false },
  );
  // The builder is wrapped because it has a `then` in MikroORM 6, so returning it would run the query.
  return { builder: captured };
}

/** The rows that MikroORM's `em.find()` would see, so that filters such as soft deletion hold. */
export async function visibleRows(manager: object, entity: string): Promise<Source> {
  const em = manager as EntityManager;
  let { builder } = await buildCount(em, entity);
  // Counting a virtual entity makes no builder to capture.
  if (!builder) await (builder = em.createQueryBuilder(entity)).applyFilters();
  builder.select('*');
  // `execute` wants parameters marked with `?`. In MikroORM 6, only Knex writes them so in every dialect.
  const knex = builder.getKnexQuery?.().toSQL();
  const { sql, params } = knex ? { sql: knex.sql, params: knex.bindings } : builder.toQuery();
  return { sql: `(${sql})`, params };
}
