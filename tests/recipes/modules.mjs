import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const page = readFileSync(join(import.meta.dirname, '../../docs/recipes.md'), 'utf8');

/** The source of each recipe that starts with its file's name, by that name. */
export const MODULES = Object.fromEntries(
  [...page.matchAll(/```(?:tsx|vue|jinja)\n(?:\/\/|<!--|\{#) ([\w.]+).*\n([^]*?)```/g)].map(([, name, source]) => [
    name,
    source,
  ]),
);
