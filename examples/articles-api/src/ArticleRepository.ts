import { EntityRepository } from '@mikro-orm/core';
import type { Article } from './entities';

const populate = ['author', 'tags'] as const;

/** Loads articles together with their author and tags. */
export class ArticleRepository extends EntityRepository<Article> {
  newestFirst(page: number, perPage: number) {
    const orderBy = { createdAt: 'desc', id: 'desc' } as const;
    return this.findAndCount({}, { populate, orderBy, limit: perPage, offset: (page - 1) * perPage });
  }

  byId(id: number) {
    return this.findOne({ id }, { populate, refresh: true });
  }
}
