import {
  FullRule,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type KeywordWriter,
  type RuleTraits,
} from '../../authoring';
import { isList, isPlain } from '../../support/values';
import type { FieldCondition } from './conditions';
import { isEmpty } from '../../support/presence';

/** What a presence rule demands of its field. */
export interface Requirement {
  readonly isMet: (value: unknown) => boolean;
  readonly keywords: (write: KeywordWriter) => JsonSchema;
}

/** The field has a value that is not empty. */
export const FILLED: Requirement = { isMet: (value) => !isEmpty(value), keywords: ({ notEmpty }) => notEmpty };

/** The field has no value, or an empty one. */
export const EMPTY: Requirement = { isMet: isEmpty, keywords: ({ notEmpty }) => ({ not: notEmpty }) };

/** The field is there, whatever it holds. */
export const PRESENT: Requirement = { isMet: (value) => value !== undefined, keywords: () => ({}) };

/** The field is not there. */
export const ABSENT: Requirement = { isMet: (value) => value === undefined, keywords: () => ({ not: {} }) };

const DEMANDS_KEY: RuleTraits = { demandsKey: true };

/** A rule that its field meets a requirement, always or under a condition on other fields. */
export abstract class PresenceRule<Name extends string> extends FullRule<Name> {
  readonly #requirement: Requirement;
  readonly #condition: FieldCondition | undefined;

  constructor(code: Name, requirement: Requirement, condition?: FieldCondition, traits?: RuleTraits) {
    traits ??= condition || requirement.isMet(undefined) ? undefined : DEMANDS_KEY;
    super({ code, implicit: true, params: condition?.params, traits });
    this.#requirement = requirement;
    this.#condition = condition;
  }

  /** @internal */
  static partsOf(rule: PresenceRule<string>): [Requirement, FieldCondition | undefined] {
    return [rule.#requirement, rule.#condition];
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    // A list whose items are all left out comes out empty.
    const isEmptied =
      typeof value === 'object' &&
      context.traits.hasChildren &&
      (isList(value) || (!context.traits.namesKeys && isPlain(value))) &&
      context.count(value) === 0;
    return this.#requirement.isMet(isEmptied ? [] : value) || this.#condition?.holds(context) === false;
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    return { words: this.#condition?.words(context) };
  }

  override keywords(write: KeywordWriter): JsonSchema | undefined {
    return this.#condition ? undefined : this.#requirement.keywords(write);
  }
}
