import assert from 'node:assert/strict';
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { Utils } from '@mikro-orm/core';
import { MikroORM as SqliteOrm } from '@mikro-orm/libsql';
import { MikroORM as MariaDbOrm } from '@mikro-orm/mariadb';
import { MikroORM as MySqlOrm } from '@mikro-orm/mysql';
import { MikroORM as PostgresOrm } from '@mikro-orm/postgresql';
import Sqlite from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';

const { POSTGRES_URL, MARIADB_URL, MYSQL_URL, MIKRO_ORM_MAJOR = '6' } = process.env;

assert.equal(Utils.getORMVersion().split('.')[0], MIKRO_ORM_MAJOR, 'Another version of MikroORM was loaded.');

/** The servers of the `mysql` dialect whose address is set. */
export const MYSQL_SERVERS = [
  { name: 'MariaDB', url: MARIADB_URL!, Orm: MariaDbOrm },
  { name: 'MySQL', url: MYSQL_URL!, Orm: MySqlOrm },
].filter(({ url }) => url);

/** What differs in the test tables: types of text that ignore case and that do not, and what they need first. */
const DIALECTS = {
  sqlite: { setup: [], caseless: 'text COLLATE NOCASE', cased: 'text' },
  postgres: { setup: ['CREATE EXTENSION IF NOT EXISTS citext'], caseless: 'citext', cased: 'text' },
  mysql: { setup: [], caseless: 'varchar(99) COLLATE utf8mb4_unicode_ci', cased: 'varchar(99) COLLATE utf8mb4_bin' },
};

function openSqlite() {
  const database = new Sqlite(':memory:');
  return {
    exec: (sql) => database.exec(sql),
    query: (sql, params) => database.prepare(sql).all(params),
    close: () => database.close(),
  };
}

function openPostgres(client, close) {
  return {
    exec: (sql) => client.query(sql),
    query: async (sql, params) => (await client.query(sql, params)).rows,
    close,
  };
}

function openPglite() {
  const database = new PGlite({ extensions: { citext } });
  return openPostgres(database, () => database.close());
}

function openPg() {
  const pool = new pg.Pool({ connectionString: POSTGRES_URL, max: 1 });
  return openPostgres(pool, () => pool.end());
}

function openMysql(uri, method) {
  const pool = mysql.createPool({ uri, connectionLimit: 1 });
  return {
    exec: (sql) => pool.query(sql),
    query: async (sql, params) => (await pool[method](sql, params))[0],
    close: () => pool.end(),
  };
}

/** The embedded databases, and the servers whose address is set. */
export const DRIVERS = [
  { name: 'libsql', dialect: 'sqlite', open: openSqlite },
  { name: 'PGlite', dialect: 'postgres', open: openPglite },
  ...(POSTGRES_URL ? [{ name: 'pg', dialect: 'postgres', open: openPg }] : []),
  ...MYSQL_SERVERS.flatMap(({ name, url }) =>
    ['execute', 'query'].map((method) => ({
      name: `${name} through mysql2's ${method}`,
      dialect: 'mysql',
      open: () => openMysql(url, method),
    })),
  ),
];

export const ORMS = [
  { name: 'libsql', dialect: 'sqlite', init: (options) => SqliteOrm.init({ dbName: ':memory:', ...options }) },
  ...(POSTGRES_URL
    ? [
        {
          name: 'PostgreSQL',
          dialect: 'postgres',
          init: (options) => PostgresOrm.init({ clientUrl: POSTGRES_URL, ...options }),
        },
      ]
    : []),
  ...MYSQL_SERVERS.map(({ name, url, Orm }) => ({
    name,
    dialect: 'mysql',
    init: (options) => Orm.init({ clientUrl: url, ...options }),
  })),
];

/** Adds a filter in the way of the MikroORM that is loaded; see .ci/mikro-orm-7. */
export const addFilter = (em, name, cond, schema, options = {}) =>
  MIKRO_ORM_MAJOR === '6'
    ? em.addFilter(name, cond, [schema.name], options)
    : em.addFilter({ name, cond, entity: [schema], ...options });

export async function createTables(exec, dialect) {
  const { setup, caseless, cased } = DIALECTS[dialect];
  const tags = Array.from({ length: 1200 }, (_, id) => `(${id}, '${id}')`);
  const statements = [
    ...setup,
    'DROP TABLE IF EXISTS users',
    'DROP TABLE IF EXISTS tags',
    `CREATE TABLE users (id integer PRIMARY KEY, email ${caseless}, team_id integer, active boolean, deleted_on date)`,
    "INSERT INTO users VALUES (1, 'kim@x.org', 1, true, NULL), (2, 'ada@x.org', NULL, false, '2024-05-06')",
    'DROP TABLE IF EXISTS handles',
    `CREATE TABLE handles (id integer PRIMARY KEY, name ${cased})`,
    "INSERT INTO handles VALUES (1, 'Otter'), (2, 'Ötzi'), (3, 'Иван'), (4, 'Οδος'), (5, 'ΝΟΥΣ'), (6, 'a_%'), (7, NULL)",
    'CREATE TABLE tags (id integer PRIMARY KEY, code varchar(9))',
    `INSERT INTO tags VALUES ${tags}`,
  ];
  for (const sql of statements) await exec(sql);
}
