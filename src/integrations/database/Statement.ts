/** How a driver marks parameters: `$1`, `$2` and so on, or `?` for each. */
export type Placeholder = '$1' | '?';

/** Runs SQL with bound parameters and gives its rows. */
export type Query = (sql: string, params: string[]) => readonly unknown[] | PromiseLike<readonly unknown[]>;

/** Where rows come from: a quoted table, or a subquery with parameters of its own. */
export interface Source {
  readonly sql: string;
  readonly params: readonly unknown[];
  /** The table that has the columns, perhaps with its schema before a dot. */
  readonly table?: string | undefined;
}

/** Writes a piece of SQL, and binds its parameters. */
export type SqlFragment = (statement: Statement) => string;

/** Collects the parameters of one statement; they must be bound in the order in which they stand in its text. */
export class Statement {
  readonly #params: unknown[] = [];

  constructor(
    private readonly query: Query,
    private readonly placeholder: Placeholder,
    private readonly signal?: AbortSignal,
  ) {}

  /** How many parameters are bound so far. */
  get size(): number {
    return this.#params.length;
  }

  /** The placeholder for a value. */
  bind(value: string): string {
    const position = this.#params.push(value);
    return this.placeholder === '$1' ? `$${position}` : '?';
  }

  /** The source under the alias `t`. */
  from({ sql, params }: Source): string {
    this.#params.push(...params);
    return `${sql} t`;
  }

  /** The `answer` column of each row. */
  async answers(sql: string): Promise<unknown[]> {
    return (await this.rows(sql, 'answer')).map((row) => row.answer);
  }

  /** The rows, each of which must have a column. */
  async rows(sql: string, column: string): Promise<Record<string, unknown>[]> {
    this.signal?.throwIfAborted();
    const rows = (await this.query(sql, this.#params as string[])) as Record<string, unknown>[];
    // Reading a driver's wrapper as "no rows" would let every duplicate pass.
    if (!Array.isArray(rows) || rows.some((row) => row?.[column] === undefined))
      throw new TypeError('The query function must give a list of row objects.');
    return rows;
  }
}
