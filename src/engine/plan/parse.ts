import { locating, refuse } from '../../support/RuleDefinitionError';
import { ROOT_SCOPE, type Held, type Place, type Placed, type Scope } from '../../authoring/FieldNode';
import type { FullRule } from '../../authoring/FullRule';
import { parseFieldPath } from '../../authoring/Reference';
import { Composite } from '../../authoring/ruleSets';
import type { RuleTraits } from '../../authoring/traits';
import { joinPath, keyOf, WILDCARD, type Pattern } from '../../support/paths';
import { isList, isPlain, tagOf } from '../../support/values';
import {
  abilitiesOf,
  EXCLUDES,
  IS_FULL,
  IS_TYPE,
  isClass,
  isRuleObject,
  isStandardSchema,
  PREPARES_FIRST,
  TESTS,
  TRANSFORMS,
  WITHOUT_METHODS,
} from './abilities';
import { HasKeys } from './impliedRules';
import type { PlanEntry } from './nodes';
import { partsOf, Plan, type SchemaParts } from './Plan';

/** What gives rule strings their meaning. */
export interface RuleNames {
  /** Makes each rule of a pipe string, and hands it over with its name and the alias that was written for it. */
  read(text: string, use: (rule: unknown, name: string, alias: string | undefined) => void): void;
}

/** Whether rules are given by path, rather than for the value itself. */
export function isRuleMap(rules: unknown): rules is Record<string, unknown> {
  return isPlain(rules) && !isRuleObject(rules) && !isStandardSchema(rules);
}

function describeMistake(rule: unknown): string {
  if (typeof rule === 'function') {
    return isClass(rule)
      ? `${rule.name} is a class. Write new ${rule.name}().`
      : 'a function rule is (value, context) and returns its message; there is no fail() to call.';
  }
  if (rule instanceof RegExp) return 'wrap a RegExp in new Regex().';
  if (isPlain(rule))
    return 'a rule object needs passes() and message(). For nested fields use dotted paths or a Schema.';
  return `expected a rule string, a rule, a function or a Schema, but got ${tagOf(rule).toLowerCase()}.`;
}

function companionOf({ pattern, scope }: Place, twin: NonNullable<RuleTraits['twin']>): Pattern {
  const own = pattern.slice(scope.depth);
  const path =
    'path' in twin ? parseFieldPath(twin.path) : [...own.slice(0, -1), joinPath(own.slice(-1)) + twin.suffix];
  return [...pattern.slice(0, scope.depth), ...path];
}

/** Copies a plan's entries to below `place`; `hold` maps each of its slots to the new plan. */
export function graft(
  from: Plan,
  place: Place,
  firstOrder: number,
  hold: (slot: number) => Held,
  texts?: Held,
): PlanEntry[] {
  const depth = place.pattern.length;
  const moveHeld = (held: Held) => (typeof held === 'number' ? hold(held) : held);
  const moveScope = (scope: Scope): Scope =>
    scope.outer
      ? {
          depth: scope.depth + depth,
          outer: moveScope(scope.outer),
          texts: scope.texts === undefined ? undefined : moveHeld(scope.texts),
        }
      : { depth, outer: place.scope, texts };
  const move = (one: PlanEntry): PlanEntry => ({
    ...one,
    pattern: [...place.pattern, ...one.pattern],
    scope: moveScope(one.scope),
    order: firstOrder + one.order,
    ...('rule' in one && { rule: moveHeld(one.rule) }),
    ...('branches' in one && { branches: one.branches.map((branch) => branch.map(move)) }),
  });
  return from.entries.map(move);
}

/** Turns rules into entries. It must number the slots in the order in which `PlanCache` fills them. */
class Parser {
  readonly entries: PlanEntry[] = [];
  fieldCount = 0;
  #slots = 0;
  #openComposites = 0;
  /** What a string makes belongs to the plan, and takes no slot. */
  #isInString = false;

  constructor(private readonly names: RuleNames) {}

  /** Reads either a map of fields or the rules of the field at `place`. */
  readSet(rules: unknown, place: Place, into: PlanEntry[]): void {
    if (!isRuleMap(rules)) {
      into.push({ ...place, kind: 'field' });
      return locating(joinPath(place.pattern), undefined, () => this.#readRule(rules, place, into));
    }
    into.push({ ...place, kind: 'map' });
    // Paths in the arguments of a map's rules start at that map.
    const scope = place.pattern.length > 0 ? { depth: place.pattern.length, outer: place.scope } : place.scope;
    for (const path of Object.keys(rules)) {
      locating(path, undefined, () => {
        const pattern = [...place.pattern, ...parseFieldPath(path)];
        const [own, source]: [PlanEntry[], string] = [[], keyOf(pattern)];
        this.#readField(rules[path], pattern, scope, own);
        for (const one of own) into.push({ ...one, source });
      });
    }
  }

  #hold(object: object): Held {
    return this.#isInString ? object : this.#slots++;
  }

