import type { JsonSchema } from '../../authoring/Rule';
import { escapeName } from './Definitions';
import { intersect, typesOf } from './keywords';

/** The definitions by the last part of their `$ref`. */
type Defined = Readonly<Record<string, JsonSchema>>;

const nameIn = ($ref: unknown) => String($ref).split('/').at(-1)!;

const SCALARS = ['string', 'number', 'boolean'];
const FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;
const KEPT_KEYWORDS = /imum$|^multipleOf$|^m..Items$/;
/** The annotations that the openai package passes on. */
const ANNOTATIONS = /^(?:title|description|examples)$/;
/** Lookaround, back references and Unicode properties, which OpenAI cannot hold a model to. */
const UNSUPPORTED_IN_PATTERNS = /\(\?<?[=!]|\\[1-9kpP]/;

function throwNotStrict(reason: string): never {
  throw new TypeError(`A strict JSON Schema ${reason}.`);
}

/** The schemas that must all hold, each with at most one union and no `allOf`. */
function conjunctsOf({ allOf = [], oneOf, const: only, ...rest }: JsonSchema): JsonSchema[] {
  return [
    rest,
    ...(oneOf ? [{ anyOf: oneOf }] : []),
    ...(only === undefined ? [] : [{ enum: [only] }]),
    ...(allOf as JsonSchema[]).flatMap(conjunctsOf),
  ];
}

function unionOf(branches: readonly (JsonSchema | undefined)[]): JsonSchema | undefined {
  const flat = branches.flatMap(
    (one) => (!one ? [] : Object.keys(one).join() === 'anyOf' ? one.anyOf : [one]) as JsonSchema[],
  );
  const anyOf = [...new Map(flat.map((one) => [JSON.stringify(one), one])).values()];
  return anyOf.length > 1 ? { anyOf } : anyOf[0];
}

/** The values that some schemas give a keyword. */
const valuesOf = <Value = JsonSchema>(conjuncts: readonly JsonSchema[], keyword: string) =>
  conjuncts.flatMap((one) => (one[keyword] as Value | undefined) ?? []);

function membersOf(conjuncts: readonly JsonSchema[], defined: Defined): JsonSchema {
  const maps = valuesOf<Record<string, JsonSchema>>(conjuncts, 'properties');
  const keys = new Set([
    ...maps.flatMap((map) => Object.keys(map)),
    ...valuesOf<string>(conjuncts, 'required'),
    ...valuesOf<string>(valuesOf(conjuncts, 'propertyNames'), 'enum'),
  ]);
  // A key that only `propertyNames` lists has the rules of the wildcard.
  const others = valuesOf(conjuncts, 'additionalProperties').filter((one) => typeof one === 'object');
  const members = [...keys]
    .map((key) => {
      const own = maps.flatMap((map) => (Object.hasOwn(map, key) ? [map[key]!] : []));
      return [key, strictFormOf(own.length > 0 ? own : others, defined)] as const;
    })
    .filter(([, schema]) => schema);
  return {
    properties: Object.fromEntries(members),
    required: members.map(([key]) => key),
    additionalProperties: false,
  };
}

/** Whether the keywords beside a `$ref` rule out values of its definition that a model might write. */
function restricts(beside: JsonSchema, definition: JsonSchema): boolean {
  const refusesNull = typesOf(beside)?.includes('null') === false && typesOf(definition)?.includes('null') === true;
  return refusesNull || Object.keys(beside).some((keyword) => /^(?:enum|maxItems)$|imum$/.test(keyword));
}

/** Takes the annotations off a schema, and off those in its `allOf`. Of two, the outer is kept. */
function splitAnnotations(schemas: readonly JsonSchema[]): [annotations: JsonSchema, conjuncts: JsonSchema[]] {
  const entries = schemas.flatMap(conjunctsOf).map((one) => Object.entries(one));
  const annotations = entries.flat().filter(([keyword]) => ANNOTATIONS.test(keyword));
  const rest = entries.map((own) => Object.fromEntries(own.filter(([keyword]) => !ANNOTATIONS.test(keyword))));
  return [Object.fromEntries(annotations.reverse()), rest];
}

/** One schema in the subset for what all the given ones allow, or `undefined` when that is nothing. */
function strictFormOf(schemas: readonly JsonSchema[], defined: Defined, isRoot = false): JsonSchema | undefined {
  const [annotations, conjuncts] = splitAnnotations(schemas);
  const schema = strictKeywordsOf(conjuncts, defined, isRoot);
  if (!schema || Object.keys(annotations).length === 0) return schema;
  // OpenAI refuses any keyword beside a `$ref`.
  return { ...(schema.$ref ? { anyOf: [schema] } : schema), ...annotations };
}

function strictKeywordsOf(conjuncts: readonly JsonSchema[], defined: Defined, isRoot: boolean): JsonSchema | undefined {
  const union = conjuncts.find(({ anyOf }) => anyOf);
  if (union) {
    const { anyOf, ...rest } = union;
    const others = conjuncts.map((one) => (one === union ? rest : one));
    return unionOf((anyOf as JsonSchema[]).map((branch) => strictFormOf([...others, branch], defined)));
  }
  if (valuesOf(conjuncts, 'not').some((one) => Object.keys(one).length === 0)) return undefined;
  const reference = conjuncts.find(({ $ref }) => $ref);
  if (reference) {
    const { $ref, ...rest } = reference;
    // Nothing may stand beside a `$ref`, so a definition that gains keys or limits is written out, once on each way down.
    const { [nameIn($ref)]: definition, ...remaining } = defined;
    const gainsKeys = isRoot || conjuncts.some(({ properties }) => properties);
    if (!gainsKeys && !(definition && conjuncts.some((one) => restricts(one, definition)))) return { $ref };
    if (!definition) throwNotStrict('cannot add keys to a schema inside itself. Move those keys into the schema');
    return strictFormOf([...conjuncts.map((one) => (one === reference ? rest : one)), definition], remaining, isRoot);
  }

  const lists = conjuncts.flatMap((one) => (one.enum ? [one.enum as unknown[]] : []));
  const choices = lists[0]?.filter((choice) => lists.every((list) => list.includes(choice)));
  const merged = intersect([
    ...conjuncts.map(({ enum: _, not: _not, ...rest }) => rest),
    choices ? { enum: choices } : {},
  ]);
  if (merged.not) return undefined;

  // The strict form needs the items of a list and the keys of an object. Without them, another allowed type is used.
  const allowed = typesOf(merged) ?? SCALARS;
  const lacksMembers = (type: string) =>
    type === 'array'
      ? !(merged.items ?? merged.prefixItems)
      : type === 'object' && !(merged.properties ?? merged.required ?? merged.propertyNames);
  let types = allowed.filter((type) => !lacksMembers(type));
  if (types.every((type) => type === 'null'))
    types = allowed.filter((type) => type !== 'object' || !allowed.includes('array'));

  const schemaForType = (type: string): JsonSchema => {
    const own = intersect([
      { ...merged, allOf: [], type: type !== 'null' && types.includes('null') ? [type, 'null'] : type },
    ]);
    const kept = Object.entries(own).filter(
      ([keyword]) => keyword === 'type' || keyword === 'enum' || KEPT_KEYWORDS.test(keyword),
    );
    const schema: JsonSchema = Object.fromEntries(kept);
    if (type === 'array') {
      const items = merged.prefixItems ? [{ anyOf: merged.prefixItems }] : valuesOf(conjuncts, 'items');
      schema.items = strictFormOf(items, defined) ?? strictFormOf([], defined);
    }
    if (type === 'object') {
      Object.assign(schema, membersOf(conjuncts, defined));
      if (own.minProperties && !(schema.required as string[]).length)
        throwNotStrict('cannot hold an object with free keys. Give its keys rules, or use a list');
    }
    if (type === 'string') {
      const format = valuesOf<string>(conjuncts, 'format').find((one) => FORMATS.test(one));
      // Only one pattern can be kept, and one without an anchor says little.
      const pattern = valuesOf<string>(conjuncts, 'pattern').find(
        (one) => /^\^|\$$/.test(one) && !UNSUPPORTED_IN_PATTERNS.test(one),
      );
      Object.assign(schema, format && { format }, pattern && { pattern });
    }
    return schema;
  };
  return unionOf((types.length > 1 ? types.filter((type) => type !== 'null') : types).map(schemaForType));
}

/** Whether some value fits a strict schema without entering one of the definitions that it is `inside` again. */
function canEnd(schema: JsonSchema, defined: Defined, inside: readonly string[] = []): boolean {
  const ends = (one: unknown) => canEnd(one as JsonSchema, defined, inside);
  if (schema.anyOf) return (schema.anyOf as unknown[]).some(ends);
  if (schema.$ref) {
    const name = nameIn(schema.$ref);
    return !inside.includes(name) && canEnd(defined[name] ?? {}, defined, [...inside, name]);
  }
  if (typesOf(schema)?.includes('null')) return true;
  return schema.minItems ? ends(schema.items) : Object.values(schema.properties ?? {}).every(ends);
}

/** Rewrites a JSON Schema in the subset that OpenAI's structured output takes: closed objects, all of whose keys are required. */
export function toStrict({ $defs, ...schema }: JsonSchema): JsonSchema {
  const byName = Object.entries(($defs ?? {}) as Defined);
  const byPointer = (entries: typeof byName) =>
    Object.fromEntries(entries.map(([name, one]) => [escapeName(name), one]));
  const defined = byPointer(byName);
  const root = strictFormOf([schema], defined, true);
  if (root?.type !== 'object') throwNotStrict('must describe one object. Put these rules under a field');
  if (!$defs) return root;

  const written = byName.map(([name, one]): [string, JsonSchema] => [name, strictFormOf([one], defined) ?? {}]);
  const strictDefined = byPointer(written);
  if (![root, ...Object.values(strictDefined)].every((one) => canEnd(one, strictDefined))) {
    throwNotStrict('requires every key, so this recursion would never end. Make the field with lazy() nullable');
  }
  return { ...root, $defs: Object.fromEntries(written) };
}
