import { locating } from '../../support/RuleDefinitionError';
import type { Texts } from '../../messages/templates';
import type { UnknownKeys } from '../../options/CallOptions';
import { nameIn } from '../../authoring/FieldNode';
import { codeOf, type FullRule } from '../../authoring/FullRule';
import type { FieldTraits } from '../../authoring/traits';
import { joinPath, type Pattern } from '../../support/paths';

import { VERIFIES } from './abilities';
import { withBranches } from './knownFields';
import type { PlanEntry, PlanNode, Step } from './nodes';
import { buildNode } from './tree';

/** What a schema brings along when it is nested in another. */
export interface SchemaParts {
  readonly plan: Plan;
  readonly slots: readonly object[];
  readonly texts: Texts;
  readonly unknownKeys: UnknownKeys | undefined;
}

/** The key under which a schema shows its parts. */
export const PARTS = /* @__PURE__ */ Symbol('parts');

/** The key under which a validator shows its parts; with `PARTS` it would count as a schema. */
export const VALIDATOR_PARTS = /* @__PURE__ */ Symbol('validator parts');

/** The parts of a value that is a schema. */
export function partsOf(value: unknown): SchemaParts | undefined {
  return (value as { [PARTS]?: SchemaParts } | null | undefined)?.[PARTS];
}

/** Calls `onNode` for each node, building the branches of choices so that their mistakes throw early. */
function eachNode(node: PlanNode, branch: number, onNode: (node: PlanNode) => void, isFirst = true): void {
  const { choice } = node;
  if (choice) {
    // All the branches of a field's first choice, but not every combination with its later ones.
    for (let at = 0; at < choice.branchCount; at++) {
      if (isFirst || at === Math.min(branch, choice.branchCount - 1)) eachNode(choice.nodeFor(at), at, onNode, false);
    }
    return;
  }
  onNode(node);
  const below = [
    ...node.children.map((child) => child.node),
    node.each,
    ...node.keyNodes,
    ...node.rules.flatMap(({ sets }) => sets),
  ];
  for (const inner of below) if (inner) eachNode(inner, branch, onNode, isFirst);
}

/** The entries that the plans derived from one may have together; each plan counts as at least a hundredth. */
const MOST_DERIVED = 10_000;

/** Rules as an immutable tree. It holds no object of the caller's; those come with each call, in slots. */
export class Plan {
  readonly root: PlanNode;
  readonly hasHooks: boolean;
  /** Whether it has an `after` hook, or a `lazy` schema that could. */
  readonly mayHaveHooks: boolean;

  readonly #derived = new Map<unknown, Plan>();
  #derivedSize = 0;
  readonly #toVerify: [Step, FieldTraits][] = [];

  constructor(
    readonly entries: readonly PlanEntry[],
    readonly fieldCount: number,
  ) {
    this.root = buildNode(entries, 0, undefined);
    const kinds = withBranches(entries).map(({ kind }) => kind);
    this.hasHooks = kinds.includes('hook');
    this.mayHaveHooks = this.hasHooks || kinds.includes('lazy');
    eachNode(this.root, 0, ({ rules, traits }) => {
      for (const step of rules) {
        if (!(step.abilities & VERIFIES)) continue;
        if (typeof step.rule === 'number') this.#toVerify.push([step, traits]);
        else this.#verifyRule(step.rule as FullRule, step, traits);
      }
    });
  }

  /** A plan that is made from this one, once for each key. */
  derive(key: unknown, create: () => Plan): Plan {
    const known = this.#derived.get(key);
    if (known) return known;
    if (this.#derivedSize > MOST_DERIVED) {
      this.#derived.clear();
      this.#derivedSize = 0;
    }
    const plan = create();
    this.#derived.set(key, plan);
    this.#derivedSize += Math.max(plan.entries.length, MOST_DERIVED / 100);
    return plan;
  }

  /** Throws for an object whose arguments do not fit its field. */
  verify(slots: readonly object[]): void {
    for (const [step, traits] of this.#toVerify) this.#verifyRule(slots[step.rule as number] as FullRule, step, traits);
  }

  #verifyRule(rule: FullRule, step: Step, traits: FieldTraits): void {
    const { pattern, scope } = step;
    const hasRules = (other: { readonly pattern: Pattern }) => {
      const path = joinPath([...pattern.slice(0, scope.depth), ...other.pattern]);
      return this.entries.some((entry) => joinPath(entry.pattern) === path);
    };
    locating(joinPath(pattern), codeOf(rule), () => rule.verify!({ traits, name: nameIn(step), hasRules }));
  }
}
