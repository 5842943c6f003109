import type { ViolationParams } from './Violation';
import type { CallOptions } from '../options/CallOptions';
import type { Pattern } from '../support/paths';
import { readKey } from '../support/values';
import { boundedCache } from '../support/boundedCache';
import type { Message } from './catalogue';
import { ENGINE_ENGLISH } from './english';
import type { Failure } from './Failure';
import { pickLanguage } from './language';
import type { PathTable } from './PathTable';
import { choosePlurals, parseTemplate, type Template } from './placeholders';

/** The options that the messages of one validation are written from. */
export interface Texts {
  readonly aliases?: PathTable | undefined;
  readonly messages?: PathTable | undefined;
  readonly kernelMessages?: PathTable | undefined;
  readonly locale?: PathTable | undefined;
  readonly labels?: CallOptions['labels'];
  /** The language tag that numbers are written in. */
  readonly inputLocale?: string | undefined;
  /** The messages of every rule that has a name, for `violate()`. */
  readonly english?: English | undefined;
}

/** Whether any option may change a message from the rule's own English. */
export const hasTables = (texts: Texts): boolean =>
  (texts.aliases ?? texts.messages ?? texts.kernelMessages ?? texts.locale ?? texts.labels) !== undefined;

/** The language of the locale's catalogue. */
export const languageOf = ({ locale }: Texts): string => locale?.text(['$language']) ?? 'en';

/** The texts of a nested schema, and how many segments of a path lead to it. */
export type NestedTexts = readonly [Texts, number];

/** The English messages of a rule, by key. */
export type English = Readonly<Record<string, string>>;

/** The messages of a rule in other languages: by key, and then by language tag. */
export type Translations = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** What a message is looked up by. */
export interface MessageRequest {
  readonly path: Pattern;
  /** Set when the last key of the path failed, rather than the value under it. */
  readonly isKey?: boolean | undefined;
  /** Outermost first. */
  readonly nested: readonly NestedTexts[];
  readonly code: string;
  /** The rule's name as it was written, which may be a synonym of its code. */
  readonly name: string | undefined;
  readonly failure: Failure;
  readonly params: ViolationParams;
  /** The messages of the rule that failed. */
  readonly english: English | undefined;
  readonly translations?: Translations | undefined;
}

/** What a failure has for a placeholder. */
export const argumentOf = ({ failure, params }: MessageRequest, name: string): unknown =>
  readKey(failure.words, name) ?? readKey(params, name);

/** Laravel's language files lack our own keys, and a near message beats one in the wrong language. */
const NEAREST_LARAVEL_KEY: Record<string, string> = {
  all: 'array',
  all_exist: 'exists',
  container: 'array',
  invalid: 'not_in',
  number: 'numeric',
  object: 'not_in',
  only_digits: 'regex',
  unique_items: 'distinct',
  unknown_key: 'prohibited',
};

const parseOnce = /* @__PURE__ */ boundedCache(2000, parseTemplate);

function keysFor(code: string, { variant, hint }: Failure): string[] {
  const keys = hint === undefined ? [] : [`hint.${hint}`];
  if (variant !== undefined) keys.push(`${code}.${variant}`);
  keys.push(code);
  return keys;
}

function findEnglish(keys: readonly string[], ...tables: (English | undefined)[]): string | undefined {
  for (const key of keys) for (const table of tables) if (table && Object.hasOwn(table, key)) return table[key];
  return undefined;
}

function findForPath(table: PathTable | undefined, path: Pattern, keys: readonly string[]): Message | undefined {
  return table && (table.findFirst(keys, path) ?? table.findFirst(keys));
}

/** Asks the schemas around a field, outermost first, each with the path as it knows it. */
export function askNested<Found>(
  nested: readonly NestedTexts[],
  path: Pattern,
  ask: (texts: Texts, path: Pattern) => Found | undefined,
): Found | undefined {
  let found: Found | undefined;
  for (const [texts, depth] of nested) found ??= ask(texts, path.slice(depth));
  return found;
}

