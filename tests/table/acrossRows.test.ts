import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import Database from 'libsql';
import { BatchRule } from '../../src';
import { sqlLookup } from '../../src/integrations/database';
import { checkTable } from '../../src/integrations/table';
import { inChunks, PRODUCT, read, rejection } from './support';

const numbered = (count) => Array.from({ length: count }, (_, at) => ({ id: at + 1 }));

describe('the option unique', () => {
  it('compares values as they come out, and names the earlier row', async () => {
    const rules = { sku: 'to_upper', id: 'numeric' };
    const { errors } = await read('sku,id\na,1\nA,2\nb,1.0\na,1', rules, { unique: [['sku'], ['id']] });
    expect(errors).to.deep.equal([
      'A3: sku must not be the same as in row 2',
      'B4: id must not be the same as in row 2',
      'A5: sku must not be the same as in row 2',
      'B5: id must not be the same as in row 2',
    ]);
  });

  it('takes an accent for the same however it is composed', async () => {
    const { rows } = await read('a\n\u00e9\ne\u0301\ne', { a: 'string' }, { unique: [['a']] });
    expect(rows.map(({ ok }) => ok)).to.deep.equal([true, false, true]);
  });

  it('takes the columns of a set together', async () => {
    const rules = { shop: 'string', day: 'to_date' };
    const file = 'Shop,Day\na,2026-01-01\na,2026-01-02\nb,2026-01-01\na,2026-01-01T00:00Z\nc,\nc,';
    expect((await read(file, rules, { unique: [['shop', 'day']] })).errors).to.deep.equal([
      'A5: the columns Shop, Day together must not be the same as in row 2',
      'A7: the columns Shop, Day together must not be the same as in row 6',
    ]);
  });

  it('finds no key in blank cells, or in a row that failed', async () => {
    const file = 'sku,name,price\na,,x\na,,1\nb,,1\na,Ink,1\nc,Ink,1';
    const { rows } = await read(file, PRODUCT, { unique: [['name'], ['sku']] });
    expect(rows.map(({ ok }) => ok)).to.deep.equal([false, true, true, false, true]);
  });
});

describe('the report of a table', () => {
  it('groups failures by column and code, and lists the first 20 rows', async () => {
    const rules = { n: 'required|integer', tags: 'split', 'tags.*': 'integer' };
    const { report } = await read(`n,tags\n1\n${'x\n'.repeat(25)},"a,b"\n1,2,3`, rules);
    const rows = Array.from({ length: 20 }, (_, at) => at + 3);
    const extra = 'this cell has no header; a delimiter may need quotes around it';
    expect(report).to.deep.equal({
      rows: 28,
      passed: 1,
      failed: 27,
      problems: [
        { column: 'n', code: 'integer', message: 'n must be an integer', count: 25, rows },
        { column: 'n', code: 'required', message: 'n is required', count: 1, rows: [28] },
        { column: 'tags', code: 'integer', message: 'tags.0 must be an integer', count: 1, rows: [28] },
        { column: '$', code: 'extra_cell', message: extra, count: 1, rows: [29] },
      ],
      notes: [],
    });
  });

  it('names each row’s own cell once the rules run as generated code', async () => {
    const { errors } = await read(`n\n${'x\n'.repeat(100)}`, { n: 'integer' }, { compile: true });
    expect(errors).to.deep.equal(numbered(100).map(({ id }) => `A${id + 1}: n must be an integer`));
  });
});

