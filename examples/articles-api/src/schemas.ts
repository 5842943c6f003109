import { Schema } from 'rulebag';
import { UniqueEntity } from 'rulebag/database';

// PostgreSQL cannot store a zero byte in text.
const title = 'required|string|trim|between:3,200|not_regex:/\\x00/';
const body = 'required|string|not_regex:/\\x00/';
const slug = 'string|max:100|regex:/^[a-z0-9]+(-[a-z0-9]+)*$/';
const tags = { tags: 'array|max:20|unique_items|entities:Tag', 'tags.*': 'integer' } as const;

export const newArticle = new Schema({ title, body, slug: [slug, 'unique_entity:Article'], ...tags });

export const articleChanges = new Schema({
  title: ['sometimes', title],
  body: ['sometimes', body],
  slug: [slug, new UniqueEntity('Article').ignore(({ services }) => services.articleId)],
  ...tags,
});

export const paging = new Schema({
  page: 'integer|between:1,1000000|default:1',
  per_page: 'integer|between:1,100|default:20',
});

export const articleId = new Schema('required|integer|between:1,2147483647');
