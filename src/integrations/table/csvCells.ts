import { CsvError, parse } from 'csv-parse/sync';
import { MAX_ROW_LENGTH } from './limits';
import { columnLetters, TableFault } from './messages';

/** No line holds a carriage return, so a cell that is one can mark where a line ends. */
const END_OF_LINE = '\r';

/**
 * The cells of each line. They are parsed as one long record, because csv-parse builds an error for every record that
 * differs in length from the first, which makes a file with short or blank rows ten times slower.
 */
function parseTogether(lines: readonly string[], delimiter: string, trim: boolean): string[][] {
  const text = lines.join(`${delimiter}"${END_OF_LINE}"${delimiter}`);
  const options = { delimiter, record_delimiter: END_OF_LINE, trim };
  const [cells = []] = parse(new TextEncoder().encode(text), options);
  let start = 0;
  return lines.map(() => {
    const end = cells.indexOf(END_OF_LINE, start);
    const row = cells.slice(start, end < 0 ? undefined : end);
    start = end + 1;
    return row;
  });
}

/** The cells of one line, which is the row with that number. */
export function parseLine(line: string, delimiter: string, row: number): string[] {
  const isTooLong = line.length > MAX_ROW_LENGTH;
  try {
    const [cells] = parseTogether([line], delimiter, true);
    if (!isTooLong) return cells!;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (!isTooLong || error.code !== 'CSV_QUOTE_NOT_CLOSED') {
      const column = columnLetters(Number(error.column));
      throw new TableFault({ key: 'stray_quote', params: { row, column }, cell: column + row });
    }
  }
  throw new TableFault({ key: 'long_row', params: { row, max: MAX_ROW_LENGTH } });
}

/**
 * The cells of each line, up to the first that has a fault. Without `trim`, a line is still trimmed if spaces stand
 * outside its quotes, since it could not be read otherwise.
 */
export function* parseLines(
  lines: readonly string[],
  delimiter: string,
  firstRow: number,
  trim: boolean,
): Generator<string[], void> {
  let rows: string[][] | undefined;
  try {
    if (lines.every((line) => line.length <= MAX_ROW_LENGTH)) rows = parseTogether(lines, delimiter, trim);
  } catch {
    // Parsed one by one, the lines above the fault are kept and the fault gets its row.
  }
  if (rows) yield* rows;
  else if (lines.length === 1) yield parseLine(lines[0]!, delimiter, firstRow);
  else for (const [at, line] of lines.entries()) yield* parseLines([line], delimiter, firstRow + at, trim);
}
