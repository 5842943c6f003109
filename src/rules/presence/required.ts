import { BuiltInRule } from '../../rule/FullRule';
import type { ListArguments } from '../arguments';
import { answered, equals, fields, IS_FILLED, not, type ConditionValue } from './conditions';
import { always, FILLED, provided } from './requirements';

/** The field must be there and not be empty. */
export class Required extends BuiltInRule<'required'> {
  constructor() {
    super(always('required', FILLED));
  }
}

/** The field may be absent, but not empty. */
export class Filled extends BuiltInRule<'filled'> {
  constructor() {
    super(always('filled', { ...FILLED, isMet: (value) => value === undefined || FILLED.isMet(value) }));
  }
}

/** Required when another field has one of the values. */
export class RequiredIf extends BuiltInRule<'required_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('required_if', FILLED, equals(other, values, true)));
  }
}

/** Required unless another field has one of the values. */
export class RequiredUnless extends BuiltInRule<'required_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super(provided('required_unless', FILLED, not(equals(other, values))));
  }
}

/** Required when any of the other fields is filled. */
export class RequiredWith extends BuiltInRule<'required_with'> {
  constructor(...others: ListArguments<string>) {
    super(provided('required_with', FILLED, fields('some', others, IS_FILLED)));
  }
}

/** Required when all of the other fields are filled. */
export class RequiredWithAll extends BuiltInRule<'required_with_all'> {
  constructor(...others: ListArguments<string>) {
    super(provided('required_with_all', FILLED, fields('every', others, IS_FILLED)));
  }
}

/** Required when any of the other fields is empty. */
export class RequiredWithout extends BuiltInRule<'required_without'> {
  constructor(...others: ListArguments<string>) {
    super(provided('required_without', FILLED, not(fields('every', others, IS_FILLED))));
  }
}

/** Required when all of the other fields are empty. */
export class RequiredWithoutAll extends BuiltInRule<'required_without_all'> {
  constructor(...others: ListArguments<string>) {
    super(provided('required_without_all', FILLED, not(fields('some', others, IS_FILLED))));
  }
}

/** Required when another field says yes. */
export class RequiredIfAccepted extends BuiltInRule<'required_if_accepted'> {
  constructor(other: string) {
    super(provided('required_if_accepted', FILLED, answered(other, true)));
  }
}

/** Required when another field says no. */
export class RequiredIfDeclined extends BuiltInRule<'required_if_declined'> {
  constructor(other: string) {
    super(provided('required_if_declined', FILLED, answered(other, false)));
  }
}
