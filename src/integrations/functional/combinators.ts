import { isThenable } from '../../support/values';
import type { BooleanPredicate, Predicate } from './predicates';

/** One predicate, or a list of them. */
export type Predicates = Predicate | readonly Predicate[];

function holds(predicate: Predicate, values: readonly unknown[]): boolean {
  const result = predicate(...values);
  if (typeof result === 'function') throw new TypeError('Call the predicate to make it: required(), not required.');
  if (isThenable(result)) throw new TypeError('A predicate cannot be async. Use an async rule with validateAsync().');
  return Boolean(result);
}

function combine(given: readonly Predicates[], quantity: 'every' | 'some', expected: boolean): BooleanPredicate {
  const predicates = given.flat();
  if (predicates.some((one) => typeof one !== 'function')) throw new TypeError('A predicate must be a function.');
  const test = (...values: unknown[]) => predicates[quantity]((one) => holds(one, values) === expected);
  return Object.assign(test, { implicit: predicates.some(({ implicit }) => implicit) });
}

/** Every predicate holds. */
export function allOf(...predicates: Predicates[]): BooleanPredicate {
  return combine(predicates, 'every', true);
}

/** At least one predicate holds. */
export function oneOf(...predicates: Predicates[]): BooleanPredicate {
  return combine(predicates, 'some', true);
}

/** No predicate holds. */
export function noneOf(...predicates: Predicates[]): BooleanPredicate {
  return combine(predicates, 'every', false);
}

/** The predicate does not hold. */
export function not(predicate: Predicate): BooleanPredicate {
  return noneOf(predicate);
}
