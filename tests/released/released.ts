import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { examplesIn, print } from '../support/examples';
import { fixture } from '../support/files';
import { typeCheck } from '../support/typeCheck';
import { CORRECTIONS } from './corrections';
import { surfaceOf } from './surface';

const RELEASE = join(__dirname, '0.1.0');
const read = (file) => readFileSync(join(RELEASE, file), 'utf8');
/** By its own name the package resolves to its build. */
const load = createRequire(__filename);
const rulebag = load('rulebag');

const exportsByEntry: Record<string, Record<string, string[]>> = JSON.parse(read('exports.json'));
const names = JSON.parse(read('names.json'));
const examples = readdirSync(join(RELEASE, 'manual')).flatMap((page) => examplesIn(page, read(`manual/${page}`)));
const rows = read('rules.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function corrected(name, shown) {
  for (const { was, is } of CORRECTIONS.filter((one) => one.in === name)) {
    expect(shown, 'the text to correct').to.include(was);
    shown = shown.replace(was, is);
  }
  return shown;
}

const complaintsAbout = (sources) => typeCheck(Object.keys(sources), sources).complaints;

describe('the released manual', () => {
  for (const { name, source, printed } of examples) {
    it(`${name} prints what it showed`, async () =>
      expect(await print(source, load)).to.equal(corrected(name, printed)));
  }

  it('type-checks', () => {
    expect(examples).to.have.length(29);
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
        if (fails) expect((await schema.checkAsync(evaluate(fails))).first()).to.equal(corrected(name, message));
      }
    });
  }

  it('has everything that a correction names', () => {
    expect([...examples, ...rows].map(({ name }) => name)).to.include.members(CORRECTIONS.map((one) => one.in));
  });
});

describe('the released names', () => {
  const specifiers = Object.keys(exportsByEntry);

  it('are all declared, with their members and options', () => {
    const wasExported = (name) => specifiers.some((specifier) => name in exportsByEntry[specifier]);
    const current = surfaceOf(join(__dirname, '../..'), specifiers, wasExported);
    const lost = specifiers.flatMap((specifier) =>
      Object.entries(exportsByEntry[specifier]).flatMap(([name, parts]) =>
        parts.filter((part) => !current[specifier][name]?.includes(part)).map((part) => `${specifier} ${name} ${part}`),
      ),
    );
    expect(lost).to.deep.equal([]);
  });

  it('can all be required and imported', async () => {
    // ts-node would turn a plain import() into require().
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
