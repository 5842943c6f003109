import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { MikroORM } from '@mikro-orm/core';
import { expect } from 'chai';
import { DATABASE_URL, env, folder, script, startServer } from './harness';
import { hashToken } from './src/entities';
import { configFor } from './src/mikro-orm.config';

/** The first release wrote the fixture through its seeder and its routes: three articles, the last of them deleted. */
const TOKEN = '405615a790582a8e543d9c007291a8e4a732f5943c8e0e2134e1a9d5b603810d';
const author = { id: 1, name: 'Author 1' };
const at = (time) => ({ createdAt: time, updatedAt: time });
const ARTICLES = [
  { id: 2, title: 'Second', slug: 'second', body: 'No tags', ...at('2026-12-20T15:24:46.551Z'), author, tags: [] },
  {
    id: 1,
    title: 'Grüße 😀',
    slug: 'first',
    body: 'First\nbody',
    ...at('2026-12-20T15:24:46.495Z'),
    author,
    tags: [
      { id: 1, name: 'news' },
      { id: 2, name: 'guides' },
    ],
  },
];

async function expectWhole(url) {
  const { call, stop } = await startServer(url);
  try {
    const { data } = (await call('GET', '')).body;
    for (const { tags } of data) tags.sort((one, other) => one.id - other.id);
    expect(data).to.deep.equal(ARTICLES);
    expect((await call('PUT', '/1', TOKEN, { slug: 'second' })).status).to.equal(422);
    expect((await call('POST', '', TOKEN, { title: 'New', body: 'Text' })).body.id).to.equal(4);
    expect((await call('DELETE', '/4', TOKEN)).status).to.equal(204);
  } finally {
    await stop();
  }
}

async function withOrm(url, use) {
  const config = configFor(url);
  const orm = await MikroORM.init({ ...config, migrations: { ...config.migrations, silent: true } });
  try {
    return await use(orm);
  } finally {
    await orm.close();
  }
}

const wipe = (orm) => orm.schema.dropSchema({ dropMigrationsTable: true });

describe(`the migrations on ${DATABASE_URL.split(':')[0]}`, () => {
  it('open a SQLite file that the first release wrote', async () => {
    copyFileSync('fixtures/first-release.db', `${folder}/released.sqlite`);
    await expectWhole(`sqlite:${folder}/released.sqlite`);
  });

  it('keep the rows of the first schema, up and down', async () => {
    await withOrm(DATABASE_URL, async (orm) => {
      await wipe(orm);
      const [first] = await orm.migrator.getPendingMigrations();
      await orm.migrator.up({ to: first.name });
      const insert = (table, row) =>
        orm.em.execute(
          `insert into ${table} (${Object.keys(row)}) values (${Object.keys(row).fill('?')})`,
          Object.values(row),
        );
      await insert('users', { name: author.name, token_hash: hashToken(TOKEN) });
      for (const name of ['news', 'guides']) await insert('tags', { name });
      for (const { title, slug, body, createdAt } of [ARTICLES[1], ARTICLES[0], { ...ARTICLES[0], slug: 'deleted' }])
        await insert('articles', { title, slug, body, author_id: 1, created_at: new Date(createdAt) });
      await orm.em.execute('delete from articles where id = 3');
      for (const tag_id of [1, 2]) await insert('articles_tags', { article_id: 1, tag_id });
    });
    expect(script('migration:status')).to.match(/^applied {2}Migration\d+\npending {2}Migration\d+\nRun /);
    script('migration:apply');
    expect(script('migration:status')).to.match(/^(applied {2}Migration\d+\n){2}The database is up to date/);
    script('migration:rollback');
    await expectWhole(DATABASE_URL);
  });

  it('are applied before seeding', async () => {
    await withOrm(DATABASE_URL, wipe);
    expect(script('seed')).to.match(/^Token: \w{64}$/m);
  });
});

// It needs no server, so the run on SQLite is enough.
if (DATABASE_URL.startsWith('sqlite:')) {
  describe('a newly generated migration for SQLite', () => {
    const copy = `${folder}/copy`;
    const url = `sqlite:${copy}/released.sqlite`;
    const run = (name) =>
      spawnSync('npm', ['run', '--silent', name], { cwd: copy, env: { ...env, DATABASE_URL: url }, encoding: 'utf8' });

    /** Edits the entities in a copy of the project, and generates and applies their migration. */
    async function migrateWith(from, to) {
      rmSync(copy, { recursive: true, force: true });
      for (const name of ['src', 'migrations', 'package.json', 'tsconfig.json'])
        cpSync(name, `${copy}/${name}`, { recursive: true });
      symlinkSync(`${__dirname}/node_modules`, `${copy}/node_modules`);
      copyFileSync('fixtures/first-release.db', `${copy}/released.sqlite`);
      await withOrm(url, (orm) => orm.migrator.up());
      writeFileSync(`${copy}/src/entities.ts`, readFileSync('src/entities.ts', 'utf8').replace(from, to));
      expect(run('migration:generate').stdout).to.include('successfully created');
      expect(run('migration:apply').status).to.equal(0);
    }
    const differences = () => withOrm(url, (orm) => orm.schema.getUpdateSchemaSQL({ wrap: false }));

    it('is rolled back when it adds columns, indexes and tables', async () => {
      await migrateWith(
        'tags: ()',
        'editor: () => p.manyToOne(User).nullable(), note: p.string().nullable().unique(), fans: () => p.manyToMany(User).owner(), $&',
      );
      expect(await differences()).to.include('articles_fans');
      expect(run('migration:rollback').status).to.equal(0);
      expect(await differences()).to.equal('');
      await expectWhole(url);
    });

    it('says why not when it drops something', async () => {
      await migrateWith(/body: .*/, '');
      const { status, stderr } = run('migration:rollback');
      expect(status).to.equal(1);
      expect(stderr).to.match(/^Migration\d+ cannot be rolled back .* drop column `body`;\n$/);
      expect(run('migration:status').stdout).to.not.include('pending');
    });
  });
}
