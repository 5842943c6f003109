export * from './core';

// These replace core's `Validator` and `Schema`, adding the built-in rule names and the optimiser.
export { Validator } from './Validator';
export { Schema, type SchemaWith, type StandardProps } from './Schema';

export { Kernel, type ServiceDefinitions, type ValidationPackage } from './Kernel';
export { DispatchedEvent } from './integrations/events/DispatchedEvent';
export {
  EventDispatcher,
  type EventClass,
  type Observer,
  type ObserverOptions,
} from './integrations/events/EventDispatcher';
export { Validating, ValidationFailed, ValidationPassed } from './integrations/events/validationEvents';

export type { Knowing } from './inference/kernel';
export type { Options } from './environment/FullEnvironment';
export type { FieldDescription, RuleDescription } from './describe/fields/FieldDescription';
export type { JsonSchemaOptions } from './describe/jsonSchema/jsonSchema';
