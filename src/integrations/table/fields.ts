import { declaredCheckOf } from '../../authoring/readDeclaration';
import type { FieldTraits } from '../../authoring/traits';
import type { Lazy } from '../../engine/compose/lazy';
import { BY_BATCH, TESTS } from '../../engine/plan/abilities';
import type { PlanEntry, PlanNode } from '../../engine/plan/nodes';
import type { SchemaParts } from '../../engine/plan/Plan';
import { labelFor } from '../../messages/wording';
import type { Settings } from '../../options/settings';
import { joinPath, keyOf, startsWith, WILDCARD, type Pattern } from '../../support/paths';

// All that a table needs to know of its rules.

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
  /** Its value is in the output; a field that other rules only read has none. */
  readonly hasRules: boolean;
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

const withBranches = (entries: readonly PlanEntry[]): PlanEntry[] =>
  entries.flatMap((one) => ('branches' in one ? [one, ...withBranches(one.branches.flat())] : one));

/** The other fields that a rule reads, as `required_if` does; they need no rules of their own to have a column. */
function fieldsReadBy(entry: PlanEntry, slots: SchemaParts['slots'], traits: FieldTraits): Pattern[] {
  if (entry.kind !== 'rule') return [];
  const { rule, pattern, scope } = entry;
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

/** A schema at some path of a row: the table's own, or one that `lazy()` gives. */
interface PlacedSchema extends Pick<SchemaParts, 'plan' | 'slots'> {
  readonly start: Pattern;
  /** The nodes on the way to `start`. */
  readonly above: readonly (PlanNode | undefined)[];
}

/** A schema and those that it has behind `lazy()`. One that refers to itself is followed once. */
function withLazies(schema: PlacedSchema, followed: readonly Lazy[]): PlacedSchema[] {
  const { plan, slots, start, above } = schema;
  const below = withBranches(plan.entries).flatMap((one) => {
    if (one.kind !== 'lazy') return [];
    const lazy = (typeof one.rule === 'number' ? slots[one.rule] : one.rule) as Lazy;
    if (followed.includes(lazy)) return [];
    const way = nodesTo(plan.root, one.pattern.map(String));
    // A schema in a branch, or of a field that may be absent, does not hold for every row.
    const nodes = plan.entries.includes(one) && (way.length === 0 || isRequired(way)) ? way : [undefined];
    const inner = { ...lazy.resolve()[1], start: [...start, ...one.pattern], above: [...above, ...nodes] };
    return withLazies(inner, [...followed, lazy]);
  });
  return [schema, ...below];
}

const patternsDeclaredIn = ({ plan, start }: PlacedSchema): Pattern[] =>
  withBranches(plan.entries).map(({ pattern }) => [...start, ...pattern]);

const patternsReadIn = ({ plan, slots, start }: PlacedSchema): Pattern[] =>
  withBranches(plan.entries)
    .flatMap((one) => fieldsReadBy(one, slots, plan.root.traits))
    .map((pattern) => [...start, ...pattern]);

const isBatchRule = (one: PlanEntry) => one.kind === 'rule' && (one.abilities & TESTS) === BY_BATCH;

/** Reads from a plan which columns it knows. */
export function outlineOf({ plan, slots }: SchemaParts, settings: Settings): TableOutline {
  const schemas = withLazies({ plan, slots, start: [], above: [] }, []);
  const declared = schemas.flatMap(patternsDeclaredIn);
  const paths = new Map<string, string[]>();
  for (const pattern of [...declared, ...schemas.flatMap(patternsReadIn)]) {
    const wildcard = pattern.indexOf(WILDCARD);
    const named = pattern.slice(0, wildcard < 0 ? undefined : wildcard).map(String);
    for (let length = 1; length <= named.length; length++)
      paths.set(keyOf(named.slice(0, length)), named.slice(0, length));
  }
  const isGroup = (path: string[]) =>
    [...paths.values()].some((one) => one.length > path.length && startsWith(one, path));

  const fields = [...paths.values()].map((path): TableField => {
    const holders = schemas.filter(({ start }) => start.every((key, at) => key === path[at]));
    const ways = holders.map(({ plan: { root }, start, above }) =>
      start.length < path.length ? [...above, ...nodesTo(root, path.slice(start.length))] : [...above, root],
    );
    const traits = ways.flatMap((nodes) => nodes.at(-1)?.traits ?? []);
    return {
      path,
      key: joinPath(path),
      label: labelFor(settings, path, []),
      // The columns below a group can fill it.
      isRequired: ways.some(isRequired) && !isGroup(path),
      hasRules: declared.some((pattern) => path.every((key, at) => key === pattern[at])),
      isText: traits.some(({ types }) => types.string),
      isDate: traits.some(({ types, dateFormats }) => types.date && !dateFormats),
      keepsSpaces: ways.flat().some((node) => node?.traits.untrimmed),
    };
  });
  const roots = schemas.filter(({ start }) => start.length === 0).map((schema) => schema.plan.root);
  const policy = roots.findLast((root) => root.unknownKeys)?.unknownKeys ?? settings.unknownKeys;
  return {
    fields,
    otherColumns: roots.some((root) => root.each) ? 'keep' : policy,
    hasBatchRules: schemas.some((schema) => withBranches(schema.plan.entries).some(isBatchRule)),
  };
}
