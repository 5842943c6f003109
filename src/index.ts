export { Validator, type AfterHook } from './Validator';
export { Schema, type StandardProps } from './Schema';
export { Kernel, type ServiceDefinitions, type ValidationPackage } from './Kernel';
export { Rule, violate } from './rule/Rule';
export type {
  CodedFailure,
  JsonSchema,
  RuleContext,
  RuleFunction,
  RuleObject,
  RuleResult,
  Services,
} from './rule/Rule';
export { anyOf, when } from './ruleSets';
export type { AnyOf, Condition, FieldRules, RuleMap, Rules, When } from './ruleSets';
export * from './rules/classes';

export { ErrorBag, ValidationException } from './errors/ErrorBag';
export { RuleDefinitionError } from './errors/RuleDefinitionError';
export { Violation, type ViolationParams } from './errors/Violation';

export { DispatchedEvent } from './events/DispatchedEvent';
export { EventDispatcher, type EventClass, type Observer, type ObserverOptions } from './events/EventDispatcher';
export { Validating, ValidationFailed, ValidationPassed } from './events/validationEvents';

export { localFile, type LocalFile } from './support/files/uploads';

export type { RuleDefinition } from './plan/Vocabulary';
export type { Options } from './environments';
export type { JsonSchemaOptions } from './interop/jsonSchema';
export type { Catalogue, CompleteCatalogue, MessageKey } from './messages/catalogue';
export type { CallOptions, HostResolver, Limits, UnknownKeys } from './options';
export type { PathSegment } from './support/paths';
export type { FileValue, Infer, InferInput, ParsedUpload } from './types/infer';
