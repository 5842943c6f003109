import { BuiltInRule } from '../../rule/FullRule';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_PRESENT, not, type ConditionValue } from './conditions';
import { ABSENT, always, provided } from './requirements';

/** The field must be absent. */
export class Missing extends BuiltInRule<'missing'> {
  constructor() {
    super(always('missing', ABSENT));
  }
}

/** Must be absent when another field has one of the values. */
export class MissingIf extends BuiltInRule<'missing_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('missing_if', ABSENT, equals(other, values)));
  }
}

/** Must be absent unless another field has one of the values. */
export class MissingUnless extends BuiltInRule<'missing_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('missing_unless', ABSENT, not(equals(other, values))));
  }
}

/** Must be absent when any of the other fields is there. */
export class MissingWith extends BuiltInRule<'missing_with'> {
  constructor(...others: ListArguments<string>) {
    super(provided('missing_with', ABSENT, fields('some', others, IS_PRESENT)));
  }
}

/** Must be absent when all of the other fields are there. */
export class MissingWithAll extends BuiltInRule<'missing_with_all'> {
  constructor(...others: ListArguments<string>) {
    super(provided('missing_with_all', ABSENT, fields('every', others, IS_PRESENT)));
  }
}
