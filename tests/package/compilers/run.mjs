// Checks the built declarations, and the type tests against them, with the oldest and the newest TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ENTRIES, specifierOf } from '../../../rolldown.config.mjs';

const ROOT = join(import.meta.dirname, '../../..');
const TESTS = join(ROOT, 'tests/types');
/** Inside the package, whose name then resolves to its build. */
const scratch = mkdtempSync(join(ROOT, 'tests/package/compiled-'));
const entryBySource = new Map(Object.entries(ENTRIES).map(([name, source]) => [source, specifierOf(name)]));

function write(name, source) {
  writeFileSync(join(scratch, name), source);
  return name;
}

const asPublished = (source) =>
  source.replace(
    /'\.\.\/\.\.\/src\/?(.*?)'/g,
    (_, path) => `'${entryBySource.get(path || 'index') ?? entryBySource.get(`${path}/index`)}'`,
  );

/** The errors in our own files; the declarations of other packages need not suit both compilers. */
function errorsOf(compiler, files) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    module: 'preserve',
    target: 'es2022',
    esModuleInterop: true,
    types: ['node'],
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  const tsc = join(import.meta.dirname, 'node_modules', compiler, 'bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', basename(scratch)], {
    cwd: join(scratch, '..'),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const errors = stdout.split(/\n(?=\S)/).filter((one) => one.includes('error TS'));
  if (status !== 0 && errors.length === 0) throw new Error(`The ${compiler} compiler broke off: ${stderr}`);
  return errors.filter((one) => !/^\S*node_modules/.test(one));
}

try {
  const others = [...entryBySource.values()].filter((specifier) => specifier !== 'rulebag/strict');
  const files = [
    write('entries.ts', others.map((specifier) => `import '${specifier}';`).join('\n')),
    ...readdirSync(TESTS)
      .filter((name) => name === 'exact.ts' || name.endsWith('.types.ts'))
      .map((name) => write(name, asPublished(readFileSync(join(TESTS, name), 'utf8')))),
  ];
  const strict = write(
    'strict.mts',
    `import 'rulebag/strict';
    import { anyOf, Kernel, Schema, when } from 'rulebag';
    // @ts-expect-error
    new Schema({ a: 'emial' });
    new Schema({ a: anyOf('integer', when(true,
      // @ts-expect-error
      'emial')) });
    const kernel = new Kernel().ruleAliases({ emails: 'list' });
    new Schema({ a: when(true, 'emails'), b: kernel.make(anyOf('emails')) }, { kernel });`,
  );
  for (const compiler of ['oldest', 'newest']) {
    const errors = [...errorsOf(compiler, files), ...errorsOf(compiler, [...files, strict])];
    console.log(errors.join('\n') || `The types hold on the ${compiler} TypeScript.`);
    if (errors.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
