// What the types cost the compiler, beside Zod 4. `npm run bench:types` prints a Markdown table.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { openFile } from '../tests/support/languageService.mjs';

const ROOT = join(import.meta.dirname, '..');
const ts = createRequire(join(ROOT, 'package.json'))('typescript');
/** It exists only in memory. From here the package resolves to its build by its own name. */
const FILE = join(ROOT, 'measured.ts');
const OPTIONS = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
const ROUNDS = 9;

const range = (length) => Array.from({ length }, (_, at) => at);
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** Each kind of field as rules and in Zod. Limits and choices differ between schemas, so that few strings repeat. */
const KINDS = [
  (n) => [`required|string|max:${n}`, `z.string().min(1).max(${n})`],
  () => ['required|email', 'z.email()'],
  (n) => [`nullable|integer|between:1,${n}`, `z.int().min(1).max(${n}).nullish()`],
  (n) => [`required|in:a${n},b,c`, `z.enum(['a${n}', 'b', 'c'])`],
  () => ['boolean|default:false', 'z.boolean().default(false)'],
  (n) => [`required|numeric|min:${n}`, `z.number().min(${n})`],
  (n) => [`nullable|string|regex:/^[a-z]{${n}}$/`, `z.string().regex(/^[a-z]{${n}}$/).nullish()`],
  () => ['required|uuid', 'z.uuid()'],
];

/** 20 paths: 13 fields, an object with 3, and a list whose items have 3. Then a line that reads each. */
function schemaSource(id, library) {
  const fields = (prefix, count) =>
    range(count).map((at) => [`${prefix}${id}_${at}`, ...KINDS[(id + at) % KINDS.length](id * 20 + at + 2)]);
  const [flat, nested, item] = [fields('field', 13), fields('part', 3), fields('cell', 3)];
  const asRules = (all, prefix = '') => all.map(([name, rules]) => `'${prefix}${name}': '${rules}'`);
  const asZod = (all) => all.map(([name, , zod]) => `${name}: ${zod}`);
  const output =
    library === 'zod'
      ? `z.object({ ${asZod(flat)}, group: z.object({ ${asZod(nested)} }), rows: z.array(z.object({ ${asZod(item)} })) }).parse(data)`
      : `new Schema({ ${asRules(flat)}, ${asRules(nested, 'group.')}, rows: 'required|array', ${asRules(item, 'rows.*.')} }).validateOrFail(data)`;
  const read = (all, prefix) => all.map(([name]) => `output${id}${prefix}.${name}`);
  return `const output${id} = ${output};
    export const read${id}: Scalar[] = [${[...read(flat, ''), ...read(nested, '.group'), ...read(item, '.rows[0]')]}];`;
}

const IMPORTS = {
  zod: "import * as z from 'zod';",
  plain: "import { Schema } from 'rulebag';",
  strict: "import { Schema } from 'rulebag'; import 'rulebag/strict';",
};

/** Checks a program, which must have no error, and gives the milliseconds and the instantiations that it took. */
function check(source) {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => (name === FILE ? source : ts.sys.readFile(name));
  const program = ts.createProgram([FILE], OPTIONS, host);
  // Binds the files, which tsc does not count as checking either.
  program.getTypeChecker();
  const start = performance.now();
  const complaints = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  if (complaints.length > 0) throw new Error(ts.formatDiagnostics(complaints.slice(0, 3), host));
  return { time: performance.now() - start, instantiations: program.getInstantiationCount() };
}

const checkSchemas = (library) =>
  check(`${IMPORTS[library]} declare const data: unknown; type Scalar = string | number | boolean | null | undefined;
    ${range(200)
      .map((id) => schemaSource(id, library))
      .join('\n')}`);

/** The median milliseconds for a completion in the last of 50 fields, each time after a change to the file. */
function complete(library) {
  const { service, type } = openFile(FILE, OPTIONS);
  const fields = range(49).map((at) => `field${at}: '${KINDS[at % KINDS.length](at + 2)[0]}'`);
  const times = range(21).map((round) => {
    const typed = `${IMPORTS[library]} new Schema({ ${fields}, last: 'required|${'email'.slice(0, 1 + (round % 4))}`;
    type(`${typed}' });`);
    const start = performance.now();
    const { entries } = service.getCompletionsAtPosition(FILE, typed.length, undefined);
    if (!entries.some(({ name }) => name === 'required|email')) throw new Error('The completion is missing.');
    return performance.now() - start;
  });
  return median(times);
}

function printTable() {
  const inProcess = (...parameters) =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, ...parameters]));
  const libraries = Object.keys(IMPORTS);
  // In turns, so that a busy moment of the machine weighs on each alike.
  const rounds = range(ROUNDS).map(() => libraries.map((library) => inProcess('check', library)));
  const times = libraries.map((_, at) => median(rounds.map((round) => round[at].time)));
  const rows = [
    ['', 'Zod 4', 'rulebag', 'with `rulebag/strict`'],
    ['---', '---:', '---:', '---:'],
    ['Checking 200 schemas of 20 fields', ...times.map((time) => `${(time / 1000).toFixed(2)} s`)],
    ['Relative to Zod', ...times.map((time) => (time / times[0]).toFixed(2))],
    ['Type instantiations', ...rounds[0].map(({ instantiations }) => instantiations.toLocaleString('en'))],
    [
      'A completion among 50 fields',
      '',
      ...libraries.slice(1).map((one) => `${inProcess('complete', one).toFixed(0)} ms`),
    ],
  ];
  console.log(
    `TypeScript ${ts.version}, Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`,
  );
  for (const cells of rows) console.log(`| ${cells.join(' | ')} |`);
}

const [task, library] = process.argv.slice(2);
if (task) console.log(JSON.stringify({ check: checkSchemas, complete }[task](library)));
else printTable();
