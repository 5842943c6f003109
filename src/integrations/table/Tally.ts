import type { Violation } from '../../messages/Violation';
import { getOrCreate } from '../../support/values';

/** The failures that have one column and one code. */
export interface TableProblem {
  /** The key of the column, or `$` for the row as a whole. */
  readonly column: string;
  /** The name of the rule that failed. */
  readonly code: string;
  /** The message of the first such failure. */
  readonly message: string;
  /** How many rows have it. */
  readonly count: number;
  /** The first 20 of them. */
  readonly rows: readonly number[];
}

/** What is known of a table so far. */
export interface TableReport {
  /** The rows that were handed out; blank rows and the header do not count. */
  readonly rows: number;
  /** Those that were valid. */
  readonly passed: number;
  /** Those that were refused. */
  readonly failed: number;
  /** The failures by column and code, in the order in which each first occurred. */
  readonly problems: readonly TableProblem[];
  /** Sentences on what was guessed, and on what was left out. */
  readonly notes: readonly string[];
}

const MOST_LISTED_ROWS = 20;

interface Counted extends TableProblem {
  count: number;
  readonly rows: number[];
  lastRow: number;
}

/** Counts what becomes of the rows, in memory that does not grow with them. */
export class Tally {
  passed = 0;
  failed = 0;
  readonly notes = new Set<string>();
  readonly #problems = new Map<string, Counted>();

  /** Counts one failure; several of a kind in one row, as in the items of a list, count once. */
  addProblem(column: string, { code, message }: Violation, row: number): void {
    const create = () => ({ column, code, message, count: 0, rows: [], lastRow: 0 });
    const problem = getOrCreate(this.#problems, `${code} ${column}`, create);
    if (problem.lastRow === row) return;
    problem.lastRow = row;
    if (++problem.count <= MOST_LISTED_ROWS) problem.rows.push(row);
  }

  /** A copy, which later rows do not change. */
  report(): TableReport {
    const { passed, failed } = this;
    const problems = [...this.#problems.values()].map(({ column, code, message, count, rows }) => {
      return { column, code, message, count, rows: [...rows] };
    });
    return { rows: passed + failed, passed, failed, problems, notes: [...this.notes] };
  }
}
