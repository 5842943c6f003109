import type { JsonSchema } from '../../authoring';
import type { Place } from '../../authoring/FieldNode';
import type { Lazy } from '../../engine/compose/lazy';
import { EXCLUDES, PREPARES, PREPARES_FIRST, TRANSFORMS } from '../../engine/plan/abilities';
import type { PlanEntry, PlanNode } from '../../engine/plan/nodes';
import type { Settings } from '../../options/settings';
import { describedSchemasAt, isInside, withoutId, type NestedSchema } from '../nestedSchemas';
import { objectIn } from '../planRules';
import { isClosed } from './containers';
import type { Context, Describe } from './context';
import type { Definitions } from './Definitions';
import { intersect, typesOf, typesOfBranches } from './keywords';

/** A whole schema with its `meta`; the context holds its slots and what it does with unknown keys. */
export function describeSchema(root: PlanNode, { meta }: Settings, context: Context, describe: Describe): JsonSchema {
  return { ...describe(root, { ...context, root }).schema, ...withoutId(meta) };
}

/** Refers to the definition of a schema with an `id`. */
export function referToNamed(root: PlanNode, settings: Settings, context: Context, describe: Describe): JsonSchema {
  const { definitions, unknownKeys, isOutput, isStrict } = context;
  const closesObjects = isStrict || unknownKeys === 'reject' || (unknownKeys === 'strip' && isOutput);
  const write = () => describeSchema(root, settings, context, describe);
  return definitions.referTo(settings, closesObjects, write, settings.meta!.id);
}

/** Refers to the schema of a `lazy` that stands among the rules of `node`. */
export function referToLazy(lazy: Lazy, node: PlanNode, context: Context, describe: Describe): JsonSchema {
  const [own, { plan, slots }] = lazy.resolve();
  const settings = own.texts as Settings;
  if (settings.meta?.id && !context.sharesOutput) {
    const unknownKeys = own.unknownKeys ?? node.unknownKeys ?? context.unknownKeys;
    return referToNamed(own.plan.root, settings, { ...context, slots: own.slots, unknownKeys }, describe);
  }
  // Derived schemas share their slots, so it takes the plan too to tell one from another.
  const form = context.sharesOutput ? plan.root : plan;
  const write = () => describeSchema(plan.root, settings, { ...context, slots }, describe);
  return context.definitions.referTo(own.slots, form, write);
}

/** Whether a rule can only refuse more values, so that what the other rules of its field say stays true. */
function onlyRestricts(one: PlanEntry): boolean {
  if (one.kind !== 'rule') return one.kind === 'field' || one.kind === 'map';
  const changes = PREPARES | PREPARES_FIRST | EXCLUDES | TRANSFORMS;
  return !(one.abilities & changes || one.traits?.nullable || one.traits?.sometimes);
}

/** Whether the definition of a nested schema is still true with the rules that stand beside it. */
function holdsBeside(nested: NestedSchema, beside: readonly PlanEntry[], node: PlanNode, context: Context): boolean {
  const depth = node.place.pattern.length;
  const { childByKey, each, choice } = nested.plan.root;
  return beside.every((one) => {
    if (one.pattern.length === depth) return one.kind !== 'choice';
    const key = one.pattern[depth];
    const isDefined = childByKey.has(key as string);
    if (isClosed(node, context)) return isDefined && one.isTag;
    const isNewKey = typeof key === 'string' && !isDefined && !each && !choice;
    return isNewKey || onlyRestricts(one);
  });
}

/** A field whose nested schema is described by a definition. */
export interface NamedPart {
  /** The field without the rules of that schema. */
  readonly rest: PlanNode;
  readonly reference: JsonSchema;
  /** The field takes null, which the definition alone does not. */
  readonly takesNull: boolean;
}

/**
 * The field with a `$ref` in place of the rules of its nested schema, if that has an `id`.
 * `inline` is the description of the field with those rules written out.
 */
export function withReference(
  node: PlanNode,
  inline: JsonSchema,
  context: Context,
  describe: Describe,
): NamedPart | undefined {
  const [nested] = describedSchemasAt(node, context.slots).find(([, { id }]) => id) ?? [];
  // Many tools look for `properties` at the root.
  if (!nested || node === context.root || context.sharesOutput) return undefined;
  const isBeside = (one: Place) => one !== nested && !isInside(one, nested);
  const entries = node.entries.filter(isBeside);
  if (!holdsBeside(nested, entries, node, context)) return undefined;

  const own = {
    ...context,
    slots: context.slots.slice((nested.rule as number) + 1),
    unknownKeys: node.unknownKeys ?? context.unknownKeys,
  };
  const reference = referToNamed(nested.plan.root, objectIn(nested.rule, context.slots), own, describe);
  const rest: PlanNode = {
    ...node,
    // Any other schema at this field is written out.
    entries: [],
    choice: undefined,
    rules: node.rules.filter(isBeside),
    steps: node.steps.filter(isBeside),
    implicitSteps: node.implicitSteps.filter(isBeside),
    casters: node.casters.filter(isBeside),
    transforms: node.transforms.filter(isBeside),
    lazies: node.lazies.filter(isBeside),
    children: node.children.filter((child) => child.node.entries.some(isBeside)),
    each: node.each?.entries.some(isBeside) ? node.each : undefined,
  };
  const isNullDefined = nested.plan.root.empty.blank && rest.steps.length === 0;
  return { rest, reference, takesNull: !isNullDefined && typesOfBranches(inline).includes('null') };
}

/** Drops what a named definition already says from beside a reference to it; one that is left alone needs no `allOf`. */
export function simplifyReference(schema: JsonSchema, definitions: Definitions): JsonSchema {
  const definition = definitions.schemas.get(definitions.idIn(schema)!);
  if (!definition) return schema;
  const branches = (definition.oneOf ?? [definition]) as JsonSchema[];
  const { type } = branches[0]!;
  const { allOf, ...beside } = intersect([schema, type ? { type } : {}]);
  const isImplied = (keyword: string, value: unknown) =>
    keyword === 'type'
      ? !beside.properties && String(typesOf(beside)) === String(type)
      : branches.every((one) => one[keyword] === value || (keyword === 'minProperties' && value === 1 && one.required));
  const kept = Object.entries(beside).filter(([keyword, value]) => !isImplied(keyword, value));
  return kept.length === 0 ? (allOf as JsonSchema[])[0]! : { allOf, ...Object.fromEntries(kept) };
}
