import type { FieldContext } from '../authoring';
import { textOf } from '../support/values';

/** The text of a string or a number; on a field that gives a bigint, the digits of that. */
export function spellingOf(value: unknown, context: FieldContext): string | undefined {
  const cast = context.traits.isCast ? context.cast(value) : value;
  return typeof cast === 'bigint' && context.traits.isCast ? String(cast) : textOf(value);
}
