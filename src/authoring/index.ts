// All that a rule is written with. The built-in rules import nothing else of the engine, and all of it is public.

export { RuleDefinitionError } from '../support/RuleDefinitionError';
export type { ViolationParams } from '../messages/Violation';
export type { Failure } from '../messages/Failure';
export type { English, Translations } from '../messages/templates';
export type { Lookup, LookupCondition, LookupListCondition, LookupQuery, LookupValue } from './Lookup';
export type { HostResolver } from '../options/CallOptions';
export { BatchRule } from './BatchRule';
export type { Presence } from '../support/presence';
export type {
  Bound,
  DeclaredCheck,
  DeclaredComparison,
  DeclaredCondition,
  DeclaringRule,
  FieldTest,
} from './DeclaredCheck';
export type { FieldContext, FieldOutline, Interpreter, RunOptions } from './FieldContext';
export { FullRule, type KeywordWriter, type RuleSetup, type Verdict } from './FullRule';
export { outputOf } from './outputOf';
export { PrepareRule } from './PrepareRule';
export { referTo, referToAll, type Reference } from './Reference';
export { Rule, violate } from './Rule';
export type {
  CodedFailure,
  JsonSchema,
  RuleAnswer,
  RuleContext,
  RuleFunction,
  RuleObject,
  RuleResult,
  Services,
} from './Rule';
export type { FieldRules } from './ruleSets';
export type { FieldTraits, RuleTraits, ValueType } from './traits';
export { TypeRule } from './TypeRule';
export { Unreadable } from './Unreadable';
