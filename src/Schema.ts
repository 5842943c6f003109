import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { Schema as CoreSchema, type CoreStandardProps } from './core/Schema';
import { environmentOf, type Options } from './environments';
import { planToJsonSchema, type JsonSchemaOptions } from './interop/jsonSchema';
import { PARTS } from './plan/Plan';
import type { JsonSchema } from './rule/Rule';
import type { NestedRules, RuleMap, Rules } from './rule/ruleSets';
import type { Infer, InferInput } from './types/infer';

/** The Standard Schema and Standard JSON Schema interfaces of a schema. */
export interface StandardProps<Input, Output>
  extends CoreStandardProps<Input, Output>, StandardJSONSchemaV1.Props<Input, Output> {
  /** The name of this library. */
  readonly vendor: 'rulebag';
}

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export class Schema<const Own extends Rules = Rules> extends CoreSchema<Own> {
  /** Exists only in types; it must come first here too. */
  declare readonly '~variance'?: { [Key in keyof Own]-?: unknown };
  /** Standard Schema v1 with its JSON Schema; `libraryOptions` takes the call options. */
  declare readonly '~standard': StandardProps<InferInput<Own>, Infer<Own>>;
  /** A schema of only these fields, with all that is below them; their rules still read the other fields. */
  declare readonly pick: (...fields: string[]) => Schema;
  /** A schema without these fields and all that is below them; the other rules still read them. */
  declare readonly omit: (...fields: string[]) => Schema;
  /** A schema with more fields, given as a map or a schema; a path that is in both takes the new rules. */
  declare readonly extend: (rules: RuleMap | NestedRules) => Schema;
  /** A schema for PATCH, which skips the top-level fields that are absent; `deep` skips those inside objects too. */
  declare readonly partial: (options?: { readonly deep?: boolean }) => Schema;

  /** Throws `RuleDefinitionError` for a mistake in the rules. */
  constructor(rules: Own, options?: Options) {
    super(rules, options, environmentOf(options));
    (this['~standard'] as { jsonSchema: StandardJSONSchemaV1.Converter }).jsonSchema = {
      input: ({ target, libraryOptions }) =>
        this.toJsonSchema({ ...libraryOptions, target, io: 'input' } as JsonSchemaOptions),
      output: ({ target, libraryOptions }) =>
        this.toJsonSchema({ ...libraryOptions, target, io: 'output' } as JsonSchemaOptions),
    };
  }

  /** @internal */
  protected override createEmpty(): Schema {
    return new Schema<Rules>([]);
  }

  /** The rules as a JSON Schema, leaving out those that it cannot express. */
  toJsonSchema(options?: JsonSchemaOptions): JsonSchema {
    return planToJsonSchema(this[PARTS], this.settingsFor(undefined).unknownKeys, options);
  }
}
