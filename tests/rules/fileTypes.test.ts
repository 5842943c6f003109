import { readdirSync } from 'node:fs';
import { brotliDecompressSync, gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import { ImageRule, Schema } from '../../src';
import { de } from '../../src/messages/locales/de';
import { es } from '../../src/messages/locales/es';
import { fr } from '../../src/messages/locales/fr';
import { ptBR } from '../../src/messages/locales/pt-BR';
import { detectType } from '../../src/rules/files/detectType';
import { readImageSize } from '../../src/rules/files/imageSize';
import { fixture, fixturePath } from '../support/files';
import { expectRefused, messagesFor, run, verdicts } from '../support/run';

/** The files that make.sh wrote, by name. */
const samplesIn = (folder): Record<string, Buffer> =>
  Object.fromEntries(
    readdirSync(fixturePath(folder)).map((name) => {
      const content = fixture(`${folder}/${name}`);
      return name.endsWith('.br') ? [name.slice(0, -3), brotliDecompressSync(content)] : [name, content];
    }),
  );
const TYPES = samplesIn('types');
const SIZES = samplesIn('sizes');

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const named = (originalname, ...parts) => ({ originalname, buffer: join(...parts), mimetype: 'text/plain' });
const sample = (name, as = name) => named(as, TYPES[name]);
const passes = (rules, file) => new Schema(rules).passes(file);
const extensionOf = (name) => name.split('.').at(-1);
const namesPassing = (rules) => Object.keys(TYPES).filter((name) => passes(rules, sample(name)));
const opened = (bytes) => ({
  name: undefined,
  size: bytes.length,
  read: (start, length) => bytes.subarray(start, start + length),
});

describe('the type of a file', () => {
  it('is its own for every sample, in a synchronous and an asynchronous call', async () => {
    expect(Object.keys(TYPES)).to.have.length.above(110);
    for (const [name, content] of Object.entries(TYPES)) {
      const schema = new Schema(`mimes:${extensionOf(name)}`);
      expect(schema.passes(sample(name)), name).to.equal(true);
      expect((await schema.checkAsync(new File([content], name))).all(), name).to.deep.equal({});
    }
  });

  it('needs a name only where formats share a signature', () => {
    // LibreOffice writes an xlsm without macros as an xlsx, and a ppsx as a pptx.
    const unnamed = Object.keys(TYPES).filter((name) => !passes(`mimes:${extensionOf(name)}`, TYPES[name]));
    expect(unnamed.map(extensionOf)).to.have.members(['tgz', 'f4v', 'cur', 'psb', 'xlsm', 'ppsx', 'eac3', 'm4b']);
  });

  it('is not changed by the name of another format', () => {
    for (const extension of ['png', 'pdf', 'mp3', 'webm', 'odt', 'csv', 'txt', 'ttf']) {
      const renamed = Object.keys(TYPES).filter((name) => passes(`mimes:${extension}`, sample(name, `a.${extension}`)));
      expect(renamed, extension).to.deep.equal(namesPassing(`mimes:${extension}`));
    }
  });

  it('is the one that libmagic names, unless that hides a macro', () => {
    const lines = fixture('libmagic.txt').toString().trim().split('\n');
    const differing = lines
      .map((line) => line.split(' '))
      .filter(([name, mime]) => !/octet-stream|unknown/.test(mime) && !passes(`mimetypes:${mime}`, sample(name)));
    expect(differing.map(([name]) => name)).to.deep.equal(['letter.docm', 'project.docm', 'sheet.xlsm', 'slides.pptm']);
  });

  for (const [rules, names] of Object.entries({
    'mimes:mp3': 'sound.mp3 untagged.mp3',
    'mimes:mp4': 'film.f4v film.m4v film.mp4 plain-brand.m4a sound.m4a sound.m4b',
    'mimes:m4a': 'plain-brand.m4a sound.m4a sound.m4b',
    'mimes:heic': 'picture.heic picture.heif',
    'mimes:webm': 'film.webm sound.weba',
    'mimes:mkv': 'film.mkv',
    'mimes:mpg': 'film.m2ts film.mpg film.ts film.vob',
    'mimes:wma': 'sound.wma',
    'mimes:zip': 'archive.jar archive.zip',
    'mimes:docx': 'letter.docx letter.dotx stored.docx zip64.docx',
    'mimes:xlsx': 'sheet.xlsx sheet.xltx',
    'mimetypes:audio/webm': 'sound.weba',
    'mimetypes:video/ogg': 'film.ogv vp8.ogv',
    'mimetypes:application/gzip': 'archive.gz archive.tgz',
    'mimetypes:audio/vnd.wave': 'rf64.wav sound.wav',
    'mimetypes:application/x-zip-compressed': 'archive.zip',
    'mimetypes:application/vnd.ms-word.document.macroEnabled.12': 'letter.docm project.docm',
  }))
    it(`${rules} takes only ${names}`, () => expect(namesPassing(rules)).to.have.members(names.split(' ')));

  describe('of formats that Debian has no small encoder for', () => {
    const starts = { rar: 'Rar!\x1a\x07\x01\0', mid: 'MThd\0\0\0\x06', wasm: '\0asm\x01\0\0\0', exe: 'MZ\x90\0\x03' };
    for (const [extension, start] of Object.entries(starts))
      verdicts(`mimes:${extension}`, [join(start)], [named(`a.${extension}`, '\x07\0\x02')]);
  });

  describe('with macros', () => {
    const disguised = ['letter.docm', 'project.docm', 'project.xlsm', 'slides.pptm'].flatMap((name) => [
      TYPES[name],
      sample(name, name.replace(/m$/, 'x')),
    ]);
    verdicts('mimes:docx,xlsx,pptx,zip', [], disguised);
    verdicts('mimes:docm,xlsm,pptm', disguised, [sample('letter.docx')]);

    it('is no Office file when its types cannot be unpacked', () => {
      const broken = Buffer.from(TYPES['letter.docm']);
      const at = broken.indexOf('[Content_Types].xml') + 19;
      expect(passes('mimes:docx', broken.fill(0xff, at, at + 8))).to.equal(false);
    });

    it('is not hidden by another spelling of its types', () => {
      const stating = (type) => {
        const content = Buffer.from(TYPES['stored.docx']);
        content.write(
          type,
          content.indexOf('application/vnd.openxmlformats-officedocument.wordprocessingml.document.main'),
        );
        return content;
      };
      const types = ['harmless', 'macro&#69;nabled.main', 'macroEnabled.main'.replace(/./g, '$&\0')];
      expect(types.map((type) => passes('mimes:docx', stating(type)))).to.deep.equal([true, false, false]);
    });

    it('is known by its entries and its name in a runtime without zlib', () => {
      const { getBuiltinModule } = process;
      process.getBuiltinModule = undefined as never;
      try {
        const files = [sample('letter.docx'), sample('letter.docm'), sample('project.docm', 'a.docx')];
        expect(files.map((file) => passes('mimes:docx', file))).to.deep.equal([true, false, false]);
      } finally {
        process.getBuiltinModule = getBuiltinModule;
      }
    });
  });

  describe('behind an ID3 tag', () => {
    const cover = join('ID3\x03\0\0\0\x10\0\0', Buffer.alloc(2 ** 18, 1));
    const withFooter = join('ID3\x04\0\x10\0\0\0\x01a3DI\x04\0\x10\0\0\0\x01');
    const mp3 = TYPES['untagged.mp3'];
    verdicts(
      'mimes:mp3',
      [join(cover, mp3), join(cover, withFooter, Buffer.alloc(20_000), mp3), join(cover, mp3.subarray(9))],
      [cover, join(cover, TYPES['sound.flac']), join(cover, '<?php')],
    );
    verdicts('mimes:flac,png', [join(withFooter, TYPES['sound.flac'])], [join(cover, TYPES['picture.png'])]);
  });

  describe('that has no known signature', () => {
    const unknown = '\x07\0\x02\x09';
    verdicts(
      'mimes:blend,ini,key,stl',
      [named('a.BLEND', unknown), named('a.ini', '[a]\nb=1'), named('a.key', '-----BEGIN'), named('a.stl', 'solid a')],
      [
        join(unknown),
        named('a.other', unknown),
        named('a.blend', ''),
        sample('picture.png', 'a.blend'),
        sample('archive.zip', 'a.ini'),
        named('a.ini', '<script>a</script>'),
        named('a.ini', '<?php'),
      ],
    );
    for (const extension of ['png', 'svg', 'pdf', 'docx', 'doc', 'html', 'xml', 'json', 'iso', 'mp3'])
      verdicts(`mimes:${extension}`, [], [named(`a.${extension}`, unknown), named(`a.${extension}`, 'prose')]);
    verdicts(
      'mimes:csv,txt,md,sh',
      [],
      ['csv', 'txt', 'md', 'sh'].map((end) => named(`a.${end}`, unknown)),
    );
    verdicts('mimes:constructor', [named('a.constructor', 'prose')], [named('a.__proto__', 'prose')]);
    verdicts('mimes:pages,tar.bz2', [sample('archive.zip', 'a.pages'), sample('archive.bz2', 'a.tar.bz2')], []);
    verdicts('mimes:svg', [], [named('a.svgz', gzipSync('<svg/>'))]);
  });

  describe('that is text', () => {
    const each = (name, texts) => texts.map((text) => named(name, text));
    verdicts(
      'mimetypes:text/markdown',
      each('a.md', ['<p align="center">a</p>\n# A', '<img src="a">', '<!-- a -->\n# A', '<details>\n', '<h1>A</h1>']),
      each('a.md', ['<script>a</script>', '<!doctype html>a', '<svg/>', `<!--${'a'.repeat(9000)}--><svg/>`]),
    );
    verdicts(
      'mimes:md',
      each('a.md', ['<!-- Say what changed. -->\n']),
      each('a.md', [`${'<!---->'.repeat(2000)}<svg/>`, `${' '.repeat(9000)}<svg/>`]),
    );
    verdicts('mimes:txt', [], each('a.md', ['<div>a</div>']));
    verdicts('mimes:txt,csv', [], each('a.csv', ['#! /bin/sh\n', '#!\t/usr/bin/env bash\n']));
    verdicts(
      'mimes:cjs,ps1,resx',
      [named('a.cjs', '#!/bin/node'), named('a.ps1', '#! /bin/pwsh'), named('a.resx', '<?xml version="1.0"?><root/>')],
      [named('a.resx', '#!/bin/sh')],
    );
    verdicts(
      'mimes:json',
      [join('[true,false]'), join('[ null ]'), join('[-1.5e3]'), ...each('a.json', ['"a"', '42\n', 'null'])],
      [join('[2024-01-01] started'), join('[truest]'), join('42'), named('a.json', 'nullable')],
    );
    verdicts('mimes:ics,vcf,vtt', [join('BEGIN:VCALENDAR\r\n'), join('BEGIN:VCARD\r\n'), join('WEBVTT\n')], []);
    verdicts('mimes:yaml', [named('a.yml', 'a: 1')], [named('a.txt', 'a: 1')]);
    verdicts('mimes:html', [named('a.html', '<section>a</section>')], []);
    verdicts('mimetypes:application/gpx+xml', each('a.gpx', ['<?xml version="1.0"?><gpx/>', '<gpx/>']), []);
    verdicts('mimes:py', each('a.py', ['#!/usr/bin/python\n', 'import os\n']), []);
    verdicts('mimes:pdf', [join('\xef\xbb\xbf%PDF-1.4\n'), join('\r\n%PDF-1.4\n')], [join('see %PDF-1.4')]);
    verdicts('mimes:svg', [join('\xff\xfe\0\0', '<svg/>'.replace(/./g, '$&\0\0\0'))], []);
    verdicts('mimes:txt', [join('\0\0\xfe\xff\0\0\0a\0\0\x04\x10'), join('\xff\xfe\x10\x04\x01\x04')], []);
  });
});

describe('image', () => {
  const svg = named('a.png', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  const rasters = ['avif', 'bmp', 'gif', 'heic', 'heif', 'jpg', 'png', 'webp'].map((end) => `picture.${end}`);
  const pictures = [...rasters, 'animated.apng', 'animated.avif'];

  it('takes the usual pictures, and no other sample', () => {
    for (const rules of ['image', 'image:no_svg']) expect(namesPassing(rules)).to.have.members(pictures);
  });

  for (const rules of ['image', 'image:allow_svg', [new ImageRule('allow_svg')]]) verdicts(rules, [svg], []);
  for (const rules of ['image:no_svg', [new ImageRule('no_svg')]])
    verdicts(rules, [sample('picture.avif', 'a.svg')], [svg, svg.buffer, named('a.avif', 'prose')]);

  it('refuses an unknown option, and both at once', () => {
    expectRefused('image:nosvg', 'allow_svg, no_svg');
    expectRefused('image:allow_svg,no_svg', 'argument');
  });
});

describe('the refusal of a type', () => {
  const photo = sample('picture.heic', 'a.jpg');

  it('names what the content shows', () => {
    expect(messagesFor(photo, 'mimes:jpg,png')).to.deep.equal(['x must be a file of type jpg, png, not heic']);
    expect(messagesFor(photo, 'mimetypes:video/*')).to.deep.equal(['x must be a file of type video/*, not heic']);
    expect(messagesFor(sample('letter.docm', 'a.docx'), 'mimes:docx')).to.deep.equal([
      'x must be a file of type docx, not docm',
    ]);
    expect(messagesFor(join('<svg/>'), 'image:no_svg|dimensions:width=1')).to.deep.equal([
      'x must be an image of type jpg, png, gif, webp, avif, heic, bmp, not svg',
    ]);
  });

  it('has it among the parameters, under a wildcard and in an async form too', async () => {
    const rules = { 'files.*': 'mimes:png' };
    const form = new FormData();
    form.append('files[]', new File([photo.buffer], 'a.jpg'));
    const inForm = (await new Schema(rules).checkAsync(form)).violations();
    for (const [{ code, params }] of [run({ files: [photo] }, rules).violations, inForm])
      expect([code, params]).to.deep.equal(['mimes', { values: ['png'], found: 'heic' }]);
  });

  it('names nothing for plain text, unknown bytes or an empty file', () => {
    for (const content of ['prose', '\x07\0\x02'])
      expect(messagesFor(named('a.<b>', content), 'mimes:png')).to.deep.equal(['x must be a file of type png']);
    expect(messagesFor(named('a.png', ''), 'mimes:png')).to.deep.equal(['x is an empty file']);
  });

  it('never names a type that is allowed', () => {
    for (const name of Object.keys(TYPES)) {
      const { found } = new Schema('mimes:none').check(sample(name)).violations()[0].params;
      expect(passes(`mimes:${found}`, sample(name)), name).to.equal(true);
    }
  });

  it('does so in each language', () => {
    for (const locale of [de, es, fr, ptBR]) {
      for (const rules of ['image', 'mimes:png']) {
        const [message] = messagesFor(sample('drawing.pdf'), rules, { locale });
        expect(message)
          .to.match(/png.* pdf$/)
          .and.not.include('must');
      }
    }
  });

  it('gives way to a message for the rule', () => {
    expect(messagesFor(photo, 'mimes:png', { messages: { mimes: 'only :values' } })).to.deep.equal(['only png']);
    expect(messagesFor(photo, 'mimes:png', { locale: { mimes: 'nur :values' } })).to.deep.equal(['nur png']);
  });
});

describe('the size of an image', () => {
  const sizeRule = (name) => name.replace(/^(\d+)x(\d+).*/, 'dimensions:width=$1,height=$2');

  it('is the one at which every sample is shown', async () => {
    expect(Object.keys(SIZES)).to.have.length.above(40);
    for (const [name, content] of Object.entries(SIZES)) {
      expect(passes(sizeRule(name), content), name).to.equal(true);
      expect((await new Schema(sizeRule(name)).checkAsync(new Blob([content]))).all(), name).to.deep.equal({});
    }
  });

  const jpeg = SIZES['50x70-turned.jpg'];
  const afterStart = (...parts) => join(jpeg.subarray(0, 2), ...parts, jpeg.subarray(2));
  const metadata = Array.from({ length: 40 }, () => join('\xff\xe2\xff\xff', Buffer.alloc(65_533, 0xc0)));
  verdicts(
    sizeRule('50x70'),
    [afterStart(...metadata), afterStart('\xff\xff\xff'), afterStart('\xff\xfe\0\x02stray\xff\xd0')],
    [afterStart('\xff\xda\0\x02'), TYPES['film.mp4']],
  );
});

describe('a damaged file', () => {
  const all = [...Object.values(TYPES), ...Object.values(SIZES)];

  it('has its true size or none when it is cut off', () => {
    for (const [name, content] of Object.entries(SIZES)) {
      const sides = name.match(/\d+/g)!.slice(0, 2).map(Number);
      // The rotation may be what is cut off.
      for (let length = 0; length < Math.min(content.length, 200); length++) {
        const size = readImageSize(opened(content.subarray(0, length)));
        if (size) expect(Object.values(size), `${name} at ${length}`).to.have.members(sides);
      }
    }
  });

  it('is read within its bounds, and only a few times over, after random changes', () => {
    const changes = fc.array(fc.tuple(fc.integer({ min: -400, max: 400 }), fc.constantFrom(0, 1, 8, 127, 255)));
    const property = fc.property(fc.nat(all.length - 1), changes, (index, edits) => {
      const bytes = Buffer.from(all[index]);
      for (const [at, byte] of edits) bytes[at < 0 ? bytes.length + at : at] = byte;
      let total = 0;
      const read = (start, length) => {
        expect(Number.isInteger(start) && start >= 0 && start < bytes.length).to.equal(true);
        total += length;
        return bytes.subarray(start, start + length);
      };
      void readImageSize({ ...opened(bytes), read });
      expect(total).to.be.at.most(4 * bytes.length + 2 ** 17);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('is given up when it is made of countless tiny parts', () => {
    const starts = { '\xff\xd8': '\xff\xe0\0\x02', '\0\0\0\fftypisom': '\0\0\0\x08free', '': 'ID3\x03\0\0\0\0\0\0' };
    for (const [start, part] of Object.entries(starts)) {
      const bytes = join(start, part.repeat(500_000));
      let reads = 0;
      const file = { ...opened(bytes), read: (at, length) => (reads++, bytes.subarray(at, at + length)) };
      void detectType(file);
      expect(readImageSize(file)).to.equal(undefined);
      expect(reads).to.be.below(20);
    }
  });
});
