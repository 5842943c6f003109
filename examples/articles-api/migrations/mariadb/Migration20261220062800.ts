import { Migration } from '@mikro-orm/migrations';

export class Migration20261220062800 extends Migration {
  override async up(): Promise<void> {
    this.addSql(
      `create table \`tags\` (\`id\` int unsigned not null auto_increment primary key, \`name\` varchar(255) not null) default character set utf8mb4 engine = InnoDB;`,
    );
    this.addSql(`alter table \`tags\` add unique \`tags_name_unique\`(\`name\`);`);

    this.addSql(
      `create table \`users\` (\`id\` int unsigned not null auto_increment primary key, \`name\` varchar(255) not null, \`token_hash\` varchar(64) not null) default character set utf8mb4 engine = InnoDB;`,
    );
    this.addSql(`alter table \`users\` add unique \`users_token_hash_unique\`(\`token_hash\`);`);

    this.addSql(
      `create table \`articles\` (\`id\` int unsigned not null auto_increment primary key, \`title\` varchar(200) not null, \`slug\` varchar(100) not null, \`body\` mediumtext not null, \`author_id\` int unsigned not null, \`created_at\` datetime(3) not null) default character set utf8mb4 engine = InnoDB;`,
    );
    this.addSql(`alter table \`articles\` add unique \`articles_slug_unique\`(\`slug\`);`);
    this.addSql(`alter table \`articles\` add index \`articles_author_id_index\`(\`author_id\`);`);
    this.addSql(`alter table \`articles\` add index \`articles_created_at_index\`(\`created_at\`);`);

    this.addSql(
      `create table \`articles_tags\` (\`article_id\` int unsigned not null, \`tag_id\` int unsigned not null, primary key (\`article_id\`, \`tag_id\`)) default character set utf8mb4 engine = InnoDB;`,
    );
    this.addSql(`alter table \`articles_tags\` add index \`articles_tags_article_id_index\`(\`article_id\`);`);
    this.addSql(`alter table \`articles_tags\` add index \`articles_tags_tag_id_index\`(\`tag_id\`);`);

    this.addSql(
      `alter table \`articles\` add constraint \`articles_author_id_foreign\` foreign key (\`author_id\`) references \`users\` (\`id\`) on update cascade;`,
    );

    this.addSql(
      `alter table \`articles_tags\` add constraint \`articles_tags_article_id_foreign\` foreign key (\`article_id\`) references \`articles\` (\`id\`) on update cascade on delete cascade;`,
    );
    this.addSql(
      `alter table \`articles_tags\` add constraint \`articles_tags_tag_id_foreign\` foreign key (\`tag_id\`) references \`tags\` (\`id\`) on update cascade on delete cascade;`,
    );
  }

  override async down(): Promise<void> {
    this.addSql(`alter table \`articles_tags\` drop foreign key \`articles_tags_tag_id_foreign\`;`);

    this.addSql(`alter table \`articles\` drop foreign key \`articles_author_id_foreign\`;`);

    this.addSql(`alter table \`articles_tags\` drop foreign key \`articles_tags_article_id_foreign\`;`);

    this.addSql(`drop table if exists \`tags\`;`);

    this.addSql(`drop table if exists \`users\`;`);

    this.addSql(`drop table if exists \`articles\`;`);

    this.addSql(`drop table if exists \`articles_tags\`;`);
  }
}
