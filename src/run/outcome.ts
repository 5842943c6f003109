import { ErrorBag, ValidationException } from '../errors/ErrorBag';
import type { Violation } from '../errors/Violation';
import { limitFailure } from '../messages/Failure';
import type { MaybePromise } from '../support/maybeAsync';
import { Cursor } from '../rule/Field';
import { TOO_MANY_ERRORS } from './Violations';
import type { PlanNode } from '../plan/nodes';
import type { Run } from './Run';
import { finishWaiting, isWaiting } from './steps';
import { visit } from './walk';

/** What a run found. */
export interface Outcome {
  /** `undefined` when the data is valid. */
  readonly violations: readonly Violation[] | undefined;
  readonly output: unknown;
}

function closeGaps(list: unknown[]): void {
  let length = 0;
  for (const item of list) if (item !== undefined) list[length++] = item;
  list.length = length;
}

function conclude(run: Run, walked: unknown): Outcome {
  if (run.findings) return { violations: run.findings.violations(), output: undefined };
  const output = run.revisions ? run.revisions.reduce((current, revise) => revise(current), walked) : walked;
  run.listsWithGaps?.forEach(closeGaps);
  return { violations: undefined, output };
}

/** Ends a run that an exception cut short; only passing the limit on errors gives an outcome. */
export function abandon(run: Run | undefined, error: unknown): Outcome {
  run?.pool?.stop();
  if (!run || error !== TOO_MANY_ERRORS) throw error;
  const failure = limitFailure('errors', run.settings.limits.errors);
  const last = new Cursor(run, []).describe(failure, 'limit', undefined);
  return { violations: [...run.findings!.violations(), last], output: undefined };
}

/** Ends a run whose walk is over, once its async rules have finished. */
export function finish(run: Run, output: unknown): MaybePromise<Outcome> {
  if (!isWaiting(run)) return conclude(run, output);
  return finishWaiting(run).then(
    () => conclude(run, output),
    (error: unknown) => abandon(run, error),
  );
}

/** Walks a value from start to end without generated code. */
export function walkToOutcome(node: PlanNode, value: unknown, cursor: Cursor): MaybePromise<Outcome> {
  try {
    return finish(cursor.run, visit(node, value, cursor));
  } catch (error) {
    return abandon(cursor.run, error);
  }
}

/** The output of a run, or a `ValidationException` if it failed. */
export function outputOrThrow({ violations, output }: Outcome): unknown {
  if (violations) throw new ValidationException(new ErrorBag(violations));
  return output;
}
