import { compareDecimals, type Decimal } from './decimals';

/** How two numbers must relate. */
export type Operator = '<' | '<=' | '===' | '>=' | '>';

/** Compares two numbers; `NaN` relates to nothing. */
export function compare(left: number, operator: Operator, right: number): boolean {
  if (left === right) return operator !== '<' && operator !== '>';
  return left < right ? operator === '<' || operator === '<=' : left > right && (operator === '>' || operator === '>=');
}

/** Compares numbers that may be text or bigints, by every digit. */
export function compareExactly(left: Decimal, operator: Operator, right: Decimal): boolean {
  if (typeof left === 'number' && typeof right === 'number') return compare(left, operator, right);
  return compare(compareDecimals(left, right), operator, 0);
}
