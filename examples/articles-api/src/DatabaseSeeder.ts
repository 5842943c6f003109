import { randomBytes } from 'node:crypto';
import type { EntityManager, IMigrator } from '@mikro-orm/core';
import { Seeder } from '@mikro-orm/seeder';
import { hashToken, Tag, User } from './entities';

/** Migrates, as the server does when it starts. Then adds the tags once, and a new author on each run. */
export class DatabaseSeeder extends Seeder {
  async run(em: EntityManager): Promise<void> {
    await em.config.getExtension<IMigrator>('@mikro-orm/migrator')!.up();
    if ((await em.count(Tag)) === 0) for (const name of ['news', 'guides', 'releases']) em.create(Tag, { name });
    const token = randomBytes(32).toString('hex');
    em.create(User, { name: `Author ${(await em.count(User)) + 1}`, tokenHash: hashToken(token) });
    await em.flush();
    console.log(`Token: ${token}`);
  }
}
