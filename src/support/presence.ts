import { isUntouchedUpload } from './files/uploads';
import { toBoolean } from './scalars';
import { isBlank, isList, isPlain } from './values';

/** Whether a value is absent, null, blank, `NaN`, `[]`, `{}` or an untouched file input. */
function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || isBlank(value) || Number.isNaN(value);
  if (value === null) return true;
  if (isList(value)) return value.length === 0;
  if (isUntouchedUpload(value)) return true;
  if (!isPlain(value)) return false;
  for (const key in value) if (Object.hasOwn(value, key) && value[key] !== undefined) return false;
  return true;
}

/** Whether a value is there and not empty. */
export const isFilled = (value: unknown): boolean => !isEmpty(value);

/** What a rule can demand of a field's presence. */
export type Presence = 'filled' | 'empty' | 'present' | 'absent' | 'absentOrFilled' | 'accepted' | 'declined';

/** Whether a value meets each of those demands. */
export const PRESENCE: Readonly<Record<Presence, (value: unknown) => boolean>> = {
  filled: isFilled,
  empty: isEmpty,
  present: (value) => value !== undefined,
  absent: (value) => value === undefined,
  absentOrFilled: (value) => value === undefined || isFilled(value),
  accepted: (value) => toBoolean(value) === true,
  declined: (value) => toBoolean(value) === false,
};
