import { MikroORM } from '@mikro-orm/core';
import config from './mikro-orm.config';

async function main() {
  const orm = await MikroORM.init(config);
  const applied = await orm.migrator.getExecutedMigrations();
  const pending = await orm.migrator.getPendingMigrations();
  for (const { name } of applied) console.log(`applied  ${name}`);
  for (const { name } of pending) console.log(`pending  ${name}`);
  console.log(pending.length > 0 ? 'Run "npm run migration:apply" to catch up.' : 'The database is up to date.');
  await orm.close();
}

void main();
