import { expectField } from '../plan/knownFields';
import type { Step } from '../plan/nodes';
import type { Plan } from '../plan/Plan';
import type { Settings } from '../../options/settings';
import { WILDCARD, type PathSegment, type Pattern } from '../../support/paths';
import { looksBelow } from '../plan/tree';

const agree = (wanted: Pattern, path: readonly PathSegment[]) =>
  wanted.every((key, at) => at >= path.length || key === WILDCARD || key === String(path[at]));

/** Whether a path leads to a field that the option `only` names, or lies below one. */
export function isOnTheWay(only: readonly Pattern[], path: readonly PathSegment[]): boolean {
  return only.some((wanted) => agree(wanted, path));
}

/** The steps that run at a path; above the named fields, just those that look below it. */
export function stepsWanted(
  only: readonly Pattern[],
  path: readonly PathSegment[],
  steps: readonly Step[],
): readonly Step[] {
  if (only.some((wanted) => wanted.length <= path.length && agree(wanted, path))) return steps;
  return steps.filter(looksBelow);
}

/** Throws when the option `only` names a field without rules, or the caller wants output. */
export function verifyOnly({ only, onlyFromClient }: Settings, plan: Plan | undefined, wantsOutput = false): void {
  if (only && wantsOutput)
    throw new TypeError('With the option "only" there is no output. Call check(), or use pick().');
  if (only && plan && !onlyFromClient)
    for (const path of only) expectField(plan.declarations, path, 'The option "only"', true);
}
