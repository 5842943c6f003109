import type { Violation } from '../../messages/Violation';
import { limitFailure, type Failure } from '../../messages/Failure';
import type { PlanNode, Step } from '../plan/nodes';
import type { Described } from '../../authoring/describe';
import { Field } from '../../authoring/Field';
import { NO_RULES } from '../../authoring/FieldNode';
import type { Settings } from '../../options/settings';
import type { MaybePromise } from '../../support/maybeAsync';
import type { PathSegment } from '../../support/paths';
import type { FastChecks } from './FastCheck';
import { isOnTheWay } from './only';
import { TaskPool } from './TaskPool';
import { Violations } from './Violations';

/** What a caller wants from a run. */
export interface Mode {
  /** Promises are waited for rather than refused. */
  readonly waits: boolean;
  readonly buildsOutput: boolean;
}

/** The four modes: with or without output, sync or async. */
export const CHECK: Mode = { waits: false, buildsOutput: false };
export const CHECK_ASYNC: Mode = { waits: true, buildsOutput: false };
export const OUTPUT: Mode = { waits: false, buildsOutput: true };
export const OUTPUT_ASYNC: Mode = { waits: true, buildsOutput: true };

/** A field that the walk has reached. */
export type RunField = Field<PlanNode, Run>;

/** A field that waits until its whole batch is tested. */
export interface Parked {
  readonly field: RunField;
  readonly steps: readonly Step[];
  readonly at: number;
}

/** A change to a field's output that must wait until every rule has passed. */
export interface OutputEdit {
  readonly field: RunField;
  readonly stage: number;
  readonly isHook: boolean;
  readonly apply: (output: unknown) => MaybePromise<unknown>;
}

/** Thrown through the walk when a limit ends the run. */
export class LimitReached extends Error {
  constructor(
    /** The last violation, which says so. */
    readonly violation: Violation,
  ) {
    super();
  }
}

/** Below a `lazy`, everything has the rank of the outermost one, and so keeps the order of the walk. */
function orderOf({ parent, key }: RunField, order: number): number {
  return parent ? orderOf(parent, key === undefined ? parent.node.lazies[0]!.order : order) : order;
}

/** The state of one validation; what few runs need is made on first use. */
export class Run {
  // Declared and assigned, because field initializers double the cost of making one.
  declare readonly data: unknown;
  declare readonly settings: Settings;
  declare readonly mode: Mode;
  declare readonly fastChecks: FastChecks | undefined;
  /** Counts the fields met, which keeps items in order however their rules finish. */
  declare sequence: number;
  /** Whether `Object.prototype` has keys; asked once, so that reading a key needs no own-property test. */
  declare isPolluted: boolean | undefined;
  declare violations: Violations | undefined;
  declare pool: TaskPool | undefined;
  /** By rule, and then by where it was declared. */
  declare batches: Map<object, Map<number, Parked[]>> | undefined;
  /** Rules that gave a promise without saying that they would, on a field that had failed. */
  declare provedAsync: Set<Step> | undefined;
  declare edits: OutputEdit[] | undefined;
  /** Some of the edits are `after` hooks, so the run can still fail. */
  declare hasHooks?: boolean;
  declare memory: Map<object, unknown> | undefined;

  constructor(data: unknown, settings: Settings, mode: Mode, fastChecks?: FastChecks) {
    this.data = data;
    this.settings = settings;
    this.mode = mode;
    this.fastChecks = fastChecks;
    this.sequence = 0;
    this.isPolluted =
      this.violations =
      this.pool =
      this.batches =
      this.provedAsync =
      this.edits =
      this.memory =
        undefined;
  }

  /** Whether `stopOnFirstFailure` makes a field's rules pointless, because a field before it has failed. */
  isCutOff(field: RunField, order: number): boolean {
    return (
      this.settings.stopOnFirstFailure === true && this.violations!.isCutOff(orderOf(field, order), field.sequence)
    );
  }

  /** Keeps an async call from starting anything once its signal has aborted. */
  throwIfAborted(): void {
    if (this.mode.waits) this.settings.signal?.throwIfAborted();
  }

  /** Records a failure of a field. */
  report(field: RunField, failure: Failure, code: string, rule?: Described): void {
    const violation = field.describe(failure, code, field.value, rule);
    if (this.settings.only && !isOnTheWay(this.settings.only, violation.path)) return;
    if (failure.causes) Object.defineProperty(violation, 'causes', { value: failure.causes });
    this.recordOf(field, violation, field.place.order);
  }

  /** Records a finished violation of a field, whose rule has the rank `order`. */
  recordOf(field: RunField, violation: Violation, order: number): void {
    field.hasFailed = true;
    this.record(violation, orderOf(field, order), field.sequence);
  }

  /** Keeps a violation at its rank, or ends the run once there are too many. */
  record(violation: Violation, order: number, sequence: number): void {
    if ((this.violations ??= new Violations(this.settings)).add(violation, order, sequence)) return;
    throw new LimitReached(this.describeAt([], limitFailure('errors', this.settings.limits.errors), 'limit'));
  }

  /** Words a failure that belongs to no rule. */
  describeAt(path: readonly PathSegment[], failure: Failure, code: string): Violation {
    const root = new Field(this, undefined, undefined, [], NO_RULES, undefined);
    return path.reduce((field, key) => field.below(key), root).describe(failure, code, undefined);
  }
}

/** The pool in which a run's fields wait. */
export function poolOf(run: Run): TaskPool {
  const { stopOnFirstFailure, limits } = run.settings;
  return (run.pool ??= new TaskPool(stopOnFirstFailure ? 1 : limits.concurrency));
}
