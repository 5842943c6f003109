// The files are named by `npm test`, so that `npx mocha FILE` runs that file alone.
const { POSTGRES_URL, MARIADB_URL, MYSQL_URL } = process.env;

module.exports = {
  require: ['./tests/support/register.cjs'],
  ignore: ['**/node_modules/**'],
  reporter: 'dot',
  timeout: 120_000,
  'fail-zero': true,
  // PGlite starts faster when V8 does not optimise its WebAssembly.
  'node-option': ['liftoff-only'],
  // On a real database, several test files use the same tables.
  parallel: !(POSTGRES_URL || MARIADB_URL || MYSQL_URL),
  jobs: Math.min(4, require('node:os').availableParallelism()),
};
