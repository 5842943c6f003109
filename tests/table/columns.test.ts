import { writeFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { Kernel, RuleDefinitionError, Schema, variant } from '../../src';
import * as core from '../../src/core';
import { checkTable } from '../../src/integrations/table';
import { de } from '../../src/messages/locales/de';
import { formats } from '../../src/rules/formats';
import { PRODUCT, read, valuesOf } from './support';

describe('the columns of a table', () => {
  it('match a key or its alias by letters and digits', async () => {
    const rules = { minQty: 'integer', sku: 'string', größe: 'string' };
    const file = `Min. qty,Article no.,${'GRÖßE'.normalize('NFD')}\n1,a,b`;
    const values = await valuesOf(file, rules, { aliases: { sku: 'article_no' } });
    expect(values).to.deep.equal([{ minQty: 1, sku: 'a', größe: 'b' }]);
  });

  it('tell apart keys and titles that differ only in their signs', async () => {
    const rules = { 'Q1.1': 'string', Q11: 'string', C: 'string', 'C#': 'string', '#': 'string', price: 'string' };
    const { values, report } = await read('Q11,Q1.1,c#,c,#,%,Price %,Price\na,b,c,d,e,f,g,h', rules);
    expect(values).to.deep.equal([{ Q11: 'a', 'Q1.1': 'b', 'C#': 'c', C: 'd', '#': 'e', price: 'h' }]);
    expect(report.notes).to.deep.equal(['Column F, "%", is not imported.', 'Column G, "Price %", is not imported.']);
  });

  it('are called what the file calls them, unless they have a label', async () => {
    const file = 'SKU,Unit  price\n,x';
    const rules = { sku: 'required', unitPrice: 'numeric' };
    const messagesWith = async (options?) => (await read(file, rules, options)).errors.join();
    expect(await messagesWith()).to.equal('A2: SKU is required,B2: Unit price must be a number');
    expect(await messagesWith({ aliases: { sku: 'Article' } })).to.include('A2: Article is required');
    expect(await messagesWith({ labels: 'words' })).to.include('B2: unit price must be a number');
  });

  it('may have dots and stars in their names, also in arguments, aliases and messages', async () => {
    const rules = {
      'Sepal.Length': ['numeric', 'gt:Sepal.Width'],
      'Sepal.Width': 'numeric|max:5',
      'No.': 'integer',
      'Name*': 'string',
      'a.tags': 'split',
      'a.tags.*': 'integer',
    };
    const options = {
      aliases: { 'Sepal.Width': 'width' },
      messages: { 'Sepal.Width.max': 'too wide' },
      unique: [['No.']],
    };
    const file = 'Sepal.Length,Sepal.Width,No.,Name*,a.tags\n10,3,1,x,"1,2"\n2,6,2,x,"1,y"';
    const { values, errors, report } = await read(file, rules, options);
    expect(values).to.deep.equal([{ 'Sepal.Length': 10, 'Sepal.Width': 3, 'No.': 1, 'Name*': 'x', 'a.tags': [1, 2] }]);
    expect(errors).to.deep.equal([
      'A3: Sepal.Length must be greater than 6',
      'B3: too wide',
      'E3: a.tags.1 must be an integer',
    ]);
    expect(report.problems.map(({ column }) => column)).to.deep.equal(['Sepal.Length', 'Sepal.Width', 'a.tags']);
  });

  it('fill the nested fields of a Schema', async () => {
    const address = new Schema({ city: 'required|string', zip: 'digits:5' });
    const schema = new Schema({ id: 'integer', address: ['required', address] });
    const { values, errors } = await read('id,Address city,address.zip\n1,Oslo,01234\n2,Bonn,1', schema);
    expect(values).to.deep.equal([{ id: 1, address: { city: 'Oslo', zip: '01234' } }]);
    expect(errors).to.deep.equal(['C3: address.zip must have 5 digits']);
    expect((await read('id\n1', schema)).faults).to.deep.equal(['address.city: row 1 has no column for address.city']);
    expect(await valuesOf([{ address: { city: 'Oslo' } }], schema)).to.deep.equal([{ address: { city: 'Oslo' } }]);
    expect((await read('address,address.city\nx,Oslo', schema)).rows[0].ok).to.equal(false);
  });

  it('include those of every branch of a variant', async () => {
    const schema = new Schema(variant('kind', { box: { side: 'required|integer' }, ball: { radius: 'required' } }));
    expect(await valuesOf('Kind,Side\nbox,2', schema)).to.deep.equal([{ kind: 'box', side: 2 }]);
  });

  it('may be missing where a row can pass without them', async () => {
    const rules = { a: 'string', b: 'required|default:x', c: 'sometimes|required', d: 'required_if:a,y' };
    const { values, errors } = await read('a\nx\ny', rules);
    expect([values, errors]).to.deep.equal([[{ a: 'x', b: 'x' }], ['d: d is required when a is y']]);
    expect(await valuesOf('sku\na', new Schema(PRODUCT).partial())).to.deep.equal([{ sku: 'a' }]);
  });

  it('can be read by the rules of another, without rules of their own', async () => {
    const rules = { vat: 'required_if:type,firm', pin: 'confirmed' };
    const { errors, report } = await read('Type,VAT,PIN,PIN confirmation\nfirm,,1,1\nperson,,1,2', rules);
    expect(errors).to.deep.equal(['B2: VAT is required when Type is firm', 'C3: PIN must match its confirmation']);
    expect(report.notes).to.deep.equal([]);
  });

  it('can be read by a custom rule, under their title', async () => {
    const { errors } = await read('a,Other\nx,x\nx,y\nx', { a: (value, { get }) => value !== get('Other') || 'same' });
    expect(errors).to.deep.equal(['A2: same']);
  });

  it('are noted, kept or refused when they have no rules', async () => {
    const file = ',sku,price,__proto__\n0,a,1,red';
    const { values, report } = await read(file);
    expect(values).to.deep.equal([{ sku: 'a', price: 1 }]);
    expect(report.notes).to.deep.equal([
      'Column A has no header, and is not imported.',
      'Column D, "__proto__", is not imported.',
    ]);
    const [kept] = await valuesOf(file, PRODUCT, { unknownKeys: 'keep' });
    expect(JSON.stringify(kept)).to.equal('{"sku":"a","price":1,"__proto__":"red"}');
    expect((await read(file, PRODUCT, { unknownKeys: 'reject' })).faults).to.deep.equal([
      'D1: column D, "__proto__", is not an allowed column',
    ]);
    expect((await read('sku,price,x,x\n', PRODUCT, { unknownKeys: 'keep' })).codes).to.deep.equal(['repeated_column']);
  });

  it('all take the rules of a star', async () => {
    const { values, errors } = await read('\nx;y\n1;2\n3;z', { '*': 'integer' });
    expect([values, errors]).to.deep.equal([[{ x: 1, y: 2 }], ['B4: y must be an integer']]);
  });
});

describe('the cells of a table', () => {
  it('are absent when blank or in `missing`', async () => {
    const rules = { a: 'integer', b: 'string|default:none', c: 'string' };
    const values = await valuesOf('a,b,c\n NA ,-,na\n1,\u00a0,', rules, { missing: ['NA', '-'] });
    expect(values).to.deep.equal([
      { b: 'none', c: 'na' },
      { a: 1, b: 'none' },
    ]);
  });

  describe('with numbers and dates', () => {
    const rules = { n: 'numeric', i: 'integer', day: 'date', text: 'string' };

    it('are read as people write them, by a map or a nested Schema', async () => {
      const file = 'n;i;day;text\n1.234,5;10.0;24.12.2026;1,5';
      expect(await valuesOf(file, rules)).to.deep.equal([{ n: 1234.5, i: 10, day: '2026-12-24', text: '1,5' }]);
      const nested = new Schema({ a: new Schema(rules) });
      expect(await valuesOf('a.n;a.i\n1,5;07', nested)).to.deep.equal([{ a: { n: 1.5, i: 7 } }]);
      expect(nested.passes({ a: { n: '1,5' } })).to.equal(false);
    });

    it('need an inputLocale where they are ambiguous, as a note says', async () => {
      const file = 'n;day\n1.234;\n;06/05/2026';
      const { values, report } = await read(file, rules);
      expect([values, report.notes.length]).to.deep.equal([[], 1]);
      expect(report.notes[0]).to.include('"inputLocale"');
      expect(await valuesOf(file, rules, { inputLocale: 'de' })).to.deep.equal([{ n: 1234 }, { day: '2026-05-06' }]);
      const american = new Schema(rules, { inputLocale: 'en-US' });
      expect(await valuesOf(file, american)).to.deep.equal([{ n: 1.234 }, { day: '2026-06-05' }]);
    });

    it('include amounts of money', async () => {
      const values = await valuesOf('sum;x\n1.234,5 €', { sum: 'money:EUR' }, { names: formats, inputLocale: 'de' });
      expect(values).to.deep.equal([{ sum: '1234.50' }]);
    });

    it('must be plain with localized: false', async () => {
      const { values, errors } = await read('n;i\n1.234;\n1,5;', rules, { localized: false });
      expect([values, errors.length]).to.deep.equal([[{ n: 1.234 }], 1]);
    });
  });

  it('keep the spaces inside their quotes where the field is untrimmed', async () => {
    expect(await valuesOf('a,b\n" x "," x "', { a: 'string', b: 'untrimmed' })).to.deep.equal([{ a: 'x', b: ' x ' }]);
  });

  it('never name a file on the server', async () => {
    const path = join(tmpdir(), `rulebag-cell-${process.pid}.txt`);
    writeFileSync(path, 'text');
    const { rows } = await read(`doc\n${path}`, { doc: 'file' }).finally(() => rmSync(path));
    expect(rows[0].ok).to.equal(false);
  });
});

describe('the rules and options of a table', () => {
  it('may come from a kernel, a Schema with its own options, or rulebag/core', async () => {
    const kernel = new Kernel().ruleAliases({ code: 'required|to_upper' });
    expect(await valuesOf('sku\na', { sku: 'code' }, { kernel })).to.deep.equal([{ sku: 'A' }]);
    const names = { count: core.Integer };
    expect(await valuesOf('n\n1 000', { n: 'count' }, { names })).to.deep.equal([{ n: 1000 }]);
    const schema = new Schema({ sku: 'max:1' }, { aliases: { sku: 'Article' } });
    expect((await read('article\nab', schema, { messages: { max: ':attribute!' } })).errors).to.deep.equal([
      'A2: Article!',
    ]);
    expect(await valuesOf('n\n7', new core.Schema({ n: new core.Integer() }))).to.deep.equal([{ n: 7 }]);
  });

  it('reword the table’s own messages', async () => {
    const locale = { empty_table: 'Die Datei ist leer', table_note: { unused_column: 'Spalte :column fehlt' } };
    expect((await read('', PRODUCT, { locale })).faults).to.deep.equal(['$: Die Datei ist leer']);
    const options = { locale, unique: [['sku']], messages: { 'sku.repeated_key': 'see row :row' } };
    const { errors, report } = await read('sku,price,x\na,1\na,1', PRODUCT, options);
    expect([errors, report.notes]).to.deep.equal([['A3: see row 2'], ['Spalte C fehlt']]);
  });

  it('bring the table’s own messages in the language of a catalogue', async () => {
    const options = { locale: de, inputLocale: 'de', unique: [['sku']] };
    expect((await read('', PRODUCT, options)).faults).to.deep.equal(['$: die Datei ist leer']);
    const { errors } = await read(`sku,price${'\n'.repeat(1233)}a,1\na,1`, PRODUCT, options);
    expect(errors[0]).to.include('Zeile 1234');
  });

  for (const [options, complaint] of [
    [{ encoding: 'none' }, '"encoding" must be'],
    [{ delimiter: '"' }, '"delimiter" must be'],
    [{ headerRow: 0 }, '"headerRow" must be'],
    [{ missing: 'NA' }, '"missing" must be'],
    [{ unique: ['sku'] }, '"unique" must be a list of sets'],
    [{ unique: [['id']] }, 'names "id", which has no rules'],
    [{ localized: 'de' }, '"localized" must be'],
    [{ onProgress: true }, '"onProgress" must be'],
    [{ only: ['sku'] }, 'no option "only"'],
    [{ delimeter: ';' }, 'Did you mean "delimiter"?'],
    ['de', 'must be an object'],
  ])
    it(`throw at once for ${JSON.stringify(options)}`, () => {
      expect(() => checkTable([], PRODUCT, options)).to.throw(TypeError, complaint);
    });

  it('throw at once for a mistake in the rules', () => {
    expect(() => checkTable([], { a: 'requird' })).to.throw(RuleDefinitionError);
    expect(() => checkTable([], 'required')).to.throw(TypeError, 'rules by column');
  });
});
