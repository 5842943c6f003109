import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import { inChunks, PRODUCT, read, valuesOf } from './support';

const HEADER = 'sku,name,price\n';
const latin1 = (text) => Buffer.from(text, 'latin1');
const fixture = (name) => readFileSync(join(__dirname, '../fixtures/files', name));

describe('a CSV file', () => {
  const clean = 'sku,name,price\na,"Café ""€""\nau lait",1.5\nb,,2\n';
  const values = [
    { sku: 'a', name: 'Café "€"\nau lait', price: 1.5 },
    { sku: 'b', price: 2 },
  ];
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  for (const [form, content] of Object.entries({
    'as it is': clean,
    'with a byte-order mark': `\ufeff${clean}`,
    'with CRLF': clean.replaceAll('\n', '\r\n'),
    'with CR': clean.replaceAll('\n', '\r'),
    'without a last line break': clean.trimEnd(),
    'with Ctrl-Z at its end': `${clean.trimEnd()}\x1a`,
    'with semicolons': clean.replaceAll(',', ';'),
    'with tabs': clean.replaceAll(',', '\t'),
    'with pipes': clean.replaceAll(',', '|'),
    'with a sep= line': `sep=~\r\n${clean.replaceAll(',', '~')}`,
    'with spaces around its cells': clean.replaceAll(',', ' , '),
    'with spaces inside quotes': clean.replace('b,', '" b ",'),
    'with empty columns at the end': clean.replace(/(price|5|2)\n/g, '$1,,\n'),
    'with a delimiter after each row but the header': clean.replace(/(5|2)\n/g, '$1,\n'),
    'with a title': `Prices "new"; spring\n\n${clean}`,
    'with a title that names a column': `Name:,Ann\n${clean}`,
    'in a Markdown code block': `\`\`\`csv\n${clean}\`\`\`\n`,
    'with blank rows': `\n,,\n${clean.replace('b,', '\n , ,\nb,')}\n\n`,
    'with other spellings in its header': clean.replace(HEADER, ' SKU ,"Na-\nme",Price (€)\n'),
    'in Windows-1252': latin1(clean.replace('€', '\x80')),
    'in UTF-16': utf16(`\ufeff${clean}`),
    'in big-endian UTF-16': utf16(`\ufeff${clean}`).swap16(),
    'in UTF-16 without a mark': utf16(clean),
    'in big-endian UTF-16 without a mark': utf16(clean).swap16(),
  }))
    it(`gives the same rows ${form}, whole or byte by byte`, async () => {
      expect(await valuesOf(content)).to.deep.equal(values);
      expect(await valuesOf(inChunks(content, 1))).to.deep.equal(values);
    });

  it('gives back any cells, however they are delimited and the bytes are parted', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a",;\t| \né€😀') }).map((text) => `<${text}>`);
    const rows = fc.array(fc.record({ one: cell, two: cell }, { noNullPrototype: true }));
    const layout = [fc.constantFrom(...',;\t|'), fc.constantFrom('\n', '\r\n', '\r'), fc.integer({ min: 1, max: 40 })];
    const property = fc.asyncProperty(rows, fc.tuple(...layout), async (records, [delimiter, end, size]) => {
      const quote = (text) => `"${text.replaceAll('"', '""')}"`;
      const lines = [['one', 'two'], ...records.map(({ one, two }) => [quote(one), quote(two)])];
      const file = lines.map((line) => line.join(delimiter)).join(end);
      expect(await valuesOf(inChunks(file, size), { one: 'string', two: 'string' })).to.deep.equal(records);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('numbers its rows as a spreadsheet does', async () => {
    const { rows, errors, report } = await read('sep=;\nPrices\n\nsku;name;price\na;"two\nlines";1\n\nb;;x\nc');
    expect(rows.map(({ row }) => row)).to.deep.equal([4, 6, 7]);
    expect(errors).to.deep.equal(['C6: price must be a number', 'C7: price is required']);
    expect(report.notes).to.deep.equal(['Row 1 is above the header, and is not imported.']);
  });

  it('takes the delimiter and the row of the header as options', async () => {
    expect(await valuesOf('sku:price\na:1', PRODUCT, { delimiter: ':' })).to.deep.equal([{ sku: 'a', price: 1 }]);
    const deep = `${HEADER.repeat(29)}price,sku\n1,a`;
    expect(await valuesOf(deep, PRODUCT, { headerRow: 30 })).to.deep.equal([{ sku: 'a', price: 1 }]);
    expect((await read(`${HEADER}a,b,1`, PRODUCT, { headerRow: 2 })).faults).to.deep.equal([
      '$: row 2 names none of the columns sku, name, price',
    ]);
  });

  it('finds the delimiter where only one column has rules', async () => {
    expect(await valuesOf('sku;;\na,b;;', { sku: 'string' })).to.deep.equal([{ sku: 'a,b' }]);
  });

  it('notes a last row that looks like a total', async () => {
    expect((await read(`${HEADER}Total,,1\nb,,2`)).report.notes).to.deep.equal([]);
    expect((await read(`${HEADER}a,,1\nTotal:,,1\n\n`)).report.notes).to.deep.equal([
      'Row 3 looks like a total, but is checked as any other row.',
    ]);
  });

  it('has no rows if it is only a header', async () => {
    expect((await read(HEADER)).report).to.deep.equal({ rows: 0, passed: 0, failed: 0, problems: [], notes: [] });
  });

  it('refuses a row with a cell beyond the header, and one that is the header again', async () => {
    const { errors, values } = await read(`sku,name,price,\na,Ink,1,50\n\ufeff${HEADER}b,Pen,2`);
    expect(errors).to.deep.equal([
      'D2: this cell has no header; a delimiter may need quotes around it',
      'A3: this row repeats the header',
    ]);
    expect(values).to.deep.equal([{ sku: 'b', name: 'Pen', price: 2 }]);
  });
});

describe('the encoding of a CSV file', () => {
  const many = `${HEADER}${'a,A,1\n'.repeat(20_000)}`;
  const damaged = (cell, encoding) =>
    `${cell}: name seems damaged, or saved in another encoding than ${encoding}; type it again`;

  it('is decided by the first bytes outside ASCII, however late', async () => {
    const [western, unicode] = [await read(latin1(`${many}b,\xe8,1`)), await read(`${many}b,è,1`)];
    expect([western.values.at(-1).name, unicode.values.at(-1).name]).to.deep.equal(['è', 'è']);
    expect(western.report.notes.join()).to.include('read as Windows-1252');
    expect(unicode.report.notes).to.deep.equal([]);
  });

  it('can be given, but a byte-order mark wins', async () => {
    const options = { encoding: 'windows-1250' };
    expect((await valuesOf(latin1(`${HEADER}a,\xe8,1`), PRODUCT, options))[0].name).to.equal('č');
    expect((await valuesOf(`\ufeff${HEADER}a,è,1`, PRODUCT, options))[0].name).to.equal('è');
  });

  it('refuses the cells that break it, and reads on', async () => {
    const [western, unicode] = [latin1('a,caf\xe9,1\n'), Buffer.from('a,café,1\n')];
    for (const [first, second, encoding] of [
      [western, unicode, 'windows-1252'],
      [unicode, western, 'utf-8'],
    ] as const) {
      const file = Buffer.concat([Buffer.from(HEADER), first, second, first]);
      for (const source of [file, inChunks(file, 1)]) {
        const { values, errors } = await read(source);
        expect([values.map(({ name }) => name), errors]).to.deep.equal([['café', 'café'], [damaged('B3', encoding)]]);
      }
    }
  });

  it('refuses a character that the end of the file cuts off', async () => {
    const { errors } = await read(Buffer.from('sku,price,name\né,1,é').subarray(0, -1));
    expect(errors).to.deep.equal([damaged('C2', 'utf-8')]);
  });

  it('takes Western text for what it is, though it could be UTF-8 or Cyrillic', async () => {
    for (const [bytes, name] of [
      ['CAF\xc9\xae', 'CAFÉ®'],
      ['Fu\xdf\x85', 'Fuß…'],
      ['\xe4\xf6\xfc\xdf', 'äöüß'],
      ['caf\xe9\xa0\xbb', 'café\xa0»'],
    ])
      expect((await valuesOf(latin1(`${HEADER}a,${bytes},1`)))[0].name).to.equal(name);
  });

  for (const [codePage, bytes] of Object.entries({
    'Windows-1251': '\xcc\xee\xf1\xea\xe2\xe0',
    'Windows-1250': 'Wroc\xb3aw',
    'Mac Roman': 'caf\x8e',
    'DOS 850': 'M\x81ller',
    'Shift JIS': '\x93\x8c\x8b\x9e\x81\x40',
  }))
    it(`does not pass ${codePage} off as Windows-1252`, async () => {
      const file = latin1(`${HEADER}a,${bytes},1`);
      for (const source of [file, inChunks(file, 1)])
        expect((await read(source)).errors).to.deep.equal([damaged('B2', 'windows-1252')]);
    });

  it('does not matter in a column that is not imported', async () => {
    const file = Buffer.concat([Buffer.from('sku,price,note\né,1,'), latin1('\xe9')]);
    expect(await valuesOf(file)).to.deep.equal([{ sku: 'é', price: 1 }]);
    expect((await read(file, PRODUCT, { unknownKeys: 'keep' })).errors[0]).to.include('C2: note seems damaged');
  });
});

describe('a fault of the whole file', () => {
  const QUOTE = 'has a stray quote; put the cell in quotes, and double each quote inside it';
  const LONG = 'is longer than the limit of 1000000 characters, or opens a quote that is never closed';
  const NOT_TEXT = '$: the file is not text; save the table as CSV';
  const good = `${HEADER}a,A,1\n`;

  for (const [what, content, fault, rowsBefore = 0] of [
    ['no bytes', '', '$: the file is empty'],
    ['only blank rows', '\ufeff\n,,\n \n', '$: the file is empty'],
    ['no header', 'a,A,1\n', '$: none of the first 20 rows names any of the columns sku, name, price'],
    [
      'a header too far down',
      '\n'.repeat(20) + good,
      '$: none of the first 20 rows names any of the columns sku, name, price',
    ],
    ['a missing column', 'Title\nsku,name\na,A\n', 'price: row 2 has no column for price'],
    ['a repeated column', 'sku,name,price,NAME\n', 'D1: row 1 names name in columns B and D'],
    [
      'XLSX',
      fixture('sheet.xlsx'),
      '$: the file is a workbook or an archive, such as XLSX, and not text; save the table as CSV',
    ],
    ['gzip', gzipSync(good), NOT_TEXT],
    ['other bytes', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR"'), NOT_TEXT],
    ['UTF-32', Buffer.from(Uint32Array.from(`\ufeff${good}`, (sign) => sign.charCodeAt(0)).buffer), NOT_TEXT],
    ['a quote inside a cell', `${good}b,5" nail,1\nc,6" nail,1\n`, `B3: row 3, column B ${QUOTE}`, 1],
    ['text after a closing quote', `${good}b,"B" x,1\n`, `B3: row 3, column B ${QUOTE}`, 1],
    ['a quote that is never closed', `${good}b,B,"1\nc,C,1\n`, `C3: row 3, column C ${QUOTE}`, 1],
    ['a quote in the header', 'sku,na"me,price\na,A,1\n', `B1: row 1, column B ${QUOTE}`],
    ['a quote below a header that lacks a column', 'sku,price,x\na,1\nb"\n', `A3: row 3, column A ${QUOTE}`, 1],
    ['a quote far down', `${good}${'a,A,1\n'.repeat(20_000)}"`, `A20003: row 20003, column A ${QUOTE}`, 20_001],
    ['a long row', `${good}b,${'B'.repeat(999_997)},1\n`, `$: row 3 ${LONG}`, 1],
    ['a wide row', `${good}${','.repeat(16_384)}\n`, '$: row 3 has more than the limit of 16384 columns', 1],
    ['a wide header', `${','.repeat(16_384)}${good}`, '$: row 1 has more than the limit of 16384 columns'],
  ] as [string, unknown, string, number?][])
    it(`is told for ${what}, after the rows above it`, async () => {
      const { faults, values, report } = await read(content);
      expect([faults, values.length, report.rows]).to.deep.equal([[fault], rowsBefore, rowsBefore]);
    });

  it('names every column that is wrong', async () => {
    expect((await read('name,Name\n')).codes).to.deep.equal(['repeated_column', 'missing_column', 'missing_column']);
  });

  it('is not raised at the limits themselves', async () => {
    expect(await valuesOf(`${good}b,${'B'.repeat(999_996)},1\nc,C,1${','.repeat(16_381)}`)).to.have.length(3);
  });

  for (const [what, start, filler, fault] of [
    ['an open quote', `${good}b,"`, 'x,y\n', `$: row 3 ${LONG}`],
    ['a first row', '', 'x', `$: row 1 ${LONG}`],
  ])
    it(`ends ${what} that never ends`, async () => {
      function* endless() {
        yield Buffer.from(start);
        for (;;) yield Buffer.from(filler.repeat(10_000));
      }
      expect((await read(endless())).faults).to.deep.equal([fault]);
    });
});
