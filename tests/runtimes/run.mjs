// Runs the built package on Bun, Deno and workerd, and under Jest with jsdom. This folder's package installs them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** One from before workerd gave its classes string tags, and a recent one. */
const COMPATIBILITY_DATES = ['2023-01-01', '2026-12-01'];

const here = import.meta.dirname;
const scratch = join(here, 'dist');
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

function run(label, binary, ...parameters) {
  const { error, status, stdout, stderr } = spawnSync(join(here, 'node_modules/.bin', binary), parameters, {
    cwd: scratch,
    env,
    encoding: 'utf8',
  });
  assert.ifError(error);
  const passed = /\d+ cases passed|(?<=^Tests: +)\d+ passed/m.exec(stdout + stderr);
  assert.ok(status === 0 && passed, `${label} failed:\n${stdout}${stderr}`);
  console.log(`${label}: ${passed[0]}`);
}

// A copy, because Deno treats a linked package as the project's own source.
const installed = join(here, 'node_modules/rulebag');
for (const folder of [installed, scratch]) rmSync(folder, { recursive: true, force: true });
for (const name of ['dist', 'package.json'])
  cpSync(join(here, '../..', name), join(installed, name), { recursive: true });
mkdirSync(scratch);

writeFileSync(join(scratch, 'main.mjs'), "import { test } from '../smoke.mjs';\nawait test();\n");
run('Bun', 'bun', '--no-install', 'main.mjs');
run('Deno', 'deno', 'run', '--no-lock', '--cached-only', '--allow-read', 'main.mjs');
run('Jest with jsdom', 'jest', '--runInBand', '--no-watchman', '--no-colors');

buildSync({
  entryPoints: [join(here, 'smoke.mjs')],
  outfile: join(scratch, 'worker.mjs'),
  bundle: true,
  format: 'esm',
  conditions: ['workerd', 'worker', 'browser'],
});
for (const date of COMPATIBILITY_DATES) {
  const worker = `(modules = [(name = "worker", esModule = embed "worker.mjs")], compatibilityDate = "${date}")`;
  writeFileSync(
    join(scratch, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "smoke", worker = ${worker})]);`,
  );
  run(`workerd ${date}`, 'workerd', 'test', 'config.capnp');
}
