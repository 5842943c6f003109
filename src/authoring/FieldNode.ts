import type { MessageCache } from '../messages/MessageCache';
import type { UnknownKeys } from '../options/CallOptions';
import type { Pattern } from '../support/paths';
import { mergeTraits, type FieldTraits } from './traits';

// The part of a plan that a `Field` reads. It stands here so that a rule can be called without any plan.

/** A rule object that the plan owns, or the index in `slots` of one that the caller supplies. */
export type Held = object | number;

/** The rules of one map or schema; the paths in their arguments start where it stands. */
export interface Scope {
  readonly depth: number;
  readonly outer?: Scope | undefined;
  /** The aliases and messages of a nested schema. */
  readonly texts?: Held | undefined;
}

/** Where a rule was declared. */
export interface Place {
  /** The path from the root of the plan. */
  readonly pattern: Pattern;
  readonly scope: Scope;
  /** The rank of the field among all fields, which violations are sorted by. */
  readonly order: number;
  /** The rule's name as it was written. */
  readonly name?: string | undefined;
  /** Set for a rule whose messages may be cached. */
  readonly messageCache?: MessageCache | undefined;
}

/** A rule, with where it was declared. */
export interface Placed extends Place {
  readonly rule: Held;
}

/** One call that prepares a value. */
export interface Preparer {
  readonly rule: Held;
  /** Where the rule was declared, which decides what its paths mean. */
  readonly place?: Place;
  readonly method: 'prepare' | 'prepareForm';
  /** It is asked about an absent value too. */
  readonly isImplicit: boolean;
}

/** The rules for one segment of a path. */
export interface FieldNode {
  readonly place: Place;
  readonly traits: FieldTraits;
  /** Set by `partial()`: an absent field is skipped, and gets no default. */
  readonly isOptional: boolean;
  /** Set when the data decides which rules hold; its rule picks a branch. */
  readonly choice: (Placed & { readonly nodeFor: (branch: number) => FieldNode }) | undefined;
  readonly preparers: readonly [json: readonly Preparer[], form: readonly Preparer[]];
  readonly casters: readonly Placed[];
  /** The rules that are asked only once a `TypeRule` that casts has passed. */
  readonly afterCast: readonly Place[] | undefined;
  /** The `TypeRule` that casts is async, so other fields see the value uncast. */
  readonly castWaits: boolean;
  /** Schemas that walk the value with plans of their own. */
  readonly lazies: readonly Placed[];
  readonly measurer: Placed | undefined;
  readonly exclusions: readonly Placed[];
  /** Whether its rules let an item of a list be a hole. */
  readonly allowsHole: boolean;
  /** Whether an item that was sent can be missing from the output. */
  readonly mayVanish: boolean;
  /** It has rules, but none that look below it, so nothing else would leave out its blank items. */
  readonly holdsUncheckedItems: boolean;
  /** The rules for every item or key that has none of its own. */
  readonly each: FieldNode | undefined;
  /** Whether the field itself was given rules, rather than only the fields below it. */
  readonly isDeclared: boolean;
  /** Its rules; an `anyOf` has a node for each of its sets. */
  readonly rules: readonly (Placed & { readonly sets: readonly FieldNode[] | undefined })[];
  /** The keys that have rules of their own. */
  readonly children: readonly { readonly key: string }[];
  readonly childByKey: ReadonlyMap<string, unknown>;
  /** The `unknownKeys` option of the nearest nested schema that sets one. */
  readonly unknownKeys: UnknownKeys | undefined;
  /** The node whose rules hold for a key. */
  readonly childNode: (key: string | number) => FieldNode | undefined;
}

/** The scope of the rules that a `Validator` or `Schema` was given directly. */
export const ROOT_SCOPE: Scope = { depth: 0 };

/** The node of every field that has no rules. */
export const NO_RULES: FieldNode = {
  place: { pattern: [], scope: ROOT_SCOPE, order: 0 },
  traits: /* @__PURE__ */ mergeTraits([]),
  isOptional: false,
  choice: undefined,
  preparers: [[], []],
  casters: [],
  afterCast: undefined,
  castWaits: false,
  lazies: [],
  measurer: undefined,
  exclusions: [],
  allowsHole: true,
  mayVanish: false,
  holdsUncheckedItems: false,
  each: undefined,
  isDeclared: false,
  rules: [],
  children: [],
  childByKey: /* @__PURE__ */ new Map(),
  unknownKeys: undefined,
  childNode: () => undefined,
};

/** The last name in a pattern. */
export function nameIn({ pattern, scope }: Place): string | undefined {
  return pattern.slice(scope.depth).findLast((key): key is string => typeof key === 'string' && /\D/.test(key));
}
