import { parseRules, type RuleNames } from '../engine/plan/parse';
import type { Plan } from '../engine/plan/Plan';
import { PlanCache } from '../engine/plan/PlanCache';
import { itemCheck } from '../authoring/itemCheck';
import type { Outcome } from '../engine/run/outcome';
import { CHECK_ASYNC } from '../engine/run/Run';
import { Runner } from '../engine/run/Runner';
import { DEFAULT_SETTINGS } from '../options/settings';
import { andThen, type MaybePromise } from '../support/maybeAsync';
import { getOrCreate } from '../support/values';

/** What schemas and validators are made in: their default settings, and the plans made so far. */
export class Environment {
  settings = DEFAULT_SETTINGS;
  /** The option that chose this environment, which is no setting. */
  readonly chosenBy: string | undefined = undefined;
  protected readonly runners = new PlanCache<Runner>();
  readonly #derived = new WeakMap<Plan, Runner>();
  readonly #RunnerClass: typeof Runner;
  readonly #create: (rules: unknown) => Runner;

  constructor(names?: RuleNames, RunnerClass = Runner) {
    itemCheck.passes ??= (rules, container) => this.passesAll(rules, container);
    this.#RunnerClass = RunnerClass;
    this.#create = (rules) => new RunnerClass(parseRules(rules, names));
  }

  /** The runner of the plan for some rules; their objects are added to `slots`. */
  runnerFor(rules: unknown, slots: object[]): Runner {
    const runner = this.runners.get(rules, slots, this.#create);
    if (slots.length > 0) runner.plan.verify(slots);
    return runner;
  }

  /** The runner of a plan that was derived from another. */
  runnerOf(plan: Plan): Runner {
    return getOrCreate(this.#derived, plan, () => new this.#RunnerClass(plan));
  }

  /** Whether each item of a container passes some rules. */
  passesAll(rules: unknown, container: unknown): MaybePromise<boolean> {
    const slots: object[] = [];
    const outcome = this.runnerFor({ '*': rules }, slots).run(container, this.settings, CHECK_ASYNC, slots);
    return andThen(outcome, ({ violations }) => !violations);
  }

  /** Whether validations must go through `observe`. */
  isObserved(): boolean {
    return false;
  }

  /** Runs a validation between its events. */
  observe(input: unknown, validate: (data: unknown) => MaybePromise<Outcome>): MaybePromise<Outcome> {
    return validate(input);
  }
}

/** The environment of `rulebag/core`, which knows no names and generates no code. */
export const LEAN_ENVIRONMENT = /* @__PURE__ */ new Environment();
