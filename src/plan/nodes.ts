import type { Scope } from '../messages/templates';
import type { UnknownKeys } from '../options';
import type { Pattern } from '../support/paths';
import type { Check, Field } from '../rule/FieldContext';
import type { FieldTraits } from '../rule/traits';

/** Where a rule was declared. */
export interface Place {
  /** The path from the root of the data. */
  readonly pattern: Pattern;
  readonly scope: Scope;
  /** The rank of the field among all fields, which errors are sorted by. */
  readonly order: number;
  /** The rule's name as it was written. */
  readonly name?: string | undefined;
}

/** One declaration; a set of rules is parsed into a flat list of them. */
export type Entry = Place &
  (
    | { readonly kind: 'field' | 'map' | 'twin' }
    | { readonly kind: 'policy'; readonly unknownKeys: UnknownKeys }
    | { readonly kind: 'check'; readonly check: Check }
    | { readonly kind: 'when'; readonly holds: (field: Field) => boolean; readonly branches: readonly Entry[][] }
    | { readonly kind: 'anyOf'; readonly branches: readonly Entry[][] }
  );

/** A check in its place, with its flags copied so that the walk reads one shape. */
export interface Step extends Place {
  readonly check: Check;
  readonly test: Check['test'];
  readonly position: number;
  readonly isAsync: boolean;
  readonly endsField: boolean;
}

/** A key that has rules of its own. */
export interface Child {
  readonly key: string;
  /** Set for a key such as `constructor`, which every object seems to have. */
  readonly isInherited: boolean;
  readonly position: number;
  /** Its own rules together with those of a wildcard beside it. */
  readonly node: PlanNode;
  /** Its own rules alone, because a wildcard matches only keys that exist. */
  readonly whenAbsent: PlanNode;
}

/** A `when` that must be decided before the node's rules are known. */
export interface Choice extends Place {
  readonly holds: (field: Field) => boolean;
  readonly nodeFor: (holds: boolean) => PlanNode;
}

/** One segment of the tree that the walk follows; it never changes. */
export interface PlanNode {
  readonly place: Place;
  readonly depth: number;
  readonly traits: FieldTraits;
  /** Whether the field itself was given rules, rather than only the fields below it. */
  readonly isDeclared: boolean;
  readonly choice: Choice | undefined;
  readonly exclusions: readonly Step[];
  readonly steps: readonly Step[];
  /** The rule sets of each `anyOf`. */
  readonly alternatives: readonly (readonly PlanNode[])[];
  readonly implicitSteps: readonly Step[];
  /** Rules that test nothing but have something to say in a JSON Schema. */
  readonly annotations: readonly Step[];
  readonly mayWait: boolean;
  readonly hasPreparers: boolean;
  readonly children: readonly Child[];
  readonly childByKey: ReadonlyMap<string, Child>;
  /** The rules for every other item or key. */
  readonly each: PlanNode | undefined;
  readonly twinKeys: ReadonlySet<string>;
  /** Set below a nested schema that chose for itself. */
  readonly unknownKeys: UnknownKeys | undefined;
}

/** The node whose rules hold for a key. */
export function childNode(node: PlanNode | undefined, key: string | number): PlanNode | undefined {
  return node && ((node.children.length > 0 ? node.childByKey.get(String(key))?.node : undefined) ?? node.each);
}

/** The scope of the rules that a `Validator` or `Schema` was given directly. */
export const ROOT_SCOPE: Scope = { depth: 0 };
