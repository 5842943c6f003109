import { dateText, type Cells } from './cells';
import type { Columns } from './Columns';
import { escapeFormula } from './formulas';
import { RowErrors, type TableRow } from './rows';

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';
const CHUNK_LENGTH = 16_384;

/** A cell as text that reads back as the same value. */
function textOf(cell: unknown, inputLocale: string | undefined): string {
  if (cell === undefined || cell === null) return '';
  if (typeof cell === 'number' && inputLocale)
    return cell.toLocaleString(inputLocale, { useGrouping: false, maximumSignificantDigits: 21 });
  if (cell instanceof Date) return dateText(cell);
  return typeof cell === 'object' ? JSON.stringify(cell) : (cell as string | number | boolean).toString();
}

/** Every usual delimiter is quoted, because a spreadsheet may split at another than the file's. */
function quoted(text: string, delimiter: string): string {
  return /[",;\t\r\n]|^\s|\s$/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row with its reasons in the column after the last title; cells that had no header follow them. */
function lineOf(cells: Cells, reasons: string, reasonsAt: number, columns: Columns): string {
  const { header, settings, reasonsIndex } = columns;
  const length = Math.max(cells.length, reasonsAt);
  const texts = Array.from({ length }, (_, at) => columns.asTyped(textOf(cells[at], settings.inputLocale)));
  // A file that was sent again has such a column already.
  texts.splice(reasonsAt, reasonsIndex === reasonsAt ? 1 : 0, reasons);
  return `${texts.map((text) => quoted(escapeFormula(text), header.delimiter)).join(header.delimiter)}\r\n`;
}

async function* chunksOf(rows: Iterable<TableRow> | AsyncIterable<TableRow>): AsyncGenerator<string, void> {
  let text = '';
  let reasonsAt: number | undefined;
  try {
    for await (const { ok, errors } of rows) {
      if (ok) continue;
      if (!(errors instanceof RowErrors)) throw new TypeError('rejectedCsv() takes the rows that checkTable() gave.');
      const { cells, columns } = errors.source;
      if (reasonsAt === undefined) {
        reasonsAt = columns.reasonsIndex < 0 ? columns.width : columns.reasonsIndex;
        text = BYTE_ORDER_MARK + lineOf(columns.header.titles, columns.reasonsTitle, reasonsAt, columns);
      }
      text += lineOf(cells, errors.toFlatArray().join('; '), reasonsAt, columns);
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = '';
    }
  } catch (error) {
    // The rows above a fault are not lost.
    if (text) yield text;
    throw error;
  }
  if (text) yield text;
}

/**
 * The refused rows as a CSV file with a column of reasons, to be mended and sent again. Rows that passed are skipped, so
 * a whole table can be given. No cell runs as a formula.
 */
export function rejectedCsv(rows: Iterable<TableRow> | AsyncIterable<TableRow>): ReadableStream<Uint8Array> {
  const chunks = chunksOf(rows);
  const encoder = new TextEncoder();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(encoder.encode(value));
      },
      cancel: async () => void (await chunks.return()),
    },
    // Nothing is read before it is asked for.
    { highWaterMark: 0 },
  );
}
