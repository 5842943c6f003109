import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { FileError } from './FileError.mjs';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header may stand, below a title or notes. */
const LAST_HEADER_ROW = 20;
/** A quote that is never closed must not pull the rest of the file into memory. */
const MAX_ROW_SIZE = 1_000_000;

const isFilled = (cell) => cell.trim() !== '';

/** `Min. qty`, `MIN_QTY` and `minQty` are one name. */
const plainName = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** A column's letters, as a spreadsheet shows them: 0 is A, and 26 is AA. */
export const columnLetters = (index) =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The rows that hold anything, each with the number that a spreadsheet shows for it. */
export async function* readRows(text, delimiter) {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    trim: true,
    max_record_size: MAX_ROW_SIZE,
    // A fault takes its turn among the rows; as an error of the stream it would discard those that wait before it.
    skip_records_with_error: true,
    on_skip: (fault) => void parser.push(fault),
  });
  let number = 0;
  // The loop hears of any error in reading, so the callback need not.
  for await (const cells of pipeline(text, parser, () => {})) {
    // Excel takes this line as an instruction, and does not show it.
    if (number === 0 && /^sep=.?$/i.test(cells[0])) continue;
    number++;
    if (cells instanceof Error) throw unreadable(number, cells);
    if (cells.some(isFilled)) yield { number, cells };
  }
}

class UnreadableRow extends FileError {}

function unreadable(number, { code, column }) {
  const place = `row ${number}, column ${columnLetters(column)}`;
  return new UnreadableRow(
    code === 'CSV_MAX_RECORD_SIZE'
      ? `${place} is too long, or opens a quote that is never closed.`
      : `${place} has a stray quote. Put the cell in quotes, and double each quote inside it.`,
  );
}

/** The rows near the top, as each delimiter would part them. */
async function* topRows(openText) {
  for (const delimiter of DELIMITERS) {
    try {
      for await (const row of readRows(openText(), delimiter)) {
        if (row.number > LAST_HEADER_ROW) break;
        yield { ...row, delimiter };
      }
    } catch (error) {
      // With the wrong delimiter, quotes seem out of place.
      if (!(error instanceof UnreadableRow)) throw error;
    }
  }
}

/** The header is the first row that names the most fields. It also tells the delimiter, and each column's field. */
export async function findHeader(openText, fields) {
  const fieldsByName = new Map(fields.map((field) => [plainName(field), field]));
  let header;
  let mostNamed = 0;
  for await (const { number, cells, delimiter } of topRows(openText)) {
    const columns = cells.map((title) => ({ title, field: fieldsByName.get(plainName(title)) }));
    const named = columns.filter(({ field }) => field).length;
    if (named > mostNamed) [header, mostNamed] = [{ number, delimiter, columns }, named];
  }
  if (!header) throw new FileError(`none of its first ${LAST_HEADER_ROW} rows names a column of ${fields.join(', ')}.`);
  return header;
}
