import type { English } from '../../authoring';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_PRESENT, not, type ConditionValue } from './conditions';
import { PresenceRule } from './PresenceRule';

/** The field must be absent. */
export class Missing extends PresenceRule<'missing'> {
  static override readonly english: English = { missing: ':attribute must be missing' };

  constructor() {
    super('missing', 'absent');
  }
}

/** Must be absent when another field has one of the values. */
export class MissingIf extends PresenceRule<'missing_if'> {
  static override readonly english: English = { missing_if: ':attribute must be missing when :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('missing_if', 'absent', equals(other, values));
  }
}

/** Must be absent unless another field has one of the values. */
export class MissingUnless extends PresenceRule<'missing_unless'> {
  static override readonly english: English = { missing_unless: ':attribute must be missing unless :other is :value' };

  constructor(other: string, ...values: ConditionValue[]) {
    super('missing_unless', 'absent', not(equals(other, values)));
  }
}

/** Must be absent when any of the other fields is there. */
export class MissingWith extends PresenceRule<'missing_with'> {
  static override readonly english: English = { missing_with: ':attribute must be missing when :values is present' };

  constructor(...others: ListArguments<string>) {
    super('missing_with', 'absent', fields('some', others, IS_PRESENT));
  }
}

/** Must be absent when all of the other fields are there. */
export class MissingWithAll extends PresenceRule<'missing_with_all'> {
  static override readonly english: English = {
    missing_with_all: ':attribute must be missing when :values are present',
  };

  constructor(...others: ListArguments<string>) {
    super('missing_with_all', 'absent', fields('every', others, IS_PRESENT));
  }
}
