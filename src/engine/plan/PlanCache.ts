import { refuse } from '../../support/RuleDefinitionError';
import type { FullRule } from '../../authoring/FullRule';
import { Composite } from '../../authoring/ruleSets';
import { getOrCreate, isList } from '../../support/values';
import { abilitiesOf, IS_FULL } from './abilities';
import type { PlanEntry } from './nodes';
import { isRuleMap } from './parse';
import { partsOf, type Plan } from './Plan';

/** The entries of all cached plans together; with its closures and its code, each takes up to some 2 kB. */
const MAX_SIZE = 30_000;
/** A plan counts as at least this many, which bounds their number at 500. */
const LEAST_SIZE = 60;
/** The arguments in a long rule string take as much room as an entry for each so many characters. */
const CHARACTERS_PER_ENTRY = 32;
const MAX_NESTING = 64;
/** Trie tokens for structure. They are negative so as not to collide with ability bits. */
const [MAP, LIST, END, MISTAKE] = [-1, -2, -3, -4];

const traitTexts = new WeakMap<object, string>();

/** A node in a trie of the rules seen so far; each path, rule string or set of abilities is one token. */
class TrieNode<Kept> {
  // Most nodes have one child, which is stored here to avoid a Map.
  token: unknown = undefined;
  next: TrieNode<Kept> | undefined = undefined;
  others: Map<unknown, TrieNode<Kept>> | undefined = undefined;
  kept: Kept | undefined = undefined;

  follow(token: unknown): TrieNode<Kept> {
    if (this.token === token && this.next) return this.next;
    if (this.next)
      return getOrCreate((this.others ??= new Map<unknown, TrieNode<Kept>>()), token, () => new TrieNode());
    this.token = token;
    return (this.next = new TrieNode());
  }
}

function followRule<Kept>(node: TrieNode<Kept>, rule: unknown, slots: object[], nesting: number): TrieNode<Kept> {
  if (typeof rule === 'string') return node.follow(rule);
  if (++nesting > MAX_NESTING) refuse(`rules nest at most ${MAX_NESTING} deep.`);
  if (isList(rule)) {
    node = node.follow(LIST);
    for (let at = 0; at < rule.length; at++) node = followRule(node, rule[at], slots, nesting);
    return node.follow(END);
  }

  const parts = partsOf(rule);
  if (parts) {
    slots.push(parts.texts, ...parts.slots);
    return node.follow(parts.plan).follow(parts.unknownKeys);
  }
  slots.push(rule as object);
  if (rule instanceof Composite) {
    node = node.follow(rule.mistake ? MISTAKE : rule.constructor);
    for (const sets of rule.branches)
      node = sets.reduce<TrieNode<Kept>>((at, set) => followSet(at, set, slots, nesting), node).follow(END);
    return node.follow(rule.constructor);
  }

  const abilities = abilitiesOf(rule) ?? MISTAKE;
  node = node.follow(abilities);
  if (abilities < 0 || !(abilities & IS_FULL)) return node;
  const { traits, itemRules } = rule as FullRule;
  node = node.follow(traits && getOrCreate(traitTexts, traits, () => JSON.stringify(traits)));
  return itemRules === undefined ? node.follow(END) : followRule(node, itemRules, slots, nesting);
}

function followSet<Kept>(node: TrieNode<Kept>, rules: unknown, slots: object[], nesting: number): TrieNode<Kept> {
  if (!isRuleMap(rules)) return followRule(node, rules, slots, nesting);
  node = node.follow(MAP);
  for (const path in rules) {
    const rule = rules[path];
    if (typeof rule === 'string') node = node.follow(path).follow(rule);
    else if (Object.hasOwn(rules, path)) node = followRule(node.follow(path), rule, slots, nesting);
  }
  return node.follow(END);
}

/** The length of all the paths and strings in some rules. */
function charactersIn(rules: unknown): number {
  if (typeof rules === 'string') return rules.length;
  const parts = isList(rules)
    ? rules
    : rules instanceof Composite
      ? rules.branches
      : isRuleMap(rules)
        ? Object.entries(rules)
        : [];
  return parts.reduce<number>((sum, part) => sum + charactersIn(part), 0);
}

function countEntries(all: readonly PlanEntry[]): number {
  return all.reduce((sum, one) => sum + 1 + ('branches' in one ? countEntries(one.branches.flat()) : 0), 0);
}

/**
 * Finds what was made for rules of the same shape: the same paths and strings, and objects of the same abilities.
 * The objects themselves may hold a request's state, so it keeps none.
 */
export class PlanCache<Kept extends { readonly plan: Plan }> {
  #start = new TrieNode<Kept>();
  #size = 0;

  /** What `create` made for rules of this shape; their objects are added to `slots`. */
  get(rules: unknown, slots: object[], create: (rules: unknown) => Kept): Kept {
    const end = followSet(this.#start, rules, slots, 0);
    if (end.kept) return end.kept;
    if (this.#size > MAX_SIZE) {
      this.clear();
      return this.get(rules, [], create);
    }
    // Counted first, since rules that throw have left their node too.
    this.#size += LEAST_SIZE + charactersIn(rules) / CHARACTERS_PER_ENTRY;
    const kept = create(rules);
    this.#size += Math.max(0, countEntries(kept.plan.entries) - LEAST_SIZE);
    return (end.kept = kept);
  }

  /** Forgets everything, for when the meaning of a name has changed. */
  clear(): void {
    this.#start = new TrieNode();
    this.#size = 0;
  }
}
