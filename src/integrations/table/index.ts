export { checkTable, type Table, type TableOptions, type TableSource } from './checkTable';
export type { TableProgress } from './options';
export { rejectedCsv } from './rejectedCsv';
export type { TableRow } from './rows';
export type { TableProblem, TableReport } from './Tally';
