import type { Column, Dialect } from './Dialect';
import type { LookupQuery, LookupValue } from '../Lookup';
import { mysql } from './mysql';
import { postgres } from './postgres';
import { sqlite } from './sqlite';
import { Statement, type Placeholder, type Query, type Source } from './Statement';

/** The databases that the lookups can speak to; `mysql` is MariaDB too. */
export type DialectName = 'postgres' | 'mysql' | 'sqlite';

const DIALECTS = new Map<string, Dialect>(Object.entries({ postgres, mysql, sqlite }));

/** A query with every name resolved to a column. */
export type ResolvedQuery = Pick<LookupQuery, 'values' | 'where'> & {
  readonly column: string;
  readonly ignore: { readonly column: string; readonly value: LookupValue } | undefined;
};

type Condition = (statement: Statement) => string;

/** Everything is bound as text: MySQL would compare a number with every text as 0, and libsql binds 7 as 7.0. */
const toText = (value: LookupValue) => String(typeof value === 'boolean' ? Number(value) : value);

function equality(column: Column, value: LookupValue): Condition {
  const text = column.encode(toText(value));
  return (statement) => (text === undefined ? '1 = 0' : column.equals(text, statement));
}

/** Answers lookups in SQL, in as few statements as a dialect allows. */
export class Searcher {
  readonly #dialect: Dialect;
  readonly #start: () => Statement;
  readonly #maxParameters: number;
  readonly #columns = new Map<string, Column[]>();

  constructor(name: DialectName, query: Query, placeholder: Placeholder, maxParameters = Infinity) {
    const dialect = DIALECTS.get(name);
    if (!dialect) throw new TypeError(`There is no dialect "${name}". Use "postgres", "mysql" or "sqlite".`);
    this.#dialect = dialect;
    this.#start = () => new Statement(query, placeholder);
    this.#maxParameters = maxParameters;
  }

  /** A table, perhaps with its schema, as a source. */
  table(name: string): Source {
    return { sql: name.split('.').map(this.#dialect.quote).join('.'), params: [] };
  }

  /** Says for each value whether a row holds it. */
  async find(source: Source, query: ResolvedQuery): Promise<boolean[]> {
    const { where, ignore } = query;
    // Qualified, because SQLite reads a quoted name that is no column as text.
    const names = [query, ...where, ...(ignore ? [ignore] : [])].map(
      ({ column }) => `t.${this.#dialect.quote(column)}`,
    );
    const columns = await this.#describe(source, names);
    const column = columns[0]!;

    const all = where.map(({ operator, value }, at): Condition => {
      const name = names[at + 1]!;
      if (value === null) return () => `${name} IS ${operator === '=' ? '' : 'NOT '}NULL`;
      const isEqual = equality(columns[at + 1]!, value);
      return operator === '=' ? isEqual : (statement) => `${name} IS NOT NULL AND NOT (${isEqual(statement)})`;
    });
    if (ignore) all.push((statement) => `(${equality(columns.at(-1)!, ignore.value)(statement)}) IS NOT TRUE`);
    const conditions = (statement: Statement) => all.map((condition) => ` AND ${condition(statement)}`).join('');

    const texts = query.values.map((value) => column.encode(toText(value)));
    const sought = [...new Set(texts)].filter((text) => text !== undefined);
    const found = new Set<string | undefined>();
    const batchSize = this.#batchSize(conditions);
    for (let from = 0; from < sought.length; from += batchSize) {
      const values = sought.slice(from, from + batchSize);
      for (const at of await this.#dialect.search({ source, column, values, conditions }, this.#start))
        found.add(values[at]);
    }
    return texts.map((text) => found.has(text));
  }

  /** How many values fit in a statement beside its conditions. */
  #batchSize(conditions: Condition): number {
    const { batchSize, parametersPerValue } = this.#dialect;
    const trial = this.#start();
    conditions(trial);
    const room = Math.floor((this.#maxParameters - trial.size) / parametersPerValue);
    if (room < 1)
      throw new TypeError(`This lookup needs a maxParameters of ${trial.size + parametersPerValue} or more.`);
    return Math.min(batchSize, room);
  }

  async #describe(source: Source, names: readonly string[]): Promise<Column[]> {
    const key = [source.sql, ...names].join();
    const columns = this.#columns.get(key) ?? (await this.#dialect.describe(source, names, this.#start));
    // An ORM's filters may write a new source for each request.
    if (this.#columns.size > 1000) this.#columns.clear();
    this.#columns.set(key, columns);
    return columns;
  }
}

/** A query about a table, whose names are columns already. */
export function resolveTableQuery({ column = 'id', values, where, ignore }: LookupQuery): ResolvedQuery {
  return { column, values, where, ignore: ignore && { column: ignore.column ?? 'id', value: ignore.value } };
}
