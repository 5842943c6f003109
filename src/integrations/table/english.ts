/** The English of a table's own messages. The options `messages` and `locale` replace them by these keys. */
export const TABLE_ENGLISH = {
  // Faults of the whole file.
  empty_table: 'the file is empty',
  not_text: 'the file is not text; save the table as CSV',
  'not_text.workbook': 'the file is a workbook or an archive, such as XLSX, and not text; save the table as CSV',
  no_header: 'none of the first :max rows names any of the columns :columns',
  'no_header.given': 'row :row names none of the columns :columns',
  missing_column: 'row :row has no column for :attribute',
  repeated_column: 'row :row names :attribute in columns :first and :column',
  unknown_column: 'column :column, ":title", is not an allowed column',
  stray_quote: 'row :row, column :column has a stray quote; put the cell in quotes, and double each quote inside it',
  long_row: 'row :row is longer than the limit of :max characters, or opens a quote that is never closed',
  wide_row: 'row :row has more than the limit of :max columns',

  // Faults of one row.
  extra_cell: 'this cell has no header; a delimiter may need quotes around it',
  repeated_header: 'this row repeats the header',
  repeated_key: ':attribute must not be the same as in row :row',
  'repeated_key.columns': 'the columns :columns together must not be the same as in row :row',
  misencoded: ':attribute seems damaged, or saved in another encoding than :encoding; type it again',

  // The notes of the report.
  'table_note.encoding':
    'The file is not UTF-8, so it is read as Windows-1252. For another, set the option "encoding".',
  'table_note.above_header': 'Row :row is above the header, and is not imported.',
  'table_note.unused_column': 'Column :column, ":title", is not imported.',
  'table_note.untitled_column': 'Column :column has no header, and is not imported.',
  'table_note.total': 'Row :row looks like a total, but is checked as any other row.',
  'table_note.ambiguous':
    'Some numbers or dates can be read in two ways. Set the option "inputLocale" to say which is meant.',

  // The title of the column that rejectedCsv() adds.
  rejection_reasons: 'Reasons for rejection',
};
