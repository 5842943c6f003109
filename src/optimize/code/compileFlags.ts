import type { Mode } from '../../engine/run/Run';
import type { Settings } from '../../options/settings';

// The settings that are written into generated code, as bits; a plan has code for each mix that is used.

export const BUILDS_OUTPUT = 1;
export const IS_FORM = 2;
export const REJECTS_UNKNOWN = 4;
export const KEEPS_UNKNOWN = 8;
export const DROPS_BLANKS = 16;
/** The code takes a form as it was posted, and returns nothing at its first doubt. */
export const IS_FORM_PASS = 32;

/** The mix that a call needs. */
export function compileFlagsOf({ form, unknownKeys, blanks }: Settings, { buildsOutput }: Mode): number {
  const unknown = unknownKeys === 'strip' ? 0 : unknownKeys === 'reject' ? REJECTS_UNKNOWN : KEEPS_UNKNOWN;
  return (
    (buildsOutput ? BUILDS_OUTPUT : 0) |
    (form === true ? IS_FORM : 0) |
    unknown |
    (blanks === 'absent' ? DROPS_BLANKS : 0)
  );
}
