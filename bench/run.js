import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { measureBundle, measureImports } from './footprint.js';
import { measureTypeCheck } from './typeChecking.js';
import { WORKLOADS } from './workloads/index.js';

const inProcess = (...parameters) =>
  JSON.parse(
    execFileSync(process.execPath, parameters, { cwd: import.meta.dirname, stdio: ['ignore', 'pipe', 'inherit'] }),
  );

const ratio = (value) => (value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en'));
const duration = (nanoseconds) =>
  nanoseconds < 1e3
    ? `${Math.round(nanoseconds)} ns`
    : nanoseconds < 1e6
      ? `${(nanoseconds / 1e3).toFixed(1)} µs`
      : `${(nanoseconds / 1e6).toFixed(1)} ms`;
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printTable(results) {
  const columns = Object.values(results);
  printRow(['', ...Object.keys(results)]);
  printRow(['---', ...columns.map(() => '---:')]);
  printRow(['hand-written, median', ...columns.map((times) => duration(times['hand-written']))]);
  const names = [...new Set(columns.flatMap(Object.keys))].slice(1);
  for (const name of [
    ...names.filter((one) => one.startsWith('rulebag')),
    ...names.filter((one) => !one.startsWith('rulebag')),
  ]) {
    printRow([name, ...columns.map((times) => (name in times ? ratio(times[name] / times['hand-written']) : ''))]);
  }
}

function printTargets(results) {
  const against = (workload, ours, theirs) => results[workload][ours] / results[workload][theirs];
  const check = 'rulebag check()';
  const { growth, bytesPerRow } = inProcess(
    '--expose-gc',
    '--min-semi-space-size=256',
    '--max-semi-space-size=256',
    'measureScaling.js',
  );
  const [ownImport, zodImport] = measureImports(['rulebag', 'zod']);
  const targets = [
    ...['form', '1,000 rows'].flatMap((workload) => [
      [`check() / hand-written, ${workload}`, against(workload, check, 'hand-written'), 1.5],
      [`check() / Zod compiled, ${workload}`, against(workload, check, 'Zod compiled'), 1],
      [`check() / ArkType, ${workload}`, against(workload, check, 'ArkType'), 1],
      [`validateOrFail() / Zod, ${workload}`, against(workload, 'rulebag validateOrFail()', 'Zod'), 1 / 5],
    ]),
    ['new Validator() / validatorjs, form', against('form', 'rulebag new Validator()', 'validatorjs'), 1 / 50],
    ...['Valibot', 'Zod', 'VineJS'].map((peer) => [
      `check() / ${peer}, 3 mistakes`,
      against('3 mistakes', check, peer),
      1,
    ]),
    ['check() / Valibot, no codegen', against('no codegen', check, 'Valibot'), 1],
    ['10,000 rows / 1,000 rows', growth[0], 12],
    ['100,000 rows / 10,000 rows', growth[1], 12],
    ['bytes allocated for each valid row', bytesPerRow, 0.1],
    [`import / import of Zod (${ownImport.toFixed(0)} ms, ${zodImport.toFixed(0)} ms)`, ownImport / zodImport, 0.5],
    ['main entry, minified and gzipped, kB', measureBundle('rulebag'), 35],
    ['type-checking 200 fields, seconds', measureTypeCheck(), 2],
  ];
  printRow(['Target', 'At most', 'Measured', 'Met']);
  printRow(['---', '---:', '---:', '---']);
  for (const [name, measured, most] of targets)
    printRow([name, most, measured.toFixed(3), measured <= most ? 'yes' : 'no']);
}

const chosen = process.argv.slice(2);
const results = {};
for (const [name, { flags = [] }] of Object.entries(WORKLOADS)) {
  if (chosen.length === 0 || chosen.includes(name)) results[name] = inProcess(...flags, 'measureWorkload.js', name);
}
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
printTable(results);
console.log();
if (chosen.length === 0) printTargets(results);
