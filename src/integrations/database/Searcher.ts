import type { Column, Dialect, Search } from './Dialect';
import type { Lookup, LookupListCondition, LookupQuery, LookupValue } from '../../authoring/Lookup';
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

function isOneOf(column: Column, forms: readonly string[]): SqlFragment {
  const texts = encoded(column, forms);
  return (statement) => `(${texts.length > 0 ? column.isOneOf(texts, statement) : '1 = 0'})`;
}

/** A query's `where` and `whereIn` in one form, since a single value is a list of one. */
function listConditions({ where, whereIn = [] }: ResolvedQuery): LookupListCondition[] {
  const single = where.map(({ column, operator, value }): LookupListCondition => ({
    column,
    operator: operator === '=' ? 'in' : 'not in',
    values: [value],
  }));
  return [...single, ...whereIn];
}

/** Writes a query's conditions, each starting with `AND`; `columns` are theirs, in order. */
async function conditionsOf(
  query: ResolvedQuery,
  columns: readonly Column[],
  formsOf: (column: Column, values: readonly LookupValue[]) => Promise<string[]>,
): Promise<SqlFragment> {
  const all: SqlFragment[] = [];
  for (const [at, { operator, values }] of listConditions(query).entries()) {
    const column = columns[at]!;
    const matches = isOneOf(
      column,
      await formsOf(
        column,
        values.filter((value) => value !== null),
      ),
    );
    if (operator === 'not in' && values.length === 0) continue;
    if (operator === 'not in') all.push((statement) => `${column.name} IS NOT NULL AND NOT ${matches(statement)}`);
    else if (!values.includes(null)) all.push(matches);
    // A bare IS NULL lets the database use a partial index, as on the rows that are not deleted.
    else if (values.length === 1) all.push(() => `${column.name} IS NULL`);
    else all.push((statement) => `(${column.name} IS NULL OR ${matches(statement)})`);
  }
  if (query.ignore) {
    const idColumn = columns.at(-1)!;
    const isIgnored = isOneOf(idColumn, await formsOf(idColumn, [query.ignore.value]));
    all.push((statement) => `${isIgnored(statement)} IS NOT TRUE`);
  }
  return (statement) => all.map((condition) => ` AND ${condition(statement)}`).join('');
}

/** Whether the answer may depend on what kind of column holds a value. */
function needsKinds(query: ResolvedQuery): boolean {
  const { type, values, ignore } = query;
  const given = [...listConditions(query).flatMap((condition) => condition.values), ignore?.value];
  const isDate = (value: unknown) => !Number.isNaN(parseDate(String(value), 'UTC'));
  return (
    type === 'boolean' || type === 'date' || given.some(isBooleanLike) || given.some(isDate) || values.some(isDate)
  );
}

/**
 * A lookup that obeys every part of a query. Its flags are not enumerable, so that `{ ...lookup, find }` does not claim
 * them for another `find`.
 */
export const completeLookup = (find: Lookup['find']): Lookup =>
  Object.defineProperties({ find }, { supportsWhereIn: { value: true }, supportsIgnoreCase: { value: true } });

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
    const { ignore, ignoreCase = false, type, values, timeZone = 'UTC' } = query;
    const names = [query, ...listConditions(query), ...(ignore ? [ignore] : [])].map(({ column }) => column);
    const start = () => this.#start(query.signal);
    const needs = { withKinds: needsKinds(query), ignoreCase };
    const key = JSON.stringify([source.sql, names, needs]);
    const columns = this.#columns.get(key) ?? (await this.#dialect.describe(source, names, start(), needs));
    const column = columns[0]!;

    const writer = new SqlValueWriter(source, start);
    const dateReader = { read: (text: string) => parseDate(text, timeZone), timeZone };
    const conditions = await conditionsOf(query, columns.slice(1), async (other, given) => {
      const texts = given.filter((value) => !isBooleanLike(value)).map(toText);
      const booleans = given.filter(isBooleanLike).map((value) => booleanForms(other, value));
      return [...booleans, ...(await writer.storedForms(other, texts, dateReader))].flat();
    });
    const fieldReader = { ...dateReader, read: query.readDate ?? dateReader.read };
    let forms =
      type === 'boolean'
        ? values.map((value) => booleanForms(column, Boolean(Number(value))))
        : await writer.storedForms(column, values.map(toText), fieldReader, type === 'date', conditions);
    if (ignoreCase) forms = await writer.withOtherCases(column, forms, conditions);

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
