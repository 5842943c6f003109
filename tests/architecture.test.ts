import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import * as rulebag from '../src';
import * as authoring from '../src/authoring';

const SOURCE = join(__dirname, '../src');
const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));

/** The source files that one imports; with `valuesOnly`, not those that it takes only types from. */
function importsOf(file, valuesOnly = false) {
  const text = readFileSync(join(SOURCE, file), 'utf8');
  const { importedFiles } = ts.preProcessFile(
    valuesOnly ? text.replace(/^(?:import|export) type [^;]* from [^;]*;/gm, '') : text,
  );
  const paths = importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(SOURCE, dirname(file), fileName));
  return paths.map((path) => relative(SOURCE, existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')));
}

/** The folders of `src` from the bottom up. A longer path counts before one that it starts with. */
const LAYERS = [
  'support',
  'messages',
  'options',
  'authoring',
  'rules',
  'engine/form',
  'engine/plan',
  'engine/run',
  'engine/compose',
  'inference',
  'optimize',
  'integrations/events',
  'environment',
  'describe',
  'core',
  '',
  'integrations/laravel',
  'messages/locales',
  'describe/html',
  'integrations',
];

function layerOf(file) {
  const [folder] = LAYERS.filter((one) => one === '' || file.startsWith(`${one}/`)).sort(
    (one, other) => other.length - one.length,
  );
  return LAYERS.indexOf(folder);
}

/** Each import of a value that `isWrong` picks, as text. */
const wrongImports = (isWrong) =>
  files.flatMap((file) =>
    importsOf(file, true)
      .filter((other) => isWrong(file, other))
      .map((other) => `${file} > ${other}`),
  );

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

  it('has only the front door at its top', () => {
    expect(files.filter((file) => !file.includes('/'))).to.have.members([
      'index.ts',
      'Validator.ts',
      'Schema.ts',
      'Kernel.ts',
    ]);
  });

  it('imports values only from its own layer and those below', () => {
    expect(wrongImports((file, other) => layerOf(other) > layerOf(file))).to.deep.equal([]);
  });

  it('uses the optimiser in one place, which rulebag/core does not reach', () => {
    const uses = wrongImports((file, other) => other.startsWith('optimize/') && !file.startsWith('optimize/'));
    expect(uses).to.deep.equal(['environment/FullEnvironment.ts > optimize/OptimizingRunner.ts']);
    const reached = new Set(['core/index.ts']);
    for (const file of reached) for (const other of importsOf(file, true)) reached.add(other);
    expect([...reached])
      .to.include('engine/run/walk.ts')
      .and.not.include('environment/FullEnvironment.ts');
  });

  it('optimises and describes rules without knowing any of them', () => {
    // A form writes stored numbers and dates with the functions of `localized`, which are no rules.
    const isReader = (file) => /^(?:optimize|describe)\//.test(file);
    const writesValues = (file, other) =>
      file.startsWith('describe/html/') && /^rules\/(?:localized|dates)\/[a-z]/.test(other);
    expect(
      wrongImports((file, other) => isReader(file) && other.startsWith('rules/') && !writesValues(file, other)),
    ).to.deep.equal([]);
  });

  it('writes the package laravel with the public API alone', () => {
    const isOwn = (file) => file.startsWith('integrations/laravel/');
    const imported = files.filter(isOwn).flatMap((file) => graph.get(file)!);
    expect([...new Set(imported.filter((file) => !isOwn(file)))]).to.deep.equal(['index.ts']);
  });

  it('writes the built-in rules with nothing but what users get, and support', () => {
    const isAllowed = (file) => /^(?:rules|support)\/|^authoring\/index\.ts$/.test(file);
    const rules = [...graph].filter(([file]) => file.startsWith('rules/'));
    expect(rules).to.have.length.above(40);
    expect(
      rules.flatMap(([file, imported]) =>
        imported.filter((other) => !isAllowed(other)).map((other) => `${file} > ${other}`),
      ),
    ).to.deep.equal([]);
    expect(rulebag).to.include({ ...authoring });
  });
});
