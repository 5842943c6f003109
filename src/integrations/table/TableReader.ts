import { isBytes } from '../../support/files/uploads';
import { getOrCreate, isList, isRecord, tagOf } from '../../support/values';
import { expectWidth, isFilled, type Cells, type SourceRow } from './cells';
import { readText, splitLines } from './csvLines';
import { Decoder } from './Decoder';
import { ARRAY_FORMAT, csvFormat, DELIMITERS, type Format } from './formats';
import { HeaderSearch, type Header } from './HeaderSearch';
import { TableFault, type Finding } from './messages';
import type { ReadingOptions } from './options';
import type { TitleMatcher } from './TitleMatcher';

/** Some rows that are not blank, and the header that they stand under. */
export interface RowBatch {
  readonly header: Header;
  readonly rows: readonly SourceRow[];
}

type Batches<Item> = AsyncGenerator<Item[], void>;

/** Excel takes a first line such as `sep=;` as an instruction, and does not show it. */
const DELIMITER_LINE = /^\ufeff?"?sep=([^"])"?[,;\t]*$/i;

/** Text that was copied from a chat may end in the line that closes a Markdown code block. */
const isClosingFence = (cells: Cells) => cells.length === 1 && cells[0] === '```';

/** The first batch that holds anything, or none at the end. */
async function firstOf<Item>(batches: Batches<Item>): Promise<Item[]> {
  for (;;) {
    const { done, value } = await batches.next();
    if (done || value.length > 0) return value ?? [];
  }
}

async function* startingWith<Item>(first: Item[], rest: Batches<Item>): Batches<Item> {
  yield first;
  yield* rest;
}

/** Reads the items of a source as a header and numbered rows, in one pass. */
export class TableReader {
  /** How many bytes have been read. */
  bytes = 0;
  readonly #matcher: TitleMatcher;
  readonly #options: ReadingOptions;
  readonly #note: (finding: Finding) => void;
  #decoder: Decoder | undefined;

  constructor(matcher: TitleMatcher, options: ReadingOptions, note: (finding: Finding) => void) {
    this.#matcher = matcher;
    this.#options = options;
    this.#note = note;
  }

  /** The encoding of a CSV file; `undefined` for rows that another reader has made. */
  get encoding(): string | undefined {
    return this.#decoder?.encoding;
  }

  /** The first item tells what the source holds. A fault is thrown after the rows above it. */
  async *read(batches: Batches<unknown>): AsyncGenerator<RowBatch, void> {
    const first = await firstOf(batches);
    const sample = first.find((item) => item !== undefined && item !== null);
    const all = startingWith(first, batches);
    if (typeof sample === 'string' || isBytes(sample)) yield* this.#readCsv(all);
    else if (sample === undefined || isList(sample)) yield* this.#readLines(all, ARRAY_FORMAT);
    else yield* readRecords(all);
  }

  async *#readCsv(chunks: Batches<unknown>): AsyncGenerator<RowBatch, void> {
    this.#decoder = new Decoder(this.#options.encoding, () => this.#note({ key: 'table_note.encoding' }));
    const lines = splitLines(readText(chunks, this.#decoder, (count) => (this.bytes += count)));
    const first = await firstOf(lines);
    const stated = DELIMITER_LINE.exec(first[0] ?? '')?.[1];
    const keepsSpaces = this.#matcher.fields.some((field) => field.keepsSpaces);
    const format = csvFormat(this.#options.delimiter ?? stated, keepsSpaces);
    yield* this.#readLines(startingWith(stated ? first.slice(1) : first, lines), format);
  }

  async *#readLines<Line>(batches: Batches<Line>, format: Format<Line>): AsyncGenerator<RowBatch, void> {
    const { header, below } = await this.#findHeader(batches, format);
    let row = header.row;
    for await (const lines of startingWith(below, batches)) {
      const rows: SourceRow[] = [];
      try {
        for (const cells of format.cellsOf(lines, header.delimiter, row + 1)) {
          expectWidth(cells, ++row);
          if (cells.some(isFilled) && !isClosingFence(cells)) rows.push({ row, cells });
        }
      } finally {
        // Also before a fault, so that the rows above it are not lost.
        yield { header, rows };
      }
    }
  }

  /** Reads as far as the header is certain, and gives back the lines that it has read below it. */
  async #findHeader<Line>(batches: Batches<Line>, format: Format<Line>): Promise<{ header: Header; below: Line[] }> {
    const search = new HeaderSearch(this.#matcher, this.#options.headerRow);
    const top: Line[] = [];
    let fault: TableFault | undefined;
    for (let row = 1; !search.endsAt(row - 1) && fault?.findings[0]!.key !== 'wide_row'; row++) {
      if (row > top.length) for (const line of await firstOf(batches)) top.push(line);
      if (row > top.length) break;
      if (!search.wants(row)) continue;
      try {
        for (const { cells, delimiter } of format.readings(top[row - 1]!, row)) {
          expectWidth(cells, row);
          search.consider(row, cells, delimiter);
        }
      } catch (error) {
        // A title may hold quotes as it likes, so this counts only if no header is found.
        if (!(error instanceof TableFault)) throw error;
        fault = error.findings[0]!.key === 'wide_row' ? error : (fault ?? error);
      }
    }

    const header = search.best;
    if (top.slice(0, header?.row).some((line) => format.isBinary(line))) throw new TableFault({ key: 'not_text' });
    if (!header) {
      const isEmpty = top.every((line) => format.isBlank(line)) && (await firstOf(batches)).length === 0;
      throw fault ?? (isEmpty ? new TableFault({ key: 'empty_table' }) : search.fault());
    }
    const rowsAbove = top.slice(0, header.row - 1).flatMap((line, at) => (format.isBlank(line) ? [] : at + 1));
    return { header: { ...header, rowsAbove }, below: top.slice(header.row) };
  }
}

/** Records as rows under a header of their keys, which a spreadsheet would show as row 1. */
async function* readRecords(batches: Batches<unknown>): AsyncGenerator<RowBatch, void> {
  const indexes = new Map<string, number>();
  let header: Header | undefined;
  let row = 1;
  for await (const records of batches) {
    const rows = records.map((record): SourceRow => {
      if (record === undefined || record === null) return { row: ++row, cells: [] };
      if (!isRecord(record)) throw new TypeError(`A row must be a record or an array, but got ${tagOf(record)}.`);
      const cells: unknown[] = [];
      for (const key of Object.keys(record)) cells[getOrCreate(indexes, key, () => indexes.size)] = record[key];
      expectWidth(cells, ++row);
      return { row, cells };
    });
    // Readers leave out the keys of blank cells, so any record may bring a new column.
    if (header?.titles.length !== indexes.size)
      header = { row: 1, titles: [...indexes.keys()], delimiter: DELIMITERS[0], isOfRecords: true };
    yield { header, rows: rows.filter(({ cells }) => cells.some(isFilled)) };
  }
}
