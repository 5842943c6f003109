import type { AddressInfo } from 'node:net';
import { MikroORM } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/libsql';
import { createApp } from './app';
import { createDispatcher } from './events';
import config from './mikro-orm.config';

async function main() {
  const orm = await MikroORM.init(config);
  await orm.migrator.up();
  const app = createApp(orm.em as EntityManager, createDispatcher());
  const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}

void main();
