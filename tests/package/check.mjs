// Installs the package outside the checkout, from a tarball and from git, and uses it as its users would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ENTRIES, specifierOf } from '../../rolldown.config.mjs';
import { checkBundles } from './bundles.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'rulebag-package-'));
const run = (command, parameters, cwd) =>
  String(execFileSync(command, parameters, { cwd, stdio: ['ignore', 'pipe', 'inherit'] }));
const tool = (name, parameters, cwd) =>
  execFileSync(resolve('node_modules/.bin', name), parameters, { cwd, stdio: 'inherit' });
const specifiers = Object.keys(ENTRIES).map(specifierOf);

function checkInstalled(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source], folder);
  cpSync('tests/package/consumer', folder, { recursive: true });
  cpSync(join(folder, 'typed.mts'), join(folder, 'typed.cts'));

  run(process.execPath, ['same-classes.mjs', ...specifiers], folder);
  // As under Jest, which cannot require an ES module.
  run(process.execPath, ['--no-experimental-require-module', '-e', "require('rulebag')"], folder);
  tool(
    'tsc',
    ['--strict', '--declaration', '--module', 'node16', '--target', 'es2022', 'typed.mts', 'typed.cts'],
    folder,
  );
  for (const compiled of ['typed.mjs', 'typed.cjs'])
    assert.equal(run(process.execPath, [compiled], folder), '8 code ist erforderlich\n');
  checkBundles(folder);
  console.log(`The package works from ${name}.`);
}

try {
  const tarball = join(
    scratch,
    run('npm', ['pack', '--silent', '--pack-destination', scratch]).trim().split('\n').at(-1),
  );
  tool('publint', ['run', tarball, '--strict']);
  tool('attw', [tarball, '--quiet']);
  checkInstalled('tarball', tarball);
  checkInstalled('git', `git+${pathToFileURL(resolve())}`);
} finally {
  rmSync(scratch, { recursive: true });
}
