import type { Options } from '@mikro-orm/core';
import { LibSqlDriver } from '@mikro-orm/libsql';
import { MariaDbDriver } from '@mikro-orm/mariadb';
import { Migrator } from '@mikro-orm/migrations';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { SeedManager } from '@mikro-orm/seeder';
import { Article, Tag, User } from './entities';
import { SqliteMigrationGenerator } from './SqliteMigrationGenerator';

function connectionFor(url: string): [dialect: string, Options] {
  if (/^postgres(ql)?:/.test(url)) return ['postgresql', { driver: PostgreSqlDriver, clientUrl: url }];
  if (/^(mysql|mariadb):/.test(url)) return ['mariadb', { driver: MariaDbDriver, clientUrl: url }];
  if (url.startsWith('sqlite:')) return ['sqlite', { driver: LibSqlDriver, dbName: url.slice('sqlite:'.length) }];
  throw new Error('DATABASE_URL must start with sqlite:, postgresql: or mysql:');
}

export function configFor(url: string) {
  const [dialect, connection] = connectionFor(url);
  // Generated migrations are SQL, so each dialect has its own.
  const migrations = `${__dirname}/../migrations/${dialect}`;
  return {
    ...connection,
    entities: [User, Tag, Article],
    extensions: [Migrator, SeedManager],
    forceUtcTimezone: true,
    migrations: {
      path: migrations,
      pathTs: migrations,
      snapshot: false,
      ...(dialect === 'sqlite' && { generator: SqliteMigrationGenerator }),
    },
    seeder: { path: __dirname, pathTs: __dirname, glob: '*Seeder.ts' },
  } satisfies Options;
}

export default configFor(process.env.DATABASE_URL ?? 'sqlite:articles.sqlite');
