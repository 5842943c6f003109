import { expect } from 'chai';
import { Kernel } from '../../src';
import { sqlLookup } from '../../src/integrations/database';
import { laravel } from '../../src/integrations/laravel';
import { createTables, DRIVERS } from '../database/databases';

describe('a model in the package laravel', () => {
  async function questionFor(rule, models?) {
    let asked;
    const lookup = { find: async (query) => ((asked = query), [true]) };
    await new Kernel({ lookup }).use(laravel({ models })).checkAsync({ x: 1 }, { x: rule });
    return asked;
  }
  const tableOf = async (source, models?) => (await questionFor(`exists:${source}`, models)).source;

  it('has the table that Eloquent gives it', async () => {
    // As Laravel's Str::snake(Str::pluralStudly($name)) gave them.
    const tables = `User:users Category:categories Key:keys Address:addresses OrderStatus:order_statuses Box:boxes
      Batch:batches SalesPerson:sales_people Child:children Woman:women Human:humans Leaf:leaves Shelf:shelves
      Knife:knives Hero:heroes Photo:photos Quiz:quizzes Index:indices Analysis:analyses Medium:media Media:media
      Criterion:criteria Mouse:mice Alias:aliases Settings:settings News:news Staff:staff Equipment:equipment
      UserMetadata:user_metadata Software:software Schema:schemas Mail:mails Virus:viri Gas:gases Cafe:cafes
      OAuthClient:o_auth_clients Address2:address2s URL:u_r_l_s SMS:s_m_s Sms:sms ApiV2:api_v2_s`;
    for (const [model, table] of tables.split(/\s+/).map((pair) => pair.split(':')))
      expect(await tableOf(`App\\Models\\${model}`), model).to.equal(table);
  });

  it('is told from a table by its backslash', async () => {
    expect(await tableOf('\\App\\User')).to.equal('users');
    expect(await tableOf('auth.App\\Models\\User')).to.equal('auth.users');
    for (const table of ['User', 'person', 'auth.users', 'constructor']) expect(await tableOf(table)).to.equal(table);
  });

  it('has the table and the key that the map gives it', async () => {
    const models = {
      '\\App\\Admin\\User': 'admins',
      User: { table: 'auth.members', primaryKey: 'uuid' },
      Post: { primaryKey: 'post_id' },
      'mysql.orders': 'orders',
    };
    expect(await tableOf('App\\Admin\\User', models)).to.equal('admins');
    expect(await tableOf('App\\Models\\User', models)).to.equal('auth.members');
    expect(await tableOf('App\\Models\\Post', models)).to.equal('posts');
    expect(await tableOf('mysql.orders', models)).to.equal('orders');
    const columnOf = async (rest) =>
      (await questionFor(`unique:App\\Models\\User,email,7${rest}`, models)).ignore.column;
    expect([await columnOf(''), await columnOf(',NULL'), await columnOf(',code')]).to.eql(['uuid', 'uuid', 'code']);
  });
});

for (const { name, dialect, open } of DRIVERS) {
  describe(`the package laravel on ${name}`, () => {
    let driver, kernel;
    before(async () => {
      driver = open();
      await createTables(driver.exec, dialect);
      kernel = new Kernel({ lookup: sqlLookup({ dialect: dialect as never, query: driver.query }) }).use(laravel);
    });
    after(() => driver.close());

    it('checks pasted rules', async () => {
      const rules = {
        owner_id: 'exists:App\\Models\\User,id',
        email: 'unique:App\\Models\\User,email,NULL,id,active,true',
        tags: 'array|exists:App\\Models\\Tag,id',
        'rows.*.email': 'unique:App\\Models\\User,email,[rows.*.id]',
      };
      const good = { owner_id: 2, email: 'ada@x.org', tags: { a: 5 }, rows: [{ id: 1, email: 'kim@x.org' }] };
      const bad = { owner_id: 3, email: 'kim@x.org', tags: [5, -1], rows: [{ id: 2, email: 'kim@x.org' }] };
      expect((await kernel.checkAsync(good, rules)).all()).to.deep.equal({});
      expect((await kernel.checkAsync(bad, rules)).all()).to.deep.equal({
        owner_id: ['owner id does not exist'],
        email: ['email is already taken'],
        tags: ['tags does not exist'],
        'rows.0.email': ['email is already taken'],
      });
    });
  });
}
