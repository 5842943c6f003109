import { parseFieldPath } from '../../authoring/Reference';
import { ErrorBag, ValidationException } from '../../messages/ErrorBag';
import { ROOT_KEY, WILDCARD, type PathSegment } from '../../support/paths';
import { isList, readKey } from '../../support/values';
import { allOf, type Predicates } from './combinators';

/** Gives the messages of what is wrong with a value; it also works as a rule in `setRules()`. */
export type FunctionalCheck = { check(value: unknown): string | readonly string[] | null | undefined }['check'] & {
  // Written as a method, whose parameter may be narrower.
  /** Set when it must also run on a field that is absent. */
  readonly implicit?: boolean;
};

/** One check, or a list of them. */
export type FunctionalSchema = FunctionalCheck | readonly FunctionalCheck[];

/** A check that always gives a list. */
export type MessageCheck = ((value: unknown) => string[]) & { readonly implicit: boolean };

function bind(text: string, predicates: Predicates, pick: (value: unknown) => unknown[]): MessageCheck {
  if (typeof text !== 'string' || text === '') throw new TypeError('The message comes first, as text.');
  const holds = allOf(predicates);
  return Object.assign((value: unknown) => (holds(...pick(value)) ? [] : [text]), { implicit: holds.implicit });
}

/** Binds a message to predicates, which must all hold for the value. */
export function message(text: string, predicates: Predicates): MessageCheck {
  return bind(text, predicates, (value) => [value]);
}

/** Binds a message to predicates, each of which gets the values of the keys; a key may be a dotted path. */
export function rule(text: string, keyOrKeys: string | readonly string[], predicates: Predicates): MessageCheck {
  const paths = [keyOrKeys].flat().map(parseFieldPath);
  if (paths.some((path) => path.includes(WILDCARD)))
    throw new TypeError('rule() takes no wildcards. Use is("all:...").');
  return bind(text, predicates, (value) => (paths as PathSegment[][]).map((path) => path.reduce(readKey, value)));
}

function messagesOf(check: FunctionalCheck, value: unknown): readonly string[] {
  const result: unknown = check(value) ?? [];
  if (typeof result === 'string' || isList(result)) return [result].flat() as string[];
  throw new TypeError('A check gives messages. Wrap a predicate in message() or rule().');
}

/** Makes one check of many. */
export function plato(schema: FunctionalSchema): MessageCheck {
  const checks = [schema].flat();
  if (checks.some((check) => typeof check !== 'function')) throw new TypeError('A check must be a function.');
  const implicit = checks.some((check) => check.implicit);
  return Object.assign((value: unknown) => checks.flatMap((check) => messagesOf(check, value)), { implicit });
}

/** The messages of the checks that a value fails, or `[]`. */
export function validate(value: unknown, schema: FunctionalSchema): string[] {
  return plato(schema)(value);
}

/** What `assert` throws; its message is the first failing one, and `errors()` holds them all. */
export class PlatoException extends ValidationException {
  override name = 'PlatoException';
}

/** Throws a `PlatoException` unless the value is valid. */
export function assert(value: unknown, schema: FunctionalSchema): void {
  const errors = new ErrorBag();
  for (const text of validate(value, schema)) errors.add(ROOT_KEY, text);
  if (errors.isNotEmpty()) throw new PlatoException(errors);
}
