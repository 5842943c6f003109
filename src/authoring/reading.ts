import type { NestedTexts, Texts } from '../messages/templates';
import { WILDCARD, type PathSegment, type Pattern } from '../support/paths';
import { getOrCreate, keysOf, readKey } from '../support/values';
import type { FieldContext, Interpreter } from './FieldContext';
import type { Held, Place } from './FieldNode';
import type { Reference } from './Reference';

// How one field finds others: up through its parents to where its rules start, and down again.

/** A field, as far as reading needs it. */
export interface Readable extends FieldContext {
  readonly parent: Readable | undefined;
  readonly key: PathSegment | undefined;
  readonly place: Place;
  value: unknown;
  matches?: readonly FieldContext[] | undefined;
  readonly isKey?: boolean;
  readonly opened?: Readable | undefined;
  openAs(model: Readable): Readable;
  withValue(value: unknown): Readable;
  ruleIn<Rule>(held: Held): Rule;
  below(key: PathSegment, sent?: unknown): Readable;
  settle(decides: boolean): Readable;
  recall<Value>(key: unknown, create: () => Value): Value;
}

/** Short text is cheaper to read again than to remember. */
const isLarge = (value: unknown) => (typeof value === 'string' ? value.length > 256 : typeof value === 'object');

/** The field, or the one above it, at a depth of its plan. */
function above(field: Readable, depth: number): Readable {
  for (let at = field.place.pattern.length; at > depth; at--) field = field.parent!;
  return field;
}

/** The child field at `key`. With `decides` false, no `when` or `variant` branch is picked for it. */
export function childOf(parent: Readable, key: PathSegment, decides = true): Readable {
  const sent = readKey(parent.value, key);
  const open = () => parent.below(key, sent).settle(decides);
  // Preparing a large value takes a pass over it, which each row that reads it must not repeat.
  return isLarge(sent) ? parent.recall(`${decides}${key}`, open) : open();
}

/** The reference's path, with each wildcard replaced by the field's own index or key where there is one. */
function bind(field: Readable, { pattern, binds }: Reference): Pattern {
  const { pattern: own, scope } = field.place;
  let star = scope.depth - 1;
  return pattern.map((segment, position) => {
    const isBound = segment === WILDCARD && (binds?.(position, own.slice(scope.depth)) ?? true);
    const next = isBound ? own.indexOf(WILDCARD, star + 1) : -1;
    return next < 0 ? segment : above(field, (star = next) + 1).key!;
  });
}

/** The same field under the rules of the `anyOf` sets and the `lazy` schema that `own` is being checked by. */
function openLike(field: Readable, own: Readable | undefined): Readable {
  if (own?.opened === undefined) return own?.isKey ? field.openAs(own) : field;
  return openLike(field, own.opened).openAs(own);
}

/** Interprets all the values that a path with a wildcard matches, as one field. Each is read by the rules of `like`. */
export function gather<Result>(
  start: Readable,
  path: Pattern,
  interpret: Interpreter<Result>,
  decides = true,
  like?: Readable,
): Result {
  const matches: Readable[] = [];
  const models: (Readable | undefined)[] = [];
  for (let at = path.length, own = like; own && at > 0; own = outermost(own).parent) models[--at] = own;
  const collect = (field: Readable, at: number): void => {
    if (at < path.length) {
      for (const key of path[at] === WILDCARD ? keysOf(field.value) : [path[at] as PathSegment]) {
        collect(openLike(field.below(key).settle(decides), models[at]), at + 1);
      }
    } else if (field.value !== undefined) matches.push(field);
  };
  collect(start, 0);
  const many = (matches.at(-1) ?? start.below(0)).withValue(matches.map(({ value }) => value));
  many.matches = matches;
  return interpret(many, true);
}

/** The field whose `lazy` schema this one is the root of, or else itself. */
export function outermost<Own extends Pick<Readable, 'key'> & { readonly parent: Own | undefined }>(field: Own): Own {
  return field.key === undefined && field.parent ? outermost(field.parent) : field;
}

/** Calls `interpret` on the field at `path`. For a large value, the result is cached under `question`. */
function find<Result>(
  asker: Readable,
  start: Readable,
  path: Pattern,
  interpret: Interpreter<Result>,
  question?: object,
  like?: Readable,
): Result {
  // `context.get()` passes no `question` and picks no branches, or two `when` conditions could recurse forever.
  const decides = question !== undefined;
  let field = start;
  let at = 0;
  for (; at < path.length && path[at] !== WILDCARD; at++) {
    // The fields above the asker are settled already.
    let own: Readable | undefined = asker;
    while (own && own.parent !== field) own = own.parent;
    const key = path[at] as PathSegment;
    field = own && String(own.key) === String(key) ? own : childOf(field, key, decides);
  }
  const answer = () =>
    at < path.length ? gather(field, path.slice(at), interpret, decides, like) : interpret(field, false);
  if (!question || !isLarge(field.value)) return answer();
  return getOrCreate(
    field.recall(asker.place, () => new Map<object, Result>()),
    question,
    answer,
  );
}

const scopeRoot = (field: Readable) => above(field, field.place.scope.depth);

/** Interprets the field that a reference means. */
export function read<Result>(asker: Readable, reference: Reference, interpret: Interpreter<Result>): Result {
  return find(asker, scopeRoot(asker), bind(asker, reference), interpret, reference);
}

/** The value of the field that a reference means. */
export function peek(asker: Readable, reference: Reference): unknown {
  return find(asker, scopeRoot(asker), bind(asker, reference), ({ value }) => value);
}

/** Interprets the matches of a field's own path, within the innermost schema in which it has a wildcard above it. */
export function readPeers<Result>(
  asker: Readable,
  interpret: Interpreter<Result>,
  field = asker,
  below: Pattern = [],
): Result {
  const { pattern } = field.place;
  let { scope } = field.place;
  while (scope.outer && !pattern.includes(WILDCARD, scope.depth)) scope = scope.outer;
  const [start, path] = [above(field, scope.depth), [...pattern.slice(scope.depth), ...below]];
  if (start.parent && !path.includes(WILDCARD)) return readPeers(asker, interpret, start.parent, path);
  return find(asker, start, path, interpret, asker.place.pattern, asker);
}

/** The path from the root of the data that a reference means. */
export function pathOf(asker: Readable, reference: Reference): Pattern {
  return [...scopeRoot(asker).path, ...bind(asker, reference)];
}

/** The texts of the nested schemas around a field, outermost first. */
export function nestedTexts(field: Readable): NestedTexts[] {
  const nested: NestedTexts[] = [];
  for (let { scope } = field.place; scope.outer; scope = scope.outer) {
    if (scope.texts !== undefined)
      nested.unshift([field.ruleIn<Texts>(scope.texts), above(field, scope.depth).path.length]);
  }
  const outside = above(field, 0).parent;
  return outside ? [...nestedTexts(outside), ...nested] : nested;
}
