import type { PlanNode, Step } from '../plan/nodes';
import type { UnknownKeys } from '../options';
import type { JsonSchema } from '../rule/Rule';
import { intersect, typesOf } from './keywords';
import { toOpenApi } from './openApi';

/** Which JSON Schema to write. */
export interface JsonSchemaOptions {
  /** The dialect; `draft-2020-12` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0';
  /** Whether it describes what is accepted, the default, or what comes out. */
  readonly io?: 'input' | 'output';
}

interface Reading {
  readonly isOutput: boolean;
  readonly unknownKeys: UnknownKeys;
}

/** The schema of one field, and whether its parent must have it. */
interface Described {
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

function describeChildren(node: PlanNode, reading: Reading): Described {
  const { traits, each } = node;
  const children = node.children.map(({ key, node: present, whenAbsent }) => {
    const described = describe(present, reading);
    return {
      key,
      ...described,
      isRequired: (present === whenAbsent ? described : describe(whenAbsent, reading)).isRequired,
    };
  });
  const required = children.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  const policy = node.unknownKeys ?? reading.unknownKeys;
  const isClosed = policy === 'reject' || (policy === 'strip' && reading.isOutput && node.alternatives.length === 0);
  const twins = isClosed ? [...node.twinKeys].map((key) => [key, {}]) : [];
  const properties = Object.fromEntries([...twins, ...children.map(({ key, schema }) => [key, schema])]) as JsonSchema;
  const item = each && describe(each, reading).schema;

  const mayBeNull = node.depth > 0 && (required.length === 0 || traits.sometimes);
  const mayBeList = traits.admitsList && !traits.namesKeys;
  const schema = {
    type: ['object', ...(mayBeList ? ['array'] : []), ...(mayBeNull ? ['null'] : [])],
    ...(children.length > 0 && { properties }),
    ...(required.length > 0 && { required }),
    ...(item ? { additionalProperties: item } : isClosed && { additionalProperties: false }),
    ...(item && children.length === 0 && { items: item }),
  };
  return { schema, isRequired: required.length > 0 && !traits.nullable };
}

/** A nullable field also takes blank text, which only needs saying where text is otherwise restricted. */
function orNull(schema: JsonSchema, { isOutput }: Reading): JsonSchema {
  const { type, default: fallback, ...keywords } = schema;
  const types = typesOf(schema);
  const names = Object.keys(keywords);
  const restrictsText = !isOutput && (types?.includes('string') ?? true) && names.some((name) => name !== 'maxLength');
  if (restrictsText || names.some((name) => /^(?:not|anyOf|allOf)$/.test(name))) {
    const vacant = isOutput ? { type: 'null' } : { type: ['string', 'null'], pattern: '^\\s*$' };
    return {
      anyOf: [{ ...(types && { type }), ...keywords }, vacant],
      ...(fallback !== undefined && { default: fallback }),
    };
  }
  const choices = schema.enum as unknown[] | undefined;
  return {
    ...schema,
    ...(types && { type: [...new Set([...types, 'null'])] }),
    ...(choices && { enum: [...choices, null] }),
  };
}

function describe(node: PlanNode, reading: Reading): Described {
  const { choice, traits } = node;
  if (choice) {
    const variants = [true, false].map((holds) => describe(choice.nodeFor(holds), reading));
    return {
      schema: { anyOf: variants.map(({ schema }) => schema) },
      isRequired: variants.every(({ isRequired }) => isRequired),
    };
  }
  // An excluded field may hold anything.
  if (node.exclusions.length > 0) return { schema: {}, isRequired: false };

  const keywordsOf = (steps: readonly Step[]) => steps.map(({ check }) => check.jsonSchema?.(traits) ?? {});
  const presence = keywordsOf(node.implicitSteps);
  const children = traits.hasChildren ? describeChildren(node, reading) : undefined;
  const others = [
    ...keywordsOf([...node.steps.filter(({ check }) => !check.implicit), ...node.annotations]),
    ...node.alternatives.map((sets) => ({ anyOf: sets.map((set) => describe(set, reading).schema) })),
    ...(children ? [children.schema] : []),
  ];

  const isNullable = traits.nullable && presence.every(({ type }) => type === undefined);
  const schema = intersect(isNullable ? [orNull(intersect(others), reading), ...presence] : [...others, ...presence]);
  const isDemanded = node.steps.some(({ check }) => check.demandsKey) || children?.isRequired === true;
  return { schema, isRequired: 'default' in schema ? reading.isOutput : isDemanded && !traits.sometimes };
}

/** A plan as a JSON Schema of JSON-typed data. */
export function planToJsonSchema(
  root: PlanNode,
  unknownKeys: UnknownKeys,
  options: JsonSchemaOptions = {},
): JsonSchema {
  const { target = 'draft-2020-12', io } = options;
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new TypeError(`There is no target "${target}". Use one of ${Object.keys(DIALECTS).join(', ')}.`);
  }
  const { schema } = describe(root, { isOutput: io === 'output', unknownKeys });
  const $schema = DIALECTS[target];
  // A copy, because rules share their keywords between calls.
  return JSON.parse(JSON.stringify($schema ? { $schema, ...schema } : toOpenApi(schema))) as JsonSchema;
}
