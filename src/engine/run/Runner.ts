import { readForm, type ReadForm } from '../form/form';
import { isFormEntries } from '../form/formEntries';
import { UnreadableForm } from '../form/UnreadableForm';
import { nameInputs } from '../form/inputNames';

import type { Plan } from '../plan/Plan';
import { Field } from '../../authoring/Field';
import { forForms, type Settings } from '../../options/settings';
import { andThen, unlessAborted, type MaybePromise } from '../../support/maybeAsync';
import { UNSURE, type FastChecks } from './FastCheck';
import { withInputPaths } from './inputPaths';
import { verifyOnly } from './only';
import { abandon, finish, type Outcome } from './outcome';
import { OutputNeeded } from './outputEdits';
import { OUTPUT, OUTPUT_ASYNC, Run, type Mode } from './Run';
import { checkFast, visit } from './walk';

/** Validates data against one plan, with the objects of one call in its slots. */
export type Walker = (data: unknown, settings: Settings, mode: Mode, slots: readonly object[]) => MaybePromise<Outcome>;

/** The walk over a plan, which skips the fields that pass one of `fastChecks`. */
export function walkerOf(plan: Plan, fastChecks?: FastChecks): Walker {
  const checkWhole = fastChecks?.get(plan.root);
  return (data, given, mode, slots) => {
    const settings = given.only === undefined ? given : withInputPaths(given, plan, data, slots);
    const output = data === undefined ? UNSURE : checkFast(checkWhole, plan.root, data, settings, mode);
    if (output !== UNSURE) return { violations: undefined, output };
    const run = new Run(data, settings, mode, fastChecks);
    try {
      return finish(run, visit(new Field(run, undefined, undefined, slots, plan.root, data)));
    } catch (error) {
      return abandon(run, error);
    }
  };
}

/** Runs a plan by walking it. */
export class Runner {
  readonly walk: Walker;

  constructor(readonly plan: Plan) {
    this.walk = walkerOf(plan);
  }

  /** Validates input; the outcome is a promise only when `mode` waits and a rule made it. */
  run(input: unknown, settings: Settings, mode: Mode, slots: readonly object[]): MaybePromise<Outcome> {
    // Kept this short so that V8 inlines it.
    if (settings.only !== undefined || settings.signal !== undefined || this.plan.mayHaveHooks)
      return this.runWithOptions(input, settings, mode, slots);
    return this.start(input, settings, mode, slots);
  }

  /** A runner for a caller who will always bring these same objects. */
  boundTo(_slots: readonly object[]): Runner {
    return this;
  }

  /** The walker that `run` will always pick for these settings and data that is no form, once that is decided. */
  lastingWalker(_settings: Settings, _mode: Mode): Walker | undefined {
    return undefined;
  }

  protected walkerFor(_settings: Settings, _mode: Mode): Walker {
    return this.walk;
  }

  protected readForm(input: unknown, { limits }: Settings): ReadForm {
    return readForm(input, limits, this.plan.root.childByKey);
  }

  private runWithOptions(
    input: unknown,
    settings: Settings,
    mode: Mode,
    slots: readonly object[],
  ): MaybePromise<Outcome> {
    verifyOnly(settings, this.plan, mode.buildsOutput);
    const signal = mode.waits ? settings.signal : undefined;
    signal?.throwIfAborted();
    const mayNeedOutput = this.plan.mayHaveHooks && !mode.buildsOutput && !settings.only;
    return unlessAborted(
      mayNeedOutput ? this.checkWithHooks(input, settings, mode, slots) : this.start(input, settings, mode, slots),
      signal,
    );
  }

  /** A hook gets the output, so even a check must build it. One below a `lazy` shows only when the walk gets there. */
  private checkWithHooks(
    input: unknown,
    settings: Settings,
    mode: Mode,
    slots: readonly object[],
  ): MaybePromise<Outcome> {
    const withOutput = () => this.start(input, settings, mode.waits ? OUTPUT_ASYNC : OUTPUT, slots);
    if (this.plan.hasHooks) return withOutput();
    const startAgain = (error: unknown) => {
      if (error instanceof OutputNeeded) return withOutput();
      throw error;
    };
    try {
      const outcome = this.start(input, settings, mode, slots);
      return outcome instanceof Promise ? outcome.catch(startAgain) : outcome;
    } catch (error) {
      return startAgain(error);
    }
  }

  private start(input: unknown, settings: Settings, mode: Mode, slots: readonly object[]): MaybePromise<Outcome> {
    if (settings.form === true || isFormEntries(input)) return this.runForm(input, settings, mode, slots);
    return this.walkerFor(settings, mode)(input, settings, mode, slots);
  }

  protected runForm(input: unknown, given: Settings, mode: Mode, slots: readonly object[]): MaybePromise<Outcome> {
    let settings = forForms(given);
    let form: ReadForm;
    try {
      form = this.readForm(input, settings);
    } catch (error) {
      if (!(error instanceof UnreadableForm)) throw error;
      const violation = new Run(input, settings, mode).describeAt(error.path, error.failure, 'form_conflict');
      return { violations: [violation], output: undefined };
    }
    const { data, untrimmed } = form;
    if (untrimmed) settings = { ...settings, untrimmedForm: untrimmed };
    const outcome = this.walkerFor(settings, mode)(data, settings, mode, slots);
    return outcome instanceof Promise || outcome.violations ? this.named(outcome, input, data, settings) : outcome;
  }

  private named(
    result: MaybePromise<Outcome>,
    input: unknown,
    data: unknown,
    { limits }: Settings,
  ): MaybePromise<Outcome> {
    return andThen(result, (outcome) => {
      if (outcome.violations) nameInputs(outcome.violations, input, data, limits, this.plan.root.childByKey);
      return outcome;
    });
  }
}
