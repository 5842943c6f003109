import type { DeclaredCheck } from '../../authoring/DeclaredCheck';
import { Field } from '../../authoring/Field';
import { declaredCheckOf } from '../../authoring/readDeclaration';
import { BY_STANDARD, TESTS } from '../../engine/plan/abilities';
import type { PlanNode } from '../../engine/plan/nodes';
import { ROOT_PLACE } from '../../engine/plan/parse';
import { buildNode } from '../../engine/plan/tree';
import { WILDCARD, type PathSegment } from '../../support/paths';
import { isIndex, isRecord, readKey } from '../../support/values';
import type { RowOrder } from './formData';

/**
 * One way in which the rules of a field can turn out. A form is drawn before its data is known, so a field has a case
 * for each branch of a `when`, a `variant` or an `anyOf` on the way to it.
 */
export interface Case {
  readonly field: Field<PlanNode>;
  /** The rules may not run at all: the field can be excluded, or another set of an `anyOf` can pass. */
  readonly isConditional: boolean;
  /** A field above this one can be left out of a form, and these rules with it. */
  readonly mayBeSkipped: boolean;
  /** It lies below a field that takes any key. */
  readonly isOpen: boolean;
}

const withoutRules = () => buildNode([{ ...ROOT_PLACE, kind: 'field' }], 0, undefined);

function withNode(one: Case, node: PlanNode): Case {
  const { run, parent, key, slots, sent } = one.field;
  return { ...one, field: new Field(run, parent, key, slots, node, sent) };
}

const MOST_COMBINATIONS = 64;

/** Takes the same branch of each remaining choice. That leaves combinations out, so no rule counts as certain. */
function decideAlike(one: Case, branch: number): Case {
  const { choice } = one.field.node;
  if (!choice) return { ...one, isConditional: true };
  return decideAlike(withNode(one, choice.nodeFor(Math.min(branch, choice.branchCount - 1))), branch);
}

/** A case for each combination of the branches of a field's choices, of which each doubles their number. */
function decide(one: Case, combinations = 1): Case[] {
  const { choice, exclusions } = one.field.node;
  if (!choice) return [exclusions.length > 0 ? { ...one, isConditional: true } : one];
  return Array.from({ length: choice.branchCount }, (_, at) =>
    combinations < MOST_COMBINATIONS
      ? decide(withNode(one, choice.nodeFor(at)), combinations * choice.branchCount)
      : decideAlike(one, at),
  ).flat();
}

/** The cases of the whole form. */
export const rootCases = (field: Field<PlanNode>): Case[] =>
  decide({ field, isConditional: false, mayBeSkipped: false, isOpen: false });

/** The cases of the rule sets of a field's `anyOf`. */
export function setsOf(one: Case): Case[] {
  const sets = one.field.node.rules.flatMap((step) => step.sets ?? []);
  return sets.flatMap((set) => decide(withNode({ ...one, isConditional: true }, set)));
}

/** A list's rows count by position, as they do in messages. */
function segmentFor({ traits, value }: Field<PlanNode>, key: string, order: RowOrder): PathSegment {
  const isInMap = !traits.types.list && isRecord(value) && readKey(value, key) !== undefined;
  return isIndex(key) && !isInMap && !traits.types.object ? order.positionOf(value, key) : key;
}

/** A `variant` adds an empty wildcard beside a tag that it does not know, and that names no field. */
const isPlaceholder = ({ place, rules, choice, lazies }: PlanNode, parent: PlanNode) =>
  place.pattern.at(-1) === WILDCARD && rules.length + lazies.length === 0 && !choice && parent.children.length > 0;

/** Another library's schema may know any key, and a list or an object without rules below it keeps all that it holds. */
function takesAnyKey({ rules, traits, lazies }: PlanNode): boolean {
  if (rules.some(({ abilities }) => (abilities & TESTS) === BY_STANDARD)) return true;
  const hasRulesBelow = traits.hasChildren || lazies.length > 0 || rules.some(({ sets }) => sets);
  return !hasRulesBelow && (traits.types.list || traits.types.object || traits.types.container) === true;
}

function casesBelowOne(above: Case, key: string, order: RowOrder): Case[] {
  const { field } = above;
  const { childByKey, each, lazies, empty, place } = field.node;
  const isOpen = above.isOpen || takesAnyKey(field.node);
  const own = childByKey.get(key)?.node ?? (each && !isPlaceholder(each, field.node) ? each : undefined);
  const node = own ?? (isOpen ? withoutRules() : undefined);
  if (!node) {
    const opened = lazies.flatMap(({ rule }) =>
      decide({ ...above, mayBeSkipped: true, field: field.ruleIn(rule).open(field) as Field<PlanNode> }),
    );
    return casesBelow([...opened, ...setsOf(above)], key, order);
  }
  const segment = segmentFor(field, key, order);
  return decide({
    field: new Field(field.run, field, segment, field.slots, node, readKey(field.value, key)),
    isConditional: above.isConditional,
    mayBeSkipped:
      above.mayBeSkipped ||
      node === each ||
      (place.pattern.length > 0 && (!empty.absent.visitsChildren || hasDefault(field.node))),
    isOpen,
  });
}

/** The cases of the field under a key; none where it has no rules. */
export function casesBelow(above: readonly Case[], key: string, order: RowOrder): Case[] {
  const found = above.map((one) => casesBelowOne(one, key, order));
  // A branch that does not know the field takes any value for it.
  const isConditional = found.some((cases) => cases.length === 0);
  return found.flat().map((one) => (isConditional ? { ...one, isConditional } : one));
}

/** Whether a rule such as `default` fills the field when it is absent. */
export const hasDefault = ({ preparers }: PlanNode): boolean => preparers[0].some(({ isImplicit }) => isImplicit);

/** What the rules of a field declare. */
export function checksOf({ field }: Case): DeclaredCheck[] {
  return field.node.rules.flatMap(({ rule }) => declaredCheckOf(field.ruleIn<object>(rule), field.traits) ?? []);
}

/** How the rules change posted text before they check it; `other` also stands for a change that is not declared. */
export function changesOf({ field }: Case): NonNullable<DeclaredCheck['prepares']>[] {
  return field.node.preparers[1].flatMap(({ rule, isImplicit }) => {
    const check = declaredCheckOf(field.ruleIn<object>(rule), field.traits);
    // Like `default`, such a rule is there to fill an absent field.
    return isImplicit && check ? [] : (check?.prepares ?? 'other');
  });
}
