import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

for (const specifier of process.argv.slice(2)) {
  const [imported, required] = [await import(specifier), require(specifier)];
  assert.deepEqual(Object.keys(imported).sort(), Object.keys(required).sort());
  for (const name of Object.keys(required)) assert.equal(imported[name], required[name], `${specifier}: ${name}`);
}

const { Schema, ValidationException } = await import('rulebag');
const { assert: assertValid } = require('rulebag/functional');
assert.throws(() => assertValid(1, () => 'wrong'), ValidationException);

// These rules load their dependencies on first use.
const gif = Buffer.from('GIF89a\x06\0\x04\0\0\0\0', 'latin1');
const schema = new Schema({ ip: 'ip', gif: 'image|dimensions:width=6', bare: 'object' });
assert.deepEqual(schema.check({ ip: '::1', gif, bare: Object.create(null) }).all(), {});
