// Installs the package outside the checkout, from a tarball and from git, and uses it as its users would.
// It packs the tarball itself, which builds, unless the path of one is its argument.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRIES, specifierOf } from '../../rolldown.config.mjs';
import { checkBundles, checkPhoneBundle } from './bundles.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'rulebag-package-'));
const run = (command, parameters, cwd) =>
  String(execFileSync(command, parameters, { cwd, stdio: ['ignore', 'pipe', 'inherit'] }));
const tool = (name, parameters, cwd) =>
  execFileSync(resolve('node_modules/.bin', name), parameters, { cwd, stdio: 'inherit' });
const specifiers = Object.keys(ENTRIES).map(specifierOf);

const install = (source, folder) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', source], folder);
const pack = () =>
  join(scratch, run('npm', ['pack', '--silent', '--pack-destination', scratch]).trim().split('\n').at(-1));

/** The optional peer of `rulebag/phone` is not installed with the package, and all else works without it. */
async function checkPhone(folder) {
  const script = `const { Schema } = require('rulebag');
    const { Phone } = require('rulebag/phone');
    try {
      console.log(new Schema(new Phone('DE')).validateOrFail('030 123456'));
    } catch (error) {
      console.log(error.message);
    }`;
  assert.match(run(process.execPath, ['-e', script], folder), /Run: npm install libphonenumber-js\n$/);
  install(`libphonenumber-js@${manifest.peerDependencies['libphonenumber-js']}`, folder);
  assert.equal(run(process.execPath, ['-e', script], folder), '+4930123456\n');
  await checkPhoneBundle(folder);
}

async function checkInstalled(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  install(source, folder);
  cpSync('tests/package/consumer', folder, { recursive: true });
  cpSync(join(folder, 'typed.mts'), join(folder, 'typed.cts'));

  run(process.execPath, ['same-classes.mjs', ...specifiers], folder);
  // As under Jest, which cannot require an ES module.
  const requireAll = 'process.argv.slice(1).forEach((specifier) => require(specifier))';
  run(process.execPath, ['--no-experimental-require-module', '-e', requireAll, ...specifiers], folder);
  tool(
    'tsc',
    ['--strict', '--declaration', '--module', 'node16', '--target', 'es2022', 'typed.mts', 'typed.cts'],
    folder,
  );
  for (const compiled of ['typed.mjs', 'typed.cjs'])
    assert.equal(run(process.execPath, [compiled], folder), '8 code ist erforderlich\n');
  await checkBundles(folder);
  await checkPhone(folder);
  console.log(`The package works from ${name}.`);
}

try {
  const tarball = resolve(process.argv[2] ?? pack());
  tool('publint', ['run', tarball, '--strict']);
  // attw cannot list what `./locales/*` stands for.
  const locales = Object.keys(ENTRIES).filter((name) => name.startsWith('locales/'));
  tool('attw', [tarball, '--quiet', '--include-entrypoints', ...locales]);
  await checkInstalled('tarball', tarball);
  await checkInstalled('git', `git+${pathToFileURL(resolve())}`);
} finally {
  rmSync(scratch, { recursive: true });
}
