import { Migration } from '@mikro-orm/migrations';

export class Migration20261220152449 extends Migration {
  override async up(): Promise<void> {
    this.addSql('alter table articles add column updated_at timestamptz(3) null;');
    this.addSql('update articles set updated_at = created_at;');
    this.addSql('alter table articles alter column updated_at set not null;');
  }

  override async down(): Promise<void> {
    this.addSql('alter table articles drop column updated_at;');
  }
}
