import { titleOf, type Cells } from './cells';
import { LAST_HEADER_ROW } from './limits';
import { TableFault } from './messages';
import type { TitleMatcher } from './TitleMatcher';

/** The row that names the columns. */
export interface Header {
  readonly row: number;
  readonly titles: readonly string[];
  readonly delimiter: string;
  /** The numbers of the rows above it that are not blank. */
  readonly rowsAbove?: readonly number[];
  /** The titles are the keys of some records, and later records may have more. */
  readonly isOfRecords?: boolean;
}

/** Picks the header: the first of the top rows that names the most fields. That also tells the delimiter. */
export class HeaderSearch {
  readonly #matcher: TitleMatcher;
  readonly #givenRow: number | undefined;
  #best: Header | undefined;
  #mostNamed: number;
  #isCertain = false;

  constructor(matcher: TitleMatcher, givenRow: number | undefined) {
    this.#matcher = matcher;
    this.#givenRow = givenRow;
    // Rules with nothing but a `*` name no column, so the first row that is not blank is their header.
    this.#mostNamed = matcher.fields.length > 0 ? 0 : -1;
  }

  get best(): Header | undefined {
    return this.#best;
  }

  /** Whether a row could be the header. */
  wants(row: number): boolean {
    return row === (this.#givenRow ?? row);
  }

  /** Whether the rows below this one can no longer change the choice. */
  endsAt(row: number): boolean {
    return this.#isCertain || row >= (this.#givenRow ?? LAST_HEADER_ROW);
  }

  /** Weighs a row, as one delimiter parts it. */
  consider(row: number, cells: Cells, delimiter: string): void {
    const titles = Array.from(cells, titleOf);
    const filled = titles.filter(Boolean).length;
    const named = new Set(this.#matcher.match(titles).filter(Boolean)).size;
    // Only letters and digits count, so `sku;;` names a field with the wrong delimiter too.
    const partsBetter =
      named === this.#mostNamed && row === this.#best?.row && titles.length > this.#best.titles.length;
    if (filled === 0 || (named <= this.#mostNamed && !partsBetter)) return;
    this.#best = { row, titles, delimiter };
    this.#mostNamed = named;
    this.#isCertain = named === this.#matcher.fields.length || (named === filled && named > 1);
  }

  /** The fault of a file in which no header was found. */
  fault(): TableFault {
    const columns = this.#matcher.fields.map(({ label }) => label);
    return new TableFault(
      this.#givenRow === undefined
        ? { key: 'no_header', params: { max: LAST_HEADER_ROW, columns } }
        : { key: 'no_header.given', params: { row: this.#givenRow, columns } },
    );
  }
}
