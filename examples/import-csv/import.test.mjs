import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const linesOf = (output) => output.split('\n').slice(0, -1);

describe('the CSV import', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'rulebag-'))));
  after(() => rmSync(folder, { recursive: true }));

  async function run(content, flags = [], nodeFlags = []) {
    const path = join(folder, 'products.csv');
    writeFileSync(path, content);
    const child = spawn(process.execPath, [...nodeFlags, beside('main.mjs'), path, ...flags]);
    const [output, report, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { status, products: linesOf(output).map((line) => JSON.parse(line)), report: linesOf(report) };
  }

  it('prints what its README shows', async () => {
    const { status, products, report } = await run(readFileSync(beside('products.csv')));
    const [, shownReport] = /```text\n([^]*?)```/.exec(readFileSync(beside('README.md'), 'utf8'));
    expect([status, report]).to.deep.equal([1, linesOf(shownReport)]);
    expect(products.map(({ sku }) => sku)).to.deep.equal(['PEN-01', 'INK-02', 'CUP-04']);
    expect(products[0]).to.deep.equal({
      sku: 'PEN-01',
      name: 'Füller “Classic”',
      supplierEmail: 'sales@example.org',
      unitPrice: 12.5,
      minQty: 10,
      availableFrom: '2024-05-06T00:00:00.000Z',
      tags: ['office', 'gifts'],
      active: true,
    });
  });

  const table = (delimiter, price = '1234.50') =>
    `SKU,Min. qty,Name,Unit price\r\na,,"Café €",PRICE\r\n,,,\r\n\r\nb,0,Ink,1\r\n`
      .replaceAll(',', delimiter)
      .replace('PRICE', price);
  for (const [form, content] of Object.entries({
    'UTF-8': table(','),
    'a byte-order mark': `\ufeff${table(',')}`,
    'semicolons and decimal commas': table(';', '1.234,50'),
    'grouped digits in quotes': table(',', '"1,234.50"'),
    'a sep= line': `sep=|\r\n${table('|')}`,
    'Windows-1252': Buffer.from(table(';').replace('€', '\x80'), 'latin1'),
    'UTF-16 with tabs': Buffer.from(`\ufeff${table('\t')}`, 'utf16le'),
    'big-endian UTF-16 without a mark': Buffer.from(table(','), 'utf16le').swap16(),
    'carriage returns': table(',').replaceAll('\n', ''),
    'spaces around cells': table(' , '),
  }))
    it(`reads ${form}`, async () => {
      const { products, report } = await run(content);
      expect(products).to.deep.equal([{ sku: 'A', name: 'Café €', unitPrice: 1234.5, minQty: 1, active: true }]);
      if (form === 'Windows-1252') expect(report.shift()).to.include('read as Windows-1252');
      expect(report).to.deep.equal(['row 5, column B: Min. qty must be at least 1', '1 imported, 1 refused.']);
    });

  const HEADER = 'sku,name,unit_price\n';

  it('says what it leaves out, and counts a cell of several lines as one row', async () => {
    const { report } = await run(
      'Prices; spring\n\nsku,name,unit_price,Colour\na,"two\nlines",1,red\nb,Ink,1,50,red\n',
    );
    expect(report).to.deep.equal([
      'Column D, "Colour", is not imported.',
      'Row 1 is above the header, and is not imported.',
      'row 5, column E: this cell has no header; a delimiter may need quotes around it',
      '1 imported, 1 refused.',
    ]);
  });

  it('guesses no ambiguous amount or date, and takes a date format', async () => {
    const content = 'sku;name;unit price;available from\na;A;1,234;\nb;B;1.234;\nc;C;1;06.05.2024\n';
    const { report } = await run(content);
    expect(report.slice(0, 4).map((line) => line.split(':')[0])).to.deep.equal([
      'Some numbers or dates can be read in two ways. Give --input-locale, such as de or en-US.',
      'row 2, column C',
      'row 3, column C',
      'row 4, column D',
    ]);
    expect(report.at(-1)).to.equal('0 imported, 3 refused.');
    const german = await run(content, ['--input-locale', 'de']);
    expect(german.products.map(({ unitPrice }) => unitPrice)).to.deep.equal([1234, 1]);
    const { products } = await run(content, ['--date-format', 'd.m.Y']);
    expect(products.map(({ availableFrom }) => availableFrom)).to.deep.equal(['2024-05-06T00:00:00.000Z']);
  });

  it('finds an accent in the last row, takes another code page, and refuses a cell in a second encoding', async () => {
    const late = Buffer.from(`${HEADER}${'a,A,1\n'.repeat(20_000)}b,\xe8,1\n`, 'latin1');
    expect((await run(late)).products.at(-1).name).to.equal('è');
    expect((await run(late, ['--encoding', 'windows-1250'])).products.at(-1).name).to.equal('č');
    const { products, report } = await run(Buffer.concat([late, Buffer.from('c,è,1\n')]));
    expect(products.at(-1).name).to.equal('è');
    expect(report.join('\n')).to.include('row 20003, column B: name seems damaged').and.include('give --encoding');
  });

  for (const [reason, content, imported = 0, flags] of [
    ['such as XLSX', readFileSync(beside('../../tests/fixtures/files/sheet.xlsx'))],
    ['the file is empty', ''],
    ['none of the first 20 rows names any of the columns', 'a,A,1\n'],
    ['row 1 has no column for unitPrice', 'sku,name\na,A\n'],
    ['row 1 names name in columns B and D', 'sku,name,unit price,NAME\n'],
    ['row 3, column B has a stray quote', `${HEADER}a,A,1\nb,5" nail,1\nc,C,1\n`, 1],
    ['row 3, column C has a stray quote', `${HEADER}a,A,1\nb,B,"1\nc,C,1\n`, 1],
    ['row 2 is longer than the limit', `${HEADER}a,"A,1\n${'b,B,1\n'.repeat(200_000)}`],
    ['"encoding" must be an encoding', HEADER, 0, ['--encoding', 'none']],
    ['date tokens', HEADER, 0, ['--date-format', '?']],
  ])
    it(`stops with "${reason}"`, async () => {
      const { status, products, report } = await run(content, flags);
      expect([status, products.length]).to.deep.equal([2, imported]);
      expect(report[0]).to.include(reason);
    });

  it('sums up the problems when one recurs, and writes the refused rows to a file', async () => {
    const rejected = join(folder, 'rejected.csv');
    const { status, report } = await run(`${HEADER}a,A,1\nb,,1\nc,,x\n`, ['--rejected', rejected]);
    expect([status, ...report.slice(3)]).to.deep.equal([
      1,
      '2 × name is required (rows 3, 4)',
      '1 × unit_price must be a number (row 4)',
      '1 imported, 2 refused.',
    ]);
    const mended = readFileSync(rejected, 'utf8').replace('b,,1', 'b,B,1').replace('c,,x', 'c,C,2');
    expect((await run(mended)).report).to.deep.equal(['2 imported, 0 refused.']);
  });

  it('does not write the refused rows over its input', async () => {
    const path = join(folder, 'products.csv');
    const { status } = await run(`${HEADER}a,,1\n`, ['--rejected', path]);
    expect([status, readFileSync(path, 'utf8')]).to.deep.equal([2, `${HEADER}a,,1\n`]);
  });

  it('reads a pipe', () => {
    const command = `printf '${HEADER}a,A,1' | "${process.execPath}" "${beside('main.mjs')}" /dev/stdin`;
    expect(JSON.parse(execSync(command, { stdio: 'pipe' })).sku).to.equal('A');
  });

  it('draws a bar on a terminal', async () => {
    const { report } = await run(
      `${HEADER}a,A,1\n`,
      [],
      ['--import', 'data:text/javascript,process.stderr.isTTY=true'],
    );
    expect(report[0]).to.include(`[${'#'.repeat(25)}] 100%, 1 rows`);
  });

  it('shows progress, and takes a file that is larger than its heap', async () => {
    const content = HEADER + `a,${'A'.repeat(80)},1\n`.repeat(300_000);
    const { status, report } = await run(content, [], ['--max-old-space-size=20']);
    expect(status).to.equal(0);
    expect(report.join('\n')).to.match(/^3\d%, 100000 rows\n[67]\d%, 200000 rows\n100%, 300000 rows\n300000 imported/);
  });
});
