import type { BatchItem, Verdict } from '../rule/FieldContext';
import type { Findings } from './Violations';
import type { MaybePromise } from '../support/maybeAsync';
import type { PlanNode, Step } from '../plan/nodes';
import type { Settings } from '../settings';
import type { TaskPool } from './TaskPool';

/** What a caller wants from a run. */
export interface Mode {
  /** Promises are waited for rather than refused. */
  readonly waits: boolean;
  readonly buildsOutput: boolean;
}

/** A field parked until its whole batch is tested. */
export interface ParkedField extends BatchItem {
  readonly resume: (verdict: Verdict) => MaybePromise<void>;
}

function isPrototypePolluted(): boolean {
  for (const _key in Object.prototype) return true;
  return false;
}

/** The state of one validation; what few runs need is made on first use. */
export class Run {
  /** Counts the fields met, which keeps items in order however their rules finish. */
  sequence = 0;
  /** Asked once, so that reading a key needs no own-property test. */
  readonly isPolluted = isPrototypePolluted();
  findings: Findings | undefined = undefined;
  pool: TaskPool | undefined = undefined;
  batches: Map<Step, ParkedField[]> | undefined = undefined;
  /** Changes to the output that must wait until every rule has finished; each gives the new output. */
  revisions: ((output: unknown) => unknown)[] | undefined = undefined;
  listsWithGaps: unknown[][] | undefined = undefined;

  constructor(
    readonly root: PlanNode | undefined,
    readonly data: unknown,
    readonly settings: Settings,
    readonly mode: Mode,
    /** What was worked out once and holds for the whole validation, trials of `anyOf` included. */
    public memory?: Map<object, unknown>,
  ) {}

  /** Excluded items leave no holes in the output; closing them waits, because revisions go by position. */
  closeGapsLater(list: unknown[]): void {
    (this.listsWithGaps ??= []).push(list);
  }
}

/** The four things that a caller can want. */
export const CHECK: Mode = { waits: false, buildsOutput: false };
export const CHECK_ASYNC: Mode = { waits: true, buildsOutput: false };
export const OUTPUT: Mode = { waits: false, buildsOutput: true };
export const OUTPUT_ASYNC: Mode = { waits: true, buildsOutput: true };
