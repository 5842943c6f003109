export { Validator } from './Validator';
export type { AfterHook } from './core/Validator';
export { Schema, type StandardProps } from './Schema';
export { Kernel, type ServiceDefinitions, type ValidationPackage } from './Kernel';
export * from './rule';
export { anyOf, type AnyOf } from './compose/anyOf';
export { lazy, type Lazy } from './compose/lazy';
export { transform, type Transform } from './compose/transform';
export { variant, type Variant } from './compose/variant';
export { when, type Condition, type When } from './compose/when';
export type { RuleMap, Rules } from './rule/ruleSets';
export * from './rules/classes';

export { ErrorBag, ValidationException } from './errors/ErrorBag';
export { Violation } from './errors/Violation';

export { DispatchedEvent } from './events/DispatchedEvent';
export { EventDispatcher, type EventClass, type Observer, type ObserverOptions } from './events/EventDispatcher';
export { Validating, ValidationFailed, ValidationPassed } from './events/validationEvents';

export { localFile, type LocalFile } from './support/files/uploads';

export type { RuleDefinition, ValidatingObject } from './plan/Vocabulary';
export type { Attempt } from './run/outcome';
export type { Options } from './environments';
export type { JsonSchemaOptions } from './interop/jsonSchema';
export type { Catalogue, CompleteCatalogue, Message, MessageDetails, MessageKey } from './messages/catalogue';
export type { CallOptions, Limits, UnknownKeys } from './options';
export type { PathSegment } from './support/paths';
export type { FileValue, Infer, InferInput, ParsedUpload } from './types/infer';
