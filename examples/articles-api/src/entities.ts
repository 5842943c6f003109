import { createHash } from 'node:crypto';
import { defineEntity, TextType, type InferEntity, type Platform } from '@mikro-orm/core';
import { MariaDbPlatform } from '@mikro-orm/mariadb';

/** MariaDB's plain `text` ends at 64 kB, which a request can exceed. */
class LongText extends TextType {
  getColumnType(_property: unknown, platform: Platform) {
    return platform instanceof MariaDbPlatform ? 'mediumtext' : 'text';
  }
}

export const User = defineEntity({
  name: 'User',
  tableName: 'users',
  properties: (p) => ({
    id: p.integer().primary().autoincrement(),
    name: p.string(),
    tokenHash: p.string().length(64).unique(),
  }),
});

export const Tag = defineEntity({
  name: 'Tag',
  tableName: 'tags',
  properties: (p) => ({
    id: p.integer().primary().autoincrement(),
    name: p.string().unique(),
  }),
});

export const Article = defineEntity({
  name: 'Article',
  tableName: 'articles',
  properties: (p) => ({
    id: p.integer().primary().autoincrement(),
    title: p.string().length(200),
    // The index settles a race that the `unique_entity` rule cannot see.
    slug: p.string().length(100).unique(),
    body: p.type(LongText),
    author: () => p.manyToOne(User),
    tags: () => p.manyToMany(Tag).owner(),
    createdAt: p
      .datetime()
      .length(3)
      .index()
      .onCreate(() => new Date()),
    updatedAt: p
      .datetime()
      .length(3)
      .onCreate((article) => article.createdAt),
  }),
});

export type User = InferEntity<typeof User>;
export type Article = InferEntity<typeof Article>;

/** Tokens are long and random, so a fast hash is enough to make a stolen table useless. */
export const hashToken = (token: string) => createHash('sha256').update(token).digest('hex');
