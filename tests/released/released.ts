import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { examplesIn, print } from '../support/examples';
import { fixture } from '../support/files';
import { typeCheck } from '../support/typeCheck';
import { CORRECTIONS } from './corrections';
import { surfaceOf } from './surface';

/** The folder of each release, and how many examples its manual had. */
const RELEASES = { '0.1.0': 29, '0.2.0': 57 };
/** By its own name the package resolves to its build. */
const load = createRequire(__filename);
const rulebag = load('rulebag');

function readRelease(release) {
  const read = (file) => readFileSync(join(__dirname, release, file), 'utf8');
  const pages = readdirSync(join(__dirname, release, 'manual'));
  return {
    exportsByEntry: JSON.parse(read('exports.json')) as Record<string, Record<string, string[]>>,
    names: JSON.parse(read('names.json')),
    examples: pages.flatMap((page) => examplesIn(page, read(`manual/${page}`))),
    rows: read('rules.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

function corrected(release, name, shown) {
  for (const { was, is } of CORRECTIONS[release].filter((one) => one.in === name)) {
    expect(shown, 'the text to correct').to.include(was);
    shown = shown.replace(was, is);
  }
  return shown;
}

const complaintsAbout = (sources) => typeCheck(Object.keys(sources), sources).complaints;

for (const [release, exampleCount] of Object.entries(RELEASES)) {
  const { exportsByEntry, names, examples, rows } = readRelease(release);

  describe(`the manual of ${release}`, () => {
    for (const { name, source, printed } of examples) {
      it(`${name} prints what it showed`, async () =>
        expect(await print(source, load)).to.equal(corrected(release, name, printed)));
    }

    it('type-checks', () => {
      expect(examples).to.have.length(exampleCount);
      const sources = examples.map(({ name, source }) => [join(__dirname, `${name}.ts`), source]);
      expect(complaintsAbout(Object.fromEntries(sources))).to.equal('');
    });

    const scope = {
      ...rulebag,
      png: { originalname: 'a.png', buffer: fixture('picture.png') },
      txt: { originalname: 'a.txt', buffer: Buffer.from('text') },
    };
    const evaluate = (source) => new Function('scope', `with (scope) return ${source}`)(scope);
    const options = {
      now: new Date('2030-06-01'),
      resolver: (host) => host === 'example.org',
      lookup: { find: async ({ values }) => values.map((value) => value === 1 || value === 'kim') },
    };

    for (const { name, rules, passes, fails, message } of rows) {
      it(`${name} does what the rule reference showed`, async () => {
        for (const compile of [false, true]) {
          const schema = new rulebag.Schema(evaluate(rules), { ...options, compile });
          expect((await schema.checkAsync(evaluate(passes))).all()).to.deep.equal({});
          if (fails)
            expect((await schema.checkAsync(evaluate(fails))).first()).to.equal(corrected(release, name, message));
        }
      });
    }

    it('has everything that a correction names', () => {
      expect([...examples, ...rows].map(({ name }) => name)).to.include.members(
        CORRECTIONS[release].map((one) => one.in),
      );
    });
  });

  describe(`the names of ${release}`, () => {
    const specifiers = Object.keys(exportsByEntry);

    it('are all declared, with their members and options', () => {
      const wasExported = (name) => specifiers.some((specifier) => name in exportsByEntry[specifier]);
      const current = surfaceOf(join(__dirname, '../..'), specifiers, wasExported);
      const lost = specifiers.flatMap((specifier) =>
        Object.entries(exportsByEntry[specifier]).flatMap(([name, parts]) =>
          parts
            .filter((part) => !current[specifier][name]?.includes(part))
            .map((part) => `${specifier} ${name} ${part}`),
        ),
      );
      expect(lost).to.deep.equal([]);
    });

    it('can all be required and imported', async () => {
      // The loader would turn a plain import() into require().
      const importModule = new Function('specifier', 'return import(specifier)');
      for (const specifier of specifiers) {
        const values = Object.entries(exportsByEntry[specifier]).filter(([, parts]) => parts.includes('value'));
        for (const loaded of [load(specifier), await importModule(specifier)]) {
          expect(
            values.map(([name]) => name).filter((name) => loaded[name] === undefined),
            specifier,
          ).to.deep.equal([]);
        }
      }
    });

    it('include every rule name', () => {
      const isUnknown = (name) => {
        try {
          new rulebag.Schema({ x: name });
          return false;
        } catch (error) {
          return error.message.includes('there is no rule');
        }
      };
      expect([...names.rules, 'never_released'].filter(isUnknown)).to.deep.equal(['never_released']);
    });

    it('include every message key, in each language', () => {
      for (const specifier of specifiers.filter((one) => one.includes('/locales/'))) {
        expect(
          names.messages.filter((key) => typeof load(specifier).default[key] !== 'string'),
          specifier,
        ).to.deep.equal([]);
      }
    });

    it('still make a CompleteCatalogue', () => {
      const messages = JSON.stringify(Object.fromEntries(names.messages.map((key) => [key, ''])));
      const source = `export const own: import('rulebag').CompleteCatalogue = ${messages};`;
      expect(complaintsAbout({ [join(__dirname, 'catalogue.ts')]: source })).to.equal('');
    });
  });
}
