import { localFile, Schema } from 'rulebag';
import { FileError } from './FileError.mjs';
import { productRules } from './rules.mjs';
import { columnLetters, findHeader, readRows } from './table.mjs';
import { detectEncoding, readText, UNDECODED } from './text.mjs';

const csvFile = new Schema('file|mimes:csv,txt', { aliases: { $: 'it' } });

/** Refuses a workbook, or any other known type. Text with a stray control character goes on, to fail in its cell. */
function checkType(path) {
  const [violation] = csvFile.check(localFile(path)).violations();
  if (violation?.code === 'file' || violation?.params.found) throw new FileError(`${violation.message}.`);
}

const fieldsOf = (rules) => Object.keys(rules).filter((path) => !path.includes('*'));

/** Refuses a header that lacks a required column, or has one twice. */
function checkHeader({ number, columns }, rules) {
  for (const field of fieldsOf(rules)) {
    const letters = columns.flatMap((column, index) => (column.field === field ? columnLetters(index) : []));
    if (letters.length > 1) throw new FileError(`row ${number} names ${field} in columns ${letters.join(' and ')}.`);
    if (letters.length === 0 && rules[field].includes('required'))
      throw new FileError(`row ${number} has no column for ${field}.`);
  }
}

/** Makes the function that gives a row's `{ product }`, or its `{ faults }`. */
function rowChecker(columns, rules, encoding) {
  const indexes = new Map(fieldsOf(rules).map((field) => [field, columns.findIndex((one) => one.field === field)]));
  const schema = new Schema(rules, {
    blanks: 'absent',
    // Messages call a column what the file calls it.
    labels: (_, [field, item]) =>
      `${item === undefined ? '' : `item ${item + 1} of `}${columns[indexes.get(field)].title}`,
  });
  return ({ number, cells }) => {
    const fault = (index, message) => `row ${number}, column ${columnLetters(index)}: ${message}`;
    const stray = cells.findIndex((cell, index) => cell && !columns[index]?.title);
    if (stray >= 0) return { faults: [fault(stray, 'this cell has no header; a delimiter may need quotes around it')] };
    const garbled = cells.findIndex((cell, index) => columns[index]?.field && cell.includes(UNDECODED));
    if (garbled >= 0)
      return { faults: [fault(garbled, `this cell is not in ${encoding}; retype it, or give --encoding`)] };

    const row = {};
    for (const [field, index] of indexes) row[field] = cells[index];
    const result = schema.attempt(row);
    if (result.ok) return { product: result.value };
    return { faults: result.errors.violations().map(({ path, message }) => fault(indexes.get(path[0]), message)) };
  };
}

/** Gives a `{ product }` or `{ faults }` for each row of a file, and before them any `{ note }` on how it is read. */
export async function* importProducts(path, { encoding: givenEncoding, dateFormat, onBytes }) {
  checkType(path);
  const encoding = givenEncoding ?? (await detectEncoding(path));
  if (!givenEncoding && encoding === 'windows-1252')
    yield { note: 'The file is not UTF-8, so it is read as Windows-1252. For another code page, give --encoding.' };

  const rules = productRules(dateFormat);
  const header = await findHeader(() => readText(path, encoding), fieldsOf(rules));
  checkHeader(header, rules);
  for (const [index, { title, field }] of header.columns.entries())
    if (title && !field) yield { note: `Column ${columnLetters(index)}, ${JSON.stringify(title)}, is not imported.` };

  const check = rowChecker(header.columns, rules, encoding);
  for await (const row of readRows(readText(path, encoding, onBytes), header.delimiter)) {
    if (row.number > header.number) yield check(row);
    else if (row.number < header.number) yield { note: `Row ${row.number} is above the header, and is not imported.` };
  }
}
