import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { makeOrder } from './orders.js';
import { median } from './timing.js';

const ROUTES = ['ajv', 'rulebag'];
const ROUNDS = 9;
const server = fork(new URL('fastifyServer.js', import.meta.url));
const [address] = await once(server, 'message');
const post = (order) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(order),
});

async function requestsPerSecond(route) {
  const load = { url: `${address}/${route}`, connections: 10, pipelining: 10, duration: 1, ...post(makeOrder(1)) };
  const { requests, duration, non2xx, errors } = await autocannon(load);
  assert.equal(non2xx + errors, 0);
  return requests.total / duration;
}

const samples = { ajv: [], rulebag: [] };
for (const route of ROUTES) {
  assert.equal((await fetch(`${address}/${route}`, post({ ...makeOrder(1), email: 'kim@' }))).ok, false);
  await requestsPerSecond(route);
}
for (let round = 0; round < ROUNDS; round++) {
  for (const route of round % 2 ? ROUTES : ROUTES.toReversed()) samples[route].push(await requestsPerSecond(route));
}
server.disconnect();
console.log(JSON.stringify({ ajv: median(samples.ajv), rulebag: median(samples.rulebag) }));
