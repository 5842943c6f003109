import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule, RuleContext, RuleFunction, RuleObject } from './Rule';

/** A rule whose one method works as a function rule does. */
export interface ValidatingObject {
  /** Gives nothing, `null` or `true` to pass, and `false`, a message or `violate()` to fail. */
  validate(value: unknown, context: RuleContext): ReturnType<RuleFunction>;
}

/** A rule class, or a factory of rules; either gets the arguments of the rule string. */
export type RuleDefinition =
  | (new (...parameters: string[]) => Rule | RuleObject | ValidatingObject)
  // A subclass of `TypeRule` and its kin inherits a constructor that takes no text.
  | (new () => Rule)
  | ((...parameters: string[]) => Rule | RuleObject | RuleFunction | ValidatingObject | StandardSchemaV1);

/** Rule classes or factories, by the names that rule strings call them. */
export type RuleDefinitions = Readonly<Record<string, RuleDefinition>>;
