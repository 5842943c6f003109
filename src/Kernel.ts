import { applyOptions, type Settings } from './options/settings';
import type { RuleDefinition } from './authoring/RuleDefinition';
import { FullEnvironment, kernelEnvironments } from './environment/FullEnvironment';
import type { ErrorBag } from './messages/ErrorBag';
import { refuse } from './support/RuleDefinitionError';
import type { DispatchedEvent } from './integrations/events/DispatchedEvent';
import type { EventClass, EventDispatcher, Observer, ObserverOptions } from './integrations/events/EventDispatcher';
import type { Catalogue } from './messages/catalogue';
import { PathTable } from './messages/PathTable';
import type { CallOptions, SetupOptions } from './options/CallOptions';
import type { Services } from './authoring/Rule';
import { STANDARD_PACKAGES } from './environment/packages';
import type { Rules } from './authoring/ruleSets';
import type { Attempt } from './engine/run/outcome';
import { Schema, type SchemaWith } from './Schema';
import type { UploadIn } from './inference/infer';
import type {
  Aliases,
  Definitions,
  ForSubclasses,
  InferWith,
  Knowing,
  MergedTables,
  Packaged,
  Self,
} from './inference/kernel';
import type { GivenNames, NamesOption, WithNames } from './inference/namesOption';
import type { OptionsWith, RulesParameter } from './inference/written';
import { Validator } from './Validator';

/** A bundle of rules, messages and aliases that installs itself in a kernel. */
export interface ValidationPackage {
  /** Registers what the package brings; by returning the chain of calls, it states the types of its names. */
  withValidation(kernel: Kernel): unknown;
}

/** Services by name; a function is a factory, called once, when a rule first asks for its service. */
export type ServiceDefinitions = Readonly<
  Record<string, ((services: Services) => unknown) | object | string | number | bigint | boolean | null | undefined>
>;

function expectAll(values: object, type: 'function' | 'string', what: string): void {
  for (const [name, value] of Object.entries(values)) if (typeof value !== type) refuse(`"${name}" must be ${what}.`);
}

export interface Kernel<Names = unknown> extends Knowing<Names> {
  make(...never: ForSubclasses): unknown;
  check(...never: ForSubclasses): unknown;
  passes(...never: ForSubclasses): unknown;
  fails(...never: ForSubclasses): unknown;
  validateOrFail(...never: ForSubclasses): unknown;
  checkAsync(...never: ForSubclasses): unknown;
  passesAsync(...never: ForSubclasses): unknown;
  failsAsync(...never: ForSubclasses): unknown;
  validateOrFailAsync(...never: ForSubclasses): unknown;
}

