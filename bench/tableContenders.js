// One contender of table.js, in a process of its own: node tableContenders.js NAME FILE
import { createReadStream } from 'node:fs';
import { parse } from 'csv-parse';
import { localFile, Schema } from 'rulebag';
import { checkTable } from 'rulebag/table';

const RULES = {
  sku: 'required|string|max:20',
  name: 'required|string|max:80',
  email: 'required|email',
  price: 'required|numeric|min:0',
  quantity: 'required|integer|min:1',
  day: 'required|date',
  size: 'required|in:S,M,L',
  active: 'required|boolean',
};

const FRICTIONLESS_FIELDS = [
  ['sku', { type: 'string' }, { maxLength: 20 }],
  ['name', { type: 'string' }, { maxLength: 80 }],
  ['email', { type: 'string', format: 'email' }],
  ['price', { type: 'number' }, { minimum: 0 }],
  ['quantity', { type: 'integer' }, { minimum: 1 }],
  ['day', { type: 'date' }],
  ['size', { type: 'string' }, { enum: ['S', 'M', 'L'] }],
  ['active', { type: 'boolean' }],
].map(([name, kind, constraints]) => ({ name, ...kind, constraints: { required: true, ...constraints } }));

const recordsOf = (path) => createReadStream(path).pipe(parse({ columns: true }));

async function count(rows, passes) {
  const counts = { passed: 0, failed: 0 };
  for await (const row of rows) counts[passes(row) ? 'passed' : 'failed']++;
  return counts;
}

const table = (options) => () => (path) => count(checkTable(localFile(path), RULES, options), (row) => row.ok);

/** Each loads what it needs, and gives the function that is timed. */
const CONTENDERS = {
  'csv-parse alone': () => (path) => count(recordsOf(path), () => true),
  checkTable: table(),
  'checkTable, localized: false': table({ localized: false }),
  'checkTable, unique': table({ unique: [['sku']] }),
  'schema.attempt over csv-parse'() {
    const schema = new Schema(RULES);
    return (path) => count(recordsOf(path), (record) => schema.attempt(record).ok);
  },
  async 'Zod over csv-parse'() {
    const { z } = await import('zod');
    const schema = z.object({
      sku: z.string().min(1).max(20),
      name: z.string().min(1).max(80),
      email: z.email(),
      price: z.coerce.number().min(0),
      quantity: z.coerce.number().int().min(1),
      day: z.iso.date(),
      size: z.enum(['S', 'M', 'L']),
      active: z.stringbool(),
    });
    return (path) => count(recordsOf(path), (record) => schema.safeParse(record).success);
  },
  async tableschema() {
    const { Table } = (await import('tableschema')).default;
    return async (path) => {
      const loaded = await Table.load(path, { schema: { fields: FRICTIONLESS_FIELDS } });
      const rows = await loaded.iter({ keyed: true, stream: true, forceCast: true });
      return count(rows, (row) => !(row instanceof Error));
    };
  },
};

const [name, path] = process.argv.slice(2);
const run = await CONTENDERS[name]();
const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
const counts = await run(path);
const { user, system } = process.cpuUsage(cpuBefore);
const seconds = (performance.now() - start) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ ...counts, seconds, cpuSeconds: (user + system) / 1e6, megabytes }));
