import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { localFile } from '../../src';
import { checkTable } from '../../src/integrations/table';
import { PRODUCT, read, rejection, valuesOf } from './support';

const CSV = 'sku,name,price\né,,1.5\nb,B,2\n';
const VALUES = [
  { sku: 'é', price: 1.5 },
  { sku: 'b', name: 'B', price: 2 },
];

describe('the source of a table', () => {
  const folder = mkdtempSync(join(tmpdir(), 'rulebag-'));
  const path = join(folder, 'table.csv');
  before(() => writeFileSync(path, CSV));
  after(() => rmSync(folder, { recursive: true }));

  const arrays = () => [['Prices'], undefined, ['SKU', 'Name', 'Price'], ['é', null, 1.5], [], [' b ', 'B', 2]];
  for (const [kind, open] of Object.entries({
    'a File': () => new File([CSV], 'table.csv'),
    'an ArrayBuffer': () => new TextEncoder().encode(CSV).buffer,
    'a view of some bytes': () => new TextEncoder().encode(`xx${CSV}xx`).subarray(2, -2),
    'a local file': () => localFile(path),
    'a Node stream': () => createReadStream(path, { highWaterMark: 4 }),
    'a Node stream of text': () => createReadStream(path, { highWaterMark: 4, encoding: 'utf8' }),
    'a web stream': () => new Response(CSV).body,
    arrays,
    'a stream of arrays': () => Readable.from(arrays().map((row) => row ?? [])),
    records: () => [{ SKU: 'é', Price: '1.5' }, {}, { SKU: 'b', Name: 'B', Price: 2 }],
    'a stream of records': () => Readable.from(VALUES),
  }))
    it(`may be ${kind}`, async () => expect(await valuesOf(open())).to.deep.equal(VALUES));

  it('numbers records from 2, and judges each by its own keys', async () => {
    const { errors } = await read([{ sku: 'a' }, { sku: 'b', price: 'x' }]);
    expect(errors).to.deep.equal(['B2: price is required', 'B3: price must be a number']);
  });

  it('takes a workbook’s number as text where text is wanted, and as missing where that is listed', async () => {
    const rules = { sku: 'string', size: 'integer', sold: 'boolean', '2026-01-01': 'integer' };
    const rows = [
      ['sku', 'size', 'sold', new Date('2026-01-01')],
      [1042, -99, false, 3],
    ];
    expect(await valuesOf(rows, rules, { missing: ['-99'] })).to.deep.equal([
      { sku: '1042', sold: false, '2026-01-01': 3 },
    ]);
  });

  it('takes a workbook’s date as ISO text, but leaves that of a record', async () => {
    const [day, moment] = [new Date('2026-12-24'), new Date('2026-12-24T10:30Z')];
    const { values, errors } = await read([['on'], [day], [moment], [new Date(NaN)]], { on: 'date' });
    expect([values, errors.length]).to.deep.equal([[{ on: '2026-12-24' }, { on: '2026-12-24T10:30:00.000Z' }], 1]);
    expect(await valuesOf([{ on: day }], { on: 'date' })).to.deep.equal([{ on: day }]);
  });

  it('takes a null among records for a blank row', async () => {
    const { rows } = await read([null, { id: 1 }, undefined, { id: 2 }], { id: 'integer' });
    expect(rows.map(({ row, value }) => [row, value.id])).to.deep.equal([
      [3, 1],
      [5, 2],
    ]);
  });

  it('is empty without an item', async () => {
    for (const source of [[], [[null]], Readable.from([])])
      expect((await read(source)).codes).to.deep.equal(['empty_table']);
  });

  it('throws for anything else', async () => {
    expect(() => checkTable('table.csv', PRODUCT)).to.throw(TypeError, 'localFile(path)');
    expect(() => checkTable(null, PRODUCT)).to.throw(TypeError, 'takes a File');
    for (const mixed of [[1], [['sku', 'price'], {}], [Buffer.from(CSV), {}]])
      expect(await rejection(read(mixed))).to.be.instanceOf(TypeError);
    expect((await rejection(read(localFile(join(folder, 'none.csv'))))).code).to.equal('ENOENT');
  });

  it('cannot be read twice', async () => {
    const table = checkTable(VALUES, PRODUCT);
    for await (const row of table) expect(row.ok).to.equal(true);
    expect(() => table[Symbol.asyncIterator]()).to.throw(TypeError, 'only once');
  });

  it('hands out the rows above its error, but not the row that the error cut off', async () => {
    const failure = new Error('connection lost');
    for (const items of [[Buffer.from(`${CSV}c,C,12`)], VALUES]) {
      function* failing() {
        yield* items;
        throw failure;
      }
      const table = checkTable(failing(), PRODUCT);
      const values: unknown[] = [];
      const reading = async () => {
        for await (const { value } of table) values.push(value);
      };
      expect([await rejection(reading()), values]).to.deep.equal([failure, VALUES]);
    }
  });

  it('tells its progress', async () => {
    const file = Buffer.from(CSV + 'c,C,3\n'.repeat(30_000));
    const heard = [];
    await read(file, PRODUCT, { onProgress: (progress) => heard.push(progress) });
    expect(heard[0].bytes).to.be.within(1, file.length / 2);
    expect(heard.at(-1)).to.deep.equal({ rows: 30_002, bytes: file.length, totalBytes: file.length });
  });
});

describe('the pace of a table', () => {
  /** Sources that give the start of a table and then wait, each with a way to ask whether it was closed. */
  const STALLING = {
    'a Node stream'() {
      const stream = new PassThrough();
      stream.write(CSV);
      return [stream, () => stream.destroyed] as const;
    },
    'a web stream'() {
      let isClosed = false;
      const start = (controller) => controller.enqueue(Buffer.from(CSV));
      return [new ReadableStream({ start, cancel: () => void (isClosed = true) }), () => isClosed] as const;
    },
  };

  for (const [kind, open] of Object.entries(STALLING)) {
    it(`gives rows before ${kind} ends, and closes it on break`, async () => {
      const [source, isClosed] = open();
      const table = checkTable(source, PRODUCT);
      for await (const _row of table) break;
      expect([isClosed(), table.report().rows]).to.deep.equal([true, 1]);
    });

    it(`closes ${kind} when the signal aborts, while it waits or between rows`, async () => {
      for (const rowsBefore of [0, 1, 2]) {
        const [source, isClosed] = open();
        const controller = new AbortController();
        const rows = checkTable(source, PRODUCT, { signal: controller.signal })[Symbol.asyncIterator]();
        for (let row = 0; row < rowsBefore; row++) await rows.next();
        const waiting = rowsBefore === 2 ? rows.next() : undefined;
        await sleep(1);
        controller.abort('enough');
        expect([await rejection(waiting ?? rows.next()), isClosed()]).to.deep.equal(['enough', true]);
      }
    });

    it(`closes ${kind} after a fault`, async () => {
      const [source, isClosed] = open();
      const { codes } = await read(source, { sku: 'string', name: 'string' }, { unknownKeys: 'reject' });
      expect([codes, isClosed()]).to.deep.equal([['unknown_column'], true]);
    });
  }

  it('reads no further ahead than a batch', async () => {
    let [made, isClosed] = [0, false];
    function* endless() {
      try {
        for (;;) yield { sku: String(made++), price: 1 };
      } finally {
        isClosed = true;
      }
    }
    for await (const { row } of checkTable(endless(), PRODUCT)) {
      if (row === 2) await sleep(5);
      if (row === 1500) break;
    }
    expect([made, isClosed]).to.deep.equal([2000, true]);
  });
});
