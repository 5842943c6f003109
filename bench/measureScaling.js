import { getHeapStatistics } from 'node:v8';
import { Schema } from 'rulebag';
import { makeOrder, viaJson } from './orders.js';
import { orderRules } from './orderSchemas.js';
import { race } from './timing.js';
import { rulebagCheck } from './workloads/contenders.js';

const SIZES = [1000, 10_000, 100_000];
const run = rulebagCheck(new Schema(orderRules()));
const orders = SIZES.map((size) => viaJson(makeOrder(1, size)));
const times = await race(orders.map((order) => ({ run, inputs: [order] })));

// The young generation is large enough, by a flag, that nothing is collected between the two readings.
const CALLS = 10;
globalThis.gc();
const before = getHeapStatistics().used_heap_size;
for (let call = 0; call < CALLS; call++) run(orders.at(-1));
const bytesPerRow = (getHeapStatistics().used_heap_size - before) / CALLS / SIZES.at(-1);

console.log(JSON.stringify({ growth: [times[1] / times[0], times[2] / times[1]], bytesPerRow }));
