export * from './core';

// These two take the place of the lean ones.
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
