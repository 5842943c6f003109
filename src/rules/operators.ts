/** How two numbers must relate. */
export type Operator = '<' | '<=' | '===' | '>=' | '>';

/** Compares two numbers; `NaN` relates to nothing. */
export function compare(left: number, operator: Operator, right: number): boolean {
  if (left === right) return operator !== '<' && operator !== '>';
  return left < right ? operator === '<' || operator === '<=' : left > right && (operator === '>' || operator === '>=');
}
