import { EntitySchema } from '@mikro-orm/core';
import { expect } from 'chai';
import { Schema } from '../../src';
import {
  AllExist,
  EntityExists,
  Exists,
  mikroOrmLookup,
  sqlLookup,
  Unique,
  UniqueEntity,
} from '../../src/integrations/database';
import { rejectionOf, ticks } from '../support/run';
import { addFilter, createTables, DRIVERS, ORMS } from './databases';

const count = (length, from = 0) => Array.from({ length }, (_, at) => from + at);

/** `connection` is filled in by a `before` hook with `lookup` and a counter of `queries`. */
function behavesAsALookup(connection) {
  const failing = async (data, rules, options?) =>
    (await new Schema(rules, { lookup: connection.lookup, ...options }).checkAsync(data)).keys();
  const refused = async (rule, values) => (await failing(values, { '*': rule })).map((at) => values[at]);

  it('finds what exists, under the name of the field by default', async () => {
    expect(
      await failing(
        { id: 1, rows: [{ email: 'kim@x.org' }, { email: 'no@x.org' }] },
        { id: 'exists:users', 'rows.*.email': 'exists:users' },
      ),
    ).to.deep.equal(['rows.1.email']);
    expect(
      await failing(
        { a: [1, '2', 1], b: [1, 5000], c: [], d: 1, e: [[1]], f: ['7'] },
        {
          a: 'all_exist:tags',
          b: 'all_exist:tags',
          c: 'all_exist:tags',
          d: 'all_exist:tags',
          e: 'all_exist:tags',
          f: 'array|exists:tags,code',
        },
      ),
    ).to.deep.equal(['b', 'd', 'e']);
  });

  it('lets the database compare', async () => {
    expect(await refused('unique:users,email', ['Kim@x.org', 'kim@x.org', 'new@x.org'])).to.deep.equal([
      'Kim@x.org',
      'kim@x.org',
    ]);
    expect(await refused('exists:tags,code', [7, '7', '07', 0, 'abc'])).to.deep.equal(['07', 'abc']);
  });

  it('does not find what a column cannot hold', async () => {
    const impossible = [
      'abc',
      '1abc',
      '',
      99999999999,
      '9'.repeat(30),
      1.5,
      "1' OR '1'='1",
      '1\0x',
      '?',
      '\\',
      '😀',
      '\ud800',
    ];
    expect(await refused('exists:tags,id', [1, ...impossible])).to.deep.equal(impossible);
    expect(await refused('exists:users,deleted_on', ['2024-05-06', '2024-02-30', 'soon'])).to.deep.equal([
      '2024-02-30',
      'soon',
    ]);
    expect(await refused('unique:users,email', impossible)).to.deep.equal([]);
  });

  it('fails a value that is no text or number, without asking', async () => {
    for (const rule of ['exists:users,id', 'unique:users,id'])
      expect(await refused(rule, [{ $gt: 0 }, [1], true, null])).to.have.length(4);
  });

  it('ignores one row', async () => {
    const emails = ['kim@x.org', 'ada@x.org'];
    for (const rule of [
      'unique:users,email,1',
      'unique:users,email,1,team_id',
      new Unique('users', 'email').ignore(1n),
    ])
      expect(await refused(rule, emails)).to.deep.equal(['ada@x.org']);
    for (const id of [undefined, 'abc', '1abc'])
      expect(await refused(new Unique('users', 'email').ignore(id), emails)).to.deep.equal(emails);
  });

  it('narrows the rows, without changing the rule it started from', async () => {
    const base = new Exists('users', 'id');
    const narrowed = [
      base.whereNull('deleted_on'),
      base.where('active', true).where('team_id', 1),
      base.whereNot('team_id', null),
      base.whereNot('team_id', 'abc'),
      base.whereNot('email', 'ADA@x.org'),
      'exists:users,id,deleted_on,NULL',
      'exists:users,id,team_id,NOT_NULL,id,!2',
    ];
    for (const rule of narrowed) expect(await refused(rule, [1, 2])).to.deep.equal([2]);
    expect([await refused(base, [1, 2]), await refused(base.where('team_id', 'abc'), [1])]).to.deep.equal([[], [1]]);
    expect(await refused('unique:users,email,NULL,id,team_id,1', ['kim@x.org', 'ada@x.org'])).to.deep.equal([
      'kim@x.org',
    ]);
    expect(await failing([1, 2], new AllExist('users').whereNull('deleted_on'))).to.deep.equal(['$']);
  });

  it('narrows the rows to those that are not null, or in a list', async () => {
    const base = new Exists('users', 'id');
    const cases = [
      [base.whereNotNull('team_id'), [1]],
      [base.whereIn('team_id', [1, 7, 'abc']), [1]],
      [base.whereIn('team_id', [7, null]), [2]],
      [base.whereIn('team_id', [null]), [2]],
      [base.whereIn('team_id', ['abc']), []],
      [base.whereIn('team_id', []), []],
      [base.whereIn('id', count(2000, 2)), [2]],
      [base.whereIn('id', [1n, 2]).whereIn('active', [false]), [2]],
      [base.whereIn('email', ['KIM@x.org', 'no@x.org']), [1]],
      [base.whereIn('deleted_on', ['soon', '6 May 2024']), [2]],
      [base.whereNotIn('id', [1, 7]), [2]],
      [base.whereNotIn('team_id', [7, 'abc']), [1]],
      [base.whereNotIn('team_id', [7, null]), [1]],
      [base.whereNotIn('team_id', []), [1, 2]],
      ['exists:users,id,id[],2,active,false,id[],7', [2]],
      ['exists:users,id,team_id[],1,team_id[],NULL', [1, 2]],
      ['exists:users,id,id[],1,id[],2,active[],true', [1]],
    ] as const;
    for (const [at, [rule, ids]] of cases.entries())
      expect(await refused(rule, [1, 2]), `case ${at}`).to.deep.equal(
        [1, 2].filter((id) => !ids.includes(id as never)),
      );
    const emails = ['kim@x.org', 'ada@x.org'];
    expect(await refused('unique:users,email,1,id,id[],1,id[],2', emails)).to.deep.equal(['ada@x.org']);
  });

  it('takes a list from each item', async () => {
    const rule = new Exists('users', 'id').whereIn('team_id', ({ get }) => get('*.teams'));
    const rows = [[1, 2], [2], [], [{}], 1, undefined, ['1']].map((teams) => ({ id: 1, teams }));
    expect(await failing(rows, { '*.id': rule })).to.deep.equal(['1.id', '2.id', '3.id', '4.id', '5.id']);
  });

  it('ignores case when it is told to, in every alphabet', async () => {
    const taken = ['otter', 'OTTER', 'ötzi', 'ÖTZI', 'иВАН', 'ΟΔΟΣ', 'οδοσ', 'νους', 'A_%'];
    const free = ['otte', 'otter2', 'otzi', 'ötz', 'zöti', 'ab%', 'ö\0', 'ö\ud800', '😀', 7];
    const values = [...taken, ...free];
    expect(await refused('unique:handles,name', values)).to.deep.equal([]);
    for (const rule of ['unique:handles,name,ignore_case', new Unique('handles', 'name').ignoreCase()])
      expect(await refused(rule, values)).to.deep.equal(taken);
    for (const value of taken) expect(await refused('exists:handles,name,ignore_case', [value])).to.deep.equal([]);
    expect(await failing([['OTTER', 'ötzi'], ['otzi']], { '*': 'all_exist:handles,name,ignore_case' })).to.eql(['1']);
  });

  it('ignores case beside conditions, which keep theirs', async () => {
    for (const rule of [
      '2,ignore_case',
      '2,id,ignore_case',
      'NULL,id,id,!2,ignore_case',
      'NULL,id,name,Otter,ignore_case',
    ])
      expect(await refused(`unique:handles,name,${rule}`, ['otter', 'ötzi']), rule).to.deep.equal(['otter']);
    expect(await refused('unique:handles,name,NULL,id,name,otter,ignore_case', ['otter'])).to.deep.equal([]);
    expect(await refused('exists:users,id,ignore_case', [1, '2', 'A', 'Ö'])).to.deep.equal(['A', 'Ö']);
    expect(await refused('exists:users,email,ignore_case', ['KIM@x.org', 'Ö'])).to.deep.equal(['Ö']);
  });

  it('takes conditions from each item', async () => {
    const rule = new Exists('users', 'id').where('team_id', ({ get }) => get('*.team'));
    expect(
      await failing([{ id: 1, team: 1 }, { id: 1, team: 2 }, { id: 1, team: { a: 1 } }, { id: 1 }], { '*.id': rule }),
    ).to.deep.equal(['1.id', '2.id', '3.id']);
  });

  it('asks at most twice for 1,000 items, and not for items that failed otherwise', async () => {
    connection.queries = 0;
    const rows = [...count(1000, 201).map((id) => ({ id })), { id: 'x' }];
    expect(await failing({ rows }, { 'rows.*.id': ['exists:tags', 'integer', async () => true] })).to.deep.equal([
      'rows.999.id',
      'rows.1000.id',
    ]);
    expect(connection.queries).to.be.within(1, 2);
  });

  it('splits a list that is longer than any limit on parameters', async () => {
    const values = [...count(70_000, 5000), 3];
    expect(await refused('unique:tags,id', values)).to.deep.equal([3]);
  });

  it('rejects when the database fails', async () => {
    for (const rule of ['exists:no_such_table,id', 'unique:users,no_such_column'])
      expect(await rejectionOf(refused(rule, ['é'])))
        .to.have.property('message')
        .that.includes('no_such_');
  });
}

