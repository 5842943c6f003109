/** A number, or text that spells one. */
export type Decimal = number | string | bigint;

/** A number as `sign` × `digits` × 10^`exponent`, with no zero at either end of the digits. */
export interface ExactNumber {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

/** The exact value of a number's shortest spelling, or of a text. */
export function toExact(number: Decimal): ExactNumber {
  const [mantissa = '', power = 0] = String(number).trim().split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = (whole + fraction).replace(/^[+-]?0*/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const sign = end === 0 ? 0 : whole.startsWith('-') ? -1 : 1;
  return { sign, digits: all.slice(0, end), exponent: Number(power) - fraction.length + all.length - end };
}

/** The digits with a decimal point after `point` of them, padded with zeros where it falls outside. */
export function placePoint(digits: string, point: number): string {
  const padded = '0'.repeat(Math.max(1 - point, 0)) + digits.padEnd(point, '0');
  const at = Math.max(point, 1);
  return at < padded.length ? `${padded.slice(0, at)}.${padded.slice(at)}` : padded;
}

/** Less than, equal to or more than 0, as the first is to the second, exactly; `NaN` relates to nothing. */
export function compareDecimals(left: Decimal, right: Decimal): number {
  // Rounding keeps the order, so only numbers that round alike need their digits read.
  const [roughLeft, roughRight] = [Number(left), Number(right)];
  if (roughLeft !== roughRight) return roughLeft - roughRight;
  if (left === right) return 0;
  const [one, other] = [toExact(left), toExact(right)];
  if (one.sign !== other.sign || one.sign === 0) return one.sign - other.sign;
  const magnitude = one.digits.length + one.exponent - other.digits.length - other.exponent;
  return one.sign * (magnitude || Number(one.digits > other.digits) - Number(one.digits < other.digits));
}
