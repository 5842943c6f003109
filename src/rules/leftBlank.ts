import type { FieldContext } from '../authoring';
import { isBlank } from '../support/values';

/** Whether a field that may be left blank was, so that there is nothing to compare with. */
export function isLeftBlank({ value, sent, traits, options }: FieldContext): boolean {
  if (value === undefined && options.blanks === 'absent' && isBlank(sent)) return true;
  return traits.nullable === true && (value === undefined || value === null || isBlank(value));
}
