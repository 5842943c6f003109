import type { Failure } from '../rule';
import { isList, isRecord } from '../support/values';

/** Says so when a rule for one value was given a list, an object or a boolean. */
export function notOneValue(value: unknown): Failure {
  return {
    hint: isList(value) ? 'list' : isRecord(value) ? 'object' : typeof value === 'boolean' ? 'boolean' : undefined,
  };
}
