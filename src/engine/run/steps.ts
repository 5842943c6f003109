import type { Failure } from '../../messages/Failure';
import { BY_BATCH, IS_ASYNC, IS_IMPLICIT, IS_TYPE, TESTS } from '../plan/abilities';
import type { Step } from '../plan/nodes';
import type { BatchRule } from '../../authoring/BatchRule';
import type { FieldTraits } from '../../authoring/traits';
import { refuseToWait, type MaybePromise } from '../../support/maybeAsync';
import { getOrCreate, isList, isThenable } from '../../support/values';
import { poolOf, type Parked, type Run, type RunField } from './Run';
import type { TaskPool } from './TaskPool';
import { ask, codeFor, judge } from './verdicts';

/** Whether a failure of a step keeps the field's later rules from running. */
export function endsField(failure: Failure, { abilities }: Step, { bail }: FieldTraits): boolean {
  return (abilities & (IS_IMPLICIT | IS_TYPE)) > 0 || bail === true || Boolean(failure.endsField);
}

/** Records an answer, and says whether the field's later rules should run. */
function goesOn(answer: unknown, step: Step, field: RunField): boolean {
  const failure = answer === true ? undefined : judge(answer, step, field);
  return !failure || !endsField(failure, step, field.traits);
}

function refuseToWaitFor(step: Step, field: RunField, pending?: PromiseLike<unknown>): never {
  return refuseToWait(`The rule "${codeFor(step, field)}" of "${field.field}"`, pending);
}

/** Whether a field has failed, or a list that it lies in; a list that is too long must not cost a query for each item. */
function hasFailedOrListAbove(field: RunField): boolean {
  if (field.hasFailed) return true;
  for (let above = field.parent; above; above = above.parent)
    if (above.hasFailed && (above.node.each !== undefined || above.traits.keepsKeys || isList(above.value)))
      return true;
  return false;
}

function resume({ field, steps, at }: Parked, answer: unknown): MaybePromise<void> {
  // A rule that turned out to be async does not count on a field that had already failed.
  const step = steps[at]!;
  if (hasFailedOrListAbove(field) ? !(step.abilities & IS_TYPE) : goesOn(answer, step, field))
    return runSteps(field, steps, at + 1);
}

/** Holds an async step back, or parks it in its batch; says whether the field stops here for now. */
function holdsBack(field: RunField, steps: readonly Step[], at: number): boolean {
  const { run } = field;
  const step = steps[at]!;
  if (hasFailedOrListAbove(field)) return true;
  if (!run.mode.waits) refuseToWaitFor(step, field);
  if ((step.abilities & TESTS) !== BY_BATCH) return false;
  const batches = getOrCreate(
    (run.batches ??= new Map<object, Map<number, Parked[]>>()),
    field.ruleIn<object>(step.rule),
    () => new Map(),
  );
  getOrCreate(batches, step.order, () => []).push({ field, steps, at });
  return (field.isPending = true);
}

function waitFor(answer: PromiseLike<unknown>, parked: Parked): Promise<void> {
  const { field, steps, at } = parked;
  if (!field.run.mode.waits) refuseToWaitFor(steps[at]!, field, answer);
  // Only now is the rule known to be async, which spares the later items.
  if (hasFailedOrListAbove(field)) (field.run.provedAsync ??= new Set()).add(steps[at]!);
  field.isPending = true;
  return Promise.resolve(answer).then((settled) => resume(parked, settled));
}

function runSteps(field: RunField, steps: readonly Step[], from: number): MaybePromise<void> {
  const { run } = field;
  if (run.settings.signal !== undefined) run.throwIfAborted();
  for (let at = from; at < steps.length; at++) {
    const step = steps[at]!;
    if (run.violations !== undefined) {
      const isSkipped = run.isCutOff(field, step.order) || (run.provedAsync?.has(step) && hasFailedOrListAbove(field));
      // The later rules rely on a type rule's having passed.
      if (isSkipped && step.abilities & IS_TYPE) return;
      if (isSkipped) continue;
    }
    field.place = step;
    if (step.abilities & IS_ASYNC && holdsBack(field, steps, at)) return;

    const answer = ask(step, field);
    if (answer === true) continue;
    if (answer !== false && isThenable(answer)) return waitFor(answer, { field, steps, at });
    if (!goesOn(answer, step, field)) return;
  }
}

/** Runs steps on one field; a field that has to wait does so in the pool while the walk goes on. */
export function checkField(field: RunField, steps: readonly Step[]): void {
  const { run } = field;
  if (run.pool?.isFull && field.node.mayWait) {
    field.isPending = true;
    return queue(field, steps);
  }
  const pending = runSteps(field, steps, 0);
  if (pending) poolOf(run).track(pending);
}

// A separate function, because a closure would make every call of `checkField` allocate.
function queue(field: RunField, steps: readonly Step[]): void {
  poolOf(field.run).add(() => runSteps(field, steps, 0));
}

/** Goes on with a field from an answer that generated code got from one of its steps. */
export function continueField(field: RunField, at: number, answer: unknown): void {
  const { steps } = field.node;
  field.place = steps[at]!;
  const pending = isThenable(answer)
    ? waitFor(answer, { field, steps, at })
    : goesOn(answer, steps[at]!, field) && runSteps(field, steps, at + 1);
  if (pending) poolOf(field.run).track(pending);
}

async function testBatch(rule: BatchRule, batch: readonly Parked[], pool: TaskPool): Promise<void> {
  const fields = batch.map(({ field }) => field);
  fields[0]!.run.throwIfAborted();
  const values = fields.map(({ value }) => value);
  const answers = await (fields[0]!.options.askBatch?.(rule, fields) ?? rule.passesAll(values, fields[0]!, fields));
  if (!isList(answers) || answers.length !== batch.length)
    throw new TypeError('passesAll() must give one verdict for each value.');
  batch.forEach((parked, at) => pool.add(() => resume(parked, answers[at])));
}

async function finishWaiting(run: Run): Promise<void> {
  const pool = poolOf(run);
  await pool.idle();
  // A batch is tested only when no other field can still join it.
  for (let { batches } = run; batches; { batches } = run) {
    run.batches = undefined;
    for (const [rule, byPlace] of batches) {
      for (const batch of byPlace.values()) pool.add(() => testBatch(rule as BatchRule, batch, pool));
    }
    await pool.idle();
  }
}

/** Waits until every field of a run has finished, if any has not. */
export function afterWaiting(run: Run): MaybePromise<void> {
  return run.pool?.isBusy || run.batches ? finishWaiting(run) : undefined;
}
