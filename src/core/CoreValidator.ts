import { ErrorBag } from '../messages/ErrorBag';
import type { Catalogue } from '../messages/catalogue';
import type { SetupOptions } from '../options/CallOptions';
import type { Rules } from '../authoring/ruleSets';
import { VALIDATOR_PARTS, type Plan } from '../engine/plan/Plan';
import { verifyOnly } from '../engine/run/only';
import { outputOrThrow, toAttempt, type Attempt, type Outcome } from '../engine/run/outcome';
import { CHECK, CHECK_ASYNC, OUTPUT, OUTPUT_ASYNC, type Mode } from '../engine/run/Run';
import type { Runner } from '../engine/run/Runner';
import { applyOptions, type Settings } from '../options/settings';
import { andThen, refuseToWait, unlessAborted, type MaybePromise } from '../support/maybeAsync';
import { isThenable } from '../support/values';
import type { UploadIn } from '../inference/infer';
import type { ForSubclasses, InferWith, Remembered } from '../inference/kernel';
import type { NoBuiltIns, NoKernel } from '../inference/names';
import type { GivenNames, NamesOption, WithNames } from '../inference/namesOption';
import type { RulesParameter } from '../inference/written';
import { LEAN_ENVIRONMENT, type Environment } from '../environment/Environment';
import { ROOT_KEY } from '../support/paths';
import { expectNoArguments } from './misusedCalls';

/** Runs after the rules; it reports through `validator.errors().add()`. */
export type AfterHook<Output> = (validator: Validator<Output>) => unknown;

type NamesFrom<Given> = [Given] extends [undefined] ? NoKernel : WithNames<NoBuiltIns, Given>;

const NO_SLOTS: readonly object[] = [];

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface Validator<Output = Record<string, unknown>, Data = unknown, Given extends GivenNames = undefined> {
  setRules(...never: ForSubclasses): unknown;
}

