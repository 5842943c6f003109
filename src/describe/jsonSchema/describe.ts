import type { Lazy } from '../../engine/compose/lazy';
import { Variant } from '../../engine/compose/variant';
import type { UnknownKeys } from '../../options/CallOptions';
import {
  BY_PASSES,
  BY_STANDARD,
  CASTS,
  IS_FULL,
  IS_IMPLICIT,
  IS_TYPE,
  PREPARES_FIRST,
  TESTS,
} from '../../engine/plan/abilities';
import type { Choice, PlanNode, Step } from '../../engine/plan/nodes';
import type { FullRule, JsonSchema, KeywordWriter, RuleObject } from '../../authoring';
import type { Held } from '../../authoring/FieldNode';
import { ToLower, ToUpper, Trim } from '../../rules/prepare/text';
import { ComparisonRule } from '../../rules/size/comparisons';
import { foreignKeywords, type ForeignReading } from './foreignSchemas';
import { intersect, typesOf } from './keywords';
import { sizeKeywords } from './sizeKeywords';

/** How a plan is being read. */
interface Reading extends ForeignReading {
  /** Only the plain spelling of each value is wanted, rather than all that would pass. */
  readonly isStrict: boolean;
  readonly unknownKeys: UnknownKeys;
  readonly slots: readonly object[];
  /** Other rules add their own keys to the same output. */
  readonly isShared?: boolean;
}

