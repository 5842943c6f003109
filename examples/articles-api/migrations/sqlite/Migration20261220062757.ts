import { Migration } from '@mikro-orm/migrations';

export class Migration20261220062757 extends Migration {
  override async up(): Promise<void> {
    this.addSql(`create table \`tags\` (\`id\` integer not null primary key autoincrement, \`name\` text not null);`);
    this.addSql(`create unique index \`tags_name_unique\` on \`tags\` (\`name\`);`);

    this.addSql(
      `create table \`users\` (\`id\` integer not null primary key autoincrement, \`name\` text not null, \`token_hash\` text not null);`,
    );
    this.addSql(`create unique index \`users_token_hash_unique\` on \`users\` (\`token_hash\`);`);

    this.addSql(
      `create table \`articles\` (\`id\` integer not null primary key autoincrement, \`title\` text not null, \`slug\` text not null, \`body\` text not null, \`author_id\` integer not null, \`created_at\` datetime not null, constraint \`articles_author_id_foreign\` foreign key(\`author_id\`) references \`users\`(\`id\`) on update cascade);`,
    );
    this.addSql(`create unique index \`articles_slug_unique\` on \`articles\` (\`slug\`);`);
    this.addSql(`create index \`articles_author_id_index\` on \`articles\` (\`author_id\`);`);
    this.addSql(`create index \`articles_created_at_index\` on \`articles\` (\`created_at\`);`);

    this.addSql(
      `create table \`articles_tags\` (\`article_id\` integer not null, \`tag_id\` integer not null, constraint \`articles_tags_article_id_foreign\` foreign key(\`article_id\`) references \`articles\`(\`id\`) on delete cascade on update cascade, constraint \`articles_tags_tag_id_foreign\` foreign key(\`tag_id\`) references \`tags\`(\`id\`) on delete cascade on update cascade, primary key (\`article_id\`, \`tag_id\`));`,
    );
    this.addSql(`create index \`articles_tags_article_id_index\` on \`articles_tags\` (\`article_id\`);`);
    this.addSql(`create index \`articles_tags_tag_id_index\` on \`articles_tags\` (\`tag_id\`);`);
  }

  override async down(): Promise<void> {
    for (const table of ['articles_tags', 'articles', 'users', 'tags']) this.addSql(`drop table ${table};`);
  }
}
