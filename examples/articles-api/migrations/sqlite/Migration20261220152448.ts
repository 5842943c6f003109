import { Migration } from '@mikro-orm/migrations';

export class Migration20261220152448 extends Migration {
  override async up(): Promise<void> {
    this.addSql('alter table articles add column updated_at datetime null;');
    this.addSql('update articles set updated_at = created_at;');
    // libSQL changes the column in place. Rebuilding the table, as SQLite would need, deletes the links to its tags.
    this.addSql('alter table articles alter column updated_at to updated_at datetime not null;');
  }

  override async down(): Promise<void> {
    this.addSql('alter table articles drop column updated_at;');
  }
}
