const NUMERIC_TEXT = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const INTEGER_TEXT = /^\s*[+-]?(?:0|[1-9]\d*)\s*$/;

/** A number or numeric text as a number; `NaN` for anything else and beyond the safe range. */
export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && NUMERIC_TEXT.test(value) ? Number(value) : value;
  return typeof number === 'number' && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : NaN;
}

/** Whether a value is a number or numeric text within the safe range. */
export function isNumeric(value: unknown): value is number | string {
  return !Number.isNaN(toNumber(value));
}

/** Whether a value is a safe integer, or text that spells one. */
export function isInteger(value: unknown): boolean {
  return Number.isSafeInteger(typeof value === 'string' && INTEGER_TEXT.test(value) ? Number(value) : value);
}

/** The boolean that a value stands for in a form, if any. */
export function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string') return value === 1 || (value === 0 ? false : undefined);
  return /^(?:1|true|on|yes)$/i.test(value) || (/^(?:0|false|off|no)$/i.test(value) ? false : undefined);
}
