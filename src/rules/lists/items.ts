import type { FieldContext } from '../../authoring';
import { isList, isRecord } from '../../support/values';

/** Whether a value has items: a list, or any object on a field that is a `collection`. */
export function hasItems(value: unknown, { traits }: FieldContext): value is object {
  return isList(value) || (traits.keepsKeys === true && isRecord(value));
}