for (const { name, dialect, open } of DRIVERS) {
  describe(`sqlLookup on ${name}`, () => {
    const connection = { queries: 0, lookup: undefined as unknown };
    let driver;
    before(async () => {
      driver = open();
      await createTables(driver.exec, dialect);
      connection.lookup = sqlLookup({
        dialect: dialect as never,
        query: (sql, params) => (connection.queries++, driver.query(sql, params)),
      });
    });
    after(() => driver.close());
    behavesAsALookup(connection);

    const found = async (rule, values) => {
      const errors = await new Schema({ '*': rule }, { lookup: connection.lookup as never }).checkAsync(values);
      return values.filter((_, at) => !errors.has(String(at)));
    };

    it('keeps to the most parameters, conditions included', async () => {
      const sizes: number[] = [];
      const limited = (maxParameters) => ({
        lookup: sqlLookup({
          dialect: dialect as never,
          maxParameters,
          query: (sql, params) => (sizes.push(params.length), driver.query(sql, params)),
        }),
      });
      const schema = new Schema({ '*': new Unique('tags', 'code').whereNot('code', 'x').ignore(1199) });
      const values = [...count(300, 1198), ...count(300).map((at) => `x${at}`), 0];
      expect((await schema.checkAsync(values, limited(100))).keys()).to.deep.equal(['0', '600']);
      expect(Math.max(...sizes)).to.be.within(98, 100);
      expect((await rejectionOf(schema.checkAsync([1], limited(2)))).message).to.match(/maxParameters of \d+ or more/);
    });

    it('starts no statement once the signal has aborted', async () => {
      const perItem = new Exists('tags', 'id').whereNot('code', ({ field }) => field);
      for (const rule of ['exists:tags,id', 'exists:tags,id,code,true', perItem]) {
        const controller = new AbortController();
        const started: unknown[] = [];
        const query = (sql, params) => {
          controller.abort(new Error('gone'));
          started.push(driver.query(sql, params));
          return started.at(-1) as never;
        };
        const lookup = sqlLookup({ dialect: dialect as never, maxParameters: 20, query });
        const checking = new Schema({ '*': rule }).checkAsync(count(100), { lookup, signal: controller.signal });
        expect((await rejectionOf(checking)).message).to.equal('gone');
        await started[0];
        await ticks(3);
        expect(started).to.have.length(1);
      }
    });

    it('finds rows in a table that is named like a part of its own SQL', async () => {
      for (const table of ['wanted', 'v', 't', 'one']) {
        await driver.exec(`CREATE TEMPORARY TABLE ${table} (answer integer, value integer, as_number integer)`);
        await driver.exec(`INSERT INTO ${table} VALUES (5, 6, 7)`);
        expect(await found(`exists:${table},value,answer,5,as_number,7`, [5, 6, 0])).to.deep.equal([6]);
        await driver.exec(`DROP TABLE ${table}`);
      }
    });

    if (dialect === 'postgres') {
      it('compares citext without case when its schema is outside the search_path', async () => {
        await driver.exec('BEGIN');
        try {
          await driver.exec('CREATE SCHEMA "Add, ons"');
          await driver.exec('ALTER EXTENSION citext SET SCHEMA "Add, ons"');
          expect(await found('unique:public.users,email', ['KIM@x.org', 'new@x.org'])).to.deep.equal(['new@x.org']);
          expect(await found('exists:public.users,id,email,KIM@x.org', [1, 2])).to.deep.equal([1]);
        } finally {
          await driver.exec('ROLLBACK');
        }
      });

      it('ignores case in any collation and type of text, through an index on lower()', async () => {
        await driver.exec("CREATE TYPE pg_temp.animal AS ENUM ('Ötter')");
        const icu = (await driver.query("SELECT 1 FROM pg_collation WHERE collname = 'und-x-icu'", [])).length > 0;
        const types = [
          'text COLLATE "C"',
          'char(9)',
          'citext',
          'pg_temp.animal',
          ...(icu ? ['text COLLATE "und-x-icu"'] : []),
        ];
        for (const [at, type] of types.entries()) {
          await driver.exec(`CREATE TEMPORARY TABLE cased${at} AS SELECT 'Ötter'::${type} AS c`);
          const values = ['Ötter', 'ötter', 'ÖTTER'];
          expect(await found(`exists:cased${at},c,ignore_case`, [...values, 'otter']), type).to.deep.equal(values);
        }
        await driver.exec('CREATE INDEX lowered ON tags (lower(code))');
        let last;
        const lookup = sqlLookup({ dialect, query: (...given) => driver.query(...(last = given)) });
        await new Schema('unique:tags,code,ignore_case').checkAsync('Abc', { lookup });
        expect(JSON.stringify(await driver.query(`EXPLAIN ${last[0]}`, last[1]))).to.include('lowered');
      });

      it('finds a network', async () => {
        await driver.exec('CREATE TEMPORARY TABLE networks (i inet, c cidr)');
        await driver.exec(
          "INSERT INTO networks VALUES ('10.0.0.0/24', '10.0.0.0/24'), ('2001:db8::/64', '2001:db8::/64')",
        );
        const stored = ['10.0.0.0/24', '2001:DB8:0::/64'];
        const others = ['10.0.0.0', '10.0.0.0/25', '10.0.0.0/33', '::/129', '::/064', '10.0.0.0/', '/24'];
        for (const column of ['i', 'c'])
          expect(await found(`exists:networks,${column}`, [...stored, ...others])).to.deep.equal(stored);
      });

      it('compares every kind of column without aborting a transaction', async () => {
        const id = '3f2b8c1e-9d4a-4b7e-8a21-5c6d7e8f9a0b';
        await driver.exec('BEGIN');
        await driver.exec("CREATE TYPE mood AS ENUM ('calm')");
        await driver.exec('CREATE DOMAIN price AS numeric');
        await driver.exec(
          'CREATE TABLE public.things (u uuid, m mood, p price, c char(4), t timestamptz, f float8, r real, d date, h time, i inet, a macaddr)',
        );
        await driver.exec(
          `INSERT INTO things VALUES ('${id}', 'calm', 1.50, 'ab', '2024-05-06T10:00Z', 0.5, 1.1, '2024-05-06', '10:00', '2001:db8::1', '08:00:2b:01:02:03')`,
        );
        for (const [column, value] of Object.entries({
          u: id.toUpperCase(),
          m: 'calm',
          p: '1.5',
          c: 'ab',
          t: '2024-05-06T12:00+02:00',
          f: '.5',
          r: '1.10',
          d: 'May 6, 2024',
          h: '10:00',
          i: '2001:DB8:0::1',
          a: '08-00-2B-01-02-03',
        })) {
          expect(
            await found(`exists:public.things,${column}`, [
              value,
              'junk',
              '1e999',
              '1e99',
              '2024-05-09T12:00+23:00',
              '0001-01-01T00:00+23:00',
            ]),
          ).to.deep.equal([value]);
        }
        await driver.exec('ROLLBACK');
      });
    }

    if (dialect === 'sqlite') {
      it('finds numbers in a column without a type', async () => {
        await driver.exec("CREATE TABLE loose (id, name); INSERT INTO loose VALUES (7, 'a'), ('8', 'b'), (0, 'c')");
        expect(await found('exists:loose,id', [7, '7', 8, '07', 'abc'])).to.deep.equal([7, '7', 8]);
        expect(await found(new Unique('loose', 'name').ignore(7), ['a', 'b'])).to.deep.equal(['a']);
        await driver.exec("INSERT INTO loose VALUES (1.5, 'd'), (9007199254740993, 'e')");
        for (const [id, names] of [
          ['1.5', ['d']],
          ['9007199254740993', ['e']],
          ['07', []],
          ['8', ['b']],
        ])
          expect(await found(`exists:loose,name,id,${id}`, [...'abcde'])).to.deep.equal(names);
      });

      it('reads an unindexed table once for many values, and an indexed one through its index', async () => {
        const planOf = async (rule) => {
          let steps;
          const query = (sql, params) => ((steps = driver.query(`EXPLAIN QUERY PLAN ${sql}`, params)), []);
          await new Schema({ '*': rule }).checkAsync(count(50), { lookup: sqlLookup({ dialect, query }) });
          return steps.map(({ detail }) => detail).join('\n');
        };
        expect(await planOf('exists:tags,code'))
          .to.match(/^LIST SUBQUERY \d+\nSCAN t$/m)
          .and.not.include('CORRELATED');
        expect(await planOf('exists:tags,id')).to.include('SEARCH t USING INTEGER PRIMARY KEY');
      });
    }

    if (dialect === 'mysql') {
      it('finds in each type of column only what it holds', async () => {
        const stored = {
          date: '2024-05-06',
          datetime: '2024-05-06 10:00',
          timestamp: '2024-05-06 10:00',
          time: '00:00',
          year: '2024',
          'varbinary(9)': 'abc',
          blob: 'abc',
          "set('abc','x')": 'abc',
          'bit(1)': '0',
          'bigint unsigned': '18446744073709551615',
          'decimal(30,20)': '1.00000000000000000001',
          double: '1e30',
        };
        const others = [
          'junk',
          '',
          '1',
          '1e0',
          '2024-02-30',
          '2024-05-06x',
          '2024x',
          '1e30x',
          '😀',
          '9999-12-31',
          '0001-01-01',
        ];
        others.push('18446744073709551616', '1.00000000000000000002');
        for (const [at, [type, value]] of Object.entries(stored).entries()) {
          const table = `typed${at}`;
          await driver.exec(`CREATE TEMPORARY TABLE ${table} (id integer, c ${type})`);
          await driver.exec(`INSERT INTO ${table} VALUES (1, ${type === 'bit(1)' ? value : `'${value}'`})`);
          expect(await found(`exists:${table},c`, [value, ...others]), type).to.deep.equal([value]);
          for (const other of [value, ...others]) {
            const rule = new Exists(table, 'id').whereNot('c', other);
            expect(await found(rule, [1]), `${type} is not ${other}`).to.deep.equal(other === value ? [] : [1]);
          }
        }
      });

      it('ignores case in a column of bytes', async () => {
        await driver.exec('CREATE TEMPORARY TABLE bytes (c varbinary(9))');
        await driver.exec("INSERT INTO bytes VALUES ('Ötter')");
        expect(await found('exists:bytes,c,ignore_case', ['öTTER', 'otter'])).to.deep.equal(['öTTER']);
      });

      it('finds the zero date of an older schema', async () => {
        await driver.exec("SET sql_mode = ''");
        await driver.exec('CREATE TEMPORARY TABLE legacy (id integer, gone datetime)');
        await driver.exec("INSERT INTO legacy VALUES (1, '0000-00-00'), (2, '2024-05-06')");
        const ids = await found('exists:legacy,id,gone,0000-00-00 00:00:00', [1, 2]);
        await driver.exec('SET sql_mode = DEFAULT');
        expect(ids).to.deep.equal([1]);
        expect(await found('exists:users,deleted_on', ['0000-00-00', '2024-05-06'])).to.deep.equal(['2024-05-06']);
      });

      it('does not find text that the character set of a column lacks', async () => {
        await driver.exec('CREATE TEMPORARY TABLE towns (name varchar(9) CHARACTER SET latin1)');
        await driver.exec("INSERT INTO towns VALUES ('Köln'), ('?')");
        expect(await found('exists:towns,name', ['😀', 'köln', '東京', 'Bonn'])).to.deep.equal(['köln']);
        const error = await rejectionOf(found(new Unique('towns', 'name').whereNot('name', '😀'), ['Köln']));
        expect(error.message).to.match(/collation/i);
      });
    }
  });
}

