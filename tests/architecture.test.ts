import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import * as rulebag from '../src';
import * as road from '../src/authoring';

const SOURCE = join(__dirname, '../src');
const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));

/** The source files that one imports, for their types too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(SOURCE, file), 'utf8'));
  const paths = importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(SOURCE, dirname(file), fileName));
  return paths.map((path) => relative(SOURCE, existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')));
}

describe('the source', () => {
  const graph = new Map(files.map((file) => [file, importsOf(file)]));

  it('has no cycle of imports', () => {
    const cleared = new Set();
    const follow = (file, trail) => {
      expect(trail, `${[...trail, file].join(' > ')}`).to.not.include(file);
      if (!cleared.has(file)) for (const next of graph.get(file)!) follow(next, [...trail, file]);
      cleared.add(file);
    };
    for (const file of files) follow(file, []);
    expect(cleared.size).to.equal(files.length);
  });

  it('imports only from its own layer and those below', () => {
    const layers = [
      'support',
      'errors',
      'messages',
      'events',
      'input',
      'rule',
      'rules',
      'plan',
      'run',
      'types',
      'compose',
      'compile',
      'interop',
      'core',
      'laravel',
      'locales',
      'database',
      'functional',
      'http',
    ];
    const layerOf = (file) => layers.indexOf(file.split(/[\\/]/)[0]);
    const upward = [...graph].flatMap(([file, imported]) =>
      imported
        .filter((other) => layerOf(file) >= 0 && layerOf(other) > layerOf(file))
        .map((other) => `${file} > ${other}`),
    );
    expect(upward).to.deep.equal([]);
  });

  it('writes the package laravel with the public API alone', () => {
    const isOwn = (file) => /^laravel[\\/]/.test(file);
    const imported = files.filter(isOwn).flatMap((file) => graph.get(file)!);
    expect([...new Set(imported.filter((file) => !isOwn(file)))]).to.deep.equal(['index.ts']);
  });

  it('writes the built-in rules with nothing but what users get, and support', () => {
    const isAllowed = (file) => /^(?:rules|support)[\\/]|^rule[\\/]index\.ts$/.test(file);
    const rules = [...graph].filter(([file]) => /^rules[\\/]/.test(file));
    expect(rules).to.have.length.above(40);
    expect(
      rules.flatMap(([file, imported]) =>
        imported.filter((other) => !isAllowed(other)).map((other) => `${file} > ${other}`),
      ),
    ).to.deep.equal([]);
    expect(rulebag).to.include({ ...road });
  });
});
