import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';

async function bundleOf(names) {
  const stdin = { contents: `export { ${names} } from './src/core';`, resolveDir: join(__dirname, '../..') };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return outputFiles[0].text;
}

describe('a bundle of rulebag/core', () => {
  it('holds file signatures only for a rule that reads content', async () => {
    const signatures = /ftyp|OggS|openxmlformats|VCALENDAR/;
    expect(signatures.test(await bundleOf('Schema, Required, Email, Max, FileRule, Extensions'))).to.equal(false);
    expect(signatures.test(await bundleOf('Schema, Mimes'))).to.equal(true);
  });
});
