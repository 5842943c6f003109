import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ErrorBag } from '../messages/ErrorBag';
import { isFormEntries } from '../engine/form/formEntries';
import type { CallOptions, SetupOptions, UnknownKeys } from '../options/CallOptions';
import { extendPlan, partialPlan, selectFields } from '../engine/plan/derive';
import { isRuleMap } from '../engine/plan/parse';
import { PARTS, partsOf, type Plan, type SchemaParts } from '../engine/plan/Plan';
import type { NestedRules, RuleMap, Rules } from '../authoring/ruleSets';
import { HookStep, planWithHook, type SchemaHook } from '../engine/compose/afterHook';
import { verifyOnly } from '../engine/run/only';
import { outputOrThrow, toAttempt, type Attempt, type Outcome } from '../engine/run/outcome';
import { CHECK, CHECK_ASYNC, OUTPUT, OUTPUT_ASYNC, type Mode } from '../engine/run/Run';
import type { Runner, Walker } from '../engine/run/Runner';
import { applyOptions, forClients, type Settings } from '../options/settings';
import { andThen, type MaybePromise } from '../support/maybeAsync';
import type { Infer, InferInput, UploadIn } from '../inference/infer';
import type { InferWith, IsSpecific } from '../inference/kernel';
import type { NoBuiltIns, NoKernel } from '../inference/names';
import type { GivenNames, NamesOption, WithNames } from '../inference/namesOption';
import type { DerivedRules, NamesOf, SchemaPaths } from '../inference/readRules';
import type { OptionsFor, RulesParameter } from '../inference/written';
import { LEAN_ENVIRONMENT, type Environment } from '../environment/Environment';

/** The Standard Schema interface of a schema. */
export interface CoreStandardProps<Input, Output> extends StandardSchemaV1.Props<Input, Output> {
  /** The name of this library. */
  readonly vendor: 'rulebag';
}

/** Gives the `Schema` of one entry point for any `rules`, so that both share the methods that derive a schema. */
export interface Maker {
  readonly rules: unknown;
  readonly schema: LeanSchema<Extract<this['rules'], NestedRules>>;
}

interface Deriving<From, Making> {
  readonly '~rules'?: From;
  readonly '~maker'?: Making;
}

type Made<Making extends Maker, From, How> = (Making & { readonly rules: DerivedRules<From, How> })['schema'];

/** Infers the schema's own type. The type `this` would be wrong, as a subclass's copy is a plain `Schema`. */
interface Copying<Copy> {
  readonly '~copy'?: Copy;
}

/** @internal All that a schema holds. A copy gets this in place of rules, so that nothing is parsed or checked again. */
export class ParsedSchema {
  constructor(
    readonly environment: Environment,
    readonly runner: Runner,
    readonly slots: readonly object[],
    readonly settings: Settings,
    readonly unknownKeys: UnknownKeys | undefined,
  ) {}
}

