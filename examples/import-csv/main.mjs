import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { localFile, ValidationException } from 'rulebag';
import { checkTable, rejectedCsv } from 'rulebag/table';
import { productRules, wording } from './rules.mjs';
import { print, report, reportProblems, showProgress, stop } from './terminal.mjs';

const USAGE = `Usage: node main.mjs FILE [--encoding windows-1250] [--date-format d.m.Y] [--input-locale de]
  [--rejected FILE] > products.jsonl`;
const FLAGS = ['encoding', 'date-format', 'input-locale', 'rejected'].map((name) => [name, { type: 'string' }]);

function open() {
  const { values: flags, positionals } = parseArgs({ options: Object.fromEntries(FLAGS), allowPositionals: true });
  if (positionals.length !== 1) throw new Error('Name one file.');
  const [{ encoding, rejected }, [path]] = [flags, positionals];
  const [input, output] = [statSync(path), rejected && statSync(rejected, { throwIfNoEntry: false })];
  if (input.ino === output?.ino && input.dev === output.dev) throw new Error('--rejected would overwrite the input.');
  const options = { ...wording, encoding, inputLocale: flags['input-locale'], onProgress: showProgress };
  return { path, rejected, table: checkTable(localFile(path), productRules(flags['date-format']), options) };
}

/** Prints each row as it comes, and yields those that were refused. */
async function* importRows(table, path) {
  // The notes on the header come before the first row, and any later ones at the end.
  let earlyNotes;
  try {
    for await (const row of table) {
      if (!earlyNotes) for (const note of (earlyNotes = table.report().notes)) await report(note);
      if (row.ok) await print(JSON.stringify(row.value));
      for (const { name, message } of row.errors?.violations() ?? [])
        await report(`row ${row.row}, column ${name.replace(/\d+$/, '')}: ${message}`);
      if (!row.ok) yield row;
    }
  } catch (error) {
    const reasons = error instanceof ValidationException ? error.errors().toFlatArray() : [error.message];
    stop(`Stopped reading ${path}: ${reasons.join('; ')}.`);
  }
  const { passed, failed, problems, notes } = table.report();
  for (const note of notes.slice(earlyNotes?.length)) await report(note);
  await reportProblems(problems);
  await report(`${passed} imported, ${failed} refused.`);
  if (failed > 0) process.exitCode ??= 1;
}

try {
  const { path, rejected, table } = open();
  const refused = importRows(table, path);
  if (rejected) await writeFile(rejected, rejectedCsv(refused));
  else while (!(await refused.next()).done);
} catch (error) {
  stop(`${error.message}\n${USAGE}`);
}
