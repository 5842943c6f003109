import { randomUUID } from 'node:crypto';
import { RequestContext } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/libsql';
import express, { type Request, type Response } from 'express';
import type { EventDispatcher } from 'rulebag';
import { mikroOrmLookup } from 'rulebag/database';
import { validate } from 'rulebag/express';
import { ArticleRepository } from './ArticleRepository';
import { Article, hashToken, User } from './entities';
import { HttpError, sendError } from './errors';
import { ArticleCreated, ArticleDeleted, ArticleUpdated, TokenAccepted, TokenRefused } from './events';
import { articleChanges, articleId, newArticle, paging } from './schemas';

const present = ({ author, tags, id, title, slug, body, createdAt, updatedAt }: Article) => ({
  id,
  title,
  slug,
  body,
  createdAt,
  updatedAt,
  author: { id: author.id, name: author.name },
  tags: tags.map((tag) => ({ id: tag.id, name: tag.name })),
});

/** `em` is the global entity manager, which hands each call to the fork of the current request. */
export function createApp(em: EntityManager, events: EventDispatcher) {
  const articles = new ArticleRepository(em, Article);
  const lookup = mikroOrmLookup(em);

  async function findArticle(id: unknown) {
    const article = articleId.passes(id) && (await articles.byId(Number(id)));
    if (!article) throw new HttpError(404, 'There is no such article');
    return article;
  }

  async function authenticate(request: Request, response: Response, next: () => void) {
    const token = /^Bearer (\S+)$/i.exec(request.get('authorization') ?? '')?.[1];
    const user = token && (await em.findOne(User, { tokenHash: hashToken(token) }));
    events.dispatch(user ? new TokenAccepted(user.id) : new TokenRefused(token ? 'unknown' : 'missing'));
    if (!user) throw new HttpError(401, 'Send a valid bearer token');
    response.locals.user = user;
    next();
  }

  async function ownArticle(request: Request, response: Response, next: () => void) {
    const article = (response.locals.article = await findArticle(request.params.id));
    if (article.author.id !== response.locals.user.id)
      throw new HttpError(403, 'Only its author may change an article');
    next();
  }

  const app = express().use((_request, _response, next) => RequestContext.create(em, next));
  const readJson = express.json({ type: () => true });

  app.get('/api/articles', validate({ query: paging }), async ({ query: { page, per_page } }, response) => {
    const [found, total] = await articles.newestFirst(page, per_page);
    response.json({ data: found.map(present), page, per_page, total });
  });

  app.get('/api/articles/:id', async ({ params }, response) => {
    response.json(present(await findArticle(params.id)));
  });

  app.post('/api/articles', authenticate, readJson, validate(newArticle, { lookup }), async ({ body }, response) => {
    const article = em.create(Article, { slug: randomUUID(), ...body, author: response.locals.user });
    await em.flush();
    events.dispatch(new ArticleCreated(article.id));
    response
      .status(201)
      .location(`/api/articles/${article.id}`)
      .json(present(await findArticle(article.id)));
  });

  const validateChanges = validate(articleChanges, {
    lookup,
    perRequest: ({ params }) => ({ context: { articleId: params.id } }),
  });
  app.put('/api/articles/:id', authenticate, ownArticle, readJson, validateChanges, async ({ body }, response) => {
    const article: Article = response.locals.article;
    // Set by hand, because a change of tags alone does not update the row.
    em.assign(article, { ...body, updatedAt: new Date() });
    await em.flush();
    events.dispatch(new ArticleUpdated(article.id));
    response.json(present(await findArticle(article.id)));
  });

  app.delete('/api/articles/:id', authenticate, ownArticle, async (_request, response) => {
    const article: Article = response.locals.article;
    await em.remove(article).flush();
    events.dispatch(new ArticleDeleted(article.id));
    response.status(204).end();
  });

  return app.use((_request, _response, next) => next(new HttpError(404, 'There is no such route'))).use(sendError);
}
