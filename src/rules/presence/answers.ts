import { declareBoolean, declareCheckbox } from '../types/boolean';
import { BuiltInRule } from '../../rule/FullRule';
import { equals, type ConditionValue } from './conditions';
import { ACCEPTED, always, DECLINED, provided } from './requirements';

/** The field must say yes; the output is `true`. */
export class Accepted extends BuiltInRule<'accepted'> {
  constructor() {
    super(always('accepted', ACCEPTED, { declare: declareBoolean }));
  }
}

/** Must say yes when another field has one of the values. */
export class AcceptedIf extends BuiltInRule<'accepted_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super({ ...provided('accepted_if', ACCEPTED, equals(other, values)), declare: declareCheckbox });
  }
}

/** The field must say no; the output is `false`. */
export class Declined extends BuiltInRule<'declined'> {
  constructor() {
    super(always('declined', DECLINED, { declare: declareBoolean }));
  }
}

/** Must say no when another field has one of the values. */
export class DeclinedIf extends BuiltInRule<'declined_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super({ ...provided('declined_if', DECLINED, equals(other, values)), declare: declareCheckbox });
  }
}
