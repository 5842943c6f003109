import { expect } from 'chai';
import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session';
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2';
import { drizzle as drizzlePg } from 'drizzle-orm/node-postgres';
import { BaseSQLiteDatabase, SQLiteSyncDialect } from 'drizzle-orm/sqlite-core';
import knex from 'knex';
import KnexSqlite from 'knex/lib/dialects/better-sqlite3';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import mysql from 'mysql2';
import pg from 'pg';
import ts from 'typescript';
import { Schema } from '../../src';
import { Unique } from '../../src/integrations/database';
import { ENTRY_PATHS, readPage } from '../docs/pages';
import { createTables, MYSQL_SERVERS } from './databases';

const { POSTGRES_URL } = process.env;

/** The functions exactly as the manual prints them. */
function loadRecipes() {
  const [, source] = /## Drizzle[^]*?```ts\n([^]*?)```/.exec(readPage('docs/databases.md'))!;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: ts.ModuleKind.CommonJS } });
  const recipes: Record<string, (...given: unknown[]) => never> = {};
  new Function('require', 'exports', outputText)((id) => module.require(ENTRY_PATHS[id]?.[0] ?? id), recipes);
  return recipes;
}

/** Each gives the database as Drizzle, Kysely and Knex see it. libsql stands in for better-sqlite3, whose interface it has. */
const DATABASES = {
  sqlite() {
    const database = new Sqlite(':memory:');
    const dialect = new SQLiteSyncDialect();
    class Client extends KnexSqlite {
      _driver() {
        return Sqlite;
      }
      acquireRawConnection = async () => database;
      destroyRawConnection = async () => undefined;
    }
    return {
      drizzle: [
        'forDrizzleSqlite',
        new BaseSQLiteDatabase(
          'sync',
          dialect,
          new BetterSQLiteSession(database as never, dialect, undefined),
          undefined,
        ),
      ],
      kysely: new SqliteDialect({ database: database as never }),
      knex: { client: Client, connection: { filename: ':memory:' }, useNullAsDefault: true },
      close: () => database.close(),
    };
  },
  ...(POSTGRES_URL && {
    postgres() {
      const pool = new pg.Pool({ connectionString: POSTGRES_URL });
      return {
        drizzle: ['forDrizzlePg', drizzlePg(pool)],
        kysely: new PostgresDialect({ pool }),
        knex: { client: 'pg', connection: POSTGRES_URL },
        close: () => pool.end(),
      };
    },
  }),
  ...Object.fromEntries(
    MYSQL_SERVERS.map(({ name, url }) => [
      name,
      () => {
        const pool = mysql.createPool(url);
        return {
          drizzle: ['forDrizzleMysql', drizzleMysql(pool)],
          kysely: new MysqlDialect({ pool }),
          knex: { client: 'mysql2', connection: url },
          close: () => pool.promise().end(),
        };
      },
    ]),
  ),
};

const schema = new Schema({
  'emails.*': new Unique('users', 'email').where('active', true).ignore(2),
  'days.*': 'date|unique:users,deleted_on',
  'ids.*': 'exists:tags,id',
});
const data = {
  emails: ['KIM@x.org', 'ada@x.org', "?' $1 :id \\?"],
  days: ['6 May 2024', '7 May 2024'],
  ids: [1, '1199', 1200, 'abc'],
};

for (const [server, open] of Object.entries(DATABASES)) {
  const dialect = ['sqlite', 'postgres'].includes(server) ? server : 'mysql';
  describe(`the manual's recipes on ${server}`, () => {
    let recipes, database, db;
    before(async () => {
      recipes = loadRecipes();
      database = open();
      db = knex(database.knex);
      await createTables((sql) => db.raw(sql), dialect);
    });
    after(async () => {
      await db.destroy();
      await database.close();
    });

    const lookups = {
      Drizzle: () => recipes[database.drizzle[0]](database.drizzle[1]),
      Kysely: () => recipes.forKysely(new Kysely({ dialect: database.kysely }), dialect),
      Knex: () => recipes.forKnex(db, dialect),
    };
    for (const [name, lookup] of Object.entries(lookups)) {
      it(`look up through ${name}`, async () => {
        const errors = await schema.checkAsync(data, { lookup: lookup() });
        expect(errors.keys()).to.deep.equal(['emails.0', 'days.0', 'ids.2', 'ids.3']);
      });
    }
  });
}
