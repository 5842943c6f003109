import { once } from 'node:events';
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { RuleDefinitionError } from 'rulebag';
import { FileError } from './FileError.mjs';
import { importProducts } from './importProducts.mjs';

const USAGE = 'Usage: node main.mjs FILE [--encoding windows-1250] [--date-format d.m.Y] > products.jsonl';
const { stdout, stderr } = process;
/** On a terminal, progress is one line that whatever comes next writes over. */
const CLEAR_LINE = stderr.isTTY ? '\r\x1b[K' : '';
const PROGRESS_ROWS = stderr.isTTY ? 5000 : 100_000;

/** Waits for a slow reader, or the lines would pile up in memory. */
const write = (stream, text) => stream.write(text) || once(stream, 'drain');
const report = (line) => write(stderr, `${CLEAR_LINE}${line}\n`);

function stop(reason) {
  stderr.write(`${CLEAR_LINE}${reason}\n`);
  process.exitCode = 2;
}

function readArguments() {
  const options = { encoding: { type: 'string' }, 'date-format': { type: 'string' } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length !== 1) throw new Error('Name one file.');
    const [path] = positionals;
    const encoding = values.encoding && new TextDecoder(values.encoding).encoding;
    return { path, size: statSync(path).size, encoding, dateFormat: values['date-format'] };
  } catch (error) {
    return stop(`${error.message}\n${USAGE}`);
  }
}

async function run({ path, size, ...options }) {
  let [imported, refused, bytesRead] = [0, 0, 0];
  const onBytes = (count) => (bytesRead = count);
  try {
    for await (const { note, product, faults } of importProducts(path, { ...options, onBytes })) {
      if (product) imported++;
      if (faults) refused++;
      await (product ? write(stdout, `${JSON.stringify(product)}\n`) : report(note ?? faults.join('\n')));
      if (!note && (imported + refused) % PROGRESS_ROWS === 0) {
        const progress = `${Math.floor((100 * bytesRead) / size)}%, ${imported + refused} rows`;
        await (stderr.isTTY ? write(stderr, CLEAR_LINE + progress) : report(progress));
      }
    }
    if (refused > 0) process.exitCode = 1;
  } catch (error) {
    if (error instanceof FileError) stop(`Stopped reading ${path}: ${error.message}`);
    else if (error instanceof RuleDefinitionError) stop(error.message);
    else throw error;
  }
  await report(`${imported} imported, ${refused} refused.`);
}

// A reader such as `head` may leave early.
stdout.on('error', (error) => {
  stop(`Stopped writing: ${error.message}`);
  process.exit();
});

const given = readArguments();
if (given) await run(given);
