import type { Violation } from '../../messages/Violation';
import { applyOptions, type Settings } from '../../options/settings';
import { escapeKey, startsWith } from '../../support/paths';
import { isRecord, readField, writeKey } from '../../support/values';
import { dateText, isFilled, titleOf, type Cells, type SourceRow } from './cells';
import { UNDECODED } from './Decoder';
import { unescapeFormula } from './formulas';
import type { TableField, TableOutline } from './fields';
import type { Header } from './HeaderSearch';
import { columnLetters, nameCell, TableFault, toViolation, type Finding } from './messages';
import { TABLE_ENGLISH } from './english';
import type { TitleMatcher } from './TitleMatcher';

/** A column whose cells go into the data of a row. */
interface Column {
  readonly index: number;
  readonly path: readonly string[];
  readonly field: TableField | undefined;
}

/** What holds for a table whatever its header. */
export interface TableSetup {
  readonly outline: TableOutline;
  readonly matcher: TitleMatcher;
  readonly settings: Settings;
  readonly missing: ReadonlySet<string>;
}

function writeNested(data: Record<string, unknown>, path: readonly string[], value: unknown): void {
  let group = data;
  for (const key of path.slice(0, -1)) {
    const inner = readField(group, key) ?? {};
    // The group has a cell of its own, which its rules will judge.
    if (!isRecord(inner)) return;
    writeKey(group, key, (group = { ...inner }));
  }
  writeKey(group, path.at(-1)!, value);
}

function inColumnOrder(data: Record<string, unknown>, columns: Column[]): Record<string, unknown> {
  const keys = columns.sort((one, other) => one.index - other.index).map(({ path }) => path[0]!);
  return Object.fromEntries(keys.filter((key) => Object.hasOwn(data, key)).map((key) => [key, data[key]]));
}

/** The columns of one header: which field each fills, and how a row's cells become its data. */
export class Columns {
  readonly header: Header;
  /** The table's settings, in which a field without an alias is called what the file calls it. */
  readonly settings: Settings;
  /** The columns up to the last one that has a title. */
  readonly width: number;
  readonly notes: Finding[] = [];
  /** The title of the column that `rejectedCsv` adds. */
  readonly reasonsTitle: string;
  /** Where that column stands in a file that was mended and sent again; else -1. */
  readonly reasonsIndex: number;
  readonly #setup: TableSetup;
  /** The columns of fields; shorter paths first, so that a group's own cell is written before its members. */
  readonly #columns: Column[] = [];
  /** The other columns by title. A file may have thousands, so a row pays only for those that it reaches. */
  readonly #others = new Map<string, Column>();
  /** Every row's data starts as a copy of this, so that all have one shape. */
  readonly #blankData: Record<string, unknown> = {};

