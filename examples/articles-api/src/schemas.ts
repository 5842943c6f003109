import { Schema } from 'rulebag';
import { UniqueEntity } from 'rulebag/database';

const slug = 'string|max:100|regex:/^[a-z0-9]+(-[a-z0-9]+)*$/';

export const newArticle = new Schema({
  // `printable` keeps out the zero byte, which PostgreSQL cannot store.
  title: 'required|string|trim|between:3,200|printable',
  body: 'required|string|printable',
  slug: [slug, 'unique_entity:Article'],
  tags: 'array|max:20|unique_items|entities:Tag',
  'tags.*': 'integer',
});

/** Any of an article's fields, and its own slug is not taken. */
export const articleChanges = newArticle
  .extend({ slug: [slug, new UniqueEntity('Article').ignore(({ services }) => services.articleId)] })
  .partial();

export const paging = new Schema({
  page: 'integer|between:1,1000000|default:1',
  per_page: 'integer|between:1,100|default:20',
});

export const articleId = new Schema('required|integer|between:1,2147483647');
