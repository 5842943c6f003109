import type { UnknownKeys } from '../../options/CallOptions';
import type { FieldNode, Place, Placed } from '../../authoring/FieldNode';
import type { RuleTraits } from '../../authoring/traits';
import type { EmptyValues } from './emptyValues';

/** A rule as a plan knows it. */
export interface RuleEntry extends Placed {
  readonly abilities: number;
  readonly traits?: RuleTraits | undefined;
  /** The name that made it, which is the code of a rule without one of its own. */
  readonly code?: string | undefined;
}

/** What `pick`, `omit`, `partial` and `extend` need to know about an entry. */
interface Marks {
  /** Belongs to a `variant`'s tag or to `keys()`, so `pick`, `omit` and `partial` leave it unchanged. */
  readonly isTag?: boolean;
  /** The path, as `keyOf` spells it, of the entry in the rules that it came from. */
  readonly source?: string;
  /** Its field was left out: it is neither checked nor output, but other fields still read it by these rules. */
  readonly isSilent?: boolean;
}

/** One thing that the rules say; they are parsed into a flat list of these. */
export type PlanEntry = Marks &
  (
    | (Place & { readonly kind: 'field' | 'map' | 'companion' | 'optional' | 'demanded' })
    | (Place & { readonly kind: 'policy'; readonly unknownKeys: UnknownKeys })
    // A nested schema starts here. `rule` is the slot of its settings, and its own slots follow that one.
    | (Placed & {
        readonly kind: 'schema';
        readonly plan: { readonly entries: readonly PlanEntry[]; readonly root: PlanNode };
      })
    | (Placed & { readonly kind: 'hook' })
    | (RuleEntry & { readonly kind: 'rule' })
    | (Placed & {
        readonly kind: 'choice' | 'alternatives' | 'lazy' | 'keys';
        readonly branches: readonly (readonly PlanEntry[])[];
      })
  );

/** A rule of a node. */
export interface Step extends RuleEntry {
  /** Its rank among the node's rules as they were written. */
  readonly position: number;
  /** The rule sets of an `anyOf`. */
  readonly sets: readonly PlanNode[] | undefined;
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

/** Rules that the data picks, which must happen before the node's rules are known. */
export interface Choice extends Placed {
  readonly branchCount: number;
  readonly nodeFor: (branch: number) => PlanNode;
}

/** One segment of the tree that the walk follows; its meaning never changes. */
export interface PlanNode extends FieldNode {
  readonly choice: Choice | undefined;
  readonly empty: EmptyValues;
  /** The rules below it only name keys, so the items of a list would be dropped unchecked. */
  readonly needsObject: boolean;
  /** Whether a value must be prepared, or rules picked, before it is tested. */
  readonly needsSettling: boolean;
  /** Every rule, as written. */
  readonly rules: readonly Step[];
  /** The rules that test, in the order in which they run. */
  readonly steps: readonly Step[];
  readonly implicitSteps: readonly Step[];
  readonly exclusions: readonly Step[];
  readonly casters: readonly Step[];
  readonly transforms: readonly Step[];
  /** The transforms and the `after` hooks, in the order in which they get the finished output. */
  readonly finishers: readonly (Placed & { readonly kind: string })[];
  readonly mayWait: boolean;
  readonly children: readonly Child[];
  readonly childByKey: ReadonlyMap<string, Child>;
  readonly each: PlanNode | undefined;
  /** The rules for the keys themselves, one node for each `keys()`. */
  readonly keyNodes: readonly PlanNode[];
  /** The dotted paths of the named fields that lie two or more levels below it. */
  readonly nestedPaths: readonly string[];
  /** It has fields below it that only a `lazy`, an `anyOf` or a branch that the data picks knows. */
  readonly hidesFields: boolean;
  /** Some child has rules below it. */
  readonly hasGrandchildren: boolean;
  /** All that the rules say at and below it, from which descriptions tell which nested schema said what. */
  readonly entries: readonly PlanEntry[];
  readonly companionKeys: ReadonlySet<string>;
}
