import { TSMigrationGenerator } from '@mikro-orm/migrations';

/** The statements that only add or rename, each with the one that takes it back. */
const INVERSES: [RegExp, string][] = [
  [/^create table (`[^`]+`) .*/s, 'drop table $1;'],
  [/^create (?:unique )?index (`[^`]+`) .*/s, 'drop index $1;'],
  [/^alter table (`[^`]+`) add column (`[^`]+`) .*/s, 'alter table $1 drop column $2;'],
  [/^alter table (`[^`]+`) rename column (`[^`]+`) to (`[^`]+`);$/, 'alter table $1 rename column $3 to $2;'],
  [/^select 1$/, '$&'],
];

function invert(sql: string): string | undefined {
  const found = INVERSES.find(([pattern]) => pattern.test(sql));
  return found && sql.replace(...found);
}

/** MikroORM writes no `down()` for SQLite. This one does, or else one that says why there can be none. */
export class SqliteMigrationGenerator extends TSMigrationGenerator {
  override generateMigrationFile(className: string, { up }: { up: string[] }): string {
    const statements = up.filter(Boolean);
    const obstacle = statements.find((sql) => !invert(sql));
    if (!obstacle)
      return super.generateMigrationFile(className, { up, down: statements.map((sql) => invert(sql)!).reverse() });

    const reason = `${className} cannot be rolled back until you write its down(), because this does not tell what was there before: ${obstacle}`;
    console.warn(reason);
    const down = `  override async down(): Promise<void> {\n    console.error(${JSON.stringify(reason)});\n    process.exit(1);\n  }\n}\n`;
    return super.generateMigrationFile(className, { up, down: [] }).replace(/}\n$/, () => down);
  }
}
