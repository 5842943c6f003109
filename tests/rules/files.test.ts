import fs, { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Dimensions, localFile, Schema } from '../../src';
import { fixture, fixtureFile, fixturePath, temporaryFolder } from '../support/files';
import { failedPaths, messagesFor, outputOf, verdicts } from '../support/run';

const bytes = (text, encoding: BufferEncoding = 'utf8') => Buffer.from(text, encoding);
const named = (originalname, buffer) => ({ originalname, buffer, mimetype: 'application/vnd.ms-excel' });
const SVG = bytes(
  '\ufeff<?xml version="1.0"?>\n<!-- a --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg xmlns="http://www.w3.org/2000/svg"/>',
);
const PICTURES = ['png', 'jpg', 'gif', 'bmp', 'webp'].map((extension) => fixture(`picture.${extension}`));
const [PNG, JPEG] = PICTURES;
const CSV = 'BMI;Größe\r\n21;180\r\n';

describe('file rules', () => {
  verdicts(
    'file',
    [PNG, new Uint8Array(0), new ArrayBuffer(1), localFile(fixturePath('picture.png'))],
    [localFile('/no/such'), localFile(__dirname), {}, [PNG], 1, null, ''],
  );
  verdicts(
    'image',
    [...PICTURES, SVG],
    [
      named('a.png', bytes('GIF89a<?php')),
      named('shell.PHP', PNG),
      bytes('BM\0<script>alert(1)</script>'),
      bytes(CSV),
      bytes('<html><svg/></html>'),
      bytes(''),
      fixture('letter.docx'),
    ],
  );
  verdicts('mimes:jpg,.PNG', [PNG, JPEG, named('a.txt', PNG)], [SVG, PICTURES[2], bytes([0, 1, 2, 9])]);
  verdicts('mimetypes:image/*,application/pdf', [PNG, SVG, bytes('%PDF-1.4\nall text')], [bytes(CSV)]);
  verdicts('mimetypes:application/octet-stream', [bytes([7, 0, 2, 9])], [PNG]);
  verdicts(
    'extensions:png,tar.gz',
    [named('A.PNG', JPEG), named('a.tar.gz', PNG), localFile(fixturePath('picture.png'))],
    [named('a.png.exe', PNG), named('png', PNG), PNG],
  );
  verdicts(
    'file|between:1,2',
    [new Uint8Array(1024), new Uint8Array(2048)],
    [new Uint8Array(1023), new Uint8Array(2049)],
  );
  verdicts('max:1', [new Blob(['a']), named('a', PNG)], [new Uint8Array(1025), localFile('/no/such')]);

  describe('text formats', () => {
    const saved = [
      bytes(CSV),
      bytes(`\ufeff${CSV}`),
      bytes(`\ufeff${CSV}`, 'utf16le'),
      bytes(`\ufeff${CSV}`, 'utf16le').swap16(),
      bytes(CSV, 'utf16le'),
      bytes(CSV, 'utf16le').swap16(),
      bytes(CSV, 'latin1'),
      bytes('one column\n'),
    ];
    const notTables = [
      '<?php echo 1;',
      '<?= 1 ?>',
      `${' '.repeat(9000)}<svg/>`,
      `<!--${'a'.repeat(9000)}--><svg/>`,
      '#!/bin/sh',
      '<!doctype html>a,b',
      '<script>a,b</script>',
      '<?xml version="1.0"?><a/>',
      '{\\rtf1 a,b}',
    ].map((text) => named('a.csv', bytes(text)));
    verdicts(
      'mimes:csv',
      [...saved, ...saved.map((one) => named('export.csv', one)), named('a.txt', bytes(CSV))],
      [
        ...notTables,
        named('a.csv', PNG),
        named('notes.txt', bytes('Just prose')),
        named('a.csv', fixture('sheet.xlsx')),
      ],
    );
    verdicts('mimetypes:text/csv', [named('a.csv', bytes(CSV))], [named('a.json', bytes('{"a":1,\n"b":2,"c":3}'))]);
    verdicts(
      'mimes:json,xml,md',
      [bytes('[1]'), named('a.xml', bytes('<feed/>')), named('a.md', bytes('# A'))],
      [named('a.json', bytes('prose'))],
    );
  });

  it('tells Office files and zip files apart', () => {
    const names = ['letter.docx', 'letter.odt', 'sheet.xlsx', 'sheet.ods', 'sheet.xls', 'archive.zip'];
    for (const name of names) {
      const accepted = names.filter(
        (other) => messagesFor(localFile(fixturePath(name)), `mimes:${other.split('.')[1]}`).length === 0,
      );
      expect(accepted).to.deep.equal([name]);
    }
    expect(messagesFor(fixture('stored-letter.zip'), 'mimes:zip')).to.deep.equal([]);
    expect(messagesFor(fixture('sheet.xls'), 'mimetypes:application/vnd.ms-excel')).to.deep.equal([]);
    expect(messagesFor(named('a.msi', fixture('sheet.xls')), 'mimes:xls')).to.have.length(1);
  });

  describe('dimensions', () => {
    const all = [...PICTURES, fixture('picture-os2.bmp')];
    verdicts(
      'dimensions:width=6,height=4,ratio=3/2',
      [...all, SVG],
      [bytes(CSV), PNG.subarray(0, 12), PICTURES[3].subarray(0, 16)],
    );
    verdicts([new Dimensions({ min_width: 6, max_height: 4, max_ratio: 1.5 })], all, []);
    for (const limit of ['min_width=7', 'max_height=3', 'ratio=2', 'min_ratio=2'])
      verdicts(`dimensions:${limit}`, [], all);
  });

  it('reads a File or a Blob only in an async call', async () => {
    const schema = new Schema({ '*': 'max:5|image|mimes:png|dimensions:width=6' });
    const errors = await schema.checkAsync([
      fixtureFile('picture.png'),
      new Blob([PNG]),
      new File(['text'], 'a.png', { type: 'image/png' }),
    ]);
    expect(errors.all()).to.deep.equal({ 2: ['2 must be an image'] });
    expect(() => schema.check([new Blob([PNG])])).to.throw(/validateAsync/);
    expect(
      (await new Schema('mimes:docx|encoding:utf-8').checkAsync(fixtureFile('letter.docx')))
        .violations()
        .map(({ code }) => code),
    ).to.deep.equal(['encoding']);
  });

  it('takes an untouched file input for no file', () => {
    const untouched = new File([], '');
    expect(outputOf({ a: untouched, b: untouched }, { a: 'image', b: 'nullable|file' })).to.deep.equal({});
    expect(messagesFor(untouched, 'required|image')).to.deep.equal(['x is required']);
    expect(outputOf({ a: '' }, { a: 'image' }, { form: true })).to.deep.equal({});
  });

  it('says once that a value is no file', () => {
    expect(messagesFor(7, 'mimes:png|extensions:png|dimensions:width=1')).to.deep.equal([
      'x must be a file of type png',
    ]);
    expect(messagesFor('me.png', 'image', { form: true })).to.deep.equal(['x must be an image']);
    expect(() => localFile(undefined as never)).to.throw(TypeError, 'a path');
  });

  describe('paths in the data', () => {
    const folder = temporaryFolder();
    const at = (name) => join(folder.path, name);
    const OUTSIDE = ['x must be an uploaded file, not a path outside the upload folders'];
    let options;
    before(() => {
      for (const name of ['uploads', 'uploads-private']) mkdirSync(at(name));
      for (const name of ['uploads/tmp1', 'uploads-private/secret.png'])
        copyFileSync(fixturePath('picture.png'), at(name));
      symlinkSync(at('uploads-private/secret.png'), at('uploads/link'));
      symlinkSync(at('uploads'), at('alias'));
      options = { uploadDirs: [at('missing'), at('uploads')] };
    });

    it('count inside the upload folders, which are the temp folder by default', () => {
      for (const given of [undefined, options, { uploadDirs: [at('alias')] }])
        expect(messagesFor(at('uploads/tmp1'), 'image|max:1', given)).to.deep.equal([]);
    });

    it('get one message outside them, whether or not the file exists', () => {
      const names = [
        'uploads-private/secret.png',
        'uploads-private/none.png',
        'uploads/link',
        'uploads',
        'uploads/none',
      ];
      for (const path of [
        ...names.map(at),
        `${at('uploads')}/../uploads-private/secret.png`,
        `${at('uploads/tmp1')}\0`,
      ]) {
        expect(messagesFor(path, 'image', options), path).to.deep.equal(OUTSIDE);
      }
    });

    it('are not followed from an object that JSON could have made', () => {
      const claims = (path, size = PNG.length) => ({
        originalname: 'a.png',
        destination: 'd',
        filename: path.split('/').at(-1),
        path,
        size,
      });
      const secret = at('uploads-private/secret.png');
      const forged = [
        claims(secret),
        claims(at('uploads/tmp1'), 1),
        { ...claims(at('uploads/tmp1')), filename: 1 },
        { path: secret },
        { filepath: secret, originalFilename: 'a.png', toBuffer: 1, emit: 1 },
        named('a.png', PNG),
      ];
      expect(failedPaths(JSON.parse(JSON.stringify(forged)), 'all:image', options)).to.have.length(forged.length);
    });

    it('are read only at their head', () => {
      writeFileSync(at('uploads/large'), Buffer.concat([PNG, Buffer.alloc(3_000_000)]));
      const { readSync } = fs;
      let read = 0;
      fs.readSync = ((...given: [never, never]) => ((read += given[3 as number]), readSync(...given))) as never;
      const passes = new Schema('image', options).passes(at('uploads/large'));
      fs.readSync = readSync;
      expect([passes, read]).to.deep.equal([true, 8192]);
    });
  });
});
