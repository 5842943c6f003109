import type { Failure, FieldContext } from '../rule';
import { isList, isRecord } from '../support/values';

/** Says so when a rule for one value was given a list, an object or a boolean. */
export function notOneValue(value: unknown): Failure {
  return {
    hint: isList(value) ? 'list' : isRecord(value) ? 'object' : typeof value === 'boolean' ? 'boolean' : undefined,
  };
}

/** The placeholder `:values`, in the locale's names for them. */
export function namedValues(values: readonly string[], context: FieldContext): Failure['words'] {
  return { values: values.map((value) => context.labelOfValue(undefined, value)).join(', ') };
}