for (const { name, dialect, init } of ORMS) {
  describe(`mikroOrmLookup on ${name}`, () => {
    const connection = { queries: 0, lookup: undefined as unknown };
    const User = new EntitySchema({
      name: 'User',
      tableName: 'users',
      properties: {
        id: { type: 'integer', primary: true },
        email: { type: 'string' },
        teamId: { type: 'integer' },
        active: { type: 'boolean' },
      },
    } as never);
    const Handle = new EntitySchema({
      name: 'Handle',
      tableName: 'handles',
      properties: { id: { type: 'integer', primary: true }, name: { type: 'string' } },
    } as never);
    let orm;
    before(async () => {
      orm = await init({ entities: [User, Handle], debug: ['query'], logger: () => connection.queries++ });
      await createTables((sql) => orm.em.execute(sql), dialect);
      connection.lookup = mikroOrmLookup(orm.em.fork());
    });
    after(() => orm.close());
    behavesAsALookup(connection);

    const check = (data, rules, em = orm.em.fork()) =>
      new Schema(rules).checkAsync(data, { lookup: mikroOrmLookup(em) });

    it('reads entities by their properties', async () => {
      const rules = {
        a: 'entity:User',
        b: 'entity:User',
        c: 'entities:User',
        email: 'unique_entity:User',
        e: new UniqueEntity('User', 'email').ignore(1),
        f: new EntityExists('User').where('teamId', 1),
        g: 'entity:User,id,teamId[],1,teamId[],2',
        h: 'unique_entity:Handle,name,ignore_case',
      };
      const errors = await check(
        { a: 2, b: 'abc', c: [1, 3], email: 'KIM@x.org', e: 'kim@x.org', f: 2, g: 2, h: 'ötzi' },
        rules,
      );
      expect(errors.all()).to.deep.equal({
        b: ['b does not exist'],
        c: ['c must only contain items that exist'],
        email: ['email is already taken'],
        f: ['f does not exist'],
        g: ['g does not exist'],
        h: ['h is already taken'],
      });
    });

    it('sees what the entity manager sees', async () => {
      const em = orm.em.fork();
      addFilter(em, 'team', { teamId: 1 }, User);
      await em.begin();
      await em.execute("INSERT INTO users VALUES (3, 'new@x.org', 1, true, NULL)");
      const errors = await check([1, 2, 3], 'all:entity:User', em).finally(() => em.rollback());
      expect(errors.keys()).to.deep.equal(['1']);
    });

    it('rejects for an entity or a property that it does not know', async () => {
      expect((await rejectionOf(check(1, 'entity:Nobody'))).message).to.include('no entity "Nobody"');
      expect((await rejectionOf(check(1, 'entity:User,team_id'))).message).to.include('"team_id" is not a property');
    });
  });
}
