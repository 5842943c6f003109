import { Validator as CoreValidator } from './core/CoreValidator';
import { environmentOf, type KernelWith, type Options } from './environment/FullEnvironment';
import type { Rules } from './authoring/ruleSets';
import type { FileValue, UploadIn } from './inference/infer';
import type { ForSubclasses, InferWith, Knowing, Self } from './inference/kernel';
import type { NoKernel } from './inference/names';
import type { GivenNames, NamesOption, WithNames } from './inference/namesOption';
import type { AliasesFor, Written } from './inference/written';

/** One thing that the type of a validator knows. */
type Its<Known, Key extends string, Otherwise = unknown> = Known extends Record<Key, infer Type> ? Type : Otherwise;

export interface Validator<Output, Known> extends CoreValidator<Output>, Knowing<Known> {
  setRules(...never: ForSubclasses): unknown;
}

/** Validates one piece of data and keeps the result. `Known` follows its chain. */
export interface Validator<Output = Record<string, unknown>, Known = unknown>
  extends CoreValidator<Output>, Knowing<Known> {
  /** Replaces the rules; throws `RuleDefinitionError` for a mistake in them. */
  setRules<const Own extends Rules, Has = unknown, Sketch = unknown>(
    this: Self<Has>,
    rules: Written<Own, Its<Has, 'names'>, Sketch>,
  ): Validator<
    InferWith<Own, Its<Has, 'names'>, Its<Has, 'upload', FileValue>>,
    { names: Its<Has, 'names'>; upload: Its<Has, 'upload', FileValue>; rules: Own }
  >;
  /** Replaces the labels of fields; paths take wildcards. */
  setAliases<Aliased extends string = string, Has = unknown>(
    this: Self<Has>,
    aliases: AliasesFor<Its<Has, 'rules'>, Its<Has, 'names'>, Aliased>,
  ): this;
}

/** A class could not let its arguments change its type. */
interface ValidatorConstructor {
  new <Output = Record<string, unknown>, Names = NoKernel, Data = unknown, Given extends GivenNames = undefined>(
    data: Data,
    options?: Omit<Options, 'kernel' | 'names'> &
      NamesOption<Given> & { readonly kernel?: KernelWith<Names> | undefined },
  ): Validator<Output, { names: WithNames<Names, Given>; upload: UploadIn<Data> }>;
  /** What `instanceof` narrows to. */
  readonly prototype: Validator;
}

/** Validates one piece of data and keeps the result. */
export const Validator = class Validator extends CoreValidator {
  constructor(data: unknown, options?: Options) {
    super(data, options, environmentOf(options));
  }
} as unknown as ValidatorConstructor;
