import { EntitySchema } from '@mikro-orm/core';
import { expect } from 'chai';
import { Kernel, RuleDefinitionError, Schema } from '../../src';
import { doctrineNames, mikroOrmLookup } from '../../src/integrations/database';
import { createTables, ORMS } from './databases';

for (const { name, dialect, init } of ORMS) {
  describe(`doctrineNames on ${name}`, () => {
    let orm, kernel;
    before(async () => {
      const properties = { id: { type: 'integer', primary: true }, email: { type: 'string' } };
      orm = await init({ entities: [new EntitySchema({ name: 'User', tableName: 'users', properties } as never)] });
      await createTables((sql) => orm.em.execute(sql), dialect);
      kernel = new Kernel({ lookup: mikroOrmLookup(orm.em.fork()) }).use(doctrineNames);
    });
    after(() => orm.close());

    // The field is called `email`, which must not become the column.
    const cases = [
      ['doctrine_exists:users', 1, 9, 'exists'],
      ['doctrine_exists:users,email', 'kim@x.org', 'new@x.org', 'exists'],
      ['doctrine_unique:users', 9, 1, 'unique'],
      ['doctrine_unique:users,email', 'new@x.org', 'kim@x.org', 'unique'],
      ['array|all:integer|doctrine_all_exist:users', [1, 2], [1, 9], 'all_exist'],
      ['doctrine_all_exist:users,email,string', ['ada@x.org'], ['new@x.org'], 'all_exist'],
      ['doctrine_entity:User', 2, 9, 'exists'],
      ['doctrine_entity:Acme\\Model\\User,email', 'kim@x.org', 'new@x.org', 'exists'],
      ['doctrine_entities:User', [1, 2], [2, 9], 'all_exist'],
      ['doctrine_unique_entity:User', 9, 2, 'unique'],
      ['doctrine_unique_entity:User,email', 'new@x.org', 'ada@x.org', 'unique'],
    ];
    for (const [rule, good, bad, code] of cases) {
      it(String(rule), async () => {
        const codesOf = async (email) =>
          (await kernel.checkAsync({ email }, { email: rule })).violations().map((one) => one.code);
        expect([await codesOf(good), await codesOf(bad)]).to.deep.equal([[], [code]]);
      });
    }
  });
}

describe('doctrineNames', () => {
  const kernel = new Kernel().use(doctrineNames);

  it('refuses arguments that krak does not have, and stays in its kernel', () => {
    const making = (rule) => () => kernel.make({ x: rule });
    expect(making('doctrine_exists')).to.throw(RuleDefinitionError, 'give a table');
    expect(making('doctrine_unique:users,email,7')).to.throw(RuleDefinitionError, 'at most 2');
    expect(() => new Schema({ x: 'doctrine_exists:users' })).to.throw(RuleDefinitionError, 'no rule');
  });

  it('takes messages under the name that was written', async () => {
    const own = new Kernel({ lookup: { find: async () => [true] } })
      .use(doctrineNames)
      .messages({ doctrine_unique: '{{attribute}} is in use' });
    expect((await own.checkAsync({ x: 1 }, { x: 'doctrine_unique:t' })).first()).to.equal('x is in use');
  });
});
