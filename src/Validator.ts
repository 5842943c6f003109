import { Validator as CoreValidator } from './core/CoreValidator';
import { environmentOf, type KernelWith, type Options } from './environment/FullEnvironment';
import type { Rules } from './authoring/ruleSets';
import type { FileValue, UploadIn } from './inference/infer';
import type { ForSubclasses, InferWith, Knowing, Self } from './inference/kernel';
import type { NoKernel } from './inference/names';
import type { GivenNames, NamesOption, WithNames } from './inference/namesOption';
import type { AliasesFor, RulesParameter } from './inference/written';

/** One thing that the type of a validator knows. */
type Member<Known, Key extends string, Otherwise = unknown> = Known extends Record<Key, infer Type> ? Type : Otherwise;

export interface Validator<Output, Known> extends CoreValidator<Output>, Knowing<Known> {
  setRules(...never: ForSubclasses): unknown;
}

/** Validates one piece of data and keeps the result. `Known` is what its type remembers: the names, the rules and the kind of files. */
export interface Validator<Output = Record<string, unknown>, Known = unknown>
  extends CoreValidator<Output>, Knowing<Known> {
  /** Replaces the rules; throws `RuleDefinitionError` for a mistake in them. */
  setRules<const Own extends Rules, Has = unknown, PartialRules = unknown>(
    this: Self<Has>,
    rules: RulesParameter<Own, Member<Has, 'names'>, PartialRules>,
  ): Validator<
    InferWith<Own, Member<Has, 'names'>, Member<Has, 'upload', FileValue>>,
    { names: Member<Has, 'names'>; upload: Member<Has, 'upload', FileValue>; rules: Own }
  >;
  /** Replaces the labels of fields; paths take wildcards. */
  setAliases<Aliased extends string = string, Has = unknown>(
    this: Self<Has>,
    aliases: AliasesFor<Member<Has, 'rules'>, Member<Has, 'names'>, Aliased>,
  ): this;
}

/** Stands apart from the class, because a class's own constructor cannot declare its return type. */
interface ValidatorConstructor {
  /**
   * Validates one piece of data and keeps the result.
   *
   * @example
   * ```ts
   * const validator = new Validator({ age: '17' }).setRules({ age: 'required|integer|min:18' });
   *
   * if (validator.validate()) console.log(validator.validated()); // typed { age: number }
   * else console.log(validator.errors().first()); // 'age must be at least 18'
   * ```
   */
  new <Output = Record<string, unknown>, Names = NoKernel, Data = unknown, Given extends GivenNames = undefined>(
    data: Data,
    options?: Omit<Options, 'kernel' | 'names'> &
      NamesOption<Given> & { readonly kernel?: KernelWith<Names> | undefined },
  ): Validator<Output, { names: WithNames<Names, Given>; upload: UploadIn<Data> }>;
  /** What `instanceof` narrows to. */
  readonly prototype: Validator;
}

/**
 * Validates one piece of data and keeps the result.
 *
 * @example
 * ```ts
 * const validator = new Validator({ age: '17' }).setRules({ age: 'required|integer|min:18' });
 *
 * if (validator.validate()) console.log(validator.validated()); // typed { age: number }
 * else console.log(validator.errors().first()); // 'age must be at least 18'
 * ```
 */
export const Validator = class Validator extends CoreValidator {
  constructor(data: unknown, options?: Options) {
    super(data, options, environmentOf(options));
  }
} as unknown as ValidatorConstructor;
