import type { JsonSchema } from '../../authoring/Rule';
import { intersect, typesOf } from './keywords';

/** The definitions by name. */
type Defined = Readonly<Record<string, JsonSchema>>;

const nameIn = ($ref: unknown) => String($ref).split('/').at(-1)!;

const SCALARS = ['string', 'number', 'boolean'];
const FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;
const BOUNDS = /imum$|^multipleOf$|^m..Items$|^description$/;
/** Lookaround, back references and Unicode properties, which a grammar cannot follow. */
const BEYOND_A_GRAMMAR = /\(\?<?[=!]|\\[1-9kpP]/;

function refuse(reason: string): never {
  throw new TypeError(`A strict JSON Schema ${reason}.`);
}

/** The schemas that must all hold, each with at most one union and no `allOf`. */
function demandsOf({ allOf = [], oneOf, const: only, ...rest }: JsonSchema): JsonSchema[] {
  return [
    rest,
    ...(oneOf ? [{ anyOf: oneOf }] : []),
    ...(only === undefined ? [] : [{ enum: [only] }]),
    ...(allOf as JsonSchema[]).flatMap(demandsOf),
  ];
}

function unionOf(branches: readonly (JsonSchema | undefined)[]): JsonSchema | undefined {
  const flat = branches.flatMap((one) => (one?.anyOf ?? (one ? [one] : [])) as JsonSchema[]);
  const anyOf = [...new Map(flat.map((one) => [JSON.stringify(one), one])).values()];
  return anyOf.length > 1 ? { anyOf } : anyOf[0];
}

/** The values that some schemas give a keyword. */
const valuesOf = <Value = JsonSchema>(demands: readonly JsonSchema[], keyword: string) =>
  demands.flatMap((one) => (one[keyword] as Value | undefined) ?? []);

function membersOf(demands: readonly JsonSchema[], defined: Defined): JsonSchema {
  const maps = valuesOf<Record<string, JsonSchema>>(demands, 'properties');
  const keys = new Set([
    ...maps.flatMap((map) => Object.keys(map)),
    ...valuesOf<string>(demands, 'required'),
    ...valuesOf<string>(valuesOf(demands, 'propertyNames'), 'enum'),
  ]);
  const members = [...keys]
    .map(
      (key) =>
        [
          key,
          narrow(
            maps.flatMap((map) => (Object.hasOwn(map, key) ? [map[key]!] : [])),
            defined,
          ),
        ] as const,
    )
    .filter(([, schema]) => schema);
  return {
    properties: Object.fromEntries(members),
    required: members.map(([key]) => key),
    additionalProperties: false,
  };
}

/** One schema in the subset for what all the given ones allow, or `undefined` when that is nothing. */
function narrow(schemas: readonly JsonSchema[], defined: Defined, isRoot = false): JsonSchema | undefined {
  const demands = schemas.flatMap(demandsOf);
  const union = demands.find(({ anyOf }) => anyOf);
  if (union) {
    const { anyOf, ...rest } = union;
    const others = demands.map((one) => (one === union ? rest : one));
    return unionOf((anyOf as JsonSchema[]).map((branch) => narrow([...others, branch], defined)));
  }
  if (valuesOf(demands, 'not').some((one) => Object.keys(one).length === 0)) return undefined;
  const reference = demands.find(({ $ref }) => $ref);
  if (reference) {
    const { $ref, ...rest } = reference;
    if (!isRoot && !demands.some(({ properties }) => properties)) return { $ref };
    // Nothing may stand beside a `$ref`, so a definition that gains keys is written out, once on each way down.
    const { [nameIn($ref)]: definition, ...remaining } = defined;
    if (!definition) refuse('cannot add keys to a schema inside itself. Move those keys into the schema');
    return narrow([...demands.map((one) => (one === reference ? rest : one)), definition], remaining, isRoot);
  }

  const lists = demands.flatMap((one) => (one.enum ? [one.enum as unknown[]] : []));
  const choices = lists[0]?.filter((choice) => lists.every((list) => list.includes(choice)));
  const merged = intersect([
    ...demands.map(({ enum: _, not: _not, ...rest }) => rest),
    choices ? { enum: choices } : {},
  ]);
  if (merged.not) return undefined;

  // Lists and objects must be spelt out, so one that is not gives way to any other type.
  const allowed = typesOf(merged) ?? SCALARS;
  const isVague = (type: string) =>
    type === 'array'
      ? !(merged.items ?? merged.prefixItems)
      : type === 'object' && !(merged.properties ?? merged.required ?? merged.propertyNames);
  let types = allowed.filter((type) => !isVague(type));
  if (types.every((type) => type === 'null'))
    types = allowed.filter((type) => type !== 'object' || !allowed.includes('array'));

  const describe = (type: string): JsonSchema => {
    const own = intersect([
      { ...merged, allOf: [], type: type !== 'null' && types.includes('null') ? [type, 'null'] : type },
    ]);
    const kept = Object.entries(own).filter(
      ([keyword]) => keyword === 'type' || keyword === 'enum' || BOUNDS.test(keyword),
    );
    const schema: JsonSchema = Object.fromEntries(kept);
    if (type === 'array') {
      const items = merged.prefixItems ? [{ anyOf: merged.prefixItems }] : valuesOf(demands, 'items');
      schema.items = narrow(items, defined) ?? narrow([], defined);
    }
    if (type === 'object') {
      Object.assign(schema, membersOf(demands, defined));
      if (own.minProperties && !(schema.required as string[]).length)
        refuse('cannot hold an object with free keys. Give its keys rules, or use a list');
    }
    if (type === 'string') {
      const format = valuesOf<string>(demands, 'format').find((one) => FORMATS.test(one));
      // A pattern without an anchor says too little to be worth the one place that there is.
      const pattern = valuesOf<string>(demands, 'pattern').find(
        (one) => /^\^|\$$/.test(one) && !BEYOND_A_GRAMMAR.test(one),
      );
      Object.assign(schema, format && { format }, pattern && { pattern });
    }
    return schema;
  };
  return unionOf((types.length > 1 ? types.filter((type) => type !== 'null') : types).map(describe));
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
  const defined = ($defs ?? {}) as Defined;
  const root = narrow([schema], defined, true);
  if (root?.type !== 'object') refuse('must describe one object. Put these rules under a field');
  if (!$defs) return root;

  const narrowed = Object.fromEntries(
    Object.entries(defined).map(([name, one]) => [name, narrow([one], defined) ?? {}]),
  );
  if (![root, ...Object.values(narrowed)].every((one) => canEnd(one, narrowed))) {
    refuse('requires every key, so this recursion would never end. Make the field with lazy() nullable');
  }
  return { ...root, $defs: narrowed };
}
