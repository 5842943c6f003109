import { BuiltInRule } from '../../rule/FullRule';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_PRESENT, not, type ConditionValue } from './conditions';
import { always, PRESENT, provided } from './requirements';

/** The field must be there, though it may be empty. */
export class Present extends BuiltInRule<'present'> {
  constructor() {
    super(always('present', PRESENT));
  }
}

/** Must be there when another field has one of the values. */
export class PresentIf extends BuiltInRule<'present_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('present_if', PRESENT, equals(other, values)));
  }
}

/** Must be there unless another field has one of the values. */
export class PresentUnless extends BuiltInRule<'present_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('present_unless', PRESENT, not(equals(other, values))));
  }
}

/** Must be there when any of the other fields is there. */
export class PresentWith extends BuiltInRule<'present_with'> {
  constructor(...others: ListArguments<string>) {
    super(provided('present_with', PRESENT, fields('some', others, IS_PRESENT)));
  }
}

/** Must be there when all of the other fields are there. */
export class PresentWithAll extends BuiltInRule<'present_with_all'> {
  constructor(...others: ListArguments<string>) {
    super(provided('present_with_all', PRESENT, fields('every', others, IS_PRESENT)));
  }
}
