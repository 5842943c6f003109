import type { FullRule } from '../../authoring/FullRule';
import { andThen, refuseToWait, type MaybePromise } from '../../support/maybeAsync';
import type { PathSegment } from '../../support/paths';
import { isContainer, isList, isThenable, readKey, writeKey } from '../../support/values';
import { combine } from './combineOutputs';
import { poolOf, type OutputEdit, type Run, type RunField } from './Run';

/** The stages of editing the output. The first two go by position in the input, so all of them come before any gap is closed. */
export const CAST = 0;
export const ADOPT = 1;
const CLOSE_GAPS = 2;
const TRANSFORM = 3;

/** Changes a field's output once the whole run has passed. */
export function editLater(field: RunField, stage: number, apply: OutputEdit['apply'], isHook = false): void {
  if (field.run.mode.buildsOutput && !field.isKey) (field.run.edits ??= []).push({ field, stage, apply, isHook });
}

/** Lets the output of another set of rules, which `output` gives, shape that of a field. */
export function adopt(field: RunField, output: () => unknown, yields: boolean): void {
  const { value } = field;
  editLater(field, ADOPT, (own) =>
    andThen(output(), (chosen) =>
      chosen === undefined || Object.is(chosen, value) ? own : combine(own, chosen, value, yields),
    ),
  );
}

/** Excluded items leave no holes in the output. */
export function closeGapsLater(field: RunField): void {
  editLater(field, CLOSE_GAPS, (list) => (isList(list) ? list.filter((item) => item !== undefined) : list));
}

/** Thrown through a walk that builds no output when it meets an `after` hook, so that it starts again and builds one. */
export class OutputNeeded extends Error {}

/** Hands the finished output to each transform and each `after` hook of a field. */
export function transformLater(field: RunField): void {
  const { run } = field;
  for (const place of field.node.finishers) {
    const isHook = place.kind === 'hook';
    if (isHook && !run.mode.buildsOutput && !run.settings.only) throw new OutputNeeded();
    if (isHook) run.hasHooks = true;
    editLater(
      field,
      TRANSFORM,
      (output) => field.ruleIn<FullRule>((field.place = place).rule).transform!(output, field),
      isHook,
    );
  }
}

/** The container and the key of a field's output; `whole` holds the output of the run. */
function locate(field: RunField, whole: unknown[]): [unknown, PathSegment] {
  const { parent, key } = field;
  if (parent?.run !== field.run) return [whole, 0];
  const above = locate(parent, whole);
  return key === undefined ? above : [readKey(...above), key];
}

const depthOf = (field: RunField | undefined): number => (field ? depthOf(field.parent) + 1 : 0);

/** Marks the ancestors of a failed field, but not those outside the `anyOf` trial that it belongs to. */
function markAbove({ parent, run }: RunField): void {
  for (let above = parent; above?.run === run; above = above.parent) above.hasFailedBelow = true;
}

function editField([edit, ...later]: readonly OutputEdit[], whole: unknown[]): MaybePromise<void> {
  if (!edit) return;
  const { field, apply, isHook } = edit;
  // Once a hook has failed, only the other hooks of that schema still see its output, and nothing above it does.
  if (field.hasFailedBelow || (field.run.violations && field.hasFailed && !isHook)) return;
  const [container, key] = locate(field, whole);
  const own = readKey(container, key);
  // No output means that the field was excluded.
  if (own === undefined || !isContainer(container)) return;
  const store = (edited: unknown) => {
    if (field.run.violations && field.hasFailed) markAbove(field);
    if (edited === undefined && !isList(container)) Reflect.deleteProperty(container, key);
    else writeKey(container, key, edited);
    return editField(later, whole);
  };
  field.run.throwIfAborted();
  const edited = apply(own);
  if (edited === own || !isThenable(edited)) return store(edited);
  return field.run.mode.waits
    ? Promise.resolve(edited).then(store)
    : refuseToWait(`The transform of "${field.field}"`, edited);
}

/** The output of a run that passed, after its edits; deepest first, and fields of one depth concurrently. */
export function editedOutput(run: Run, output: unknown): MaybePromise<unknown> {
  if (!run.edits) return output;
  const rounds: Map<RunField, OutputEdit[]>[][] = [[], []];
  for (const edit of run.edits.sort((one, other) => one.stage - other.stage)) {
    const { field, stage } = edit;
    const round = (rounds[stage < CLOSE_GAPS ? 1 : 0]![depthOf(field)] ??= new Map<RunField, OutputEdit[]>());
    round.set(field, [...(round.get(field) ?? []), edit]);
  }

  const [whole, pool, remaining] = [[output], poolOf(run), rounds.flat()];
  const next = (): MaybePromise<unknown> => {
    const round = remaining.pop();
    if (!round) return whole[0];
    for (const edits of round.values()) pool.add(() => editField(edits, whole));
    return pool.isBusy ? pool.idle().then(next) : next();
  };
  return next();
}
