import { andThen, type MaybePromise } from '../support/maybeAsync';
import type { PathSegment } from '../support/paths';
import { isContainer, isList, isPlain, readKey, writeKey } from '../support/values';
import type { Check } from '../rule/FieldContext';
import type { Cursor } from '../rule/Field';
import { walkToOutcome } from './outcome';
import type { PlanNode } from '../plan/nodes';
import { Run } from './Run';

function someNode(node: PlanNode, holds: (node: PlanNode) => boolean): boolean {
  const below = [node.each, ...node.children.map((child) => child.node)];
  return holds(node) || below.some((inner) => inner !== undefined && someNode(inner, holds));
}

/** Adds what a rule set made of a value to what the field's own rules made of it. */
function combine(own: unknown, chosen: unknown, input: unknown): unknown {
  if (Object.is(own, input) || own === undefined) return chosen;
  if (isList(own) && isList(chosen) && chosen !== input && own.length === chosen.length) {
    // In place, because the gaps of the own list are closed afterwards.
    own.forEach((item, at) =>
      writeKey(own, at, item === undefined ? item : combine(item, chosen[at], readKey(input, at))),
    );
  }
  if (Object.is(chosen, input) || !isPlain(own) || !isPlain(chosen)) return own;
  const combined = { ...own };
  for (const key of Object.keys(chosen)) {
    writeKey(combined, key, combine(readKey(own, key), chosen[key], readKey(input, key)));
  }
  return combined;
}

function reviseAt(output: unknown, path: readonly PathSegment[], revise: (own: unknown) => unknown): unknown {
  if (path.length === 0) return revise(output);
  const parent = path.slice(0, -1).reduce(readKey, output);
  const own = readKey(parent, path.at(-1)!);
  // No output means that the field was excluded.
  if (own !== undefined && isContainer(parent)) writeKey(parent, path.at(-1)!, revise(own));
  return output;
}

function tryFrom(sets: readonly PlanNode[], at: number, value: unknown, cursor: Cursor): MaybePromise<boolean> {
  if (at === sets.length) return false;
  const { run, path } = cursor;
  const settings = { ...run.settings, stopOnFirstFailure: true };
  const trial = new Run(run.root, run.data, settings, run.mode, (run.memory ??= new Map<object, unknown>()));
  return andThen(walkToOutcome(sets[at]!, value, cursor.snapshot(trial)), ({ violations, output }) => {
    if (violations) return tryFrom(sets, at + 1, value, cursor);
    if (run.mode.buildsOutput && output !== undefined && !Object.is(output, value)) {
      (run.revisions ??= []).push((whole) => reviseAt(whole, path, (own) => combine(own, output, value)));
    }
    return true;
  });
}

/** The check behind `anyOf`: it walks the value with each set in turn. */
export function alternativesCheck(sets: readonly PlanNode[]): Check {
  return {
    code: 'any_of',
    mayWait: sets.some((set) => someNode(set, (node) => node.mayWait || node.choice !== undefined)),
    test: (value, field) => tryFrom(sets, 0, value, field as Cursor),
  };
}
