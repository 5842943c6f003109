import { expect } from 'chai';
import { ErrorBag } from '../../src';
import { checkTable, rejectedCsv } from '../../src/integrations/table';
import { PRODUCT, read, rejection, valuesOf } from './support';

const textOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer()).toString();
const rejected = async (content, rules?, options?) => textOf(rejectedCsv((await read(content, rules, options)).rows));

describe('rejectedCsv', () => {
  it('gives the refused rows as they came, with their reasons', async () => {
    const file = 'Title\nSKU;Note;Price\na;fine;1\n;"é ""x""\ny";NA\nb;1,5\nc;x;1;50\n';
    expect(await rejected(file, PRODUCT, { missing: ['NA'] })).to.equal(
      [
        '\ufeffSKU;Note;Price;Reasons for rejection',
        ';"é ""x""\ny";NA;"SKU is required; Price is required"',
        'b;"1,5";;Price is required',
        'c;x;1;"this cell has no header; a delimiter may need quotes around it";50\r\n',
      ].join('\r\n'),
    );
  });

  it('is empty when no row was refused', async () => expect(await rejected('sku,price\na,1')).to.equal(''));

  const cells = ['=1+1', '+49 30', '-2+3', '@A1', "'=x", '-5', "'tis"];
  const file = `sku,price,=header\n${cells.map((cell) => `${cell},x\n`).join('')}`;

  it('lets no cell run as a formula', async () => {
    const lines = (await rejected(file, PRODUCT, { messages: { numeric: '=bad' } })).split('\r\n');
    expect(lines.slice(0, 2)).to.deep.equal(["\ufeffsku,price,'=header,Reasons for rejection", "'=1+1,x,,'=bad"]);
    const firstCells = lines.slice(2, -1).map((line) => line.split(',')[0]);
    expect(firstCells).to.deep.equal(["'+49 30", "'-2+3", "'@A1", "''=x", '-5', "'tis"]);
  });

  it('can be sent again, mended or not', async () => {
    const first = await rejected(file);
    expect(await rejected(first)).to.equal(first);
    const values = await valuesOf(first.replaceAll(',x,', ',1,'));
    expect(values.map(({ sku }) => sku)).to.deep.equal(cells);
    const plain = (await rejected('sku,price\na,x')).replace(',x,', ',1,');
    expect(await valuesOf(plain, PRODUCT, { unknownKeys: 'reject' })).to.deep.equal([{ sku: 'a', price: 1 }]);
  });

  it('writes a workbook’s values so that they read back the same', async () => {
    const records = [{ price: 1234.567, day: new Date('2026-12-24'), sold: true, tags: ['a'], note: null }];
    const [, line] = (await rejected(records, PRODUCT, { inputLocale: 'de' })).split('\r\n');
    expect(line).to.equal('"1234,567",2026-12-24,true,"[""a""]",,sku is required');
  });

  it('reads a table only as far as it is read itself, and closes it', async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield { sku: 'a' };
      } finally {
        isClosed = true;
      }
    }
    const table = checkTable(endless(), PRODUCT);
    const reader = rejectedCsv(table).getReader();
    await reader.read();
    await reader.cancel();
    expect(table.report().rows).to.be.within(1, 1000);
    expect(isClosed).to.equal(true);
  });

  it('gives the rows above a fault, and then the fault', async () => {
    const reader = rejectedCsv(checkTable(Buffer.from('sku,price\na,x\n"'), PRODUCT)).getReader();
    expect(Buffer.from((await reader.read()).value!).toString()).to.include('a,x,price must be a number');
    expect((await rejection(reader.read())).message).to.include('stray quote');
  });

  it('throws for rows of another origin', async () => {
    const error = await rejection(textOf(rejectedCsv([{ row: 2, ok: false, errors: new ErrorBag() }])));
    expect(error.message).to.include('rows that checkTable() gave');
  });
});
