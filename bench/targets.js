import { measureBundle, measureScripts } from './footprint.js';
import { inProcess, printHead, printRow } from './report.js';
import { median } from './timing.js';
import { WORKLOADS } from './workloads/index.js';

const [CHECK, OUTPUT, VALIDATOR] = ['check()', 'validateOrFail()', 'new Validator()'];

/** The workload, our contender, the one that it is held against, and the most that their ratio may be. */
const RATIOS = [
  ...['form', '1,000 rows'].flatMap((workload) => [
    [workload, CHECK, 'hand-written', 1.5],
    [workload, CHECK, 'Zod compiled', 1],
  ]),
  ['form', VALIDATOR, 'validatorjs', 0.02],
  ['3 mistakes', CHECK, 'Ajv', 2],
  ['1 in 5 invalid', CHECK, 'ArkType', 1],
  ['no codegen', OUTPUT, 'Valibot', 1],
  ['posted text', `${OUTPUT}, form: true`, 'Zod compiled', 1],
  ['posted text', `${OUTPUT}, form: true`, 'Zod compiled, trimming', 1],
  ['FormData', OUTPUT, 'Zod compiled', 1],
  ['related', CHECK, 'Zod compiled', 1],
  ['related', 'compile: false', 'Valibot', 1],
  ['declared', 'empty subclasses', 'rulebag built-in rules', 1.2],
  ['declared', 'declared rules', 'rulebag built-in rules', 1.2],
  ['per request', 'with(options).check(data)', 'rulebag check(data, options)', 2],
  ['one amount', 'localized:de', 'rulebag plain', 3],
  ['conditional', CHECK, 'Zod compiled', 1.5],
  ['own rule', CHECK, 'Zod compiled', 1],
  ...['a new Rule', 'a closure'].flatMap((kind) => [
    ['own rule', `${VALIDATOR}, ${kind}`, `rulebag ${VALIDATOR}`, 2],
    ['own rule', `${VALIDATOR}, ${kind}`, 'validatorjs', 0.1],
  ]),
];

/** The engine inlines differently from one process to the next. */
const PROCESSES = 5;

/** Two contenders alone in a process, where no other can spoil what the engine learns about their code. */
function duel(workload, ours, theirs) {
  const ratios = Array.from({ length: PROCESSES }, () => {
    const times = inProcess(...(WORKLOADS[workload].flags ?? []), 'measureWorkload.js', workload, ours, theirs);
    return times[ours] / times[theirs];
  });
  return median(ratios);
}

function scalingTargets() {
  const flags = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'];
  const { growth, bytesPerRow } = inProcess(...flags, 'measureScaling.js');
  const { branch, variant, written, derived, narrow, wide, narrowByHand, wideByHand, smallTree, largeTree } =
    inProcess('measureComposition.js');
  return [
    ['10,000 rows / 1,000 rows', growth[0], 12],
    ['100,000 rows / 10,000 rows', growth[1], 12],
    ['bytes allocated for each valid row', bytesPerRow, 0.1],
    ['a variant of 20 branches / its one branch', variant / branch, 1.2],
    ['a derived schema / one written out', derived / written, 1.1],
    ['a field among 200 / one among 20', wide / narrow / 10, 1.5],
    ['the same in hand-written code', wideByHand / narrowByHand / 10],
    [`a tree of 100,000 nodes (${(largeTree / 1e6).toFixed(0)} ms) / one of 10,000`, largeTree / smallTree, 12],
  ];
}

function footprintTargets() {
  const [own, zod] = measureScripts([
    `const { Schema } = await import('rulebag');
    new Schema({ name: 'required|string|max:80', email: 'required|email' }).validateOrFail({ name: 'Kim', email: 'kim@example.org' })`,
    `const z = await import('zod');
    z.object({ name: z.string().min(1).max(80), email: z.email() }).parse({ name: 'Kim', email: 'kim@example.org' })`,
  ]);
  const leanForm = `import { Schema, Required, Email, Max } from 'rulebag/core';
    export const schema = new Schema({ email: 'required|email|max:80' }, { names: { required: Required, email: Email, max: Max } });`;
  return [
    [`a script that validates once (${own.toFixed(0)} ms) / Zod (${zod.toFixed(0)} ms)`, own / zod, 1],
    ['a form of three rules from rulebag/core, kB', measureBundle(leanForm), 22],
    ['those three rules without a Schema, kB', measureBundle(`export { Required, Email, Max } from 'rulebag/core';`)],
    ['all of the main entry, kB', measureBundle(`export * from 'rulebag';`), 90],
    ['all of rulebag/core, kB', measureBundle(`export * from 'rulebag/core';`)],
  ];
}

/** Prints what the project aims at beside what was measured. */
export function printTargets() {
  const { ajv, rulebag } = inProcess('measureFastify.js');
  const count = (requests) => Math.round(requests).toLocaleString('en');
  const targets = [
    ...RATIOS.map(([workload, ours, theirs, most]) => [
      `${workload}: ${ours} / ${theirs.replace(`rulebag ${VALIDATOR}`, 'strings alone').replace('rulebag ', '')}`,
      duel(workload, `rulebag ${ours}`, theirs),
      most,
    ]),
    [`Fastify, requests a second: Ajv (${count(ajv)}) / rulebag (${count(rulebag)})`, ajv / rulebag, 1],
    ...scalingTargets(),
    ...footprintTargets(),
  ];
  printHead(['Target', 'At most', 'Measured', 'Met']);
  for (const [name, measured, most] of targets)
    printRow([name, most ?? '', measured.toPrecision(3), most === undefined ? '' : measured <= most ? 'yes' : 'no']);
}