describe('async rules in a table', () => {
  class Even extends BatchRule {
    sizes: number[] = [];
    passesAll(values, _context, contexts) {
      this.sizes.push(values.length);
      expect(contexts.map(({ value }) => value)).to.deep.equal(values);
      return values.map((value) => value % 2 === 0);
    }
  }

  it('cost one query for a thousand rows, however the source parts them', async () => {
    const database = new Database(':memory:');
    database.exec('create table shops (id integer); insert into shops values (1); create table items (sku text)');
    database.exec("insert into items values ('s7')");
    let queries = 0;
    const query = (sql, values) => (queries++, database.prepare(sql).all(values));
    const lookup = sqlLookup({ dialect: 'sqlite', query });
    const rules = { shop: 'integer|exists:shops,id', sku: 'unique:items' };
    const costOf = async (count) => {
      const file = `shop,sku\n${numbered(count)
        .map(({ id }) => `${id === 5 ? 2 : 1},s${id}\n`)
        .join('')}`;
      queries = 0;
      const { errors, values } = await read(inChunks(file, 20), rules, { lookup });
      expect(errors).to.deep.equal(['A6: shop does not exist', 'B8: sku is already taken']);
      expect(values).to.have.length(count - 2);
      return queries;
    };
    await costOf(10);
    expect([await costOf(10), await costOf(400)]).to.deep.equal([2, 2]);
    expect(await costOf(2000)).to.be.within(4, 8);
  });

  it('ask a batch rule once for many rows, also after another async rule, and keep the order', async () => {
    const [even, inList] = [new Even(), new Even()];
    const slowly = async (value) => void (value % 3 || (await nextTurn()));
    const source = Readable.from(numbered(2500).map(({ id }) => ({ id, list: [2, 4] })));
    const { rows } = await read(source, { id: [slowly, even], 'list.*': inList });
    expect(even.sizes).to.deep.equal([1000, 1000, 500]);
    expect(inList.sizes).to.deep.equal([2000, 2000, 1000]);
    expect(rows.map(({ value }) => value?.id)).to.deep.equal(numbered(2500).map(({ id }) => (id % 2 ? undefined : id)));
  });

  it('ask batch rules that follow each other in turn', async () => {
    const [first, second] = [new Even(), new Even()];
    await read(numbered(100), { id: [first, second] });
    expect([first.sizes, second.sizes]).to.deep.equal([[100], [50]]);
  });

  it('run for no more rows at once than limits.concurrency, before and after a batch rule', async () => {
    let [running, most] = [0, 0];
    const counted = async () => {
      most = Math.max(most, ++running);
      await nextTurn();
      running--;
    };
    const { report } = await read(numbered(60), { id: [counted, new Even(), counted] }, { limits: { concurrency: 4 } });
    expect([most, report.passed]).to.deep.equal([4, 30]);
  });

  it('keep the rows that were gathered before a fault', async () => {
    const { values, codes } = await read('id\n2\n4\n"', { id: ['integer', new Even()] });
    expect([values, codes]).to.deep.equal([[{ id: 2 }, { id: 4 }], ['stray_quote']]);
  });

  it('end the table when they throw, or give too few verdicts', async () => {
    const failure = new Error('down');
    const throwing = () => Promise.reject(failure);
    const batchOf = (passesAll) => Object.assign(new Even(), { passesAll });
    expect(await rejection(read(numbered(50), { id: throwing }))).to.equal(failure);
    expect(await rejection(read(numbered(50), { id: batchOf(throwing) }))).to.equal(failure);
    expect((await rejection(read(numbered(50), { id: batchOf(() => [true]) }))).message).to.include('one verdict');
  });

  it('hear of an abort, which needs no wait for them and raises no warning', async () => {
    const controller = new AbortController();
    const warnings: unknown[] = [];
    const onWarning = (warning) => warnings.push(warning);
    let hasHeard = false;
    const passesAll = (_values, { signal }) => {
      controller.abort('enough');
      hasHeard = signal.aborted;
      return new Promise(() => {});
    };
    process.on('warning', onWarning);
    const rule = Object.assign(new Even(), { passesAll });
    const table = checkTable(numbered(50), { id: rule }, { signal: controller.signal });
    expect(await rejection(table[Symbol.asyncIterator]().next())).to.equal('enough');
    await nextTurn();
    process.off('warning', onWarning);
    expect([hasHeard, warnings]).to.deep.equal([true, []]);
  });
});
