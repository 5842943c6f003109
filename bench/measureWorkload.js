import assert from 'node:assert/strict';
import { race } from './timing.js';
import { WORKLOADS } from './workloads/index.js';

const [workload, ...chosen] = process.argv.slice(2);
const { inputs, mistakes, refused, contenders: all } = await WORKLOADS[workload].make();
const contenders = chosen.length > 0 ? Object.fromEntries(chosen.map((name) => [name, all[name]])) : all;

async function expectRightVerdicts() {
  for (const [name, run] of Object.entries(contenders)) {
    for (const [seed, input] of inputs.entries()) {
      const count = await run(input);
      const isRight = typeof mistakes === 'number' ? count === mistakes : count > 0 === mistakes(seed);
      assert.ok(isRight, `${name} counts the wrong number of errors`);
    }
    for (const input of refused) assert.ok((await run(input)) > 0, `${name} accepts ${JSON.stringify(input)}`);
  }
}

// Afterwards, so that the verdicts are those of the optimised code that was timed.
const times = await race(Object.values(contenders).map((run) => ({ run, inputs })));
await expectRightVerdicts();
console.log(JSON.stringify(Object.fromEntries(Object.keys(contenders).map((name, at) => [name, times[at]]))));
