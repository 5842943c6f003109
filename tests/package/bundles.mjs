// Bundles the installed package for a browser, and runs what comes out.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** A text from each part that a lean bundle must be without. */
const EXTRAS = {
  'the code generator': 'new Function',
  'JSON Schema': 'json-schema.org',
  'file signatures': 'OggS',
  'the messages of other rules': 'must be a valid UUID',
};

function runBundle(folder, contents) {
  const stdin = { contents, resolveDir: folder };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, platform: 'browser', write: false }).outputFiles;
  let reported;
  runInNewContext(text, { report: (value) => (reported = value) });
  return { reported, extras: Object.keys(EXTRAS).filter((name) => text.includes(EXTRAS[name])) };
}

export function checkBundles(folder) {
  const whole = `import { Schema } from 'rulebag';
    report(new Schema({ a: 'ip', b: 'image' }).check({ a: '::1', b: '/tmp/a' }).keys().join());`;
  assert.deepEqual(runBundle(folder, whole), { reported: 'b', extras: Object.keys(EXTRAS) });
  const lean = `import { Schema, Required, Email, Max } from 'rulebag/core';
    report(new Schema({ a: [new Required(), new Email(), new Max(80)] }).check({ a: 'kim' }).first());`;
  assert.deepEqual(runBundle(folder, lean), { reported: 'a must be a valid email address', extras: [] });
}
