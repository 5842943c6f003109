/** A quote that is never closed must not pull the rest of the file into memory. */
export const MAX_ROW_LENGTH = 1_000_000;

/** As many as Excel has. */
export const MAX_COLUMNS = 16_384;

/** How far down the header may stand, below a title or notes. */
export const LAST_HEADER_ROW = 20;

/** How many rows are checked together, and so share a query. */
export const ROWS_PER_BATCH = 1000;
