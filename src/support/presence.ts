import { isUntouchedUpload } from './files/uploads';
import { isBlank, isList, isPlain } from './values';

/** Whether a value is absent, null, blank, `NaN`, `[]`, `{}` or an untouched file input. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || isBlank(value) || Number.isNaN(value);
  if (value === null) return true;
  if (isList(value)) return value.length === 0;
  if (isUntouchedUpload(value)) return true;
  if (!isPlain(value)) return false;
  for (const key in value) if (Object.hasOwn(value, key) && value[key] !== undefined) return false;
  return true;
}
