import { BuiltInRule } from '../../rule/FullRule';
import type { ListArguments } from '../arguments';
import { answered, equals, fields, IS_FILLED, not, type ConditionValue } from './conditions';
import { always, EMPTY, provided } from './requirements';

/** The field must be absent or empty. */
export class Prohibited extends BuiltInRule<'prohibited'> {
  constructor() {
    super(always('prohibited', EMPTY));
  }
}

/** Must be empty when another field has one of the values. */
export class ProhibitedIf extends BuiltInRule<'prohibited_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('prohibited_if', EMPTY, equals(other, values)));
  }
}

/** Must be empty unless another field has one of the values. */
export class ProhibitedUnless extends BuiltInRule<'prohibited_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('prohibited_unless', EMPTY, not(equals(other, values))));
  }
}

/** Must be empty when another field says yes. */
export class ProhibitedIfAccepted extends BuiltInRule<'prohibited_if_accepted'> {
  constructor(other: string) {
    super(provided('prohibited_if_accepted', EMPTY, answered(other, true)));
  }
}

/** Must be empty when another field says no. */
export class ProhibitedIfDeclined extends BuiltInRule<'prohibited_if_declined'> {
  constructor(other: string) {
    super(provided('prohibited_if_declined', EMPTY, answered(other, false)));
  }
}

/** When this field is filled, the other fields must be empty. */
export class Prohibits extends BuiltInRule<'prohibits'> {
  constructor(...others: ListArguments<string>) {
    super(provided('prohibits', EMPTY, fields('some', others, IS_FILLED)));
  }
}