/** The schema of one field, and whether its parent must have it. */
interface Described {
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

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
  if ((abilities & TESTS) === BY_STANDARD) return foreignKeywords(rule, reading);
  // Of a rule that casts, it describes what is accepted.
  const isAboutInput = isOutput && abilities & CASTS && traits.isCast;
  if (typeof rule === 'object' && rule.toJsonSchema && !isAboutInput) return rule.toJsonSchema() ?? {};
  // Where `passes` is overridden, the keywords of the class that it extends may no longer be true.
  if (!(abilities & IS_FULL) || (abilities & TESTS) === BY_PASSES) return {};
  const readsNumbers = rule instanceof ComparisonRule && !reading.isStrict;
  const write: KeywordWriter = {
    traits,
    isOutput,
    notEmpty: NOT_EMPTY,
    size: (...bounds) => (measurer ? undefined : sizeKeywords(bounds, traits, readsNumbers)),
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
  const isAlone = !reading.isShared && !node.rules.some(({ sets }) => sets) && node.lazies.length === 0;
  const isClosed = policy === 'reject' || (policy === 'strip' && reading.isOutput && isAlone);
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
function orNull(schema: JsonSchema, { isOutput, isStrict }: Reading): JsonSchema {
  const takesBlanks = !isOutput && !isStrict;
  const { type, default: fallback, ...keywords } = schema;
  const types = typesOf(schema);
  const names = Object.keys(keywords);
  const restrictsText =
    takesBlanks && (types?.includes('string') ?? true) && names.some((name) => name !== 'maxLength');
  if (restrictsText || names.some((name) => /^(?:not|anyOf|allOf|oneOf|const)$/.test(name))) {
    const vacant = takesBlanks ? { type: ['string', 'null'], pattern: '^\\s*$' } : { type: 'null' };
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
  const [own, { plan, slots }] = lazy.resolve();
  // Derived schemas share their slots, so it takes the plan too to tell one from another.
  const form = reading.isShared ? plan.root : plan;
  return reading.definitions.referTo(own.slots, form, () => describe(plan.root, { ...reading, slots }).schema);
}

function describeChoice({ rule, branchCount, nodeFor }: Choice, reading: Reading): Described {
  const branches = Array.from({ length: branchCount }, (_, at) => describe(nodeFor(at), reading));
  const isRequired = branches.every((branch) => branch.isRequired);
  const schemas = branches.map(({ schema }) => schema);
  const composite = objectIn(rule, reading);
  if (!(composite instanceof Variant)) return { schema: { anyOf: schemas }, isRequired };

  const { tag, positions } = composite;
  const tagIn = ({ properties }: JsonSchema) => (properties as Partial<Record<string, JsonSchema>> | undefined)?.[tag];
  // The tag comes first, for whatever writes the keys in their order.
  const tagged = schemas
    .slice(0, positions.size)
    .map((one) => (tagIn(one) ? { ...one, properties: { [tag]: {}, ...(one.properties as JsonSchema) } } : one));
  // A value without a tag, such as `null` or text that is yet to be parsed, would match more than one branch.
  const areApart = tagged.every((one) => one.type === 'object' && tagIn(one)?.enum);
  return { schema: { [areApart ? 'oneOf' : 'anyOf']: tagged }, isRequired };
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

/** The keywords of a field that still hold before its text is changed; those of `trim` describe the trimmed text. */
function beforeChanges(schema: JsonSchema, { rules }: PlanNode, reading: Reading): JsonSchema {
  const changers = rules
    .filter(
      ({ abilities, traits }) => (abilities & (PREPARES_FIRST | IS_IMPLICIT)) === PREPARES_FIRST && !traits?.parsesText,
    )
    .map(({ rule }) => objectIn(rule, reading))
    .filter((rule) => !(rule instanceof Trim));
  if (reading.isOutput || reading.isStrict || changers.length === 0) return schema;
  const isCaseAlone = changers.every((rule) => rule instanceof ToLower || rule instanceof ToUpper);
  const isLost = (keyword: string) =>
    /^(?:enum|const|pattern|not|a..Of|oneOf|minLength)$/.test(keyword) ||
    (!isCaseAlone && /^(?:maxLength|format)$/.test(keyword));
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !isLost(keyword)));
}

/** The JSON Schema of a field, and whether its parent must have it. */
export function describe(node: PlanNode, reading: Reading): Described {
  const given = describeGiven(node, reading);
  const takesText = node.traits.parsesText && !reading.isOutput && !reading.isStrict && !node.choice;
  const described = takesText ? orText(given) : given;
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
    // The keys that the field's own rules give are laid over the output of another library.
    const isMixed = (maker.abilities & TESTS) === BY_STANDARD && (traits.hasChildren || reading.isShared);
    const made = isMixed ? {} : keywordsOf(maker, node, reading);
    const hasDefault = node.rules.some(
      (step) => step.abilities & PREPARES_FIRST && 'default' in keywordsOf(step, node, reading),
    );
    const isRequired = hasDefault || (isDemanded && !traits.sometimes);
    return { schema: traits.nullable ? orNull(made, reading) : made, isRequired };
  }

  const presence = node.implicitSteps.map((step) => keywordsOf(step, node, reading));
  const tests = node.steps.filter(({ abilities }) => !(abilities & IS_IMPLICIT));
  const children = traits.hasChildren ? describeChildren(node, reading) : undefined;
  const sources = node.lazies.length + node.rules.filter(({ sets }) => sets).length;
  const isShared = reading.isOutput && (sources > 1 || traits.hasChildren);
  const shared = isShared ? { ...reading, isShared } : reading;
  const others = [
    ...[...tests, ...node.rules.filter(({ abilities }) => !(abilities & TESTS))].map((step) =>
      step.sets
        ? { anyOf: step.sets.map((set) => describe(set, sources > 1 ? shared : reading).schema) }
        : keywordsOf(step, node, reading),
    ),
    ...node.lazies.map(({ rule }) => referenceTo(objectIn(rule, reading) as Lazy, shared)),
    ...(children ? [children.schema] : []),
  ];

  const isNullable = traits.nullable && presence.every(({ type }) => type === undefined);
  const own = beforeChanges(intersect(others), node, reading);
  const schema = intersect([isNullable ? orNull(own, reading) : own, ...presence]);
  // The output holds a default as it was parsed.
  if (traits.parsesText && reading.isOutput && 'default' in schema) schema.default = undefined;
  const isNeeded = isDemanded || children?.isRequired === true;
  return { schema, isRequired: 'default' in schema ? reading.isOutput : isNeeded && !traits.sometimes };
}
