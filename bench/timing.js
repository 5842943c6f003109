const ROUNDS = 21;
const ROUND_MILLISECONDS = 25;
const WARM_UP_MILLISECONDS = 400;
/** Enough calls for rulebag to generate its code, however slow each one is. */
const WARM_UP_CALLS = 40;

export const median = (values) => [...values].sort((one, other) => one - other)[values.length >> 1];

function repeat(run, inputs, calls) {
  let sum = 0;
  for (let call = 0; call < calls; call++) sum += run(inputs[call % inputs.length]);
  return sum;
}

async function repeatAsync(run, inputs, calls) {
  let sum = 0;
  for (let call = 0; call < calls; call++) sum += await run(inputs[call % inputs.length]);
  return sum;
}

async function time({ run, inputs, isAsync }, calls) {
  const start = performance.now();
  const sum = isAsync ? await repeatAsync(run, inputs, calls) : repeat(run, inputs, calls);
  if (Number.isNaN(sum)) throw new Error('A contender gave no verdict');
  return performance.now() - start;
}

async function warmUp(entrant) {
  let [calls, total, perCall] = [1, 0, 0];
  for (let spent = 0; spent < WARM_UP_MILLISECONDS || total < WARM_UP_CALLS; total += calls) {
    const elapsed = await time(entrant, calls);
    [spent, perCall] = [spent + elapsed, elapsed / calls];
    if (elapsed < ROUND_MILLISECONDS) calls *= 2;
  }
  return Math.ceil(ROUND_MILLISECONDS / perCall);
}

/** The median nanoseconds of one call for each `{ run, inputs }`, with the rounds interleaved. */
export async function race(entrants) {
  const ready = [];
  for (const entrant of entrants) {
    const timed = { ...entrant, isAsync: entrant.run(entrant.inputs[0]) instanceof Promise };
    ready.push({ timed, calls: await warmUp(timed), samples: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    // Each round starts with another entrant, so that none always collects the same neighbour's garbage.
    for (const { timed, calls, samples } of [
      ...ready.slice(round % ready.length),
      ...ready.slice(0, round % ready.length),
    ]) {
      samples.push(((await time(timed, calls)) * 1e6) / calls);
    }
  }
  return ready.map(({ samples }) => median(samples));
}
