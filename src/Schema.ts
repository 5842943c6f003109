import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Environment } from './Environment';
import { outputOrThrow, type Outcome } from './run/outcome';
import { nestables } from './plan/parse';
import type { Program } from './run/Runner';
import { CHECK, CHECK_ASYNC, OUTPUT, OUTPUT_ASYNC, type Mode } from './run/Run';
import { applyOptions, type Settings } from './settings';
import { environmentOf, type Options } from './environments';
import { ErrorBag } from './errors/ErrorBag';
import { planToJsonSchema, type JsonSchemaOptions } from './interop/jsonSchema';
import type { CallOptions } from './options';
import type { JsonSchema } from './rule/Rule';
import type { Rules } from './ruleSets';
import { andThen, type MaybePromise } from './support/maybeAsync';
import type { Infer, InferInput } from './types/infer';

/** The Standard Schema and Standard JSON Schema interfaces of a schema. */
export interface StandardProps<Input, Output>
  extends StandardSchemaV1.Props<Input, Output>, StandardJSONSchemaV1.Props<Input, Output> {
  /** The name of this library. */
  readonly vendor: 'rulebag';
}

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export class Schema<const Own extends Rules = Rules> {
  /** Exists only in types; it makes the compiler compare schemas member by member, so that any fits plain `Schema`. */
  declare readonly '~variance'?: { [Key in keyof Own]-?: unknown };
  /** Exists only in types. */
  declare readonly '~rules'?: Own;
  readonly #environment: Environment;
  readonly #program: Program;
  readonly #settings: Settings;

  /** Standard Schema v1, for Hono, tRPC, React Hook Form and others; `libraryOptions` takes the call options. */
  readonly '~standard': StandardProps<InferInput<Own>, Infer<Own>> = {
    version: 1,
    vendor: 'rulebag',
    validate: (data, options) =>
      andThen(this.#run(data, options?.libraryOptions, OUTPUT_ASYNC), ({ violations, output }) =>
        violations
          ? { issues: violations.map(({ message, path }) => ({ message, path })) }
          : { value: output as Infer<Own> },
      ),
    jsonSchema: {
      input: ({ target }) => this.toJsonSchema({ target, io: 'input' } as JsonSchemaOptions),
      output: ({ target }) => this.toJsonSchema({ target, io: 'output' } as JsonSchemaOptions),
    },
  };

  /** Throws `RuleDefinitionError` for a mistake in the rules. */
  constructor(rules: Own, options?: Options) {
    this.#environment = environmentOf(options);
    this.#settings = applyOptions(this.#environment.settings, options, 'kernel');
    this.#program = this.#environment.programFor(rules);
    const { aliases, messages, kernelMessages } = this.#settings;
    const texts = { aliases, messages, kernelMessages };
    nestables.set(this, { parsed: this.#program.parsed, texts, unknownKeys: options?.unknownKeys });
  }

  /** The failures of the data; the bag is empty when it is valid. */
  check(data: unknown, options?: CallOptions): ErrorBag {
    return new ErrorBag((this.#run(data, options, CHECK) as Outcome).violations);
  }

  /** Whether the data is valid. */
  passes(data: unknown, options?: CallOptions): boolean {
    return (this.#run(data, options, CHECK) as Outcome).violations === undefined;
  }

  /** Whether the data is invalid. */
  fails(data: unknown, options?: CallOptions): boolean {
    return !this.passes(data, options);
  }

  /** The clean output, or a `ValidationException`. */
  validateOrFail(data: unknown, options?: CallOptions): Infer<Own> {
    return outputOrThrow(this.#run(data, options, OUTPUT) as Outcome) as Infer<Own>;
  }

  /** `check` for rules that wait. */
  async checkAsync(data: unknown, options?: CallOptions): Promise<ErrorBag> {
    return new ErrorBag((await this.#run(data, options, CHECK_ASYNC)).violations);
  }

  /** `validateOrFail` for rules that wait. */
  async validateOrFailAsync(data: unknown, options?: CallOptions): Promise<Infer<Own>> {
    return outputOrThrow(await this.#run(data, options, OUTPUT_ASYNC)) as Infer<Own>;
  }

  /** The rules as a JSON Schema, leaving out those that it cannot express. */
  toJsonSchema(options?: JsonSchemaOptions): JsonSchema {
    return planToJsonSchema(this.#program.root, this.#settings.unknownKeys, options);
  }

  /** @internal */
  settingsFor(options: CallOptions | undefined): Settings {
    return applyOptions(this.#settings, options);
  }

  /** @internal */
  outcomeOf(data: unknown, options: CallOptions): MaybePromise<Outcome> {
    return this.#run(data, options, OUTPUT_ASYNC);
  }

  /** @internal */
  runsWhenAbsent(): boolean {
    return this.#program.root.implicitSteps.length > 0;
  }

  #run(data: unknown, options: CallOptions | undefined, mode: Mode): MaybePromise<Outcome> {
    const settings = options === undefined ? this.#settings : this.settingsFor(options);
    return this.#environment.events.hasObservers()
      ? this.#runObserved(data, settings, mode)
      : this.#program.run(data, settings, mode);
  }

  #runObserved(input: unknown, settings: Settings, mode: Mode): MaybePromise<Outcome> {
    return this.#environment.observe(input, (data) => this.#program.run(data, settings, mode));
  }
}
