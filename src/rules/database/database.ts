import { DatabaseRule, ignoring } from './DatabaseRule';
import { describeRows, IGNORE_CASE, unlessSkipped, type ConditionSource, type Rows } from './rows';

/** Reads the id to ignore and its column. `ignore_case` may stand in place of either, as in unique:users,name,ignore_case. */
function withIgnoreArguments(rows: Rows, id: ConditionSource, idColumn: string | undefined): Rows {
  const read = <Value>(argument: Value) => (argument === IGNORE_CASE ? undefined : unlessSkipped(argument));
  const ignoreCase = rows.ignoreCase || id === IGNORE_CASE || idColumn === IGNORE_CASE;
  return ignoring({ ...rows, ignoreCase }, read(id), read(idColumn));
}

/** A row of the table holds the value; the column is the field's name by default. */
export class Exists extends DatabaseRule<'exists'> {
  constructor(table: string, column?: string, ...wherePairs: string[]) {
    super('exists', describeRows('table', table, column, true, wherePairs), 'found');
  }
}

/** Rows of the table hold every item of the list; the column is `id` by default. */
export class AllExist extends DatabaseRule<'all_exist'> {
  constructor(table: string, column?: string, ...wherePairs: string[]) {
    super('all_exist', describeRows('table', table, unlessSkipped(column) ?? 'id', false, wherePairs), 'all found');
  }
}

/** No row of the table holds the value; the column is the field's name by default. */
export class Unique extends DatabaseRule<'unique'> {
  constructor(table: string, column?: string, ignoreId?: ConditionSource, idColumn?: string, ...wherePairs: string[]) {
    const rows = describeRows('table', table, column, true, wherePairs);
    super('unique', withIgnoreArguments(rows, ignoreId, idColumn), 'not found');
  }
}

/** An entity has the value as its primary key, or in the property named. */
export class EntityExists extends DatabaseRule<'exists'> {
  constructor(entity: string, property?: string, ...wherePairs: string[]) {
    super('exists', describeRows('entity', entity, property, false, wherePairs), 'found');
  }
}

/** Entities have every item of the list as their primary key, or in the property named. */
export class EntitiesExist extends DatabaseRule<'all_exist'> {
  constructor(entity: string, property?: string, ...wherePairs: string[]) {
    super('all_exist', describeRows('entity', entity, property, false, wherePairs), 'all found');
  }
}

/** No entity has the value; the property is the field's name by default. */
export class UniqueEntity extends DatabaseRule<'unique'> {
  constructor(
    entity: string,
    property?: string,
    ignoreId?: ConditionSource,
    idProperty?: string,
    ...wherePairs: string[]
  ) {
    const rows = describeRows('entity', entity, property, true, wherePairs);
    super('unique', withIgnoreArguments(rows, ignoreId, idProperty), 'not found');
  }
}
