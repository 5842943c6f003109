import type { DeclaredCheck, English } from '../../authoring';
import { toBoolean } from '../../support/scalars';
import { readCheckboxPair } from '../types/boolean';
import { equals, type ConditionValue, type FieldCondition } from './conditions';
import { PresenceRule } from './PresenceRule';

/** A rule that its field says yes, or no. */
abstract class AnswerRule<Name extends string> extends PresenceRule<Name> {
  constructor(code: Name, answer: 'accepted' | 'declined', condition?: FieldCondition) {
    super(code, answer, condition, condition ? undefined : { demandsKey: true, boolean: true });
  }

  override prepareForm(value: unknown): unknown {
    return readCheckboxPair(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), prepares: 'other' };
  }
}

/** A rule that its field always gives one answer, which is then its output. */
abstract class FixedAnswerRule<Name extends string> extends AnswerRule<Name> {
  override cast(value: unknown): unknown {
    return toBoolean(value) ?? value;
  }

  override declaredCheck(): DeclaredCheck {
    return { ...super.declaredCheck(), type: 'boolean' };
  }
}

/** The field must say yes; the output is `true`. */
export class Accepted extends FixedAnswerRule<'accepted'> {
  static override readonly english: English = { accepted: ':attribute must be accepted' };

  constructor() {
    super('accepted', 'accepted');
  }
}

/** Must say yes when another field has one of the values. */
export class AcceptedIf extends AnswerRule<'accepted_if'> {
  static override readonly english: English = { accepted_if: ':attribute must be accepted when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('accepted_if', 'accepted', equals(other, values));
  }
}

/** The field must say no; the output is `false`. */
export class Declined extends FixedAnswerRule<'declined'> {
  static override readonly english: English = { declined: ':attribute must be declined' };

  constructor() {
    super('declined', 'declined');
  }
}

/** Must say no when another field has one of the values. */
export class DeclinedIf extends AnswerRule<'declined_if'> {
  static override readonly english: English = { declined_if: ':attribute must be declined when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('declined_if', 'declined', equals(other, values));
  }
}
