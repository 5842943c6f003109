import { ErrorBag, ValidationException } from '../../messages/ErrorBag';
import type { Violation } from '../../messages/Violation';
import { type MaybePromise } from '../../support/maybeAsync';
import { editedOutput } from './outputEdits';
import { LimitReached, type Run } from './Run';
import { afterWaiting } from './steps';

/** What a run found. */
export interface Outcome {
  /** `undefined` when the data is valid. */
  readonly violations: readonly Violation[] | undefined;
  readonly output: unknown;
}

function outcomeOf({ violations }: Run, output: unknown): Outcome {
  return violations ? { violations: violations.sorted(), output: undefined } : { violations: undefined, output };
}

function conclude(run: Run, output: unknown): MaybePromise<Outcome> {
  if (run.violations || !run.edits) return outcomeOf(run, output);
  const edited = editedOutput(run, output);
  return edited instanceof Promise
    ? edited.then(
        (whole) => outcomeOf(run, whole),
        (error: unknown) => abandon(run, error),
      )
    : outcomeOf(run, edited);
}

/** Ends a run that an exception cut short; only a limit gives an outcome. */
export function abandon(run: Run | undefined, error: unknown): Outcome {
  run?.pool?.stop();
  if (!(error instanceof LimitReached)) throw error;
  return { violations: [...(run?.violations?.sorted() ?? []), error.violation], output: undefined };
}

/** Ends a run whose walk is over, once its async rules have finished. */
export function finish(run: Run, output: unknown): MaybePromise<Outcome> {
  const waiting = afterWaiting(run);
  return waiting ? concludeAfter(waiting, run, output) : conclude(run, output);
}

function concludeAfter(waiting: Promise<void>, run: Run, output: unknown): Promise<Outcome> {
  return waiting.then(() => conclude(run, output)).catch((error: unknown) => abandon(run, error));
}

/** The output of a run, or a `ValidationException` if it failed. */
export function outputOrThrow({ violations, output }: Outcome): unknown {
  if (violations) throw new ValidationException(new ErrorBag(violations));
  return output;
}

/** The output of valid data, or the failures of invalid data. */
export type Attempt<Output> =
  | { readonly ok: true; readonly value: Output; readonly errors?: undefined }
  | { readonly ok: false; readonly errors: ErrorBag; readonly value?: undefined };

/** An outcome as `attempt()` gives it. */
export function toAttempt<Output>({ violations, output }: Outcome): Attempt<Output> {
  return violations ? { ok: false, errors: new ErrorBag(violations) } : { ok: true, value: output as Output };
}
