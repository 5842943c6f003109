import type { Pattern } from '../support/paths';
import { getOrCreate, readKey } from '../support/values';
import type { Failure } from './Failure';
import { en } from '../locales/en';
import type { PathTable } from './PathTable';
import { parseTemplate, type Template } from './placeholders';

/** The texts that one validation draws on. */
export interface Texts {
  readonly aliases?: PathTable | undefined;
  readonly messages?: PathTable | undefined;
  readonly kernelMessages?: PathTable | undefined;
  readonly locale?: PathTable | undefined;
}

/** The rules of one schema: where they stand in the data, and the texts that they brought along. */
export interface Scope extends Texts {
  readonly depth: number;
  readonly outer?: Scope | undefined;
}

/** What a template is looked up by. */
export interface MessageRequest {
  readonly path: Pattern;
  readonly scope: Scope;
  readonly code: string;
  /** The rule's name as it was written, which may be a synonym of its code. */
  readonly name: string | undefined;
  readonly failure: Failure;
}

/** Laravel's language files lack our own keys, and a near message beats one in the wrong language. */
const NEAREST_LARAVEL_KEY: Record<string, string> = {
  all: 'array',
  all_exist: 'exists',
  container: 'array',
  invalid: 'not_in',
  number: 'numeric',
  object: 'array',
  only_digits: 'regex',
  unique_items: 'distinct',
  unknown_key: 'prohibited',
};

const english = new Map<string, string>(Object.entries(en));
const parsed = new Map<string, Template>();

function keysFor(code: string, { variant, hint }: Failure): string[] {
  const keys = hint === undefined ? [] : [`hint.${hint}`];
  if (variant !== undefined) keys.push(`${code}.${variant}`);
  keys.push(code);
  return keys;
}

function findEnglish(keys: readonly string[]): string | undefined {
  for (const key of keys) if (english.has(key)) return english.get(key);
  return undefined;
}

function findForPath(table: PathTable | undefined, path: Pattern, keys: readonly string[]): string | undefined {
  return table && (table.findFirst(keys, path) ?? table.findFirst(keys));
}

/** Asks the schemas around a field, outermost first, each with the path as it knows it. */
export function askScopes(
  scope: Scope | undefined,
  path: Pattern,
  ask: (scope: Scope, path: Pattern) => string | undefined,
): string | undefined {
  if (scope?.outer === undefined) return undefined;
  return askScopes(scope.outer, path, ask) ?? ask(scope, path.slice(scope.depth));
}

function findCustom(texts: Texts, { path, scope, code, name, failure }: MessageRequest, keys: string[]) {
  const all = name === undefined || name === code ? keys : [...keysFor(name, failure), ...keys];
  const specific = texts.messages?.findFirst(all, path);
  const nested = specific ?? askScopes(scope, path, (inner, rest) => findForPath(inner.messages, rest, all));
  return nested ?? texts.messages?.findFirst(all);
}

function findTranslated(locale: PathTable | undefined, path: Pattern, keys: string[], code: string) {
  if (!locale) return undefined;
  const nearest = readKey(NEAREST_LARAVEL_KEY, code) as string | undefined;
  return locale.findFirst(keys, ['custom', ...path]) ?? locale.findFirst(nearest ? [...keys, nearest] : keys);
}

function findMessage(texts: Texts, request: MessageRequest): string | undefined {
  const { path, scope, failure } = request;
  const code = failure.key ?? request.code;
  const keys = keysFor(code, failure);
  const custom = findCustom(texts, request, failure.key ? [...keys, request.code] : keys);
  if (custom !== undefined) return custom;

  const builtIn = findEnglish(keys);
  const hasOwnMessage = failure.text !== undefined || failure.template !== undefined;
  const fromKernel =
    findForPath(texts.kernelMessages, path, keys) ??
    askScopes(scope, path, (inner, rest) => findForPath(inner.kernelMessages, rest, keys));
  if (builtIn !== undefined) {
    return fromKernel ?? (hasOwnMessage ? undefined : (findTranslated(texts.locale, path, keys, code) ?? builtIn));
  }
  // A package's message is the default for its rule, as English is for ours, so a locale outranks it.
  const found = (failure.untranslated ? undefined : findTranslated(texts.locale, path, keys, code)) ?? fromKernel;
  if (found !== undefined || hasOwnMessage) return found;
  return findMessage(texts, { ...request, code: 'invalid', name: undefined, failure: {} });
}

/** The template for a failure, or `undefined` when the rule's own finished message stands. */
export function findTemplate(texts: Texts, request: MessageRequest): Template | undefined {
  const message = findMessage(texts, request);
  if (message === undefined) {
    return request.failure.template === undefined ? undefined : parseTemplate(request.failure.template);
  }
  // Applications may build messages for each request, so the cache must not grow for ever.
  if (parsed.size > 2000) parsed.clear();
  return getOrCreate(parsed, message, () => parseTemplate(message));
}
