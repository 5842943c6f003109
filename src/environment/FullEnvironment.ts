import { OptimizingRunner } from '../optimize/OptimizingRunner';
import { Environment } from './Environment';
import { allEnglish } from './english';
import { ErrorBag } from '../messages/ErrorBag';
import { EventDispatcher } from '../integrations/events/EventDispatcher';
import { Validating, ValidationFailed, ValidationPassed } from '../integrations/events/validationEvents';
import type { SetupOptions } from '../options/CallOptions';
import { adviceOnName, STANDARD_PACKAGES } from './packages';
import type { RuleDefinition } from '../authoring/RuleDefinition';
import { itemCheck } from '../authoring/itemCheck';
import type { Outcome } from '../engine/run/outcome';
import { andThen, type MaybePromise } from '../support/maybeAsync';
import type { Knowing } from '../inference/kernel';

/** A `Kernel` with the names that its chain gave it. */
export interface KernelWith<Names> extends Knowing<Names> {
  /** Its events. */
  readonly events: EventDispatcher;
}

/** The options of a `Validator` or a `Schema`. */
export interface Options extends SetupOptions {
  /** The `Kernel` whose rules, messages, services and observers apply. */
  readonly kernel?: KernelWith<unknown> | undefined;
}

/** An environment with rule names, observers and generated code; each kernel has one. */
export class FullEnvironment extends Environment {
  override readonly chosenBy = 'kernel';
  readonly events = new EventDispatcher();

  constructor() {
    super(adviceOnName, OptimizingRunner);
    this.settings = { ...this.settings, english: allEnglish() };
  }

  override isObserved(): boolean {
    return this.events.hasObservers();
  }

  override observe(input: unknown, validate: (data: unknown) => MaybePromise<Outcome>): MaybePromise<Outcome> {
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

/** What each kernel holds. */
export const kernelEnvironments = new WeakMap<object, Environment>();

/** Serves every use without a kernel; nothing can register in it, so it shares only cached plans. */
let standard: Environment | undefined;

function createStandard(): Environment {
  const environment = new FullEnvironment();
  const rules = (definitions: Readonly<Record<string, RuleDefinition>>) => environment.define(definitions);
  for (const standardPackage of STANDARD_PACKAGES) standardPackage.withValidation({ rules });
  return environment;
}

/** The environment that options ask for. */
export function environmentOf(options: Options | undefined): Environment {
  const kernel = options?.kernel;
  const environment = kernel === undefined ? (standard ??= createStandard()) : kernelEnvironments.get(kernel);
  if (!environment) throw new TypeError('The option "kernel" must be a Kernel.');
  return environment;
}

itemCheck.passes = (rules, container) => environmentOf(undefined).passesAll(rules, container);
