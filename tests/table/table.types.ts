import { createReadStream } from 'node:fs';
import { Integer, Kernel, localFile, Schema, type ErrorBag } from '../../src';
import * as core from '../../src/core';
import { checkTable, rejectedCsv, type Table, type TableOptions, type TableRow } from '../../src/integrations/table';
import { typeOf } from '../types/exact';

declare function valueIn<Value>(table: Table<Value>): Value;
declare const file: File;

for await (const row of checkTable(file, { sku: 'required|string', price: 'numeric' }, { unique: [['sku']] })) {
  typeOf(row.row).is<number>();
  if (row.ok) typeOf(row.value).is<{ sku: string; price?: number }>();
  else typeOf(row.errors).is<ErrorBag>();
}

// A dot is a dot, except before a star.
const dotted = checkTable(file, {
  'Sepal.Length': 'required|numeric',
  'No.': 'required|integer',
  'a.tags': 'required|split',
  'a.tags.*': 'required|integer',
});
typeOf(valueIn(dotted)).is<{ 'Sepal.Length': number; 'No.': number; 'a.tags': number[] }>();

// In a Schema, it is a path.
typeOf(valueIn(checkTable(file, new Schema({ 'a.b': 'required|integer' })))).is<{ a: { b: number } }>();
typeOf(valueIn(checkTable(file, new core.Schema({ n: new core.Integer() })))).is<{ n?: number }>();
typeOf(valueIn(checkTable(file, { n: ['required', new Integer(), (value) => value !== 7] }))).is<{ n: number }>();

const kernel = new Kernel().ruleAliases({ amount: 'required|numeric' });
typeOf(valueIn(checkTable(file, { n: 'amount' }, { kernel }))).is<{ n: number }>();
typeOf(valueIn(checkTable(file, { n: 'required|count' }, { names: { count: Integer } }))).is<{ n: number }>();

declare const options: TableOptions;
typeOf(valueIn(checkTable(file, { n: 'required|integer' }, options))).is<{ n: number }>();

for (const source of [localFile('a.csv'), createReadStream('a.csv'), file.stream(), Buffer.from(''), [{}], [[1]]])
  new Response(rejectedCsv(checkTable(source, { a: 'string' })));
export const kept: TableRow<{ sku: string }>[] = [];
rejectedCsv(kept);

// @ts-expect-error Text could be a path or CSV.
checkTable('a.csv', { a: 'string' });
// @ts-expect-error It lists sets of columns.
checkTable(file, { a: 'string' }, { unique: ['a'] });
// @ts-expect-error A row is always checked whole.
checkTable(file, { a: 'string' }, { only: ['a'] });