  #readField(rules: unknown, pattern: Pattern, scope: Scope, into: PlanEntry[]): void {
    const place = { pattern, scope, order: ++this.fieldCount };
    into.push({ ...place, kind: 'field' });
    this.#readRule(rules, place, into);
  }

  #readRule(rule: unknown, place: Place, into: PlanEntry[]): void {
    const parts = partsOf(rule);
    if (typeof rule === 'string') this.#readString(rule, place, into);
    else if (isList(rule)) for (const one of rule) this.#readRule(one, place, into);
    else if (parts) this.#readSchema(parts, place, into);
    else if (rule instanceof Composite) this.#readComposite(rule, place, into);
    else this.#addRule(rule, place, into);
  }

  #readString(text: string, place: Place, into: PlanEntry[]): void {
    const wasInString = this.#isInString;
    this.#isInString = true;
    this.names.read(text, (rule, name, alias) => this.#addRule(rule, { ...place, name: alias ?? name }, into, name));
    this.#isInString = wasInString;
  }

  #readSchema({ plan, slots, texts, unknownKeys }: SchemaParts, place: Place, into: PlanEntry[]): void {
    const heldTexts = this.#hold(texts);
    const held = slots.map((object) => this.#hold(object));
    into.push({ ...place, kind: 'schema', rule: heldTexts, plan });
    if (unknownKeys) into.push({ ...place, kind: 'policy', unknownKeys });
    for (const one of graft(plan, place, ++this.fieldCount, (slot) => held[slot]!, heldTexts)) into.push(one);
    this.fieldCount += plan.fieldCount;
  }

  #readComposite(composite: Composite, place: Place, into: PlanEntry[]): void {
    if (composite.mistake) refuse(composite.mistake);
    const rule = this.#hold(composite);
    if (composite.kind === 'keys') return this.#readKeys(composite.branches[0]![0], { ...place, rule }, into);
    this.#openComposites++;
    const branches = composite.branches.map((sets) =>
      sets.flatMap((set, at) => {
        const entries: PlanEntry[] = [];
        this.readSet(set, place, entries);
        return at === 0 ? entries : entries.map((one) => ({ ...one, isTag: true }));
      }),
    );
    this.#openComposites--;
    into.push({ ...place, kind: composite.kind, rule, branches });
  }

  #readKeys(rules: unknown, place: Placed, into: PlanEntry[]): void {
    const own: PlanEntry[] = [];
    this.#readField(rules, [...place.pattern, WILDCARD], place.scope, own);
    if (own.some((one) => one.kind === 'rule' && one.abilities & (PREPARES_FIRST | TRANSFORMS | EXCLUDES))) {
      refuse('keys() only checks keys. Rewrite them in a transform() beside it.');
    }
    if (own.some(({ kind }) => kind === 'hook')) refuse('an after() hook does not run on keys. Use a function rule.');
    const holder = new HasKeys();
    into.push({ ...place, kind: 'rule', rule: holder, abilities: abilitiesOf(holder)!, traits: holder.traits });
    into.push({ ...place, kind: 'keys', branches: [own.map((one) => ({ ...one, isTag: true }))] });
  }

  #addRule(rule: unknown, place: Place, into: PlanEntry[], code?: string): void {
    const abilities = abilitiesOf(rule) ?? refuse(describeMistake(rule));
    if (abilities & IS_TYPE && !(abilities & TESTS)) refuse('a TypeRule needs passes() or accepts().');
    const { traits, itemRules } = abilities & IS_FULL ? (rule as FullRule) : ({} as Partial<FullRule>);
    if (abilities & IS_FULL && !(abilities & ~WITHOUT_METHODS) && !traits && itemRules === undefined) {
      refuse(
        `${(rule as object).constructor.name || 'this FullRule'} would pass everything. Give it accepts(value, context); is that misspelt?`,
      );
    }
    into.push({ ...place, kind: 'rule', rule: this.#hold(rule as object), abilities, traits, code });
    if (itemRules !== undefined) this.#readField(itemRules, [...place.pattern, WILDCARD], place.scope, into);
    for (const key of traits?.demandedKeys ?? [])
      into.push({ ...place, kind: 'demanded', pattern: [...place.pattern, key] });
    if (!traits?.twin) return;
    const companion = { ...place, kind: 'companion', pattern: companionOf(place, traits.twin) } as const;
    into.push(companion);
    // The parent must know the companion field whichever branch of a choice is taken.
    if (this.#openComposites > 0) this.entries.push(companion);
  }
}

/** The place of the data itself. */
export const ROOT_PLACE: Place = { pattern: [], scope: ROOT_SCOPE, order: 0 };

/** Makes the plan of some rules, and throws `RuleDefinitionError` for any mistake in them. */
export function parseRules(rules: unknown, names: RuleNames): Plan {
  const parser = new Parser(names);
  parser.readSet(rules, ROOT_PLACE, parser.entries);
  return new Plan(parser.entries, parser.fieldCount);
}
