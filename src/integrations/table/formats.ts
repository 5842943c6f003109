/* eslint-disable no-control-regex -- control characters tell a binary file */
import { isBlank, isList } from '../../support/values';
import { isFilled, type Cells } from './cells';
import { parseLine, parseLines } from './csvCells';

/** A row's cells as one delimiter parts them. */
export interface Reading {
  readonly cells: Cells;
  readonly delimiter: string;
}

/** How the lines of a source become cells. A line is text in a CSV file, and an array from another reader. */
export interface Format<Line> {
  /** The ways to read a line while the delimiter is not known; throws its fault if there is none. */
  readings(line: Line, row: number): Reading[];
  /** The cells of each line, up to the first that has a fault. */
  cellsOf(lines: readonly Line[], delimiter: string, firstRow: number): Iterable<Cells>;
  isBlank(line: Line): boolean;
  isBinary(line: Line): boolean;
}

/** The delimiters that are tried; the first is also that of a table with one column. */
export const DELIMITERS = [',', ';', '\t', '|'] as const;

/** Lines of CSV, with a delimiter that is known or has to be found. */
export function csvFormat(known: string | undefined, keepsSpaces: boolean): Format<string> {
  return {
    readings(line, row) {
      const delimiters = known ? [known] : DELIMITERS.filter((one, at) => at === 0 || line.includes(one));
      const faults: unknown[] = [];
      const readings = delimiters.flatMap((delimiter) => {
        try {
          return { cells: parseLine(line, delimiter, row), delimiter };
        } catch (fault) {
          // With the wrong delimiter, quotes seem out of place.
          faults.push(fault);
          return [];
        }
      });
      if (readings.length === 0) throw faults.at(-1);
      return readings;
    },
    cellsOf: (lines, delimiter, firstRow) => parseLines(lines, delimiter, firstRow, !keepsSpaces),
    isBlank: (line) => isBlank(line.replace(/[,;|"]/g, '')),
    isBinary: (line) => /[\0-\x08\x0e-\x19\x1b]/.test(known ? line.replaceAll(known, '') : line),
  };
}

function expectArray(line: unknown): Cells {
  // Some readers of workbooks leave a hole for a blank row.
  if (line === undefined || line === null) return [];
  if (!isList(line)) throw new TypeError('A source that starts with an array must give only arrays.');
  return line;
}

/** Rows that are arrays already. */
export const ARRAY_FORMAT: Format<unknown> = {
  readings: (line) => [{ cells: expectArray(line), delimiter: DELIMITERS[0] }],
  cellsOf: (lines) => lines.map(expectArray),
  isBlank: (line) => !expectArray(line).some(isFilled),
  isBinary: () => false,
};
