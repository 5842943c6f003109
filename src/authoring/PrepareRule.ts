import type { FieldContext } from './FieldContext';
import { FullRule } from './FullRule';

/** A rule that changes a value before the field's other rules, and other fields, see it; `trim` is one. */
export abstract class PrepareRule<Name extends string = string> extends FullRule<Name> {
  /** The new value, or an `Unreadable`. It is not asked about an absent one unless the rule is `implicit`, and may be asked twice. */
  abstract override prepare(value: unknown, context: FieldContext): unknown;
}
