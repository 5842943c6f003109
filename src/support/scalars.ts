const NUMERIC_TEXT = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const PLAIN_TEXT = /^-?\d*(?:\.\d*)?$/;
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

/** No sensible number is longer, and the bound keeps arithmetic on one cheap. */
export const MOST_DIGITS = 1000;

/** Whether a value is text that spells a number, though perhaps one beyond the safe range. */
export function spellsNumber(value: unknown): value is string {
  if (typeof value !== 'string' || !NUMERIC_TEXT.test(value)) return false;
  return (value.length <= MOST_DIGITS + 2 && !/e[+-]?0*[1-9]\d{3}/i.test(value)) || isNumeric(value);
}

/** Whether a value is text that spells an integer, though perhaps one beyond the safe range. */
export function spellsInteger(value: unknown): value is string {
  return (
    typeof value === 'string' && INTEGER_TEXT.test(value) && value.trim().replace(/^[+-]/, '').length <= MOST_DIGITS
  );
}

/** Whether a value is a safe integer, or text that spells one. */
export function isInteger(value: unknown): boolean {
  return Number.isSafeInteger(typeof value === 'string' && INTEGER_TEXT.test(value) ? Number(value) : value);
}

/** Text up to this long is the shortest spelling of its number, but for zeros, so comparing the numbers is exact. */
export const EXACT_LENGTH = 15;

/** A number, or plain text that spells one, as a number; `NaN` for all else. */
export function plainNumber(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  if (value.length > EXACT_LENGTH) return value.length <= 30 && PLAIN_TEXT.test(value) ? Number(value) : NaN;
  if (value === '') return NaN;
  const isNegative = value.charCodeAt(0) === 45;
  let digits = NaN;
  let scale = 0;
  for (let at = isNegative ? 1 : 0; at < value.length; at++) {
    const digit = value.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = (digits || 0) * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0) scale = 1;
    else return NaN;
  }
  // Both are whole and exact, so the quotient rounds as `Number()` would.
  return (isNegative ? -digits : digits) / (scale || 1);
}

/** `plainNumber` for text that `isInteger` takes too. */
export function plainInteger(value: unknown): number {
  if (typeof value !== 'string' || value === '' || value.length > EXACT_LENGTH) return NaN;
  const start = value.charCodeAt(0) === 45 ? 1 : 0;
  if (value.length === start || (value.charCodeAt(start) === 48 && value.length > start + 1)) return NaN;
  let number = 0;
  for (let at = start; at < value.length; at++) {
    const digit = value.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return start ? -number : number;
}

/** The boolean that a value stands for in a form, if any. */
export function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string') return value === 1 || (value === 0 ? false : undefined);
  return /^(?:1|true|on|yes)$/i.test(value) || (/^(?:0|false|off|no)$/i.test(value) ? false : undefined);
}
