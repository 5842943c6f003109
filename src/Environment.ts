import { EventDispatcher } from './events/EventDispatcher';
import { Validating, ValidationFailed, ValidationPassed } from './events/validationEvents';
import { ErrorBag } from './errors/ErrorBag';
import { andThen, type MaybePromise } from './support/maybeAsync';
import type { Outcome } from './run/outcome';
import { parseRules } from './plan/parse';
import { Program } from './run/Runner';
import { ProgramCache } from './plan/PlanCache';
import { DEFAULT_SETTINGS } from './settings';
import { Vocabulary, type RuleDefinition } from './plan/Vocabulary';

/** What a kernel holds: its rule names, its settings and its observers. */
export class Environment {
  settings = DEFAULT_SETTINGS;
  readonly events = new EventDispatcher();
  readonly #vocabulary = new Vocabulary();
  readonly #programs = new ProgramCache();
  readonly #createProgram = (rules: unknown) => new Program(parseRules(rules, this.#vocabulary));

  /** Gives names their meaning: a class, a factory, or other rules as text. */
  define(meanings: Readonly<Record<string, RuleDefinition | string>>): void {
    this.#programs.clear();
    for (const [name, meaning] of Object.entries(meanings)) this.#vocabulary.define(name, meaning);
  }

  programFor(rules: unknown): Program {
    return this.#programs.get(rules, this.#createProgram);
  }

  /** Runs a validation between its events. */
  observe(input: unknown, validate: (data: unknown) => MaybePromise<Outcome>): MaybePromise<Outcome> {
    const { data } = this.events.dispatch(new Validating(input));
    return andThen(validate(data), (outcome) => {
      const { violations } = outcome;
      this.events.dispatch(
        violations ? new ValidationFailed(data, new ErrorBag(violations)) : new ValidationPassed(data),
      );
      return outcome;
    });
  }
}
