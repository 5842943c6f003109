import { availableParallelism, cpus } from 'node:os';
import { inProcess, printHead, printRow } from './report.js';
import { printTargets } from './targets.js';
import { WORKLOADS } from './workloads/index.js';

const ratio = (value) => (value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en'));
const duration = (nanoseconds) =>
  nanoseconds < 1e3
    ? `${Math.round(nanoseconds)} ns`
    : nanoseconds < 1e6
      ? `${(nanoseconds / 1e3).toFixed(1)} µs`
      : `${(nanoseconds / 1e6).toFixed(1)} ms`;

function printTable(results) {
  const columns = Object.values(results);
  printHead(['', ...Object.keys(results)]);
  printRow(['hand-written, median', ...columns.map((times) => duration(times['hand-written']))]);
  const names = [...new Set(columns.flatMap(Object.keys))].slice(1);
  for (const name of [
    ...names.filter((one) => one.startsWith('rulebag')),
    ...names.filter((one) => !one.startsWith('rulebag')),
  ]) {
    printRow([name, ...columns.map((times) => (name in times ? ratio(times[name] / times['hand-written']) : ''))]);
  }
}

function printGuarantees() {
  const columns = ['3', '1000'].map((rows) => inProcess('measureGuarantees.js', rows));
  printHead(['', 'form', '1,000 rows']);
  for (const name of Object.keys(columns[0])) printRow([name, ...columns.map((times) => duration(times[name]))]);
}

const chosen = process.argv.slice(2);
const results = {};
for (const [name, { flags = [], isInternal }] of Object.entries(WORKLOADS)) {
  if (!isInternal && (chosen.length === 0 || chosen.includes(name)))
    results[name] = inProcess(...flags, 'measureWorkload.js', name);
}
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
for (const isOrder of [true, false]) {
  const part = Object.entries(results).filter(([name]) => Boolean(WORKLOADS[name].isOrder) === isOrder);
  if (part.length > 0) printTable(Object.fromEntries(part));
}
if (chosen.length === 0) {
  printTargets();
  printGuarantees();
}