function findCustom(texts: Texts, { path, nested }: MessageRequest, all: string[]) {
  return (
    texts.messages?.findFirst(all, path) ??
    askNested(nested, path, (inner, rest) => findForPath(inner.messages, rest, all)) ??
    texts.messages?.findFirst(all)
  );
}

/** The placeholders that the built-in rules fill from their arguments. */
const ARGUMENT = /\B:(?:min|max|size|values?|other|date|format|digits|decimal|encoding)\b/g;

/** Passes over a message that names an argument which the failure lacks, as that of `in` does for `violate('in')`. */
function ifFillable<Found extends Message>(message: Found | undefined, request: MessageRequest): Found | undefined {
  const needed = typeof message === 'string' ? message.match(ARGUMENT) : null;
  return needed?.some((written) => argumentOf(request, written.slice(1)) === undefined) ? undefined : message;
}

function findTranslated(texts: Texts, request: MessageRequest, keys: string[], code: string) {
  const { locale } = texts;
  if (!locale) return undefined;
  const nearest = readKey(NEAREST_LARAVEL_KEY, code) as string | undefined;
  let found =
    locale.findFirst(keys, ['custom', ...request.path]) ??
    ifFillable(locale.findFirst(nearest ? [...keys, nearest] : keys), request);
  for (const key of keys) found ??= pickLanguage(request.translations?.[key], languageOf(texts));
  return found;
}

function findMessage(texts: Texts, request: MessageRequest): Message | undefined {
  const { path, nested, failure } = request;
  const code = failure.key ?? request.code;
  const keys = keysFor(code, failure);
  const { name = request.code } = request;
  const written = name === request.code ? keys : [...keysFor(name, failure), ...keys];
  const custom = findCustom(texts, request, failure.key ? [...written, request.code] : written);
  if (custom !== undefined) return custom;

  const english = findEnglish(keys, request.english, ENGINE_ENGLISH, texts.english);
  // A rule that fails under its own code has the arguments of its own message.
  const builtIn = request.english && failure.code === undefined ? english : ifFillable(english, request);
  const hasOwnMessage = failure.text !== undefined || failure.template !== undefined;
  const fromKernel =
    findForPath(texts.kernelMessages, path, written) ??
    askNested(nested, path, (inner, rest) => findForPath(inner.kernelMessages, rest, written));
  if (builtIn !== undefined) {
    return fromKernel ?? (hasOwnMessage ? undefined : (findTranslated(texts, request, keys, code) ?? builtIn));
  }
  // A package's message is the default for its rule, as English is for ours, so a locale outranks it.
  const found = (failure.untranslated ? undefined : findTranslated(texts, request, keys, code)) ?? fromKernel;
  if (found !== undefined || hasOwnMessage) return found;
  return failure.fallback ?? findMessage(texts, { ...request, code: 'invalid', name: undefined, failure: {} });
}

/** The template for a failure, or `undefined` when the rule's own finished message stands. */
export function findTemplate(texts: Texts, request: MessageRequest): Template | Exclude<Message, string> | undefined {
  const { failure } = request;
  const hasNoOverride =
    (failure.text ?? failure.template) !== undefined && request.nested.length === 0 && !hasTables(texts);
  const message = (hasNoOverride ? undefined : findMessage(texts, request)) ?? failure.template;
  if (typeof message !== 'string') return message;
  // A key that a locale lacks falls back to English, and then to its plurals too.
  const isEnglish =
    !texts.locale ||
    message ===
      findEnglish(keysFor(failure.key ?? request.code, failure), request.english, ENGINE_ENGLISH, texts.english);
  const language = isEnglish ? 'en' : languageOf(texts);
  const chosen = choosePlurals(message, language, (name) => argumentOf(request, name));
  // A message that the rule itself wrote may quote the input, which must not stay in memory.
  return message === (failure.template ?? failure.fallback) ? parseTemplate(chosen) : parseOnce(chosen);
}
