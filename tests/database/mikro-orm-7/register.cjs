// Makes the database tests load this folder's MikroORM 7 in place of the root's MikroORM 6. Needs Node 22.17.
const { registerHooks } = require('node:module');

const resolved = new Map(
  Object.keys(require('./package.json').devDependencies).map((name) => [name, require.resolve(name)]),
);

registerHooks({
  resolve: (specifier, context, next) => next(resolved.get(specifier) ?? specifier, context),
});
