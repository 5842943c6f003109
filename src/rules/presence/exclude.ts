import { BuiltInRule } from '../../rule/FullRule';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_FILLED, IS_PRESENT, not, type ConditionValue } from './conditions';

/** Leaves the field out of the output, and skips the rules after it and below it. */
export class Exclude extends BuiltInRule<'exclude'> {
  constructor() {
    super({ code: 'exclude', excludes: () => true });
  }
}

/** Excludes the field when another field has one of the values. */
export class ExcludeIf extends BuiltInRule<'exclude_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super({ code: 'exclude_if', excludes: equals(other, values, true).holds });
  }
}

/** Excludes the field unless another field has one of the values. */
export class ExcludeUnless extends BuiltInRule<'exclude_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super({ code: 'exclude_unless', excludes: not(equals(other, values)).holds });
  }
}

/** Excludes the field when any of the other fields is there. */
export class ExcludeWith extends BuiltInRule<'exclude_with'> {
  constructor(...others: ListArguments<string>) {
    super({ code: 'exclude_with', excludes: fields('some', others, IS_PRESENT).holds });
  }
}

/** Excludes the field when any of the other fields is empty. */
export class ExcludeWithout extends BuiltInRule<'exclude_without'> {
  constructor(...others: ListArguments<string>) {
    super({ code: 'exclude_without', excludes: not(fields('every', others, IS_FILLED)).holds });
  }
}
