import { lazy, Schema, variant } from 'rulebag';
import { makeOrder, viaJson } from './orders.js';
import { orderRules } from './orderSchemas.js';
import { race } from './timing.js';
import { rulebagCheck } from './workloads/contenders.js';

const orders = Array.from({ length: 64 }, (_, seed) => viaJson({ kind: 'kind19', ...makeOrder(seed) }));
const branches = Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`kind${at}`, orderRules()]));
const { name, email, ...rest } = orderRules();

const tree = new Schema({ id: 'required|integer', children: 'array', 'children.*': lazy(() => tree) });
/** A tree of `size` nodes, each with up to ten children. */
function makeTree(size) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id, children: [] }));
  for (const node of nodes.slice(1)) nodes[Math.floor((node.id - 1) / 10)].children.push(node);
  return viaJson(nodes[0]);
}

/** A schema of `count` groups of ten fields, and data for it. */
function grouped(count) {
  const groups = Array.from({ length: count }, (_, at) => `group${at}`);
  const tenOf = (value) => Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`field${at}`, value]));
  const each = (make) => Object.fromEntries(groups.map((group) => [group, make()]));
  return [new Schema(each(() => new Schema(tenOf('required|string|max:80')))), [viaJson(each(() => tenOf('text')))]];
}

/** The checks of `grouped`, as a programmer would write them out. */
function writtenOut(count) {
  const field = (at) => `text = group.field${at};
    if (typeof text !== 'string' || text === '' || text.length > 80 || text.charCodeAt(0) < 33) return 1;`;
  const group = (at) => `group = data.group${at};
    if (typeof group !== 'object' || group === null) return 1;
    ${Array.from({ length: 10 }, (_, at) => field(at)).join('')}`;
  const code = `let group, text; ${Array.from({ length: count }, (_, at) => group(at)).join('')} return 0;`;
  return [new Function('data', code), grouped(count)[1]];
}

const entrants = {
  branch: [new Schema({ ...orderRules(), kind: 'required|in:kind19' }), orders],
  variant: [new Schema(variant('kind', branches)), orders],
  written: [new Schema(orderRules()), orders],
  derived: [new Schema({ name, email, note: 'required' }).extend(rest).omit('note'), orders],
  narrow: grouped(2),
  wide: grouped(20),
  narrowByHand: writtenOut(2),
  wideByHand: writtenOut(20),
  smallTree: [tree, [makeTree(10_000)]],
  largeTree: [tree, [makeTree(100_000)]],
};
const races = Object.values(entrants).map(([checker, inputs]) => ({
  run: checker instanceof Schema ? rulebagCheck(checker) : checker,
  inputs,
}));
const times = await race(races);
if (races.some(({ run, inputs }) => inputs.some(run) || !run({}))) throw new Error('A schema gave a wrong verdict');
console.log(JSON.stringify(Object.fromEntries(Object.keys(entrants).map((key, at) => [key, times[at]]))));
