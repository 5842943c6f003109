import type { FieldContext, FieldTraits } from '../authoring';
import { toNumber } from '../support/scalars';
import { textOf } from '../support/values';

/** The text of a string or a number; on a field that gives a bigint, the digits of that. */
export function spellingOf(value: unknown, context: FieldContext): string | undefined {
  const cast = context.traits.isCast ? context.cast(value) : value;
  return typeof cast === 'bigint' && context.traits.isCast ? String(cast) : textOf(value);
}

/** Whether a field's output is a number, however it was spelt. */
export const givesNumber = ({ types }: FieldTraits): boolean => types.number === true && !types.string;

/** The numbers that some texts spell. */
export function numbersIn(texts: readonly string[]): Set<number> {
  return new Set(texts.map(toNumber).filter((number) => !Number.isNaN(number)));
}
