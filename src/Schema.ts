import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { Schema as CoreSchema, type CoreStandardProps, type Maker, type ParsedSchema } from './core/CoreSchema';
import { environmentOf, type KernelWith, type Options } from './environment/FullEnvironment';
import { listFields } from './describe/fields/listFields';
import type { FieldDescription } from './describe/fields/FieldDescription';
import { planToJsonSchema, type JsonSchemaOptions } from './describe/jsonSchema/jsonSchema';
import { PARTS } from './engine/plan/Plan';
import type { JsonSchema } from './authoring/Rule';
import type { NestedRules, Rules } from './authoring/ruleSets';
import type { Infer, InferInput } from './inference/infer';
import type { IsSpecific } from './inference/kernel';
import type { NoKernel } from './inference/names';
import type { GivenNames, NamesOption, WithNames } from './inference/namesOption';
import type { DerivedRules } from './inference/readRules';
import type { Checks, OptionsWith, RulesParameter } from './inference/written';

/** The Standard Schema and Standard JSON Schema interfaces of a schema. */
export interface StandardProps<Input, Output>
  extends CoreStandardProps<Input, Output>, StandardJSONSchemaV1.Props<Input, Output> {
  /** The name of this library. */
  readonly vendor: 'rulebag';
}

interface FullMaker extends Maker {
  readonly schema: Schema<Extract<this['rules'], NestedRules>>;
}

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export interface Schema<Own extends Rules = Rules> extends CoreSchema<Own> {
  /** Exists only in types; it must come first here too. */
  readonly '~variance'?: { [Key in keyof Own]-?: unknown };
  /** Standard Schema v1 with its JSON Schema; `libraryOptions` takes the call options. */
  readonly '~standard': StandardProps<InferInput<Own>, Infer<Own>>;
  /** Exists only in types. */
  readonly '~maker'?: FullMaker;
  /** Exists only in types. */
  readonly '~copy'?: Schema<Own>;
  /** The rules as a JSON Schema, leaving out those that it cannot express. */
  toJsonSchema(options?: JsonSchemaOptions): JsonSchema;
  /** Each field that has rules as plain data, in rule order. A recursive schema is listed until it meets itself. */
  fields(): FieldDescription[];
}

/**
 * The schema that some rules make with a kernel's names, or with the option `blanks`.
 * It appears in inferred types, and is exported so that declaration files can name it.
 */
export type SchemaWith<Own extends Rules, Names, Blanks = 'keep'> = [
  Schema<Own>,
  Schema<Own & DerivedRules<Own, { names: Names; blanks: Blanks }>>,
][IsSpecific<Own>];

type SchemaOptions<Own, Names, Aliased extends string, Blanks, Given> =
  | (OptionsWith<Own, WithNames<Names, Given>, Aliased, Blanks> &
      NamesOption<Given> & { readonly kernel?: KernelWith<Names> | undefined })
  | undefined;

/** The compiler reads the rules before the options, so only a call without options is known by then to have no kernel. */
interface WithoutOptions {
  /**
   * Throws `RuleDefinitionError` for a mistake in the rules.
   *
   * @example
   * ```ts
   * const signUp = new Schema({ email: 'required|email', age: 'integer' });
   *
   * signUp.check({}).first(); // 'email is required'
   * signUp.validateOrFail({ email: 'kim@example.org', age: '30' }); // { email: 'kim@example.org', age: 30 }
   * ```
   */
  new <const Own extends Rules = Rules, PartialRules = unknown>(
    rules: RulesParameter<Own, NoKernel, PartialRules>,
  ): Schema<Own>;
}

/** Stands apart from the class, because a class's own constructor cannot declare its return type. */
interface SchemaConstructor {
  /**
   * Throws `RuleDefinitionError` for a mistake in the rules.
   *
   * @example
   * ```ts
   * const signUp = new Schema({ email: 'required|email', age: 'integer' });
   *
   * signUp.check({}).first(); // 'email is required'
   * signUp.validateOrFail({ email: 'kim@example.org', age: '30' }); // { email: 'kim@example.org', age: 30 }
   * ```
   */
  new <
    const Own extends Rules = Rules,
    Names = NoKernel,
    Aliased extends string = string,
    Blanks extends Options['blanks'] = Options['blanks'],
    PartialRules = unknown,
    Given extends GivenNames = undefined,
  >(
    rules: RulesParameter<Own, WithNames<Names, Given>, PartialRules>,
    // Under `rulebag/strict` a call must fit only one signature, or its error would list both.
    ...rest: 'strict' extends keyof Checks
      ? [options: SchemaOptions<Own, Names, Aliased, Blanks, Given>]
      : [options?: SchemaOptions<Own, Names, Aliased, Blanks, Given>]
  ): [Names, Given, 'keep'] extends [NoKernel, undefined, Blanks]
    ? Schema<Own>
    : SchemaWith<Own, WithNames<Names, Given>, Blanks>;
  /** What `instanceof` narrows to. */
  readonly prototype: Schema;
}

/**
 * Rules made once and used on many inputs; it keeps nothing between calls.
 *
 * @example
 * ```ts
 * const signUp = new Schema({ email: 'required|email', age: 'integer' });
 *
 * signUp.check({}).first(); // 'email is required'
 * signUp.validateOrFail({ email: 'kim@example.org', age: '30' }); // { email: 'kim@example.org', age: 30 }
 * ```
 */
export const Schema = class Schema extends CoreSchema {
  constructor(rules: Rules, options?: Options) {
    super(rules, options, environmentOf(options));
    (this['~standard'] as { jsonSchema?: StandardJSONSchemaV1.Converter }).jsonSchema = {
      input: ({ target, libraryOptions }) =>
        this.toJsonSchema({ ...libraryOptions, target, io: 'input' } as JsonSchemaOptions),
      output: ({ target, libraryOptions }) =>
        this.toJsonSchema({ ...libraryOptions, target, io: 'output' } as JsonSchemaOptions),
    };
  }

  protected override createFrom(parsed: ParsedSchema): Schema {
    return new Schema(parsed as never);
  }

  toJsonSchema(options?: JsonSchemaOptions): JsonSchema {
    return planToJsonSchema(this[PARTS], options);
  }

  fields(): FieldDescription[] {
    return listFields(this[PARTS]);
  }
} as unknown as 'strict' extends keyof Checks ? WithoutOptions & SchemaConstructor : SchemaConstructor;
