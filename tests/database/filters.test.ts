import { EntitySchema } from '@mikro-orm/core';
import { expect } from 'chai';
import { Schema } from '../../src';
import { mikroOrmLookup } from '../../src/integrations/database';
import { addFilter, ORMS } from './databases';

const id = { type: 'integer', primary: true };
const schemas: Record<string, EntitySchema> = {};
const entity = (name, properties, more = {}) =>
  (schemas[name] = new EntitySchema({
    name,
    tableName: `filtered_${name.toLowerCase()}`,
    properties: { id, ...properties },
    ...more,
  }));
const shop = (more = {}) => ({ shop: { kind: 'm:1', entity: () => schemas.Shop, ...more } });

const TABLES = {
  shop: ['id integer, closed integer, region integer', '(1, 0, 1), (2, 1, 1), (3, 0, 2)'],
  product: ['id integer, shop_id integer', '(1, 1), (2, 2), (3, 3)'],
  review: ['id integer, shop_id integer', '(1, 1), (2, 2), (3, 3), (4, NULL)'],
  sign: ['id integer, shop_id integer', '(1, 1), (2, 2), (3, 3)'],
  archive: ['id integer, shop_id integer', '(1, 1), (2, 2)'],
};

for (const { name, init } of ORMS) {
  describe(`MikroORM's filters on ${name}`, () => {
    let orm;
    const dropTables = async () => {
      for (const table in TABLES) await orm.em.execute(`DROP TABLE IF EXISTS filtered_${table}`);
    };
    before(async () => {
      const filters = { open: { cond: { closed: 0 }, default: true } };
      const entities = [
        entity(
          'Shop',
          {
            closed: { type: 'integer' },
            region: { type: 'integer' },
            sign: { kind: '1:1', entity: () => schemas.Sign, mappedBy: 'shop', nullable: true },
          },
          { filters },
        ),
        entity('Sign', shop({ kind: '1:1', owner: true, inversedBy: 'sign' }), {
          filters: { first: { cond: { id: 1 }, default: true } },
        }),
        entity('Product', { ...shop(), twice: { type: 'integer', formula: (alias) => `${alias}.id * 2` } }),
        entity('Review', shop({ nullable: true })),
        entity('Archive', shop({ filters: false })),
        new EntitySchema({
          name: 'Listing',
          expression: 'SELECT id, closed FROM filtered_shop',
          properties: { id: { type: 'integer' }, closed: { type: 'integer' } },
          filters,
        } as never),
      ];
      orm = await init({ entities });
      await dropTables();
      for (const [table, [columns, rows]] of Object.entries(TABLES)) {
        await orm.em.execute(`CREATE TABLE filtered_${table} (${columns})`);
        await orm.em.execute(`INSERT INTO filtered_${table} VALUES ${rows}`);
      }
    });
    after(async () => {
      await dropTables();
      await orm.close();
    });

    async function found(em, rule) {
      const ids = [1, 2, 3, 4];
      const errors = await new Schema({ '*': rule }).checkAsync(ids, { lookup: mikroOrmLookup(em) });
      return ids.filter((_, at) => !errors.has(String(at)));
    }

    async function expectSeen(em, entityName, ids) {
      expect(await found(em, `entity:${entityName},id`), entityName).to.deep.equal(ids);
      const loaded = await em.fork().find(em.getMetadata().find(entityName).class, {});
      expect(
        loaded.map((one) => one.id),
        `em.find(${entityName})`,
      ).to.have.members(ids);
    }

    it('hide a row whose required relation is hidden, and no other', async () => {
      await expectSeen(orm.em.fork(), 'Product', [1, 3]);
      await expectSeen(orm.em.fork(), 'Review', [1, 2, 3, 4]);
      await expectSeen(orm.em.fork(), 'Shop', [1, 3]);
      await expectSeen(orm.em.fork(), 'Sign', [1]);
      await expectSeen(orm.em.fork(), 'Archive', [1, 2]);
      expect(await found(orm.em, 'unique_entity:Product,id')).to.deep.equal([2, 4]);
    });

    it('take their parameters, and hide through an optional relation when strict', async () => {
      const em = orm.em.fork();
      addFilter(em, 'region', ({ region }) => ({ region }), schemas.Shop, { strict: true });
      em.setFilterParams('region', { region: 2 });
      await expectSeen(em, 'Product', [3]);
      await expectSeen(em, 'Review', [3, 4]);
    });

    it('may reach through a relation, or run a query', async () => {
      const em = orm.em.fork();
      addFilter(em, 'local', { shop: { region: 1 } }, schemas.Product);
      const counted = async (_args, _type, own) => ({ id: await own.count(schemas.Shop) });
      addFilter(em, 'counted', counted, schemas.Review, { args: false });
      await expectSeen(em, 'Product', [1]);
      await expectSeen(em, 'Review', [2]);
    });

    it('hold for a formula and for a virtual entity', async () => {
      expect(await found(orm.em.fork(), 'entity:Product,twice')).to.deep.equal([2]);
      await expectSeen(orm.em.fork(), 'Listing', [1, 3]);
      const errors = await new Schema({ '*': 'entity:Listing,id' }).checkAsync(['1', '1abc', 'abc'], {
        lookup: mikroOrmLookup(orm.em.fork()),
      });
      expect(errors.keys()).to.deep.equal(['1', '2']);
    });
  });
}
