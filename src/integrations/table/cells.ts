import { isBlank } from '../../support/values';
import { MAX_COLUMNS } from './limits';
import { TableFault } from './messages';

/** The cells of a row: text from a CSV file, and any values from another reader. */
export type Cells = readonly unknown[];

/** A row as it was read, with the number that a spreadsheet shows for it. */
export interface SourceRow {
  readonly row: number;
  readonly cells: Cells;
}

/** Whether a cell holds anything. */
export const isFilled = (cell: unknown): boolean => cell !== undefined && cell !== null && !isBlank(cell);

/** A cell of the header as text on one line. */
export function titleOf(cell: unknown): string {
  if (!isFilled(cell)) return '';
  const text = cell instanceof Date ? dateText(cell) : String(cell);
  return text.replace(/\s+/g, ' ').trim();
}

/** A date as ISO text; readers of workbooks give a day as its midnight in UTC. */
export function dateText(date: Date): string {
  return (date.toJSON() ?? '').replace('T00:00:00.000Z', '');
}

/** Whether a row starts with a word such as "Total". That may be a name too, so the row is never dropped. */
export function looksLikeTotal(cells: Cells): boolean {
  return /^(?:(?:grand )?tota+l[es]?|sum|summe|gesamt):?$/i.test(titleOf(cells.find(isFilled)));
}

/** Throws for a row that has too many cells. */
export function expectWidth(cells: Cells, row: number): void {
  if (cells.length > MAX_COLUMNS) throw new TableFault({ key: 'wide_row', params: { row, max: MAX_COLUMNS } });
}
