import type { English } from '../../authoring';
import type { ListArguments } from '../arguments';
import { answered, equals, fields, IS_FILLED, not, type ConditionValue } from './conditions';
import { PresenceRule } from './PresenceRule';

/** The field must be there and not be empty. */
export class Required extends PresenceRule<'required'> {
  static override readonly english: English = { required: ':attribute is required' };

  constructor() {
    super('required', 'filled');
  }
}

/** The field may be absent, but not empty. */
export class Filled extends PresenceRule<'filled'> {
  static override readonly english: English = { filled: ':attribute must have a value' };

  constructor() {
    super('filled', 'absentOrFilled');
  }
}

/** Required when another field has one of the values. */
export class RequiredIf extends PresenceRule<'required_if'> {
  static override readonly english: English = { required_if: ':attribute is required when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('required_if', 'filled', equals(other, values, true));
  }
}

/** Required unless another field has one of the values. */
export class RequiredUnless extends PresenceRule<'required_unless'> {
  static override readonly english: English = { required_unless: ':attribute is required unless :other is :values' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('required_unless', 'filled', not(equals(other, values)));
  }
}

/** Required when any of the other fields is filled. */
export class RequiredWith extends PresenceRule<'required_with'> {
  static override readonly english: English = { required_with: ':attribute is required when :values is present' };

  constructor(...others: ListArguments<string>) {
    super('required_with', 'filled', fields('some', others, IS_FILLED));
  }
}

/** Required when all of the other fields are filled. */
export class RequiredWithAll extends PresenceRule<'required_with_all'> {
  static override readonly english: English = { required_with_all: ':attribute is required when :values are present' };

  constructor(...others: ListArguments<string>) {
    super('required_with_all', 'filled', fields('every', others, IS_FILLED));
  }
}

/** Required when any of the other fields is empty. */
export class RequiredWithout extends PresenceRule<'required_without'> {
  static override readonly english: English = {
    required_without: ':attribute is required when :values is not present',
  };

  constructor(...others: ListArguments<string>) {
    super('required_without', 'filled', not(fields('every', others, IS_FILLED)));
  }
}

/** Required when all of the other fields are empty. */
export class RequiredWithoutAll extends PresenceRule<'required_without_all'> {
  static override readonly english: English = {
    required_without_all: ':attribute is required when none of :values are present',
  };

  constructor(...others: ListArguments<string>) {
    super('required_without_all', 'filled', not(fields('some', others, IS_FILLED)));
  }
}

/** Required when another field says yes. */
export class RequiredIfAccepted extends PresenceRule<'required_if_accepted'> {
  static override readonly english: English = {
    required_if_accepted: ':attribute is required when :other is accepted',
  };

  constructor(other: string) {
    super('required_if_accepted', 'filled', answered(other, true));
  }
}

/** Required when another field says no. */
export class RequiredIfDeclined extends PresenceRule<'required_if_declined'> {
  static override readonly english: English = {
    required_if_declined: ':attribute is required when :other is declined',
  };

  constructor(other: string) {
    super('required_if_declined', 'filled', answered(other, false));
  }
}
