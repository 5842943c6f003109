import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** Where each entry point's source is, as `paths` in a tsconfig. */
export const ENTRY_PATHS = {
  rulebag: [join(ROOT, 'src/index.ts')],
  ...Object.fromEntries(
    ['functional', 'http', 'database'].map((name) => [`rulebag/${name}`, [join(ROOT, `src/${name}/index.ts`)]]),
  ),
  ...Object.fromEntries(['express', 'fastify'].map((name) => [`rulebag/${name}`, [join(ROOT, `src/http/${name}.ts`)]])),
  ...Object.fromEntries(
    ['de', 'fr', 'pt-BR'].map((code) => [`rulebag/locales/${code}`, [join(ROOT, `src/messages/locales/${code}.ts`)]]),
  ),
};
