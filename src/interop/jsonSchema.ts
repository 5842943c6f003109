import type { Lazy } from '../compose/lazy';
import { Variant } from '../compose/variant';
import type { UnknownKeys } from '../options';
import { BY_PASSES, BY_STANDARD, CASTS, IS_FULL, IS_IMPLICIT, IS_TYPE, TESTS } from '../plan/abilities';
import type { Choice, PlanNode, Step } from '../plan/nodes';
import type { SchemaParts } from '../plan/Plan';
import type { FullRule, JsonSchema, KeywordWriter, RuleObject } from '../rule';
import type { Held } from '../rule/FieldNode';
import { foreignKeywords } from './foreignSchemas';
import { intersect, typesOf } from './keywords';
import { toOpenApi } from './openApi';
import { sizeKeywords } from './sizeKeywords';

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
  readonly slots: readonly object[];
  /** The schemas that `lazy` leads to, by their slots, each with its name; and where a `$ref` finds them. */
  readonly definitions: Map<object, [name: string, schema?: JsonSchema]>;
  readonly section: string;
}

/** The schema of one field, and whether its parent must have it. */
interface Described {
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

const MOST_DEFINITIONS = 200;

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'openapi-3.0': undefined,
};

/** Keywords apply only to values of their own type, so these fit whatever the field's type is. */
const NOT_EMPTY: JsonSchema = {
  type: ['string', 'number', 'boolean', 'array', 'object'],
  minLength: 1,
  pattern: '\\S',
  minItems: 1,
  minProperties: 1,
};

const objectIn = (held: Held, { slots }: Reading) => (typeof held === 'number' ? slots[held]! : held);

function keywordsOf({ rule: held, abilities }: Step, { traits, measurer }: PlanNode, reading: Reading): JsonSchema {
  const { isOutput } = reading;
  const rule = objectIn(held, reading) as FullRule & RuleObject;
  if ((abilities & TESTS) === BY_STANDARD) return foreignKeywords(rule, isOutput);
  // Of a rule that casts, it describes what is accepted.
  const isAboutInput = isOutput && abilities & CASTS && traits.isCast;
  if (typeof rule === 'object' && rule.toJsonSchema && !isAboutInput) return rule.toJsonSchema() ?? {};
  // Where `passes` is overridden, the keywords of the class that it extends may no longer be true.
  if (!(abilities & IS_FULL) || (abilities & TESTS) === BY_PASSES) return {};
  const write: KeywordWriter = {
    traits,
    isOutput,
    notEmpty: NOT_EMPTY,
    size: (...bounds) => (measurer ? undefined : sizeKeywords(bounds, traits)),
  };
  return rule.keywords?.(write) ?? {};
}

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
  const isClosed =
    policy === 'reject' ||
    (policy === 'strip' && reading.isOutput && !node.rules.some(({ sets }) => sets) && node.lazies.length === 0);
  const twins = isClosed ? [...node.twinKeys].map((key) => [key, {}]) : [];
  const properties = Object.fromEntries([...twins, ...children.map(({ key, schema }) => [key, schema])]) as JsonSchema;
  const item = each && describe(each, reading).schema;

  const mayBeNull = node.place.pattern.length > 0 && (required.length === 0 || traits.sometimes);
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

function referenceTo(lazy: Lazy, reading: Reading): JsonSchema {
  const { definitions, section } = reading;
  const [own, { plan, slots }] = lazy.resolve();
  if (!definitions.has(own.slots)) {
    // A function that makes a new schema on each call would never come back to a known one.
    if (definitions.size >= MOST_DEFINITIONS) throw new TypeError('lazy() must give the same Schema each time.');
    const definition: [string, JsonSchema?] = [`schema${definitions.size + 1}`];
    definitions.set(own.slots, definition);
    definition[1] = describe(plan.root, { ...reading, slots }).schema;
  }
  return { $ref: `#/${section}/${definitions.get(own.slots)![0]}` };
}

function describeChoice({ rule, branchCount, nodeFor }: Choice, reading: Reading): Described {
  const branches = Array.from({ length: branchCount }, (_, at) => describe(nodeFor(at), reading));
  const isRequired = branches.every((branch) => branch.isRequired);
  const schemas = branches.map(({ schema }) => schema);
  const composite = objectIn(rule, reading);
  if (!(composite instanceof Variant)) return { schema: { anyOf: schemas }, isRequired };

  // Each branch of a nullable variant takes `null`, so that more than one would match.
  const keyword = nodeFor(0).traits.nullable || nodeFor(0).traits.sometimes || nodeFor(0).choice ? 'anyOf' : 'oneOf';
  return { schema: { [keyword]: schemas.slice(0, composite.positions.size) }, isRequired };
}

