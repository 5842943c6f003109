import { once } from 'node:events';

const { stdout, stderr } = process;
/** On a terminal, progress is one line that whatever comes next writes over. */
const CLEAR_LINE = stderr.isTTY ? '\r\x1b[K' : '';

/** Waits for a slow reader, or the lines would pile up in memory. */
const write = (stream, text) => stream.write(text) || once(stream, 'drain');
export const print = (line) => write(stdout, `${line}\n`);
export const report = (line) => write(stderr, `${CLEAR_LINE}${line}\n`);

export function stop(reason) {
  stderr.write(`${CLEAR_LINE}${reason}\n`);
  process.exitCode = 2;
}

// A reader such as `head` may leave early.
stdout.on('error', (error) => {
  stop(`Stopped writing: ${error.message}`);
  process.exit();
});

/** A line for each problem, unless that would only repeat the lines of the rows. */
export async function reportProblems(problems) {
  if (problems.every(({ count }) => count === 1)) return;
  for (const { message, count, rows } of problems) {
    const list = [...rows, ...(count > rows.length ? ['…'] : [])].join(', ');
    await report(`${count} × ${message} (${count > 1 ? 'rows' : 'row'} ${list})`);
  }
}

let loggedRows = 0;

/** A bar on a terminal, and a line for each 100,000 rows in a log. A pipe has no size, so only its rows are counted. */
export function showProgress({ rows, bytes, totalBytes }) {
  const percent = totalBytes ? Math.floor((100 * bytes) / totalBytes) : undefined;
  const share = percent === undefined ? '' : `${percent}%, `;
  const bar = share && `[${'#'.repeat(percent / 4).padEnd(25)}] `;
  if (stderr.isTTY) stderr.write(`${CLEAR_LINE}${bar}${share}${rows} rows`);
  else if (rows >= loggedRows + 100_000) stderr.write(`${share}${(loggedRows += 100_000)} rows\n`);
}
