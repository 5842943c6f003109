import type { Attempt } from '../../engine/run/outcome';
import { ErrorBag } from '../../messages/ErrorBag';
import type { Violation } from '../../messages/Violation';
import type { Cells } from './cells';
import type { Columns } from './Columns';

/** A row's clean value or its errors, with the number that a spreadsheet shows for the row. */
export type TableRow<Value = unknown> = Attempt<Value> & { readonly row: number };

/** The errors of a row. They keep its cells for `rejectedCsv`, out of sight of loggers and JSON. */
export class RowErrors extends ErrorBag {
  readonly #cells: Cells;
  readonly #columns: Columns;

  constructor(violations: readonly Violation[], cells: Cells, columns: Columns) {
    super(violations);
    this.#cells = cells;
    this.#columns = columns;
  }

  /** @internal The row as it was read. */
  get source(): { readonly cells: Cells; readonly columns: Columns } {
    return { cells: this.#cells, columns: this.#columns };
  }
}
