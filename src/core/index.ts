// The lean entry: it knows only the rule names that it is given, so a bundle holds only the rules that it uses.

export { LeanSchema as Schema } from './CoreSchema';
export { Validator, type AfterHook } from './CoreValidator';
export * from '../authoring';
export type { SchemaHook } from '../engine/compose/afterHook';
export { anyOf, type AnyOf } from '../engine/compose/anyOf';
export { meta, type Meta } from '../describe/meta';
export { keys, type Keys } from '../engine/compose/keys';
export { lazy, type Lazy } from '../engine/compose/lazy';
export { transform, type Transform } from '../engine/compose/transform';
export { variant, type Variant } from '../engine/compose/variant';
export { when, type Condition, type When } from '../engine/compose/when';
export type { RuleDefinition, RuleDefinitions, ValidatingObject } from '../authoring/RuleDefinition';
export type { RuleMap, Rules } from '../authoring/ruleSets';
export * from '../rules/classes';

export { ErrorBag, ValidationException } from '../messages/ErrorBag';
export { Violation } from '../messages/Violation';

export { localFile, type LocalFile } from '../support/files/uploads';

export type { Attempt } from '../engine/run/outcome';
export type { Catalogue, CompleteCatalogue, Message, MessageDetails, MessageKey } from '../messages/catalogue';
export type { CallOptions, FieldMeta, Limits, SchemaMeta, SetupOptions, UnknownKeys } from '../options/CallOptions';
export type { PathSegment } from '../support/paths';
export type { FileValue, Infer, InferInput, ParsedUpload } from '../inference/infer';
export type { InferWith } from '../inference/kernel';
export type { DerivedRules } from '../inference/readRules';
