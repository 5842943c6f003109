import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES, specifierOf } from '../../rolldown.config.mjs';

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
export const ENTRY_PATHS = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, source]) => [specifierOf(name), [join(ROOT, `src/${source}.ts`)]]),
);
