import type { FieldContext } from './FieldContext';
import { FullRule } from './FullRule';

/** A rule that says what its field is: a failure ends the field, and the output's type is `Output`. */
export abstract class TypeRule<Output = unknown, Name extends string = string, Only = unknown> extends FullRule<
  Name,
  Only
> {
  /** Exists only in types. */
  declare readonly '~output'?: { readonly output: Output };

  /** Turns a value that passed into its output, which the size rules then measure. */
  override cast?(value: unknown, context: FieldContext): Output;
}
