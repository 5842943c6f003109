import { declaredCheckOf } from '../../authoring/readDeclaration';
import type { FieldTraits } from '../../authoring/traits';
import { BY_BATCH, TESTS } from '../../engine/plan/abilities';
import type { Declaration, PlanNode } from '../../engine/plan/nodes';
import type { SchemaParts } from '../../engine/plan/Plan';
import { labelFor } from '../../messages/wording';
import type { Settings } from '../../options/settings';
import { joinPath, keyOf, startsWith, WILDCARD, type Pattern } from '../../support/paths';

// All that a table needs to know of its rules. No other file here reads the plan.

/** A field that a column can fill. */
export interface TableField {
  /** One key, or more for a nested field of a `Schema`. */
  readonly path: readonly string[];
  /** The dotted path. */
  readonly key: string;
  /** Its alias, or else its key. */
  readonly label: string;
  /** Without its column, every row would fail. */
  readonly isRequired: boolean;
  readonly isText: boolean;
  /** It takes a date as ISO text. */
  readonly isDate: boolean;
  readonly keepsSpaces: boolean;
}

/** What the rules ask of a table. */
export interface TableOutline {
  readonly fields: readonly TableField[];
  /** What becomes of a column that fills no field; `keep` also where a `*` gives it rules. */
  readonly otherColumns: Settings['unknownKeys'];
  readonly hasBatchRules: boolean;
}

const withBranches = (declarations: readonly Declaration[]): Declaration[] =>
  declarations.flatMap((one) => ('branches' in one ? [one, ...withBranches(one.branches.flat())] : one));

/** The other fields that a rule reads, as `required_if` does; they need no rules of their own to have a column. */
function fieldsReadBy(declaration: Declaration, slots: SchemaParts['slots'], traits: FieldTraits): Pattern[] {
  if (declaration.kind !== 'rule') return [];
  const { rule, pattern, scope } = declaration;
  const { when, comparisons = [] } = declaredCheckOf(typeof rule === 'number' ? slots[rule] : rule, traits) ?? {};
  const references = [...(when?.references ?? []), ...comparisons.flatMap(({ field }) => field ?? [])];
  return references.map((reference) => [...pattern.slice(0, scope.depth), ...reference.pattern]);
}

/** The nodes on the way to a path, as far as they hold for every row. */
function nodesTo(root: PlanNode, path: readonly string[]): (PlanNode | undefined)[] {
  let node: PlanNode | undefined = root;
  return path.map((key) => (node = node?.childByKey.get(key)?.whenAbsent));
}

function mayBeLeftOut(node: PlanNode | undefined): boolean {
  if (!node) return true;
  const hasDefault = node.preparers[0].some(({ isImplicit }) => isImplicit);
  return hasDefault || node.traits.sometimes === true || node.isOptional || !!node.choice || node.exclusions.length > 0;
}

function isRequired(nodes: readonly (PlanNode | undefined)[]): boolean {
  if (nodes.some(mayBeLeftOut) || nodes.slice(0, -1).some((node) => node!.traits.nullable)) return false;
  return nodes.at(-1)!.traits.demandsKey === true;
}

/** Reads from a plan which columns it knows. */
export function outlineOf({ plan: { root, declarations }, slots }: SchemaParts, settings: Settings): TableOutline {
  const all = withBranches(declarations);
  const paths = new Map<string, string[]>();
  for (const pattern of [
    ...all.map((one) => one.pattern),
    ...all.flatMap((one) => fieldsReadBy(one, slots, root.traits)),
  ]) {
    const wildcard = pattern.indexOf(WILDCARD);
    const named = pattern.slice(0, wildcard < 0 ? undefined : wildcard).map(String);
    for (let length = 1; length <= named.length; length++)
      paths.set(keyOf(named.slice(0, length)), named.slice(0, length));
  }
  const isGroup = (path: string[]) =>
    [...paths.values()].some((one) => one.length > path.length && startsWith(one, path));

  const fields = [...paths.values()].map((path): TableField => {
    const nodes = nodesTo(root, path);
    const traits = nodes.at(-1)?.traits;
    return {
      path,
      key: joinPath(path),
      label: labelFor(settings, path, []),
      // The columns below a group can fill it.
      isRequired: isRequired(nodes) && !isGroup(path),
      isText: traits?.types.string === true,
      isDate: traits?.types.date === true && !traits.dateFormats,
      keepsSpaces: nodes.some((node) => node?.traits.untrimmed),
    };
  });
  return {
    fields,
    otherColumns: root.each || root.lazies.length > 0 ? 'keep' : (root.unknownKeys ?? settings.unknownKeys),
    hasBatchRules: all.some((one) => one.kind === 'rule' && (one.abilities & TESTS) === BY_BATCH),
  };
}