/** An application's own rules, messages, services and observers; two kernels share nothing. `Names` follows its chain. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Kernel<Names = unknown> {
  readonly #environment = new FullEnvironment();
  readonly #messages = new PathTable({});
  readonly #services: Services = Object.create(null) as Services;
  readonly #options: CallOptions | undefined;
  #defaults: Settings;
  /** Carries the validation events, and any of your own. */
  readonly events: EventDispatcher = this.#environment.events;

  /** The options become the defaults of everything that the kernel makes. */
  // The empty list that is inferred here tells a new kernel from one whose names are unknown.
  constructor(options?: CallOptions, ..._none: Names & never[]);
  constructor(options?: CallOptions) {
    const own = { ...this.#environment.settings, kernelMessages: this.#messages, context: this.#services };
    this.#defaults = own;
    this.#options = options;
    this.#environment.settings = applyOptions(own, options);
    kernelEnvironments.set(this, this.#environment);
    for (const standardPackage of STANDARD_PACKAGES) this.use(standardPackage);
  }

  /** This kernel, with a type that claims nothing about its names. */
  get #plain(): Kernel {
    return this;
  }

  /** Registers rules by name, each as a class or as a factory that gets the rule's arguments. */
  rules<Given extends Readonly<Record<string, RuleDefinition>>, Known = unknown>(
    this: Self<Known>,
    definitions: Given,
  ): this & Knowing<MergedTables<Known, Definitions<Given, Known>>>;
  rules(definitions: Readonly<Record<string, RuleDefinition>>): unknown {
    expectAll(definitions, 'function', 'a Rule class or a factory');
    this.#environment.define(definitions);
    return this;
  }

  /** Adds messages, keyed by `rule` or `path.rule`. */
  messages(messages: Catalogue): this {
    this.#messages.add(messages);
    return this;
  }

  /** Adds names that stand for another rule, or for a whole pipe string. */
  ruleAliases<const Given extends Readonly<Record<string, string>>, Known = unknown>(
    this: Self<Known>,
    aliases: Given,
  ): this & Knowing<MergedTables<Known, Aliases<Given>>>;
  ruleAliases(aliases: Readonly<Record<string, string>>): unknown {
    expectAll(aliases, 'string', 'a rule string');
    this.#environment.define(aliases);
    return this;
  }

  /** Hands services to rules, which reach them as `context.services`. */
  context(services: ServiceDefinitions): this {
    for (const [name, service] of Object.entries(services)) {
      let made: [unknown] | undefined = typeof service === 'function' ? undefined : [service];
      const get = () =>
        (made ??= [(service as (services: Services) => unknown)(this.#environment.settings.context)])[0];
      Object.defineProperty(this.#services, name, { get, enumerable: true, configurable: true });
    }
    return this;
  }

  /** Changes the default options, as a package may; those given to the constructor, or to a call, still win. */
  defaults(options: CallOptions): this {
    this.#defaults = applyOptions(this.#defaults, options);
    this.#environment.settings = applyOptions(this.#defaults, this.#options);
    return this;
  }

  /** Installs a package. */
  use<Given extends ValidationPackage, Known = unknown>(
    this: Self<Known>,
    validationPackage: Given,
  ): this & Knowing<MergedTables<Known, Packaged<ReturnType<Given['withValidation']>>>>;
  use(validationPackage: ValidationPackage): unknown {
    if (typeof validationPackage?.withValidation !== 'function') {
      throw new TypeError('use() takes an object with withValidation(kernel).');
    }
    validationPackage.withValidation(this);
    return this;
  }

  /** Adds an observer of an event class. */
  on<Event extends DispatchedEvent>(
    eventClass: EventClass<Event>,
    observer: Observer<Event>,
    options?: ObserverOptions,
  ): this {
    this.events.on(eventClass, observer, options);
    return this;
  }

  /** A schema that uses this kernel. */
  make<
    const Own extends Rules,
    Known = unknown,
    Aliased extends string = string,
    Blanks extends CallOptions['blanks'] = CallOptions['blanks'],
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased, Blanks> & NamesOption<Given>,
  ): SchemaWith<Own, WithNames<Known, Given>, Blanks>;
  make(rules: Rules, options?: SetupOptions): unknown {
    return new Schema(rules, { ...options, kernel: this.#plain });
  }

  /** A validator that uses this kernel. */
  validator<Known = unknown, Data = unknown, Given extends GivenNames = undefined>(
    this: Self<Known>,
    data: Data,
    options?: Omit<SetupOptions, 'names'> & NamesOption<Given>,
  ): Validator<Record<string, unknown>, { names: WithNames<Known, Given>; upload: UploadIn<Data> }>;
  validator(data: unknown, options?: SetupOptions): unknown {
    return new Validator(data, { ...options, kernel: this.#plain });
  }

  /** The failures of the data; the bag is empty when it is valid. */
  check<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): ErrorBag;
  check(data: unknown, rules: Rules, options?: SetupOptions): ErrorBag {
    return this.#plain.make(rules, options).check(data);
  }

  /** Whether the data is valid. */
  passes<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): boolean;
  passes(data: unknown, rules: Rules, options?: SetupOptions): boolean {
    return this.#plain.make(rules, options).passes(data);
  }

  /** Whether the data is invalid. */
  fails<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): boolean;
  fails(data: unknown, rules: Rules, options?: SetupOptions): boolean {
    return !this.#plain.passes(data, rules, options);
  }

  /** The clean output, or a `ValidationException`. */
  validateOrFail<
    const Own extends Rules,
    Known = unknown,
    Aliased extends string = string,
    Data = unknown,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: Data,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): InferWith<Own, WithNames<Known, Given>, UploadIn<Data>>;
  validateOrFail(data: unknown, rules: Rules, options?: SetupOptions): unknown {
    return this.#plain.make(rules, options).validateOrFail(data);
  }

  /** The clean output or the failures, without an exception. */
  attempt<
    const Own extends Rules,
    Known = unknown,
    Aliased extends string = string,
    Data = unknown,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: Data,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Attempt<InferWith<Own, WithNames<Known, Given>, UploadIn<Data>>>;
  attempt(data: unknown, rules: Rules, options?: SetupOptions): Attempt<unknown> {
    return this.#plain.make(rules, options).attempt(data);
  }

  /** `check` for rules that wait. */
  checkAsync<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Promise<ErrorBag>;
  async checkAsync(data: unknown, rules: Rules, options?: SetupOptions): Promise<ErrorBag> {
    return this.#plain.make(rules, options).checkAsync(data);
  }

  /** `passes` for rules that wait. */
  passesAsync<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Promise<boolean>;
  async passesAsync(data: unknown, rules: Rules, options?: SetupOptions): Promise<boolean> {
    return (await this.#plain.checkAsync(data, rules, options)).isEmpty();
  }

  /** `fails` for rules that wait. */
  failsAsync<
    const Own extends Rules = Rules,
    Known = unknown,
    Aliased extends string = string,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: unknown,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Promise<boolean>;
  async failsAsync(data: unknown, rules: Rules, options?: SetupOptions): Promise<boolean> {
    return !(await this.#plain.passesAsync(data, rules, options));
  }

  /** `validateOrFail` for rules that wait. */
  validateOrFailAsync<
    const Own extends Rules,
    Known = unknown,
    Aliased extends string = string,
    Data = unknown,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: Data,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Promise<InferWith<Own, WithNames<Known, Given>, UploadIn<Data>>>;
  async validateOrFailAsync(data: unknown, rules: Rules, options?: SetupOptions): Promise<unknown> {
    return this.#plain.make(rules, options).validateOrFailAsync(data);
  }

  /** `attempt` for rules that wait. */
  attemptAsync<
    const Own extends Rules,
    Known = unknown,
    Aliased extends string = string,
    Data = unknown,
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    this: Self<Known>,
    data: Data,
    rules: RulesParameter<Own, WithNames<Known, Given>, PartialRules>,
    options?: OptionsWith<Own, WithNames<Known, Given>, Aliased> & NamesOption<Given>,
  ): Promise<Attempt<InferWith<Own, WithNames<Known, Given>, UploadIn<Data>>>>;
  async attemptAsync(data: unknown, rules: Rules, options?: SetupOptions): Promise<Attempt<unknown>> {
    return this.#plain.make(rules, options).attemptAsync(data);
  }
}
