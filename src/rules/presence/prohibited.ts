import type { English } from '../../authoring';
import type { ListArguments } from '../arguments';
import { answered, equals, fields, IS_FILLED, not, type ConditionValue } from './conditions';
import { PresenceRule } from './PresenceRule';

/** The field must be absent or empty. */
export class Prohibited extends PresenceRule<'prohibited'> {
  static override readonly english: English = { prohibited: ':attribute is prohibited' };

  constructor() {
    super('prohibited', 'empty');
  }
}

/** Must be empty when another field has one of the values. */
export class ProhibitedIf extends PresenceRule<'prohibited_if'> {
  static override readonly english: English = { prohibited_if: ':attribute is prohibited when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('prohibited_if', 'empty', equals(other, values));
  }
}

/** Must be empty unless another field has one of the values. */
export class ProhibitedUnless extends PresenceRule<'prohibited_unless'> {
  static override readonly english: English = {
    prohibited_unless: ':attribute is prohibited unless :other is :values',
  };

  constructor(other: string, ...values: ConditionValue[]) {
    super('prohibited_unless', 'empty', not(equals(other, values)));
  }
}

/** Must be empty when another field says yes. */
export class ProhibitedIfAccepted extends PresenceRule<'prohibited_if_accepted'> {
  static override readonly english: English = {
    prohibited_if_accepted: ':attribute is prohibited when :other is accepted',
  };

  constructor(other: string) {
    super('prohibited_if_accepted', 'empty', answered(other, true));
  }
}

/** Must be empty when another field says no. */
export class ProhibitedIfDeclined extends PresenceRule<'prohibited_if_declined'> {
  static override readonly english: English = {
    prohibited_if_declined: ':attribute is prohibited when :other is declined',
  };

  constructor(other: string) {
    super('prohibited_if_declined', 'empty', answered(other, false));
  }
}

/** When this field is filled, the other fields must be empty. */
export class Prohibits extends PresenceRule<'prohibits'> {
  static override readonly english: English = { prohibits: ':attribute cannot be given together with :other' };

  constructor(...others: ListArguments<string>) {
    super('prohibits', 'empty', fields('some', others, IS_FILLED));
  }
}
