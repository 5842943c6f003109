import { Violation, type ViolationParams } from '../messages/Violation';
import type { Failure } from '../messages/Failure';
import type { English } from '../messages/templates';
import { wordFailure } from '../messages/wording';
import type { Settings } from '../options/settings';
import { joinPath } from '../support/paths';
import type { Placed } from './FieldNode';
import { nestedTexts, type Readable } from './reading';

/** A rule that brings the parameters of its failures, and whose class may bring their English. */
export interface Described {
  readonly params?: ViolationParams | undefined;
}

const NO_PARAMS = /* @__PURE__ */ Object.freeze({});

/** The parameters of a violation. */
export const paramsOf = (failure: Failure, rule?: Described): ViolationParams =>
  failure.params ?? rule?.params ?? NO_PARAMS;

/** The English of a rule's class. */
export const englishOf = (rule?: Described): English | undefined =>
  (rule?.constructor as { english?: English } | undefined)?.english;

/** Whether a failure brings nothing of its own that a message cache would overlook. */
export const isUsual = ({ text, template, params, path }: Failure): boolean =>
  (text ?? template ?? params ?? path) === undefined;

/** The violation for a failure of a field. */
export function describe(
  failed: Readable & { readonly options: Settings },
  failure: Failure,
  ruleCode: string,
  value: unknown,
  rule?: Described,
): Violation {
  const { place, options } = failed;
  const path = failure.path ? failed.path.concat(failure.path) : failed.path;
  const field = joinPath(path);
  const code = failure.code ?? ruleCode;
  const params = paramsOf(failure, rule);
  // A nested schema brings its texts with each call.
  const messageCache = !place.scope.outer && isUsual(failure) ? place.messageCache : undefined;
  const isBrought = messageCache !== undefined && typeof (place as Placed).rule === 'number';
  const cacheKey = isBrought ? { code, english: englishOf(rule), params } : undefined;
  let message = messageCache?.find(options, failure, path, field, cacheKey);
  if (message === undefined) {
    const name = failure.code === undefined ? place.name : undefined;
    const wording = wordFailure(
      options,
      { path, nested: nestedTexts(failed), code, name, failure, params, english: englishOf(rule) },
      value,
    );
    messageCache?.add(options, failure, path, field, wording, cacheKey);
    ({ message } = wording);
  }
  return new Violation(path, code, params, message, field);
}
