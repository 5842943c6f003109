import { FullRule, type DeclaredCheck, type FieldContext } from '../../authoring';
import type { ListArguments } from '../arguments';
import { equals, fields, IS_FILLED, IS_PRESENT, not, type ConditionValue, type FieldCondition } from './conditions';

/** A rule that excludes its field, always or under a condition on other fields. */
abstract class ExclusionRule<Name extends string> extends FullRule<Name> {
  readonly #condition: FieldCondition | undefined;

  constructor(code: Name, condition?: FieldCondition) {
    super({ code });
    this.#condition = condition;
  }

  override excludes(context: FieldContext): boolean {
    return this.#condition?.holds(context) ?? true;
  }

  override declaredCheck(): DeclaredCheck {
    return { when: this.#condition, complete: true };
  }
}

/** Leaves the field out of the output, and skips the rules after it and below it. */
export class Exclude extends ExclusionRule<'exclude'> {
  constructor() {
    super('exclude');
  }
}

/** Excludes the field when another field has one of the values. */
export class ExcludeIf extends ExclusionRule<'exclude_if'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super('exclude_if', equals(other, values, true));
  }
}

/** Excludes the field unless another field has one of the values. */
export class ExcludeUnless extends ExclusionRule<'exclude_unless'> {
  constructor(other: string, ...values: ConditionValue[]) {
    super('exclude_unless', not(equals(other, values)));
  }
}

/** Excludes the field when any of the other fields is there. */
export class ExcludeWith extends ExclusionRule<'exclude_with'> {
  constructor(...others: ListArguments<string>) {
    super('exclude_with', fields('some', others, IS_PRESENT));
  }
}

/** Excludes the field when any of the other fields is empty. */
export class ExcludeWithout extends ExclusionRule<'exclude_without'> {
  constructor(...others: ListArguments<string>) {
    super('exclude_without', not(fields('every', others, IS_FILLED)));
  }
}
