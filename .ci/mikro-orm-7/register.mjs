// Makes the database tests load this folder's MikroORM 7 in place of the root's MikroORM 6. Needs Node 22.17.
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';
import manifest from './package.json' with { type: 'json' };

const paths = new Map(
  Object.keys(manifest.devDependencies).map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
);

registerHooks({ resolve: (specifier, context, next) => next(paths.get(specifier) ?? specifier, context) });
