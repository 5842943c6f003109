import { Violation, type ViolationParams } from '../messages/Violation';
import type { Failure } from '../messages/Failure';
import type { English } from '../messages/templates';
import { wordFailure } from '../messages/wording';
import type { Settings } from '../options/settings';
import { joinPath } from '../support/paths';
import type { Placed } from './FieldNode';
import { nestedTexts, type Readable } from './reading';

/** A rule, as far as its messages need it: its parameters, and the `english` of its class. */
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

/** Whether a failure's message may be cached. The cache does not compare these four members. */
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
  // The cache does not compare the aliases and messages of nested schemas, so their fields do without it.
  const messageCache = !place.scope.outer && isUsual(failure) ? place.messageCache : undefined;
  // A numbered rule is an object that each call supplies, so it may differ from the one that filled the cache.
  const ruleMayDiffer = messageCache !== undefined && typeof (place as Placed).rule === 'number';
  const cacheKey = ruleMayDiffer ? { code, english: englishOf(rule), params } : undefined;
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
