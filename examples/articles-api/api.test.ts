import { expect } from 'chai';
import { DATABASE_URL, script, startServer } from './harness';

describe(`the articles API on ${DATABASE_URL.split(':')[0]}`, () => {
  let server, call, waitForLog, author, stranger;

  const create = (fields = {}) => call('POST', '', author, { title: 'Hello', body: 'World', ...fields });

  before(async () => {
    script('migration:reset');
    script('migration:rollback');
    script('migration:rollback');
    expect(script('migration:list')).to.not.include('Migration20');
    script('migration:apply');
    expect(script('migration:list')).to.include('Migration20');
    [author, stranger] = [script('seed'), script('seed')].map((printed) => /Token: (\w+)/.exec(printed)![1]);
    server = await startServer();
    ({ call, waitForLog } = server);
  });
  after(() => server?.stop());

  it('has migrations that match its entities', () => {
    expect(script('migration:generate')).to.include('No changes required');
  });

  it('creates, reads, changes and deletes an article, and announces each change', async () => {
    const created = await create({ title: ' Grüße 😀 ', slug: 'hello', tags: [1, '2'], id: 999, author: 2 });
    const path = `/${created.body.id}`;
    expect(created.status).to.equal(201);
    expect(created.body).to.deep.include({ title: 'Grüße 😀', slug: 'hello', author: { id: 1, name: 'Author 1' } });
    expect(created.body.tags.map(({ name }) => name)).to.have.members(['news', 'guides']);
    expect(await call('GET', path)).to.deep.equal({ status: 200, body: created.body });

    const changed = await call('PUT', path, author, { slug: 'hello', body: 'x'.repeat(90_000), tags: [3] });
    expect([changed.status, changed.body.title, changed.body.body.length, changed.body.tags]).to.deep.equal([
      200,
      'Grüße 😀',
      90_000,
      [{ id: 3, name: 'releases' }],
    ]);
    expect((await call('DELETE', path, author)).status).to.equal(204);
    expect((await call('GET', path)).status).to.equal(404);
    await waitForLog(/ArticleCreated 1\nArticleUpdated 1\nArticleDeleted 1\n/);
  });

  it('notes when an article last changed, if only in its tags', async () => {
    const { id, createdAt, updatedAt } = (await create()).body;
    expect(updatedAt).to.equal(createdAt);
    while (Date.now() <= Date.parse(createdAt)) await new Promise(setImmediate);
    const changed = (await call('PUT', `/${id}`, author, { tags: [1] })).body;
    expect(changed.createdAt).to.equal(createdAt);
    expect(Date.parse(changed.updatedAt)).to.be.above(Date.parse(createdAt));
    await call('DELETE', `/${id}`, author);
  });

  it('lists the newest first, a page at a time', async () => {
    for (const title of ['One', 'Two', 'Three']) await create({ title, tags: [1, 2] });
    const titles = async (query) => (await call('GET', query)).body.data.map(({ title }) => title);
    expect([await titles('?per_page=2'), await titles('?per_page=2&page=2')]).to.deep.equal([
      ['Three', 'Two'],
      ['One'],
    ]);
    expect((await call('GET', '')).body).to.include({ page: 1, per_page: 20, total: 3 });
    const refused = await call('GET', '?page=0&per_page=many');
    expect([refused.status, Object.keys(refused.body.errors)]).to.deep.equal([422, ['page', 'per_page']]);
  });

  it('answers 400, 401, 403 and 404', async () => {
    const path = `/${(await create()).body.id}`;
    const expected = [
      [400, 'POST', '', author, '{"title":'],
      [400, 'PUT', path, author, '{'],
      [401, 'POST', '', undefined, {}],
      [401, 'PUT', path, 'wrong', {}],
      [401, 'DELETE', path],
      [403, 'PUT', path, stranger, {}],
      [403, 'DELETE', path, stranger],
      [404, 'GET', '/abc'],
      [404, 'GET', '/99999999999'],
      [404, 'PUT', '/999', author, {}],
      [404, 'DELETE', '/999', author],
      [404, 'PATCH', path],
    ] as [number, string, string][];
    for (const [status, ...request] of expected)
      expect((await call(...request)).status, request.join(' ')).to.equal(status);
  });

  it('logs tokens, until the observer of higher priority stops the refusals', async () => {
    const own = await startServer();
    try {
      for (const token of [undefined, ...Array(12).fill('wrong'), stranger]) await own.call('DELETE', '/999', token);
      await own.waitForLog(/user 2\n/, 'stderr');
    } finally {
      await own.stop();
    }
    expect(own.logs.stderr.trim().split('\n')).to.deep.equal([
      'TokenRefused as missing',
      ...Array(9).fill('TokenRefused as unknown'),
      'Further refusals in this minute are not logged',
      'TokenAccepted for user 2',
    ]);
  });

  it('answers bad JSON in plain words', async () => {
    for (const text of ['{"title":', 'title=Hello', '"Hello"'])
      expect(await call('POST', '', author, text)).to.deep.equal({
        status: 400,
        body: { message: 'The body must be a valid JSON object' },
      });
  });

  it('answers 422 with the errors by field', async () => {
    const path = `/${(await create()).body.id}`;
    await create({ slug: 'taken' });
    expect(await call('POST', '', author, { title: 'Hi', slug: 'taken', tags: [1, 99999999999] })).to.deep.equal({
      status: 422,
      body: {
        message: 'title must be between 3 and 200 characters',
        errors: {
          title: ['title must be between 3 and 200 characters'],
          body: ['body is required'],
          slug: ['slug is already taken'],
          tags: ['tags must only contain items that exist'],
        },
      },
    });
    const { status, body } = await call('PUT', path, author, { title: 'a\0bc', body: '', slug: 'taken' });
    expect([status, Object.keys(body.errors)]).to.deep.equal([422, ['title', 'body', 'slug']]);
  });

  it('gives a slug to one of two racing requests', async () => {
    for (let round = 0; round < 10; round++) {
      const both = await Promise.all([create({ slug: `race-${round}` }), create({ slug: `race-${round}` })]);
      expect(both.map(({ status }) => status)).to.have.members([201, 422]);
      expect(both.find(({ status }) => status === 422)!.body.errors).to.deep.equal({ slug: ['slug is already taken'] });
    }
  });
});
