import type { Check } from '../rule/FieldContext';
import type { JsonSchema } from '../rule/Rule';

/** A check whose code is known to the type of its rule. */
export type Coded<Code extends string> = Check & { readonly code: Code };

/** What a rule adds to one of the checks below. */
export type Extras = Omit<Check, 'code'>;

/** A check that needs nothing but the value, and so is its own guard. */
export function valueCheck<Code extends string>(
  code: Code,
  test: (value: unknown) => boolean,
  extras?: Extras,
): Coded<Code> {
  return { code, test, guard: ({ value, bind }) => `${bind(test)}(${value})`, ...extras };
}

/** A check that takes strings only. */
export function textCheck<Code extends string>(
  code: Code,
  accepts: (text: string) => boolean,
  keywords?: JsonSchema,
  extras?: Extras,
): Coded<Code> {
  return {
    code,
    takesOneValue: true,
    test: (value) => typeof value === 'string' && accepts(value),
    guard: ({ value, bind }) => `typeof ${value}==="string"&&${bind(accepts)}(${value})`,
    jsonSchema: () => ({ type: 'string', ...keywords }),
    ...extras,
  };
}

/** The `pattern` keyword for a regular expression; JSON Schema has no flags, and reads patterns as Unicode. */
export function patternKeyword({ flags, source }: RegExp): JsonSchema | undefined {
  try {
    return /^u?$/.test(flags) ? { pattern: new RegExp(source, 'u').source } : undefined;
  } catch {
    return undefined;
  }
}

/** A check that text matches a regular expression. */
export function patternCheck<Code extends string>(code: Code, pattern: RegExp, extras?: Extras): Coded<Code> {
  return textCheck(code, (text) => pattern.test(text), undefined, {
    guard: ({ value, bind }) => `typeof ${value}==="string"&&${bind(pattern)}.test(${value})`,
    jsonSchema: () => ({ type: 'string', ...patternKeyword(pattern) }),
    ...extras,
  });
}

/** Escapes text for use in a regular expression. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** How two numbers must relate. */
export type Operator = '<' | '<=' | '===' | '>=' | '>';

/** Compares two numbers; `NaN` relates to nothing. */
export function compare(left: number, operator: Operator, right: number): boolean {
  if (left === right) return operator !== '<' && operator !== '>';
  return left < right ? operator === '<' || operator === '<=' : left > right && (operator === '>' || operator === '>=');
}