function parseSchema(rules: Rules, options: SetupOptions | undefined, environment: Environment): ParsedSchema {
  const slots: object[] = [];
  const settings = applyOptions(environment.settings, options, environment.chosenBy);
  const runner = environment.runnerFor(rules, slots, settings.names).boundTo(slots);
  verifyOnly(settings, runner.plan);
  return new ParsedSchema(environment, runner, slots, settings, options?.unknownKeys);
}

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export class Schema<const Own extends Rules = Rules> {
  /** Exists only in types; it makes the compiler compare schemas member by member, so that any fits plain `Schema`. */
  declare readonly '~variance'?: { [Key in keyof Own]-?: unknown };
  /** Exists only in types. */
  declare readonly '~rules'?: Own;
  /** Exists only in types. */
  declare readonly '~maker'?: Maker;
  /** Exists only in types. */
  declare readonly '~copy'?: LeanSchema<Own>;
  readonly #environment: Environment;
  readonly #runner: Runner;
  readonly #slots: readonly object[];
  readonly #settings: Settings;
  readonly #unknownKeys: UnknownKeys | undefined;
  // The generated code for calls without options, which then need not choose it.
  #checker: Walker | undefined;
  #builder: Walker | undefined;

  /** Standard Schema v1, for Hono, tRPC, React Hook Form and others; `libraryOptions` takes the call options. */
  readonly '~standard': CoreStandardProps<InferInput<Own>, Infer<Own>> = {
    version: 1,
    vendor: 'rulebag',
    validate: (data, options) =>
      andThen(
        this.outcomeWith(data, forClients(this.settingsFor(options?.libraryOptions))),
        ({ violations, output }) =>
          violations
            ? { issues: violations.map(({ message, path }) => ({ message, path })) }
            : { value: output as Infer<Own> },
      ),
  };

  /** Throws `RuleDefinitionError` for a mistake in the rules. */
  constructor(rules: Own, options?: SetupOptions);
  /** @internal */
  constructor(rules: Own, options: SetupOptions | undefined, environment: Environment);
  constructor(rules: Own, options?: SetupOptions, environment = LEAN_ENVIRONMENT) {
    const parsed = rules instanceof ParsedSchema ? rules : parseSchema(rules, options, environment);
    this.#environment = parsed.environment;
    this.#runner = parsed.runner;
    this.#slots = parsed.slots;
    this.#settings = parsed.settings;
    this.#unknownKeys = parsed.unknownKeys;
  }

  /** @internal */
  get [PARTS](): SchemaParts {
    return { plan: this.#runner.plan, slots: this.#slots, texts: this.#settings, unknownKeys: this.#unknownKeys };
  }

  /** The failures of the data; the bag is empty when it is valid. */
  check(data: unknown, options?: OptionsFor<Own>): ErrorBag {
    return new ErrorBag((this.#run(data, options, CHECK) as Outcome).violations);
  }

  /** Whether the data is valid. */
  passes(data: unknown, options?: OptionsFor<Own>): boolean {
    return (this.#run(data, options, CHECK) as Outcome).violations === undefined;
  }

  /** Whether the data is invalid. */
  fails(data: unknown, options?: OptionsFor<Own>): boolean {
    return !this.passes(data, options);
  }

  /** For a form, whose files are each a `File`. */
  validateOrFail<Form extends FormData>(data: Form, options?: CallOptions): InferWith<Own, NoKernel, UploadIn<Form>>;
  /** The clean output, or a `ValidationException`. */
  validateOrFail(data: unknown, options?: CallOptions): Infer<Own>;
  validateOrFail(data: unknown, options?: CallOptions): unknown {
    return outputOrThrow(this.#run(data, options, OUTPUT) as Outcome);
  }

  /** For a form, whose files are each a `File`. */
  attempt<Form extends FormData>(data: Form, options?: CallOptions): Attempt<InferWith<Own, NoKernel, UploadIn<Form>>>;
  /** The clean output or the failures, without an exception. */
  attempt(data: unknown, options?: CallOptions): Attempt<Infer<Own>>;
  attempt(data: unknown, options?: CallOptions): Attempt<unknown> {
    return toAttempt(this.#run(data, options, OUTPUT) as Outcome);
  }

  /** For a form, whose files are each a `File`. */
  attemptAsync<Form extends FormData>(
    data: Form,
    options?: CallOptions,
  ): Promise<Attempt<InferWith<Own, NoKernel, UploadIn<Form>>>>;
  /** `attempt` for rules that wait. */
  attemptAsync(data: unknown, options?: CallOptions): Promise<Attempt<Infer<Own>>>;
  async attemptAsync(data: unknown, options?: CallOptions): Promise<Attempt<unknown>> {
    return toAttempt(await this.#run(data, options, OUTPUT_ASYNC));
  }

  /** `check` for rules that wait. */
  async checkAsync(data: unknown, options?: OptionsFor<Own>): Promise<ErrorBag> {
    return new ErrorBag((await this.#run(data, options, CHECK_ASYNC)).violations);
  }

  /** For a form, whose files are each a `File`. */
  validateOrFailAsync<Form extends FormData>(
    data: Form,
    options?: CallOptions,
  ): Promise<InferWith<Own, NoKernel, UploadIn<Form>>>;
  /** `validateOrFail` for rules that wait. */
  validateOrFailAsync(data: unknown, options?: CallOptions): Promise<Infer<Own>>;
  async validateOrFailAsync(data: unknown, options?: CallOptions): Promise<unknown> {
    return outputOrThrow(await this.#run(data, options, OUTPUT_ASYNC));
  }

  /** A schema of only these fields, with all that is below them; their rules still read the other fields. */
  pick<From, Making extends Maker, const Fields extends readonly SchemaPaths<From>[]>(
    this: Deriving<From, Making>,
    ...fields: Fields
  ): Made<Making, From, { pick: Fields }>;
  pick(...fields: string[]): unknown {
    return this.#derive(selectFields(this.#runner.plan, 'pick', fields));
  }

  /** A schema without these fields and all that is below them; the other rules still read them. */
  omit<From, Making extends Maker, const Fields extends readonly SchemaPaths<From>[]>(
    this: Deriving<From, Making>,
    ...fields: Fields
  ): Made<Making, From, { omit: Fields }>;
  omit(...fields: string[]): unknown {
    return this.#derive(selectFields(this.#runner.plan, 'omit', fields));
  }

  /** A schema with more fields, given as a map or a schema; a path that is in both takes the new rules, or with `append` gains them. */
  extend<
    From,
    Making extends Maker,
    const Added extends RuleMap | NestedRules,
    PartialRules = unknown,
    const Append extends boolean = false,
  >(
    this: Deriving<From, Making>,
    rules: RulesParameter<Added, NamesOf<From>, PartialRules, From>,
    options?: { readonly append?: Append },
  ): Made<Making, From, [Append] extends [false] ? { extend: Added } : { extend: Added; append: Append }>;
  extend(rules: RuleMap | NestedRules, options?: { readonly append?: boolean }): unknown {
    if (!isRuleMap(rules) && !partsOf(rules)) throw new TypeError('extend() takes rules by path, or a Schema.');
    const slots: object[] = [];
    const added = this.#environment.runnerFor(rules, slots, this.#settings.names).plan;
    return this.#derive(extendPlan(this.#runner.plan, added, this.#slots.length, options?.append === true), [
      ...this.#slots,
      ...slots,
    ]);
  }

  /** A schema for PATCH, which skips the top-level fields that are absent; `deep` skips those inside objects too. */
  partial<From, Making extends Maker, const Deep extends boolean = false>(
    this: Deriving<From, Making>,
    options?: { readonly deep?: Deep },
  ): Made<Making, From, { deep: Deep }>;
  partial(options?: { readonly deep?: boolean }): unknown {
    return this.#derive(partialPlan(this.#runner.plan, options?.deep === true));
  }

  /**
   * A schema with a check across fields. The hook runs once all the data has passed, gets the output, and adds to the bag.
   * Under the option `only` it does not run, and `pick`, `omit` and `partial` throw if they would change what it gets.
   */
  after<From, Copy>(this: Deriving<From, unknown> & Copying<Copy>, hook: SchemaHook<Infer<From>>): Copy;
  after(hook: SchemaHook<never>): unknown {
    if (typeof hook !== 'function') throw new TypeError('after() takes a function.');
    const plan = planWithHook(this.#runner.plan, this.#slots.length);
    const slots = [...this.#slots, new HookStep(hook)];
    plan.verify(slots);
    return this.#copy(this.#environment.runnerOf(plan).boundTo(slots), slots, this.#settings);
  }

  /** A schema with further options, such as one request's `context` and `locale`. It shares this one's generated code. */
  with<
    From,
    Making extends Maker,
    Copy,
    Given extends GivenNames = undefined,
    Blanks extends CallOptions['blanks'] = CallOptions['blanks'],
  >(
    this: Deriving<From, Making> & Copying<Copy>,
    options: Omit<SetupOptions, 'names' | 'blanks'> & NamesOption<Given> & { readonly blanks?: Blanks | undefined },
    // Only `names` and `blanks` say anything about types.
  ): [Given, CallOptions['blanks']] extends [undefined, Blanks | undefined]
    ? Copy
    : Made<Making, From, { with: { names: WithNames<NamesOf<From>, Given>; blanks: Blanks } }>;
  with(options: SetupOptions): unknown {
    const settings = applyOptions(this.#settings, options);
    verifyOnly(settings, this.#runner.plan);
    return this.#copy(this.#runner, this.#slots, settings, options.unknownKeys);
  }

  /** @internal Makes a copy with the `Schema` of this entry point. */
  protected createFrom(parsed: ParsedSchema): Schema {
    return new Schema<Rules>(parsed as never);
  }

  /** @internal The same schema with a plan that is made from its own. */
  withPlan(change: (plan: Plan) => Plan): this {
    return this.#derive(change(this.#runner.plan)) as this;
  }

  /** @internal */
  settingsFor(options: CallOptions | undefined): Settings {
    const { names, meta }: SetupOptions = options ?? {};
    if (names ?? meta)
      throw new TypeError(`The option "${names ? 'names' : 'meta'}" goes to new Schema(), not to a call.`);
    return applyOptions(this.#settings, options);
  }

  /** @internal */
  outcomeWith(data: unknown, settings: Settings, mode = OUTPUT_ASYNC): MaybePromise<Outcome> {
    return this.#environment.isObserved()
      ? this.#runObserved(data, settings, mode)
      : this.#runner.run(data, settings, mode, this.#slots);
  }

  /** @internal */
  runsWhenAbsent(): boolean {
    return this.#runner.plan.root.implicitSteps.length > 0;
  }

  #run(data: unknown, options: CallOptions | undefined, mode: Mode): MaybePromise<Outcome> {
    if (options !== undefined) return this.outcomeWith(data, this.settingsFor(options), mode);
    const walker = mode.buildsOutput ? this.#builder : this.#checker;
    if (walker === undefined || isFormEntries(data) || this.#environment.isObserved())
      return this.#runInFull(data, mode);
    return walker(data, this.#settings, mode, this.#slots);
  }

  #runInFull(data: unknown, mode: Mode): MaybePromise<Outcome> {
    const walker = this.#runner.lastingWalker(this.#settings, mode);
    if (mode.buildsOutput) this.#builder = walker;
    else this.#checker = walker;
    return this.outcomeWith(data, this.#settings, mode);
  }

  #derive(plan: Plan, slots = this.#slots): Schema {
    plan.verify(slots);
    // The title, the examples and the id describe other fields than the derived schema has.
    const settings = this.#settings.meta ? { ...this.#settings, meta: undefined } : this.#settings;
    return this.#copy(this.#environment.runnerOf(plan).boundTo(slots), slots, settings);
  }

  #copy(runner: Runner, slots: readonly object[], settings: Settings, unknownKeys = this.#unknownKeys): Schema {
    return this.createFrom(new ParsedSchema(this.#environment, runner, slots, settings, unknownKeys));
  }

  #runObserved(input: unknown, settings: Settings, mode: Mode): MaybePromise<Outcome> {
    return this.#environment.observe(input, (data) => this.#runner.run(data, settings, mode, this.#slots));
  }
}

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export interface LeanSchema<Own extends Rules = Rules> extends Schema<Own> {
  /** Exists only in types; it must come first here too. */
  readonly '~variance'?: { [Key in keyof Own]-?: unknown };
}

/** Stands apart from the class, because a class's own constructor cannot declare its return type. */
interface SchemaConstructor {
  /**
   * Throws `RuleDefinitionError` for a mistake in the rules. Rule strings may use only the names in the option `names`.
   *
   * @example
   * ```ts
   * const signUp = new Schema({ email: 'required|email' }, { names: { required: Required, email: Email } });
   *
   * signUp.check({}).first(); // 'email is required'
   * signUp.validateOrFail({ email: 'kim@example.org' }); // { email: 'kim@example.org' }
   * ```
   */
  new <const Own extends Rules = Rules, Given extends GivenNames = undefined, PartialRules = unknown>(
    rules: [Given] extends [undefined] ? Own : RulesParameter<Own, WithNames<NoBuiltIns, Given>, PartialRules>,
    options?: Omit<SetupOptions, 'names'> & NamesOption<Given>,
  ): [Given] extends [undefined]
    ? LeanSchema<Own>
    : [
        LeanSchema<Own>,
        LeanSchema<Own & DerivedRules<Own, { names: WithNames<NoBuiltIns, Given>; blanks: 'keep' }>>,
      ][IsSpecific<Own>];
  /** What `instanceof` narrows to. */
  readonly prototype: LeanSchema;
}

/**
 * Rules made once and used on many inputs; it keeps nothing between calls.
 *
 * @example
 * ```ts
 * const signUp = new Schema({ email: [new Required(), new Email()] });
 *
 * signUp.check({}).first(); // 'email is required'
 * ```
 */
export const LeanSchema = Schema as unknown as SchemaConstructor;
