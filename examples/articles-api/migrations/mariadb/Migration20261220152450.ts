import { Migration } from '@mikro-orm/migrations';

export class Migration20261220152450 extends Migration {
  override async up(): Promise<void> {
    this.addSql('alter table articles add column updated_at datetime(3) null;');
    this.addSql('update articles set updated_at = created_at;');
    this.addSql('alter table articles modify updated_at datetime(3) not null;');
  }

  override async down(): Promise<void> {
    this.addSql('alter table articles drop column updated_at;');
  }
}
