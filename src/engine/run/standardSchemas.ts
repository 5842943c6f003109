import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Failure } from '../../messages/Failure';
import type { PathSegment } from '../../support/paths';
import { combine } from './combineOutputs';
import { ADOPT, editLater } from './outputEdits';
import type { RunField } from './Run';

function toSegment(given: PropertyKey | StandardSchemaV1.PathSegment): PathSegment {
  const key = typeof given === 'object' ? given.key : given;
  return typeof key === 'number' ? key : String(key);
}

/** The failures in the result of another library's schema; where there is none, its output becomes the field's. */
export function standardFailures(answer: unknown, field: RunField): Failure[] {
  const result = answer as StandardSchemaV1.Result<unknown>;
  if (result.issues) {
    // Not `map`, since ArkType's list of issues would make another of its own kind.
    const failures = Array.from(result.issues, ({ message, path = [] }): Failure => ({
      text: message,
      path: Array.from(path, toSegment),
    }));
    return failures.length > 0 ? failures : [{}];
  }
  const { value, traits } = field;
  editLater(field, ADOPT, (own) => (traits.hasChildren ? combine(own, result.value, value, true) : result.value));
  return [];
}
