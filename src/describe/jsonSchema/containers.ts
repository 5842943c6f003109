import type { JsonSchema } from '../../authoring';
import type { PlanNode } from '../../engine/plan/nodes';
import type { Context, Describe, Described } from './context';
import { intersect, typesOf } from './keywords';

/** Whether an object may hold no keys but those that have rules. */
export function isClosed(node: PlanNode, { unknownKeys, isOutput, sharesOutput }: Context): boolean {
  const policy = node.unknownKeys ?? unknownKeys;
  const hasAllKeys = !sharesOutput && !node.rules.some(({ sets }) => sets) && node.lazies.length === 0;
  return policy === 'reject' || (policy === 'strip' && isOutput && hasAllKeys);
}

/** The keywords for the keys and the items of a field. It is required when one of its keys is. */
export function describeChildren(node: PlanNode, context: Context, describe: Describe, closed: boolean): Described {
  const { traits, each, empty } = node;
  const children = node.children.map(({ key, node: present, whenAbsent }) => {
    const described = describe(present, context);
    const { isRequired } = present === whenAbsent ? described : describe(whenAbsent, context);
    return { key, schema: described.schema, isRequired };
  });
  const required = children.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  // Keys such as `password_confirmation` have no rules, but are not unknown.
  const companions = closed ? [...node.companionKeys].map((key) => [key, {}]) : [];
  const properties = Object.fromEntries([
    ...companions,
    ...children.map(({ key, schema }) => [key, schema]),
  ]) as JsonSchema;
  const item = each && describe(each, context).schema;

  // Null for a nullable field is added later, together with blank text.
  const mayBeNull = node.place.pattern.length > 0 && (required.length === 0 || empty.null?.rules === 'all');
  const mayBeList = traits.admitsList && !traits.namesKeys;
  const schema = {
    type: ['object', ...(mayBeList ? ['array'] : []), ...(mayBeNull ? ['null'] : [])],
    ...(children.length > 0 && { properties }),
    ...(required.length > 0 && { required }),
    ...(item ? { additionalProperties: item } : closed && { additionalProperties: false }),
    ...(item && children.length === 0 && { items: item }),
  };
  return { schema, isRequired: required.length > 0 && empty.absent.visitsChildren };
}

/** The keyword for the rules of `keys()`. A key is text, so of a rule for numbers only their spelling can be said. */
export function describeKeys(keyNode: PlanNode, context: Context, describe: Describe): JsonSchema {
  const { schema } = describe(keyNode, { ...context, isOutput: false });
  const types = typesOf(schema) ?? ['string'];
  if (types.includes('string')) return { propertyNames: intersect([schema, { type: 'string' }]) };
  return types.includes('integer') ? { propertyNames: { type: 'string', pattern: '^\\s*[+-]?[0-9]+\\s*$' } } : {};
}
