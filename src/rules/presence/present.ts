import type { English } from '../../authoring';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_PRESENT, not, type ConditionValue } from './conditions';
import { PresenceRule } from './PresenceRule';

/** The field must be there, though it may be empty. */
export class Present extends PresenceRule<'present'> {
  static override readonly english: English = { present: ':attribute must be present' };

  constructor() {
    super('present', 'present');
  }
}

/** Must be there when another field has one of the values. */
export class PresentIf extends PresenceRule<'present_if'> {
  static override readonly english: English = { present_if: ':attribute must be present when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('present_if', 'present', equals(other, values));
  }
}

/** Must be there unless another field has one of the values. */
export class PresentUnless extends PresenceRule<'present_unless'> {
  static override readonly english: English = { present_unless: ':attribute must be present unless :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('present_unless', 'present', not(equals(other, values)));
  }
}

/** Must be there when any of the other fields is there. */
export class PresentWith extends PresenceRule<'present_with'> {
  static override readonly english: English = { present_with: ':attribute must be present when :values is present' };

  constructor(...others: ListArguments<string>) {
    super('present_with', 'present', fields('some', others, IS_PRESENT));
  }
}

/** Must be there when all of the other fields are there. */
export class PresentWithAll extends PresenceRule<'present_with_all'> {
  static override readonly english: English = {
    present_with_all: ':attribute must be present when :values are present',
  };

  constructor(...others: ListArguments<string>) {
    super('present_with_all', 'present', fields('every', others, IS_PRESENT));
  }
}
