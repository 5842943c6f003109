import { Migration } from '@mikro-orm/migrations';

export class Migration20261220062759 extends Migration {
  override async up(): Promise<void> {
    this.addSql(`create table "tags" ("id" serial primary key, "name" varchar(255) not null);`);
    this.addSql(`alter table "tags" add constraint "tags_name_unique" unique ("name");`);

    this.addSql(
      `create table "users" ("id" serial primary key, "name" varchar(255) not null, "token_hash" varchar(64) not null);`,
    );
    this.addSql(`alter table "users" add constraint "users_token_hash_unique" unique ("token_hash");`);

    this.addSql(
      `create table "articles" ("id" serial primary key, "title" varchar(200) not null, "slug" varchar(100) not null, "body" text not null, "author_id" int not null, "created_at" timestamptz(3) not null);`,
    );
    this.addSql(`alter table "articles" add constraint "articles_slug_unique" unique ("slug");`);
    this.addSql(`create index "articles_created_at_index" on "articles" ("created_at");`);

    this.addSql(
      `create table "articles_tags" ("article_id" int not null, "tag_id" int not null, constraint "articles_tags_pkey" primary key ("article_id", "tag_id"));`,
    );

    this.addSql(
      `alter table "articles" add constraint "articles_author_id_foreign" foreign key ("author_id") references "users" ("id") on update cascade;`,
    );

    this.addSql(
      `alter table "articles_tags" add constraint "articles_tags_article_id_foreign" foreign key ("article_id") references "articles" ("id") on update cascade on delete cascade;`,
    );
    this.addSql(
      `alter table "articles_tags" add constraint "articles_tags_tag_id_foreign" foreign key ("tag_id") references "tags" ("id") on update cascade on delete cascade;`,
    );
  }

  override async down(): Promise<void> {
    this.addSql(`alter table "articles_tags" drop constraint "articles_tags_tag_id_foreign";`);

    this.addSql(`alter table "articles" drop constraint "articles_author_id_foreign";`);

    this.addSql(`alter table "articles_tags" drop constraint "articles_tags_article_id_foreign";`);

    this.addSql(`drop table if exists "tags" cascade;`);

    this.addSql(`drop table if exists "users" cascade;`);

    this.addSql(`drop table if exists "articles" cascade;`);

    this.addSql(`drop table if exists "articles_tags" cascade;`);
  }
}