  /** Throws a `TableFault` for a header that the rules cannot work with. */
  constructor(header: Header, setup: TableSetup) {
    const { titles } = header;
    const fields = setup.matcher.match(titles);
    this.header = header;
    this.#setup = setup;
    this.width = titles.findLastIndex(Boolean) + 1;
    this.reasonsTitle = toViolation({ key: 'rejection_reasons' }, setup.settings).message;
    const reasonsTitles = [this.reasonsTitle, TABLE_ENGLISH.rejection_reasons];
    this.reasonsIndex = titles.findIndex((title, index) => !fields[index] && reasonsTitles.includes(title));

    const faults = [...this.#assign(fields), ...this.#missingColumns(fields)];
    if (faults.length > 0) throw new TableFault(...faults);
    for (const row of header.rowsAbove ?? []) this.notes.push({ key: 'table_note.above_header', params: { row } });
    for (const { path } of this.#columns) writeKey(this.#blankData, path[0]!, undefined);
    this.#columns.sort((one, other) => one.path.length - other.path.length);
    this.settings = this.#withTitlesAsLabels(setup.settings);
  }

  /** Gives each column its place in the data, and yields what is wrong with any. */
  *#assign(fields: readonly (TableField | undefined)[]): Generator<Finding> {
    const { row, titles } = this.header;
    const { otherColumns } = this.#setup.outline;
    const ownKeys = new Set(this.#setup.outline.fields.map(({ path }) => path[0]));
    const taken = new Map<TableField | string, string>();
    for (let index = 0; index < this.width; index++) {
      if (index === this.reasonsIndex) continue;
      const [title, field, column] = [titles[index]!, fields[index], columnLetters(index)];
      const [cell, path, first] = [column + row, field?.path ?? [title], taken.get(field ?? title)];
      const isUsed = field !== undefined || (title !== '' && otherColumns === 'keep');
      if (isUsed && first) yield { key: 'repeated_column', params: { row, first, column }, path, cell };
      else if (!isUsed && otherColumns === 'reject' && title)
        yield { key: 'unknown_column', params: { column, title }, path, cell };
      else if (!isUsed)
        this.notes.push({
          key: title ? 'table_note.unused_column' : 'table_note.untitled_column',
          params: { column, title },
        });
      if (first) continue;
      taken.set(field ?? title, column);
      if (field) this.#columns.push({ index, path, field });
      // A column without rules is in the data too, where a custom rule can read it.
      else if (title && !ownKeys.has(title)) this.#others.set(title, { index, path, field });
    }
  }

  #missingColumns(found: readonly (TableField | undefined)[]): Finding[] {
    const { row, isOfRecords } = this.header;
    const isFound = ({ path }: TableField) => found.some((field) => field && startsWith(path, field.path));
    const missing = isOfRecords
      ? []
      : this.#setup.outline.fields.filter((field) => field.isRequired && !isFound(field));
    return missing.map(({ path }) => ({ key: 'missing_column', params: { row }, path }));
  }

  #withTitlesAsLabels(settings: Settings): Settings {
    if (settings.labels !== undefined) return settings;
    const aliases = this.#columns.flatMap(({ index, field }) => {
      const title = this.header.titles[index]!;
      const needsLabel = field?.path.length === 1 && field.label === field.key && title !== field.key;
      return needsLabel ? [[escapeKey(field.key), title] as const] : [];
    });
    return aliases.length > 0 ? applyOptions(settings, { aliases: Object.fromEntries(aliases) }) : settings;
  }

  /** What keeps a row from being checked at all; `encoding` is that of a CSV file. */
  faultOf({ row, cells }: SourceRow, encoding: string | undefined): Finding | undefined {
    for (let index = this.width; index < cells.length; index++)
      if (isFilled(cells[index])) return { key: 'extra_cell', cell: columnLetters(index) + row };
    if (this.#repeatsHeader(cells)) return { key: 'repeated_header', cell: `A${row}` };
    const isDamaged = (cell: unknown) => (cell as string | undefined)?.includes(UNDECODED);
    if (encoding === undefined || !cells.some(isDamaged)) return undefined;
    const kept = this.#setup.outline.otherColumns === 'keep' ? this.#othersIn(cells) : [];
    const damaged = [...this.#columns, ...kept].find(({ index }) => isDamaged(cells[index]));
    return damaged && { key: 'misencoded', params: { encoding }, path: damaged.path };
  }

  /** The columns without rules that a row reaches. */
  #othersIn(cells: Cells): Column[] {
    const reached: Column[] = [];
    for (const column of this.#others.values()) {
      if (column.index >= cells.length) break;
      reached.push(column);
    }
    return reached;
  }

  /** Files that were joined, or printed in pages, have their header again among the rows. */
  #repeatsHeader(cells: Cells): boolean {
    const { titles } = this.header;
    const last = this.width - 1;
    // The first letter spares nearly every row the full comparison.
    if (last < 1 || (cells[last] as string | undefined)?.[0] !== titles[last]![0]) return false;
    return titles.every((title, index) => titleOf(cells[index]) === title);
  }

  /** The data that a row's cells stand for. */
  dataOf(cells: Cells): Record<string, unknown> {
    const data = { ...this.#blankData };
    for (const { index, path, field } of this.#columns) {
      const value = this.#valueOf(cells[index], field);
      if (value === undefined) continue;
      if (path.length === 1) data[path[0]!] = value;
      else writeNested(data, path, value);
    }
    if (this.#others.size === 0) return data;
    const others = this.#othersIn(cells);
    for (const { index, path } of others) {
      const value = this.#valueOf(cells[index], undefined);
      if (value !== undefined) writeKey(data, path[0]!, value);
    }
    return this.#setup.outline.otherColumns === 'keep' ? inColumnOrder(data, [...this.#columns, ...others]) : data;
  }

  #valueOf(cell: unknown, field: TableField | undefined): unknown {
    if (!isFilled(cell)) return undefined;
    if (typeof cell !== 'string') return this.#typedValueOf(cell, field);
    const { missing } = this.#setup;
    const text = this.asTyped(field?.keepsSpaces ? cell : cell.trim());
    return missing.size > 0 && missing.has(text) ? undefined : text;
  }

  /** A workbook stores an article number as a number and a day as a `Date`. They should come out as from its CSV. */
  #typedValueOf(cell: unknown, field: TableField | undefined): unknown {
    if (typeof cell === 'number') {
      if (this.#setup.missing.has(String(cell))) return undefined;
      return field?.isText && Number.isFinite(cell) ? String(cell) : cell;
    }
    const takesIsoText = !this.header.isOfRecords && (field?.isText || field?.isDate);
    return (takesIsoText && cell instanceof Date && dateText(cell)) || cell;
  }

  /** A cell without the apostrophe that `rejectedCsv` put before it, if the file came from there. */
  asTyped(text: string): string {
    return this.reasonsIndex < 0 ? text : unescapeFormula(text);
  }

  /** Names a violation by its cell and gives the key of its column; without such a column, it gives the field. */
  locate(violation: Violation, row: number): string {
    const { path } = violation;
    const column =
      this.#columns.findLast((one) => one.path.every((key, at) => key === path[at]?.toString())) ??
      this.#others.get(path[0] as string);
    if (!column) return violation.field;
    nameCell(violation, columnLetters(column.index) + row);
    return column.field?.key ?? column.path[0]!;
  }
}
