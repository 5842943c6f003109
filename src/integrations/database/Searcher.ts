import type { Column, Dialect, Search } from './Dialect';
import type { LookupQuery, LookupValue } from '../../authoring/Lookup';
import { parseDate } from '../../rules/dates/parseDate';
import { mysql } from './mysql';
import { postgres } from './postgres';
import { isBooleanLike, SqlValueWriter, booleanForms, toText } from './SqlValueWriter';
import { sqlite } from './sqlite';
import { Statement, type SqlFragment, type Placeholder, type Query, type Source } from './Statement';

/** The databases that the lookups can speak to; `mysql` is MariaDB too. */
export type DialectName = 'postgres' | 'mysql' | 'sqlite';

const DIALECTS = new Map<string, Dialect>(Object.entries({ postgres, mysql, sqlite }));

/** A query with every name resolved to a column. */
export type ResolvedQuery = Omit<LookupQuery, 'kind' | 'source' | 'column' | 'ignore'> & {
  readonly column: string;
  readonly ignore: { readonly column: string; readonly value: LookupValue } | undefined;
};

/** The forms that a column can hold, each once. */
const encoded = (column: Column, forms: readonly string[]) =>
  [...new Set(forms.map(column.encode))].filter((text) => text !== undefined);

function equality(column: Column, forms: readonly string[]): SqlFragment {
  const texts = encoded(column, forms);
  return (statement) => `(${texts.length > 0 ? column.isOneOf(texts, statement) : '1 = 0'})`;
}

/** Writes a query's conditions, each starting with `AND`; `columns` are theirs, in order. */
async function conditionsOf(
  { where, ignore }: ResolvedQuery,
  columns: readonly Column[],
  equals: (column: Column, value: LookupValue) => Promise<SqlFragment>,
): Promise<SqlFragment> {
  const all: SqlFragment[] = [];
  for (const [at, { operator, value }] of where.entries()) {
    const { name } = columns[at]!;
    const isEqual = value === null ? undefined : await equals(columns[at]!, value);
    if (!isEqual) all.push(() => `${name} IS ${operator === '=' ? '' : 'NOT '}NULL`);
    else all.push(operator === '=' ? isEqual : (statement) => `${name} IS NOT NULL AND NOT ${isEqual(statement)}`);
  }
  const isIgnored = ignore && (await equals(columns.at(-1)!, ignore.value));
  if (isIgnored) all.push((statement) => `${isIgnored(statement)} IS NOT TRUE`);
  return (statement) => all.map((condition) => ` AND ${condition(statement)}`).join('');
}

/** Whether the answer may depend on what kind of column holds a value. */
function needsKinds({ type, values, where, ignore }: ResolvedQuery): boolean {
  const given = [...where, ...(ignore ? [ignore] : [])].map(({ value }) => value);
  const isDate = (value: unknown) => !Number.isNaN(parseDate(String(value), 'UTC'));
  return (
    type === 'boolean' || type === 'date' || given.some(isBooleanLike) || given.some(isDate) || values.some(isDate)
  );
}

/** Answers lookups in SQL, in as few statements as a dialect allows. */
export class Searcher {
  readonly #dialect: Dialect;
  readonly #start: (signal?: AbortSignal) => Statement;
  readonly #maxParameters: number;
  readonly #columns = new Map<string, Column[]>();

  constructor(name: DialectName, query: Query, placeholder: Placeholder, maxParameters = Infinity) {
    const dialect = DIALECTS.get(name);
    if (!dialect) throw new TypeError(`There is no dialect "${name}". Use "postgres", "mysql" or "sqlite".`);
    this.#dialect = dialect;
    this.#start = (signal) => new Statement(query, placeholder, signal);
    this.#maxParameters = maxParameters;
  }

  /** Says for each value whether a row of the query's table holds it. */
  findInTable(query: LookupQuery): Promise<boolean[]> {
    const { source: table, column = 'id', ignore } = query;
    return this.find(
      { sql: table.split('.').map(this.#dialect.quote).join('.'), params: [], table },
      { ...query, column, ignore: ignore && { column: ignore.column ?? 'id', value: ignore.value } },
    );
  }

  /** Says for each value whether a row holds it. */
  async find(source: Source, query: ResolvedQuery): Promise<boolean[]> {
    const { where, ignore, type, values, timeZone = 'UTC' } = query;
    const names = [query, ...where, ...(ignore ? [ignore] : [])].map(({ column }) => column);
    const start = () => this.#start(query.signal);
    const withKinds = needsKinds(query);
    const key = JSON.stringify([source.sql, names, withKinds]);
    const columns = this.#columns.get(key) ?? (await this.#dialect.describe(source, names, start(), withKinds));
    const column = columns[0]!;

    const writer = new SqlValueWriter(source, start);
    const dateReader = { read: (text: string) => parseDate(text, timeZone), timeZone };
    const equals = async (other: Column, value: LookupValue) =>
      equality(
        other,
        isBooleanLike(value)
          ? booleanForms(other, value)
          : (await writer.storedForms(other, [toText(value)], dateReader))[0]!,
      );
    const conditions = await conditionsOf(query, columns.slice(1), equals);
    const own = { ...dateReader, read: query.readDate ?? dateReader.read };
    const forms =
      type === 'boolean'
        ? values.map((value) => booleanForms(column, Boolean(Number(value))))
        : await writer.storedForms(column, values.map(toText), own, type === 'date', conditions);

    const found = await this.#search({ source, column, values: encoded(column, forms.flat()), conditions }, start);
    // The cache is bounded, because an ORM's filters may write different SQL for each request.
    if (this.#columns.size > 1000) this.#columns.clear();
    // Cached only after the search has shown that the table exists, since a migration may yet create it.
    this.#columns.set(key, columns);
    return forms.map((texts) => texts.some((text) => found.has(column.encode(text))));
  }

  /** The values that some row holds. */
  async #search(search: Search, start: () => Statement): Promise<Set<string | undefined>> {
    const found = new Set<string | undefined>();
    const batchSize = this.#batchSize(search);
    for (let from = 0; from < search.values.length; from += batchSize) {
      const values = search.values.slice(from, from + batchSize);
      for (const at of await this.#dialect.search({ ...search, values }, start)) found.add(values[at]);
    }
    return found;
  }

  /** How many values fit in a statement beside its conditions. */
  #batchSize({ column: { parametersPerValue }, conditions }: Search): number {
    const trial = this.#start();
    conditions(trial);
    const room = Math.floor((this.#maxParameters - trial.size) / parametersPerValue);
    if (room < 1)
      throw new TypeError(`This lookup needs a maxParameters of ${trial.size + parametersPerValue} or more.`);
    return Math.min(this.#dialect.batchSize, room);
  }
}
