// Makes docs/api from the TSDoc in src. With --check it changes nothing, and fails if those pages are out of date.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { Application } from 'typedoc';
import { arrange } from './apiReferenceContents.mjs';
import { ReferenceTheme } from './apiReferenceTheme.mjs';
import { rememberNodes } from './apiReferenceTypes.mjs';

const OUT = 'docs/api';

/** The text of each file in a folder, by its name. */
const readPages = (folder) =>
  new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

async function makePages() {
  const folder = mkdtempSync(join(tmpdir(), 'rulebag-api-'));
  try {
    const app = await Application.bootstrapWithPlugins({
      options: 'typedoc.config.mjs',
      out: folder,
      theme: 'rulebag',
    });
    app.renderer.defineTheme('rulebag', ReferenceTheme);
    rememberNodes(app.converter);
    const project = await app.convert();
    if (!project) throw new Error('TypeDoc could not read the source.');
    arrange(project);
    await app.generateOutputs(project);
    if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the pages.');

    const style = { ...(await resolveConfig(`${OUT}/README.md`)), parser: 'markdown' };
    const pages = readPages(folder);
    for (const [name, text] of pages) pages.set(name, await format(text, style));
    return pages;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

process.chdir(join(import.meta.dirname, '..'));
const pages = await makePages();

if (process.argv.includes('--check')) {
  const committed = existsSync(OUT) ? readPages(OUT) : new Map();
  const names = new Set([...pages.keys(), ...committed.keys()]);
  const stale = [...names].filter((name) => pages.get(name) !== committed.get(name));
  if (stale.length > 0) {
    console.error(`Out of date in ${OUT}: ${stale.join(', ')}. Run "npm run docs:api".`);
    process.exitCode = 1;
  }
} else {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT);
  for (const [name, text] of pages) writeFileSync(join(OUT, name), text);
}
