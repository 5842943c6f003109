import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from 'esbuild';

/** The code of a bundle, and the files that have a part in it. */
async function bundleOf(contents) {
  const stdin = { contents, resolveDir: join(__dirname, '../..') };
  const { outputFiles, metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const { inputs } = Object.values(metafile.outputs)[0];
  return { code: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

const LIBRARIES = /stdnum|ibantools|postcode-validator|libphonenumber-js/;
const librariesIn = (files) => [...new Set(files.flatMap((file) => LIBRARIES.exec(file) ?? []))];

describe('a bundle', () => {
  it('of the main entry holds no format', async () => {
    const { files } = await bundleOf(`export * from './src'; export * from './src/messages/locales/de';`);
    expect(files).to.have.length.above(50);
    expect(files.filter((file) => /rules\/(?:formats|phone)\//.test(file))).to.deep.equal([]);
    expect(librariesIn(files)).to.deep.equal([]);
  });

  it('holds only the formats that it imports, with their libraries and translations', async () => {
    const { code, files } = await bundleOf(`export { Iban, Slug } from './src/rules/formats';`);
    expect([...code.matchAll(/super\(\{ code: "(\w+)"/g)].map(([, name]) => name)).to.have.members(['iban', 'slug']);
    expect(librariesIn(files)).to.deep.equal(['ibantools']);
    expect(code).to.include('IBAN sein');
    expect(code).to.not.match(/Umsatzsteuer|Geldbetrag|Hostname|Postleitzahl/);
  });

  it('of all the formats does not need the peer of rulebag/phone', async () => {
    const { files } = await bundleOf(`export * from './src/rules/formats';`);
    expect(librariesIn(files)).to.have.members(['stdnum', 'ibantools', 'postcode-validator']);
  });

  it('gets a function for each default import, which for a CommonJS file is all of module.exports', () => {
    const folder = join(__dirname, '../../src/rules/formats');
    const sources = readdirSync(folder)
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(join(folder, file), 'utf8'));
    const imported = [...sources.join('\n').matchAll(/^import \w+ from '(.*)'/gm)].map(([, id]) => id);
    expect(imported).to.include('validator/lib/isBIC.js');
    for (const id of imported) expect(createRequire(__filename)(id), id).to.be.a('function');
  });
});
