import { Violation, type ViolationParams } from '../messages/Violation';
import type { Failure } from '../messages/Failure';
import type { CacheKey } from '../messages/MessageCache';
import type { English, Translations } from '../messages/templates';
import { keyLabelFor, labelFor, wordFailure } from '../messages/wording';
import type { Settings } from '../options/settings';
import { joinPath, startsWith, WILDCARD, type Pattern } from '../support/paths';
import { getOrCreate, keysOf } from '../support/values';
import type { Placed } from './FieldNode';
import { nestedTexts, type Readable } from './reading';

/** A rule, as far as its messages need it: its parameters, and the `english` and `translations` of its class. */
export interface Described {
  readonly params?: ViolationParams | undefined;
}

type FieldWithSettings = Readable & { readonly options: Settings };

const KEY_INDEXES = {};
const NO_PARAMS = /* @__PURE__ */ Object.freeze({});

/** The parameters of a violation. */
export const paramsOf = (failure: Failure, rule?: Described): ViolationParams =>
  failure.params ?? rule?.params ?? NO_PARAMS;

/** The English of a rule's class. */
const englishOf = (rule?: Described): English | undefined =>
  (rule?.constructor as { english?: English } | undefined)?.english;

const translationsOf = (rule?: Described) =>
  (rule?.constructor as { translations?: Translations } | undefined)?.translations;

/** What tells a rule object from others that share its message cache. */
export const cacheKeyOf = (code: string, params: ViolationParams, rule?: Described): CacheKey => ({
  code,
  english: englishOf(rule),
  translations: translationsOf(rule),
  params,
});

/** Whether a failure's message may be cached. The cache does not compare these four members. */
export const isUsual = ({ text, template, params, path }: Failure): boolean =>
  (text ?? template ?? params ?? path) === undefined;

/** The place of a key in its map. Each map is counted once in a run, however many of its entries fail. */
function indexInMap(parent: Readable, key: string): number | undefined {
  const counted = parent.remember(KEY_INDEXES, () => new Map<unknown, Map<unknown, number>>());
  return getOrCreate(counted, parent.value, () => new Map(keysOf(parent.value).map((one, at) => [one, at]))).get(key);
}

/** The places of the keys that wildcards matched in maps, as far as `path` is shared with the field's own. */
function mapIndexes(field: Readable, path: Pattern): (number | undefined)[] {
  const indexes: (number | undefined)[] = [];
  for (let pattern = field.place.pattern; field.parent; field = field.parent) {
    const { key, parent } = field;
    if (typeof key === 'string' && pattern.at(-1) === WILDCARD && startsWith(path, field.path)) {
      indexes[field.path.length - 1] = indexInMap(parent, key);
    }
    // A field without a key is the root of a nested plan, and the patterns above it belong to the outer plan.
    pattern = key === undefined ? parent.place.pattern : pattern.slice(0, -1);
  }
  return indexes;
}

/** The label of a path, in a message about `field`. */
export function labelOfPath(field: FieldWithSettings, path: Pattern): string {
  const isOwnKey = field.isKey && path.length === field.path.length && startsWith(path, field.path);
  return (isOwnKey ? keyLabelFor : labelFor)(field.options, path, nestedTexts(field), (asked) =>
    mapIndexes(field, asked),
  );
}

/** The violation for a failure of a field. */
export function describe(
  failed: FieldWithSettings,
  failure: Failure,
  ruleCode: string,
  value: unknown,
  rule?: Described,
): Violation {
  const { place, options, isKey } = failed;
  const path = failure.path ? failed.path.concat(failure.path) : failed.path;
  const field = joinPath(path);
  const code = failure.code ?? ruleCode;
  const params = paramsOf(failure, rule);
  // The cache knows neither the aliases and messages of nested schemas, nor a key from its value.
  const messageCache = !place.scope.outer && !isKey && isUsual(failure) ? place.messageCache : undefined;
  // A numbered rule is an object that each call supplies, so it may differ from the one that filled the cache.
  const ruleMayDiffer = messageCache !== undefined && typeof (place as Placed).rule === 'number';
  const cacheKey = ruleMayDiffer ? cacheKeyOf(code, params, rule) : undefined;
  let message = messageCache?.find(options, failure, path, field, cacheKey);
  if (message === undefined) {
    const name = failure.code === undefined ? place.name : undefined;
    const wording = wordFailure(
      options,
      {
        path,
        isKey,
        nested: nestedTexts(failed),
        code,
        name,
        failure,
        params,
        english: englishOf(rule),
        translations: translationsOf(rule),
      },
      value,
      (asked) => mapIndexes(failed, asked),
    );
    messageCache?.add(options, failure, path, field, wording, cacheKey);
    ({ message } = wording);
  }
  return new Violation(path, code, params, message, field);
}
