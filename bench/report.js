import { execFileSync } from 'node:child_process';

/** What a script prints as JSON, when it is run in a process of its own. */
export const inProcess = (...parameters) =>
  JSON.parse(
    execFileSync(process.execPath, parameters, { cwd: import.meta.dirname, stdio: ['ignore', 'pipe', 'inherit'] }),
  );

export const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHead(cells) {
  console.log();
  printRow(cells);
  printRow(cells.map((_, at) => (at === 0 ? '---' : '---:')));
}
