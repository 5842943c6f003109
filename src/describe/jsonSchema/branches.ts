import type { JsonSchema } from '../../authoring';
import type { Variant } from '../../engine/compose/variant';
import type { PlanNode } from '../../engine/plan/nodes';
import { metaOf } from '../nestedSchemas';
import { objectIn } from '../planRules';
import type { Context, Describe, Described } from './context';

/** The union of the branches of a `when` or a `variant`. */
export function describeChoice(node: PlanNode, context: Context, describe: Describe): Described {
  const { rule, branchCount, nodeFor } = node.choice!;
  const branches = Array.from({ length: branchCount }, (_, at) => describe(nodeFor(at), context));
  const isRequired = branches.every((branch) => branch.isRequired);
  // The field's own `meta` stands once above the branches.
  const above: JsonSchema = { ...metaOf(node, context.slots) };
  const schemas = branches.map(({ schema }) =>
    Object.fromEntries(
      Object.entries(schema).filter(([keyword, value]) => !(keyword in above) || above[keyword] !== value),
    ),
  );
  const { tag, positions } = objectIn<Partial<Variant>>(rule, context.slots);
  if (tag === undefined) return { schema: { anyOf: schemas }, isRequired };

  const tagIn = ({ properties }: JsonSchema) => (properties as Partial<Record<string, JsonSchema>> | undefined)?.[tag];
  // The tag comes first, so that a language model picks the branch before it writes the other keys.
  const tagged = schemas
    .slice(0, positions!.size)
    .map((one) => (tagIn(one) ? { ...one, properties: { [tag]: {}, ...(one.properties as JsonSchema) } } : one));
  // A value without a tag, such as `null` or text that is yet to be parsed, would match more than one branch.
  const areExclusive = tagged.every((one) => one.type === 'object' && tagIn(one)?.enum);
  return { schema: { [areExclusive ? 'oneOf' : 'anyOf']: tagged }, isRequired };
}
