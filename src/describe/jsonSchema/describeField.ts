import type { JsonSchema } from '../../authoring';
import { BY_STANDARD, IS_IMPLICIT, IS_TYPE, PREPARES_FIRST, TESTS } from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { metaOf } from '../nestedSchemas';
import { demandsKey, objectIn } from '../planRules';
import { describeChoice } from './branches';
import { holdsAtCast } from './castFields';
import { describeChildren, describeKeys, isClosed } from './containers';
import type { Context, Described } from './context';
import { intersect, withoutAllOf } from './keywords';
import { referToLazy, withReference, type NamedPart } from './references';
import { keywordsOf } from './ruleKeywords';
import { beforePreparing, orNull, orText } from './spellings';

/** The JSON Schema of a field, and whether its parent must have it. */
export function describeField(node: PlanNode, context: Context): Described {
  const inline = describeValue(node, context);
  const named = withReference(node, inline.schema, context, describeField);
  const own = named?.rest ?? node;
  const value = named ? describeValue(own, context, named).schema : inline.schema;
  const takesText = node.traits.parsesText && !context.isOutput && !context.isStrict && !own.choice;
  const schema: JsonSchema = { ...(takesText ? orText(value) : value), ...metaOf(own, context.slots) };
  // `partial()` also keeps a default from being filled in.
  if (node.isOptional) delete schema.default;
  return { schema, isRequired: inline.isRequired && !node.isOptional };
}

function describeValue(node: PlanNode, context: Context, named?: NamedPart): Described {
  if (node.choice) return describeChoice(node, context, describeField);
  // An excluded field may hold anything.
  if (node.exclusions.length > 0) return { schema: {}, isRequired: false };
  const converter = context.isOutput ? converterOf(node) : undefined;
  return converter ? describeConverted(converter, node, context) : describeRules(node, context, named);
}

/** The rule that gives a field an output of another kind than its other rules describe. */
function converterOf({ transforms, steps, casters }: PlanNode): Step | undefined {
  return (
    transforms.at(-1) ??
    steps.findLast(({ abilities }) => (abilities & TESTS) === BY_STANDARD) ??
    casters.find(
      ({ abilities, traits }) =>
        abilities & IS_TYPE && !traits?.numeric && !traits?.boolean && traits?.type !== 'number',
    )
  );
}

function describeConverted(converter: Step, node: PlanNode, context: Context): Described {
  // The keys that the field's own rules give are laid over the output of another library.
  const isMixed = (converter.abilities & TESTS) === BY_STANDARD && (node.traits.hasChildren || context.sharesOutput);
  const schema = isMixed ? {} : keywordsOf(converter, node, context);
  const hasDefault = node.rules.some(
    (step) => step.abilities & PREPARES_FIRST && 'default' in keywordsOf(step, node, context),
  );
  return {
    schema: node.empty.blank ? orNull(schema, context) : schema,
    isRequired: hasDefault || demandsKey(node, context.slots),
  };
}

/** What all the rules of a field, and those below it, say together. */
function describeRules(node: PlanNode, context: Context, named: NamedPart | undefined): Described {
  const { traits, empty } = node;
  const presence = node.implicitSteps.map((step) => keywordsOf(step, node, context));
  const others = [
    ...node.steps.filter(({ abilities }) => !(abilities & IS_IMPLICIT)),
    ...node.rules.filter(({ abilities }) => !(abilities & TESTS)),
  ];
  // A named definition says itself what container it is, and whether that is closed.
  const hasChildren = named ? node.children.length > 0 || node.each : traits.hasChildren;
  const children = hasChildren
    ? describeChildren(node, context, describeField, !named && isClosed(node, context))
    : undefined;

  // Each `lazy` and each `anyOf` adds keys of its own to the output.
  const keySources = node.lazies.length + node.rules.filter(({ sets }) => sets).length;
  const sharing = context.isOutput && (keySources > 1 || children) ? { ...context, sharesOutput: true } : context;
  const parts = [
    ...others.map((step) =>
      step.sets
        ? { anyOf: step.sets.map((set) => describeField(set, keySources > 1 ? sharing : context).schema) }
        : keywordsOf(step, node, context),
    ),
    ...node.lazies.map(({ rule }) => referToLazy(objectIn(rule, context.slots), node, sharing, describeField)),
    ...node.keyNodes.map((keyNode) => describeKeys(keyNode, context, describeField)),
    ...(named ? [named.reference] : []),
    ...(children ? [children.schema] : []),
  ];

  const takesNull =
    named?.takesNull ?? (empty.null?.rules === 'implicit' && presence.every(({ type }) => type === undefined));
  const holds = holdsAtCast([...parts, ...presence], traits, context.isOutput);
  const own = beforePreparing(intersect(parts.filter(holds)), node, context);
  const schema = withoutAllOf(
    intersect([takesNull ? orNull(withoutAllOf(own), context) : own, ...presence.filter(holds)]),
  );
  // The output holds a default as it was parsed, not as it was written.
  if (traits.parsesText && context.isOutput && 'default' in schema) schema.default = undefined;
  const isNeeded = demandsKey(node, context.slots) || children?.isRequired === true;
  return { schema, isRequired: 'default' in schema ? context.isOutput : isNeeded };
}
