import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { format } from 'node:util';
import { expect } from 'chai';
import ts from 'typescript';
import { typeCheck } from '../support/typeCheck';
import { ENTRY_PATHS, PAGES, readPage, ROOT } from './pages';

/** Each `ts` block is a whole program, and a `text` block right after it is what it prints. */
const examples = PAGES.flatMap((page) =>
  [...readPage(page).matchAll(/```ts\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g)].map(
    ([, source, printed = ''], at) => ({
      name: `${page.replace(/\W/g, '-')}-${at + 1}`,
      source,
      printed,
    }),
  ),
);

async function print(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const load = (id) => createRequire(__filename)(ENTRY_PATHS[id]?.[0] ?? id);
  let printed = '';
  const log = (...values) => (printed += `${format(...values)}\n`);
  await new Function('require', 'exports', 'console', `return (async () => {${outputText}})()`)(load, {}, { log });
  return printed;
}

describe('the examples in the docs', () => {
  for (const { name, source, printed } of examples) {
    it(`${name} prints what it shows`, async () => expect(await print(source)).to.equal(printed));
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