/** The rule that gives a field an output of another kind than its other rules describe. */
function makerOf({ transforms, steps, casters }: PlanNode): Step | undefined {
  return (
    transforms.at(-1) ??
    steps.findLast(({ abilities }) => (abilities & TESTS) === BY_STANDARD) ??
    casters.find(
      ({ abilities, traits }) =>
        abilities & IS_TYPE && !traits?.numeric && !traits?.boolean && traits?.type !== 'number',
    )
  );
}

/** What text would be parsed into cannot be said of the text. */
function orText({ schema: { default: fallback, ...parsed }, isRequired }: Described): Described {
  return {
    schema: { anyOf: [{ type: 'string' }, parsed], ...(fallback !== undefined && { default: fallback }) },
    isRequired,
  };
}

function describe(node: PlanNode, reading: Reading): Described {
  const given = describeGiven(node, reading);
  const described = node.traits.parsesText && !reading.isOutput && !node.choice ? orText(given) : given;
  if (!node.isOptional) return described;
  const { default: _unused, ...schema } = described.schema;
  return { schema, isRequired: false };
}

function describeGiven(node: PlanNode, reading: Reading): Described {
  const { choice, traits } = node;
  if (choice) return describeChoice(choice, reading);
  // An excluded field may hold anything.
  if (node.exclusions.length > 0) return { schema: {}, isRequired: false };

  const isDemanded = node.steps.some((step) => step.traits?.demandsKey && (step.abilities & TESTS) !== BY_PASSES);
  const maker = reading.isOutput ? makerOf(node) : undefined;
  if (maker) {
    const made = keywordsOf(maker, node, reading);
    return { schema: traits.nullable ? orNull(made, reading) : made, isRequired: isDemanded && !traits.sometimes };
  }

  const presence = node.implicitSteps.map((step) => keywordsOf(step, node, reading));
  const tests = node.steps.filter(({ abilities }) => !(abilities & IS_IMPLICIT));
  const children = traits.hasChildren ? describeChildren(node, reading) : undefined;
  const others = [
    ...[...tests, ...node.rules.filter(({ abilities }) => !(abilities & TESTS))].map((step) =>
      step.sets ? { anyOf: step.sets.map((set) => describe(set, reading).schema) } : keywordsOf(step, node, reading),
    ),
    ...node.lazies.map(({ rule }) => ({ allOf: [referenceTo(objectIn(rule, reading) as Lazy, reading)] })),
    ...(children ? [children.schema] : []),
  ];

  const isNullable = traits.nullable && presence.every(({ type }) => type === undefined);
  const schema = intersect(isNullable ? [orNull(intersect(others), reading), ...presence] : [...others, ...presence]);
  // The output holds a default as it was parsed.
  if (traits.parsesText && reading.isOutput && 'default' in schema) schema.default = undefined;
  const isNeeded = isDemanded || children?.isRequired === true;
  return { schema, isRequired: 'default' in schema ? reading.isOutput : isNeeded && !traits.sometimes };
}

/** A plan as a JSON Schema of JSON-typed data. */
export function planToJsonSchema(
  { plan, slots }: SchemaParts,
  unknownKeys: UnknownKeys,
  options: JsonSchemaOptions = {},
): JsonSchema {
  const { target = 'draft-2020-12', io } = options;
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new TypeError(`There is no target "${target}". Use one of ${Object.keys(DIALECTS).join(', ')}.`);
  }
  const section = target === 'draft-07' ? 'definitions' : '$defs';
  const reading: Reading = { isOutput: io === 'output', unknownKeys, slots, definitions: new Map(), section };
  const { schema } = describe(plan.root, reading);
  if (reading.definitions.size > 0)
    schema[section] = Object.fromEntries(reading.definitions.values() as Iterable<[string, JsonSchema]>);
  const $schema = DIALECTS[target];
  // A copy, because rules share their keywords between calls.
  return JSON.parse(JSON.stringify($schema ? { $schema, ...schema } : toOpenApi(schema))) as JsonSchema;
}
