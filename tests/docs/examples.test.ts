import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { examplesIn, print } from '../support/examples';
import { typeCheck } from '../support/typeCheck';
import { ENTRY_PATHS, PAGES, readPage, ROOT } from './pages';

const examples = PAGES.flatMap((page) => examplesIn(page, readPage(page)));
const load = (id) => createRequire(__filename)(ENTRY_PATHS[id]?.[0] ?? id);

describe('the examples in the docs', () => {
  for (const { name, source, printed } of examples) {
    it(`${name} prints what it shows`, async () => expect(await print(source, load)).to.equal(printed));
  }

  it('all type-check', () => {
    const sources = Object.fromEntries(examples.map(({ name, source }) => [join(__dirname, `${name}.ts`), source]));
    expect(examples).to.have.length.above(20);
    expect(typeCheck(Object.keys(sources), sources, { paths: ENTRY_PATHS }).complaints).to.equal('');
  });

  it('link only to files and headings that exist', () => {
    const anchorsOf = (page) =>
      [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const page of PAGES) {
      for (const [, file, anchor] of readPage(page).matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g)) {
        const target = file ? join(dirname(page), file) : page;
        expect(existsSync(join(ROOT, target)), `${page}: ${file}`).to.equal(true);
        if (anchor) expect(anchorsOf(target), `${page}: ${file}`).to.include(anchor);
      }
    }
  });
});
