import { refuseToWait, type MaybePromise } from '../support/maybeAsync';
import { getOrCreate } from '../support/values';
import { explainFailure, type Verdict } from '../rule/FieldContext';
import type { Cursor } from '../rule/Field';
import type { PlanNode, Step } from '../plan/nodes';
import type { ParkedField, Run } from './Run';
import { TaskPool } from './TaskPool';

function poolOf(run: Run): TaskPool {
  const { stopOnFirstFailure, limits } = run.settings;
  return (run.pool ??= new TaskPool(stopOnFirstFailure ? 1 : limits.concurrency));
}

/** Records a verdict, and says whether the field's later rules should run. */
function record(verdict: Verdict, step: Step, value: unknown, cursor: Cursor): boolean {
  if (verdict === true) return true;
  const { check } = step;
  const failures = verdict || [explainFailure(check, value, cursor)];
  for (const failure of failures) cursor.report(failure, check.code, value);
  return !step.endsField && !cursor.traits.bail && !failures[0]!.endsField;
}

function refuseStep({ check }: Step, cursor: Cursor, pending?: Promise<unknown>): never {
  return refuseToWait(`The rule "${check.code}" of "${cursor.field}"`, pending);
}

function resumeAfter(steps: readonly Step[], at: number, value: unknown, cursor: Cursor) {
  // A rule that turned out to be async does not count on a field that had already failed.
  return (verdict: Verdict): MaybePromise<void> =>
    cursor.hasFailed || record(verdict, steps[at]!, value, cursor) ? runSteps(steps, at + 1, value, cursor) : undefined;
}

/** Holds an async step back, or parks it in its batch; says whether the field stops here for now. */
function holdsBack(steps: readonly Step[], at: number, value: unknown, cursor: Cursor): boolean {
  const { run } = cursor;
  const step = steps[at]!;
  if (cursor.hasFailed) return true;
  if (!run.mode.waits) refuseStep(step, cursor);
  if (!step.check.testMany) return false;
  const batch = getOrCreate((run.batches ??= new Map<Step, ParkedField[]>()), step, () => []);
  batch.push({ value, field: cursor, resume: resumeAfter(steps, at, value, cursor) });
  return true;
}

function runSteps(steps: readonly Step[], from: number, value: unknown, cursor: Cursor): MaybePromise<void> {
  const { run } = cursor;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at]!;
    if (run.findings !== undefined && run.findings.isCutOff(step.order, cursor.sequence)) continue;
    cursor.place = step;
    if (step.isAsync && holdsBack(steps, at, value, cursor)) return;

    const verdict = step.test!(value, cursor);
    if (verdict === true) continue;
    if (verdict instanceof Promise) {
      return run.mode.waits ? verdict.then(resumeAfter(steps, at, value, cursor)) : refuseStep(step, cursor, verdict);
    }
    if (!record(verdict, step, value, cursor)) return;
  }
}

function runInPool(steps: readonly Step[], value: unknown, cursor: Cursor): void {
  const own = cursor.snapshot();
  poolOf(cursor.run).add(() => runSteps(steps, 0, value, own));
}

/** Runs steps on one field; a field that may have to wait does so in the pool while the walk goes on. */
export function checkField(node: PlanNode, steps: readonly Step[], value: unknown, cursor: Cursor): void {
  cursor.traits = node.traits;
  cursor.depth = node.depth;
  cursor.sequence = ++cursor.run.sequence;
  cursor.hasFailed = false;
  if (node.mayWait && cursor.run.mode.waits) runInPool(steps, value, cursor);
  else void runSteps(steps, 0, value, cursor);
}

/** Whether any field of a run is still waiting. */
export function isWaiting(run: Run): boolean {
  return run.pool !== undefined && (run.pool.isBusy || run.batches !== undefined);
}

/** Waits for every field, testing a batch only when no other field can still join it. */
export async function finishWaiting(run: Run): Promise<void> {
  const pool = poolOf(run);
  await pool.idle();
  while (run.batches) {
    const batches = run.batches;
    run.batches = undefined;
    for (const [{ check }, parked] of batches) {
      pool.add(async () => {
        const verdicts = await check.testMany!(parked);
        parked.forEach(({ resume }, at) => pool.add(() => resume(verdicts[at]!)));
      });
    }
    await pool.idle();
  }
}
