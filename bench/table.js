// The time and the memory of rulebag/table on a CSV file of eight columns: node bench/table.js [time | memory]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './timing.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const TIMED_ROWS = 1_000_000;
const BASELINE = 'csv-parse alone';
const TIMED = [
  BASELINE,
  'checkTable',
  'checkTable, localized: false',
  'checkTable, unique',
  'schema.attempt over csv-parse',
  'Zod over csv-parse',
  'tableschema',
];
/** The most that checkTable may take, as a multiple of the baseline. */
const TARGET = 1.5;

const folder = mkdtempSync(join(tmpdir(), 'rulebag-'));

function* linesOf(rows, faultEvery) {
  let text = 'sku,name,email,price,quantity,day,size,active\n';
  for (let row = 1; row <= rows; row++) {
    const name = row % 4 ? `Füller ${row % 977}` : `"Ink, blue ${row % 977}"`;
    const price = `${row % 900}.${10 + (row % 90)}`;
    const quantity = row % faultEvery ? 1 + (row % 500) : 0;
    const day = `2026-0${1 + (row % 9)}-${10 + (row % 19)}`;
    text += `SKU-${row},${name},sales${row % 5000}@example.org,${price},${quantity},${day},${'SML'[row % 3]},${row % 2 === 0}\n`;
    if (row % 1000 > 0 && row < rows) continue;
    yield text;
    text = '';
  }
}

/** Writes a file, and gives the function that runs a contender on it and checks its verdicts. */
async function withFile(rows, faultEvery) {
  const path = join(folder, 'table.csv');
  await writeFile(path, linesOf(rows, faultEvery));
  return (name) => {
    const result = JSON.parse(
      execFileSync(process.execPath, [join(import.meta.dirname, 'tableContenders.js'), name, path]),
    );
    const failed = name === BASELINE ? 0 : rows / faultEvery;
    assert.deepEqual([result.passed, result.failed], [rows - failed, failed], `${name} gave other verdicts`);
    return result;
  };
}

async function measureTime() {
  const run = await withFile(TIMED_ROWS, 100);
  const rounds = Array.from({ length: ROUNDS }, () => Object.fromEntries(TIMED.map((name) => [name, run(name)])));
  const medianOf = (name, figure) => median(rounds.map((round) => round[name][figure]));
  const ratioOf = (name, figure) => medianOf(name, figure) / medianOf(BASELINE, figure);
  console.log(`\n1,000,000 rows, of which one in a hundred fails; the median of ${ROUNDS} runs\n`);
  console.log('| | Seconds | × csv-parse | CPU seconds | × csv-parse |\n| --- | --: | --: | --: | --: |');
  for (const name of TIMED) {
    const figures = ['seconds', 'cpuSeconds'].flatMap((figure) => [medianOf(name, figure), ratioOf(name, figure)]);
    console.log(`| ${name} | ${figures.map((figure) => figure.toFixed(2)).join(' | ')} |`);
  }
  console.log(
    `\nThe target of ${TARGET} × csv-parse is ${ratioOf('checkTable', 'seconds') <= TARGET ? 'met' : 'missed'}.`,
  );
}

async function measureMemory() {
  console.log('\nPeak resident memory in MB\n');
  console.log('| Rows | One in a hundred fails | Every row fails | With unique |\n| --: | --: | --: | --: |');
  for (const rows of [100_000, 1_000_000, 3_000_000]) {
    const run = await withFile(rows, 100);
    const [usual, unique] = [run('checkTable'), run('checkTable, unique')];
    const failing = (await withFile(rows, 1))('checkTable');
    const figures = [usual, failing, unique].map(({ megabytes }) => megabytes.toFixed(0));
    console.log(`| ${rows.toLocaleString('en')} | ${figures.join(' | ')} |`);
  }
}

try {
  console.log(`Node ${process.version}, ${cpus()[0].model}`);
  if (process.argv[2] !== 'memory') await measureTime();
  if (process.argv[2] !== 'time') await measureMemory();
} finally {
  rmSync(folder, { recursive: true });
}
