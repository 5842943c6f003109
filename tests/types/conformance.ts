import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every case of the conformance files. */
export const CASES = ['laravel', 'design', 'output']
  .flatMap((name) =>
    readFileSync(join(__dirname, `../conformance/${name}.jsonl`), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line));
