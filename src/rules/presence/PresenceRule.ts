import {
  FullRule,
  type DeclaredCheck,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type KeywordWriter,
  type RuleTraits,
} from '../../authoring';
import { isList, isPlain } from '../../support/values';
import type { FieldCondition } from './conditions';
import { PRESENCE, type Presence } from '../../support/presence';

const DEMANDS_KEY: RuleTraits = { demandsKey: true };

/** A rule that its field is filled, empty, there or absent, always or under a condition on other fields. */
export abstract class PresenceRule<Name extends string> extends FullRule<Name> {
  readonly #presence: Presence;
  readonly #isMet: (value: unknown) => boolean;
  readonly #condition: FieldCondition | undefined;

  constructor(code: Name, presence: Presence, condition?: FieldCondition, traits?: RuleTraits) {
    traits ??= condition || PRESENCE[presence](undefined) ? undefined : DEMANDS_KEY;
    super({ code, implicit: true, params: condition?.params, traits });
    this.#presence = presence;
    this.#isMet = PRESENCE[presence];
    this.#condition = condition;
  }

  override accepts(value: unknown, context: FieldContext): boolean {
    // A list whose items are all left out comes out empty.
    const isEmptied =
      typeof value === 'object' &&
      context.traits.hasChildren &&
      (isList(value) || (!context.traits.namesKeys && isPlain(value))) &&
      context.count(value) === 0;
    return this.#isMet(isEmptied ? [] : value) || this.#condition?.holds(context) === false;
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    return { words: this.#condition?.words(context) };
  }

  override declaredCheck(): DeclaredCheck {
    return { presence: this.#presence, when: this.#condition, complete: true, contextFree: !this.#condition };
  }

  override keywords({ notEmpty }: KeywordWriter): JsonSchema | undefined {
    if (this.#condition) return undefined;
    const presence = this.#presence;
    if (presence === 'accepted' || presence === 'declined') return { type: 'boolean', enum: [presence === 'accepted'] };
    return { filled: notEmpty, absentOrFilled: notEmpty, empty: { not: notEmpty }, present: {}, absent: { not: {} } }[
      presence
    ];
  }
}