/**
 * Validates one piece of data and keeps the result. `Data` and `Given` are the data and the `names` it was made with.
 *
 * @example
 * ```ts
 * const validator = new Validator({}).setRules({ email: [new Required(), new Email()] });
 *
 * if (!validator.validate()) console.log(validator.errors().first()); // 'email is required'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Validator<Output = Record<string, unknown>, Data = unknown, Given extends GivenNames = undefined> {
  /** Exists only in types. */
  declare readonly '~data'?: Remembered<Data>;
  /** Exists only in types. */
  declare readonly '~given'?: Remembered<Given>;
  readonly #environment: Environment;
  #settings: Settings;
  #data: unknown;
  #runner: Runner | undefined = undefined;
  #slots = NO_SLOTS;
  #hooks: readonly AfterHook<never>[] | undefined = undefined;
  #outcome: Outcome | undefined = undefined;
  #errors: ErrorBag | undefined = undefined;
  /** Counts changes and runs, so that a slow async run cannot overwrite what came after it. */
  #version = 0;
  /** Set while a subclass's `validate` is being asked, which may itself call `attempt`. */
  #isInOverride = false;
  /** The outcome of an async run, while an overridden `validate()` is being asked about it. */
  #awaited: Outcome | undefined = undefined;

  constructor(data: Data, options?: Omit<SetupOptions, 'names'> & NamesOption<Given>);
  /** @internal */
  constructor(data: unknown, options: SetupOptions | undefined, environment: Environment);
  constructor(data: unknown, options?: SetupOptions, environment = LEAN_ENVIRONMENT) {
    this.#environment = environment;
    this.#settings = applyOptions(environment.settings, options, environment.chosenBy);
    this.#data = data;
  }

  /** Replaces the rules; throws `RuleDefinitionError` for a mistake in them. */
  setRules<const Own extends Rules, Input = unknown, Listed extends GivenNames = undefined, PartialRules = unknown>(
    // Without `object`, the main entry's `this` would have nothing in common with it.
    this: object & { readonly '~data'?: Remembered<Input>; readonly '~given'?: Remembered<Listed> },
    rules: [Listed] extends [undefined] ? Own : RulesParameter<Own, NamesFrom<Listed>, PartialRules>,
  ): Validator<InferWith<Own, NamesFrom<Listed>, UploadIn<Input>>, Input, Listed>;
  setRules(rules: Rules): unknown {
    const slots: object[] = [];
    this.#runner = this.#environment.runnerFor(rules, slots, this.#settings.names);
    this.#slots = slots;
    if (this.#settings.only) verifyOnly(this.#settings, this.#runner.plan);
    return this.#forgetResult();
  }

  /** @internal */
  get [VALIDATOR_PARTS](): { plan: Plan; slots: readonly object[]; settings: Settings; data: unknown } {
    const { plan } = this.#runner ?? this.#environment.runnerFor({}, []);
    return { plan, slots: this.#slots, settings: this.#settings, data: this.#data };
  }

  /** Replaces the labels of fields; paths take wildcards. */
  setAliases(aliases: Readonly<Record<string, string>>): this {
    this.#settings = applyOptions({ ...this.#settings, aliases: this.#environment.settings.aliases }, { aliases });
    return this.#forgetResult();
  }

  /** Replaces the custom messages, keyed by `rule` or `path.rule`; paths take wildcards. */
  setMessages(messages: Catalogue): this {
    this.#settings = applyOptions({ ...this.#settings, messages: this.#environment.settings.messages }, { messages });
    return this.#forgetResult();
  }

  /** Replaces the data. The type of files in the output still follows the data that the validator was made with. */
  setData(data: unknown): this {
    this.#data = data;
    return this.#forgetResult();
  }

  /** Adds a hook that runs after the rules, whether or not they passed. */
  after(hook: AfterHook<Output>): this {
    if (typeof hook !== 'function') throw new TypeError('after() takes a function.');
    this.#hooks = [...(this.#hooks ?? []), hook];
    return this.#forgetResult();
  }

  /** Runs the rules and says whether the data is valid. */
  validate(): boolean;
  validate(...given: unknown[]): boolean {
    if (given.length > 0) expectNoArguments('validate', given, this.#runner !== undefined);
    return (this.#run(this.#settings.only ? CHECK : OUTPUT) as Outcome).violations === undefined;
  }

  /** The same as `validate()`. */
  passes(): boolean;
  passes(...given: unknown[]): boolean {
    if (given.length > 0) expectNoArguments('passes', given, this.#runner !== undefined);
    return this.validate();
  }

  /** Runs the rules and says whether the data is invalid. */
  fails(): boolean;
  fails(...given: unknown[]): boolean {
    if (given.length > 0) expectNoArguments('fails', given, this.#runner !== undefined);
    return !this.validate();
  }

  /** `validate` for rules that wait. */
  validateAsync(): Promise<boolean>;
  async validateAsync(...given: unknown[]): Promise<boolean> {
    if (given.length > 0) expectNoArguments('validateAsync', given, this.#runner !== undefined);
    return (await this.#runAsync(this.#settings.only ? CHECK_ASYNC : OUTPUT_ASYNC)).violations === undefined;
  }

  /** The failures of the last run; empty before the first. */
  errors(): ErrorBag {
    return (this.#errors ??= new ErrorBag(this.#outcome?.violations));
  }

  /** The messages of the last run by field, as a plain object. */
  getErrors(): Record<string, string[]> {
    return this.errors().all();
  }

  /** The clean output of the last run, running first if need be; throws `ValidationException` if it failed. */
  validated(): Output;
  validated(...given: unknown[]): Output {
    if (given.length > 0) expectNoArguments('validated', given, this.#runner !== undefined);
    verifyOnly(this.#settings, undefined, true);
    if (!this.#outcome) outputOrThrow(this.#outcomeOfValidate());
    this.errors().throwIfAny();
    return this.#outcome?.output as Output;
  }

  /** Runs the rules and gives the clean output, or throws `ValidationException`. */
  validateOrFail(): Output;
  validateOrFail(...given: unknown[]): Output {
    if (given.length > 0) expectNoArguments('validateOrFail', given, this.#runner !== undefined);
    return outputOrThrow(this.#outcomeOfValidate()) as Output;
  }

  /** `validateOrFail` for rules that wait. */
  validateOrFailAsync(): Promise<Output>;
  async validateOrFailAsync(...given: unknown[]): Promise<Output> {
    if (given.length > 0) expectNoArguments('validateOrFailAsync', given, this.#runner !== undefined);
    return outputOrThrow(await this.#outcomeOfValidateAsync()) as Output;
  }

  /** Runs the rules and gives the clean output or the failures, without an exception. */
  attempt(): Attempt<Output>;
  attempt(...given: unknown[]): Attempt<Output> {
    if (given.length > 0) expectNoArguments('attempt', given, this.#runner !== undefined);
    return toAttempt(this.#outcomeOfValidate());
  }

  /** `attempt` for rules that wait. */
  attemptAsync(): Promise<Attempt<Output>>;
  async attemptAsync(...given: unknown[]): Promise<Attempt<Output>> {
    if (given.length > 0) expectNoArguments('attemptAsync', given, this.#runner !== undefined);
    return toAttempt(await this.#outcomeOfValidateAsync());
  }

  /** A run with output, through `validate()` if a subclass has overridden that. */
  #outcomeOfValidate(): Outcome {
    if (this.validate === Validator.prototype.validate || this.#isInOverride) return this.#run(OUTPUT) as Outcome;
    this.#enterOverride();
    try {
      const verdict: unknown = this.validate();
      if (isThenable(verdict)) return refuseToWait('The overridden validate()', verdict);
      return this.#outcomeFor(verdict) ?? (this.#run(OUTPUT) as Outcome);
    } finally {
      this.#isInOverride = false;
    }
  }

  async #outcomeOfValidateAsync(): Promise<Outcome> {
    if (this.validateAsync === Validator.prototype.validateAsync || this.#isInOverride)
      return this.#runAsync(OUTPUT_ASYNC);
    this.#enterOverride();
    try {
      return this.#outcomeFor(await this.validateAsync()) ?? (await this.#run(OUTPUT_ASYNC));
    } finally {
      this.#isInOverride = false;
    }
  }

  /** An async run. A subclass that overrides only `validate()` then has its say, and `super.validate()` gives it this result. */
  async #runAsync(mode: Mode): Promise<Outcome> {
    const outcome = await this.#run(mode);
    const { prototype } = Validator;
    const overridesOnlySync = this.validate !== prototype.validate && this.validateAsync === prototype.validateAsync;
    if (!overridesOnlySync || outcome.violations || this.#isInOverride) return outcome;
    [this.#isInOverride, this.#awaited] = [true, outcome];
    let verdict: unknown;
    try {
      verdict = this.validate();
    } finally {
      [this.#isInOverride, this.#awaited] = [false, undefined];
    }
    return this.#outcomeFor(await verdict) ?? outcome;
  }

  #enterOverride(): void {
    verifyOnly(this.#settings, undefined, true);
    this.#forgetResult();
    this.#isInOverride = true;
  }

  /** The outcome that an override's verdict stands for; there is none if it passed the data without running the rules. */
  #outcomeFor(verdict: unknown): Outcome | undefined {
    const errors = this.errors();
    // An override in JavaScript may return nothing, which refuses nothing.
    if (verdict === false && errors.isEmpty()) errors.add(ROOT_KEY, 'The data is invalid', 'invalid');
    return errors.isEmpty() ? this.#outcome : { violations: errors.violations(), output: undefined };
  }

  #forgetResult(): this {
    this.#outcome = this.#errors = this.#awaited = undefined;
    this.#version++;
    return this;
  }

  #run(mode: Mode): MaybePromise<Outcome> {
    const runner = this.#runner ?? this.#environment.runnerFor({}, []);
    const awaited = this.#awaited;
    this.#forgetResult();
    if (awaited) return (this.#outcome = awaited);
    if (mode.waits || this.#hooks || this.#environment.isObserved()) return this.#runInStages(runner, mode);
    return (this.#outcome = runner.run(this.#data, this.#settings, mode, this.#slots) as Outcome);
  }

  #runInStages(runner: Runner, mode: Mode): MaybePromise<Outcome> {
    const [version, slots] = [this.#version, this.#slots];
    return this.#environment.observe(this.#data, (data) =>
      andThen(runner.run(data, this.#settings, mode, slots), (outcome) => {
        // If the validator changed or ran again meanwhile, use a new one, so as not to overwrite its state.
        const holder = version === this.#version ? this : new Validator<Output>(data, undefined, this.#environment);
        holder.#outcome = outcome;
        holder.#errors = undefined;
        return holder.#runHooks(this.#hooks ?? [], outcome, holder.errors(), mode);
      }),
    );
  }

  #runHooks(
    [hook, ...later]: readonly AfterHook<never>[],
    outcome: Outcome,
    errors: ErrorBag,
    mode: Mode,
  ): MaybePromise<Outcome> {
    if (!hook) return errors.isEmpty() ? outcome : { violations: errors.violations(), output: undefined };
    const next = () => this.#runHooks(later, outcome, errors, mode);
    // A hook that breaks off must not leave a result that looks like a pass.
    const breakOff = (error: unknown): never => {
      this.#forgetResult();
      throw error;
    };
    try {
      const { signal } = this.#settings;
      if (mode.waits) signal?.throwIfAborted();
      const result = hook(this as Validator<unknown> as Validator<never>);
      if (!isThenable(result)) return next();
      return mode.waits
        ? Promise.resolve(unlessAborted(Promise.resolve(result), signal)).then(next, breakOff)
        : refuseToWait('An after() hook', result);
    } catch (error) {
      return breakOff(error);
    }
  }
}
