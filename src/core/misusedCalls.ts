import { isFormEntries } from '../engine/form/formEntries';
import { partsOf } from '../engine/plan/Plan';
import { isList, isPlain } from '../support/values';

// Other libraries take the data, the rules or a callback in these calls. Ignored, they would look like a pass.

/** An event of the DOM or of a UI library, which a bound method gets as a listener. */
function isEvent(value: unknown): boolean {
  const event = Object(value) as Record<string, unknown>;
  return (
    typeof event.preventDefault === 'function' ||
    ('type' in event && !isPlain(value)) ||
    ('type' in event && typeof event.target === 'object')
  );
}

const isRulesOrData = (value: unknown) =>
  isPlain(value) || isList(value) || isFormEntries(value) || partsOf(value) !== undefined;

/** Throws if a method of `Validator` that takes no arguments was given some that are meant to count. */
export function expectNoArguments(method: string, [first, second]: readonly unknown[], hasRules: boolean): void {
  if (typeof first === 'function') {
    throw new TypeError(
      `${method}() takes no callback. Use what it returns, or await validateAsync() for rules that wait.`,
    );
  }
  if (isEvent(first) || (first ?? second) === undefined) return;
  // forEach() and its kin add an index, and a signal handler its number.
  if (hasRules && (typeof second === 'number' || !(isRulesOrData(first) || isRulesOrData(second)))) return;
  throw new TypeError(`${method}() takes no data or rules. Write new Validator(data).setRules(rules).${method}().`);
}
