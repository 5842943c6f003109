import { locating, refuse } from '../errors/RuleDefinitionError';
import type { Scope, Texts } from '../messages/templates';
import type { UnknownKeys } from '../options';
import type { RuleFunction } from '../rule/Rule';
import { AnyOf, When } from '../ruleSets';
import { joinPath, WILDCARD, type Pattern } from '../support/paths';
import { isList, isPlain, isThenable, tagOf } from '../support/values';
import type { Check, Field } from '../rule/FieldContext';
import { checkFromFunction, checkFromObject, isRuleObject } from './abilities';
import { ROOT_SCOPE, type Entry, type Place } from './nodes';
import { parseFieldPath } from '../rule/Reference';
import type { Vocabulary } from './Vocabulary';

/** A set of rules after parsing. */
export interface ParsedRules {
  readonly entries: readonly Entry[];
  readonly fieldCount: number;
}

/** What a schema brings along when it is nested in another. */
export interface Nestable {
  readonly parsed: ParsedRules;
  readonly texts: Texts;
  readonly unknownKeys: UnknownKeys | undefined;
}

/** The schemas that may stand as rules. */
export const nestables = new WeakMap<object, Nestable>();

const MAX_NESTING = 64;

function conditionOf({ condition }: When): (field: Field) => boolean {
  if (typeof condition === 'boolean') return () => condition;
  if (typeof condition !== 'function') refuse('the condition of when() must be a function or a boolean.');
  return (field) => {
    // Conditions read keys of the data, and `null` as the data must not make them throw.
    const result = condition((field.data ?? {}) as never, field.snapshot());
    if (isThenable(result)) throw new TypeError('The condition of when() cannot be async. Use an async rule.');
    return Boolean(result);
  };
}

function describeMistake(rule: unknown): string {
  if (rule instanceof RegExp) return 'wrap a RegExp in new Regex().';
  if (isPlain(rule))
    return 'a rule object needs passes() and message(). For nested fields use dotted paths or a Schema.';
  return `expected a rule string, a rule, a function or a Schema, but got ${tagOf(rule).toLowerCase()}.`;
}

class Parser {
  readonly entries: Entry[] = [];
  fieldCount = 0;
  #nesting = 0;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** Reads either a map of fields or the rules of the field at `place`. */
  readSet(rules: unknown, place: Place, into: Entry[]): Entry[] {
    if (!isPlain(rules) || isRuleObject(rules)) {
      into.push({ ...place, kind: 'field' });
      locating(joinPath(place.pattern), undefined, () => this.#readRule(rules, place, into));
      return into;
    }
    into.push({ ...place, kind: 'map' });
    // Paths in the arguments of a map's rules start at that map.
    const scope = place.pattern.length > 0 ? { depth: place.pattern.length, outer: place.scope } : place.scope;
    for (const path of Object.keys(rules)) {
      locating(path, undefined, () =>
        this.#readField(rules[path], [...place.pattern, ...parseFieldPath(path)], scope, into),
      );
    }
    return into;
  }

  #readField(rules: unknown, pattern: Pattern, scope: Scope, into: Entry[]): void {
    const place = { pattern, scope, order: ++this.fieldCount };
    into.push({ ...place, kind: 'field' });
    this.#readRule(rules, place, into);
  }

  #readRule(rule: unknown, place: Place, into: Entry[]): void {
    if (++this.#nesting > MAX_NESTING) refuse(`rules nest at most ${MAX_NESTING} deep.`);
    const nestable = nestables.get(rule as object);
    if (typeof rule === 'string') this.#readString(rule, place, into);
    else if (isList(rule)) for (const one of rule) this.#readRule(one, place, into);
    else if (nestable) this.#graft(nestable, place, into);
    else if (rule instanceof When) {
      into.push({
        ...place,
        kind: 'when',
        holds: conditionOf(rule),
        branches: this.#readBranches(rule.branches, place),
      });
    } else if (rule instanceof AnyOf) {
      const { sets } = rule as AnyOf;
      if (sets.length === 0) refuse('anyOf() needs at least one set of rules.');
      into.push({ ...place, kind: 'anyOf', branches: this.#readBranches(sets, place) });
    } else this.#addCheck(this.#toCheck(rule, undefined), place, into);
    this.#nesting--;
  }

  #readBranches(sets: readonly unknown[], place: Place): Entry[][] {
    return sets.map((set) => this.readSet(set, place, []));
  }

  #readString(text: string, place: Place, into: Entry[]): void {
    for (const written of locating(undefined, text, () => this.vocabulary.split(text))) {
      locating(undefined, written.text, () => {
        const check = this.#toCheck(this.vocabulary.create(written), written.name);
        this.#addCheck(check, { ...place, name: written.alias ?? written.name }, into);
      });
    }
  }

  #toCheck(rule: unknown, name: string | undefined): Check {
    if (typeof rule === 'function') return checkFromFunction(rule as RuleFunction, name);
    if (isRuleObject(rule)) return checkFromObject(rule, name);
    return refuse(name ? 'its factory must return a rule or a function rule.' : describeMistake(rule));
  }

  #addCheck(check: Check, place: Place, into: Entry[]): void {
    const { pattern, scope } = place;
    into.push({ ...place, kind: 'check', check });
    if (check.itemRules !== undefined) this.#readField(check.itemRules, [...pattern, WILDCARD], scope, into);
    if (check.twin) {
      const twin = [...pattern.slice(0, scope.depth), ...check.twin(pattern.slice(scope.depth))];
      // The parent must know the twin whichever branch of a `when` is taken.
      for (const entries of new Set([into, this.entries])) entries.push({ ...place, kind: 'twin', pattern: twin });
    }
  }

  /** Copies the entries of a nested schema to below a field. */
  #graft({ parsed, texts, unknownKeys }: Nestable, place: Place, into: Entry[]): void {
    const depth = place.pattern.length;
    const firstOrder = this.fieldCount + 1;
    const moveScope = (scope: Scope): Scope =>
      scope.outer
        ? { ...scope, depth: scope.depth + depth, outer: moveScope(scope.outer) }
        : { ...texts, depth, outer: place.scope };
    const move = (entry: Entry): Entry => ({
      ...entry,
      pattern: [...place.pattern, ...entry.pattern],
      scope: moveScope(entry.scope),
      order: firstOrder + entry.order,
      ...('branches' in entry && { branches: entry.branches.map((branch) => branch.map(move)) }),
    });
    if (unknownKeys) into.push({ ...place, kind: 'policy', unknownKeys });
    for (const entry of parsed.entries) into.push(move(entry));
    this.fieldCount = firstOrder + parsed.fieldCount;
  }
}

/** Turns rules into a flat list of entries, and throws `RuleDefinitionError` for any mistake in them. */
export function parseRules(rules: unknown, vocabulary: Vocabulary): ParsedRules {
  const parser = new Parser(vocabulary);
  parser.readSet(rules, { pattern: [], scope: ROOT_SCOPE, order: 0 }, parser.entries);
  return { entries: parser.entries, fieldCount: parser.fieldCount };
}
