import type { JsonSchema } from '../../authoring/Rule';

/** The keywords that say something only about values of one type. */
const KEYWORDS_BY_TYPE = {
  string: /^(?:m..Length|pattern|format)$/,
  number: /imum$|^multipleOf$/,
  array: /^(?:items|contains)$|Items$/,
  object: /roperties$|^(?:required|propertyNames)$/,
};

/** The pattern of text that holds more than white space. */
export const NOT_BLANK = '\\S';

/** The types that a schema allows, or `undefined` for all. */
export function typesOf({ type }: JsonSchema): string[] | undefined {
  return type === undefined ? undefined : [type as string | string[]].flat();
}

/** The types that a schema, or any branch of it, names. */
export function typesOfBranches(schema: JsonSchema): string[] {
  return typesOf(schema) ?? ((schema.anyOf ?? schema.oneOf ?? []) as JsonSchema[]).flatMap(typesOfBranches);
}

const allows = (types: readonly string[], type: string) =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** What could match white space in a pattern. It errs towards yes, but knows the joiners that `alpha` allows. */
const MAY_MATCH_SPACE = /\s|\[\^|(?<!\\)\.|\\(?!u200[cd])[^dwbp\W]|\\p\{[^LMN]/;

function refusesBlanks(pattern: string): boolean {
  return !MAY_MATCH_SPACE.test(pattern) && !['', ' '].some((blank) => new RegExp(pattern, 'u').test(blank));
}

/** One value that says what two values of a keyword say, if there is one. Many tools cannot read an `allOf`. */
function mergeValues(keyword: string, one: unknown, other: unknown): unknown {
  if (keyword === 'enum') return (one as unknown[]).filter((choice) => (other as unknown[]).includes(choice));
  if (keyword === 'required') return [...new Set([one, other].flat())];
  if (keyword === 'items') return intersect([one, other] as JsonSchema[]);
  if (keyword !== 'pattern' || ![one, other].includes(NOT_BLANK)) return undefined;
  const pattern = (one === NOT_BLANK ? other : one) as string;
  return refusesBlanks(pattern) ? pattern : undefined;
}

/** One schema that holds where all the given ones do. */
export function intersect(schemas: readonly JsonSchema[]): JsonSchema {
  const merged: JsonSchema = {};
  const extra: JsonSchema[] = [];
  for (const schema of schemas) {
    for (const [keyword, value] of Object.entries(schema)) {
      const earlier = merged[keyword];
      if (keyword === 'allOf') extra.push(...(value as JsonSchema[]));
      else if (earlier === undefined || earlier === value) merged[keyword] = value;
      else if (keyword === 'type') {
        const [left, right] = [typesOf(merged)!, typesOf(schema)!];
        merged.type = [...new Set([...left, ...right])].filter((type) => allows(left, type) && allows(right, type));
      } else if (/^(?:exclusive)?(?:min|max)/i.test(keyword)) {
        merged[keyword] = Math[/min/i.test(keyword) ? 'max' : 'min'](earlier as number, value as number);
      } else {
        const both = mergeValues(keyword, earlier, value);
        if (both === undefined) extra.push({ [keyword]: value });
        else merged[keyword] = both;
      }
    }
  }
  return simplify(extra.length > 0 ? { ...merged, allOf: extra } : merged);
}

const jsonTypeOf = (value: unknown) => (value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value);

/** Drops the choices that the schema's types rule out, and the keywords that add nothing. */
function simplify(schema: JsonSchema): JsonSchema {
  let types = typesOf(schema);
  let choices = schema.enum as unknown[] | undefined;
  if (choices) {
    choices = choices.filter((choice) => !types || allows(types, jsonTypeOf(choice)));
    types = [...new Set(choices.map(jsonTypeOf))];
  }
  if (!types) return schema;
  if (types.length === 0) return { not: {} };
  if (types.includes('number')) types = types.filter((type) => type !== 'integer');

  const requiredCount = (schema.required as unknown[] | undefined)?.length ?? -1;
  const kept = types.map((type) => (type === 'integer' ? 'number' : type));
  const isUseless = (keyword: string) =>
    (keyword === 'minProperties' && (schema.minProperties as number) <= requiredCount) ||
    Object.entries(KEYWORDS_BY_TYPE).some(([type, owns]) => owns.test(keyword) && !kept.includes(type));
  const rest = Object.entries(schema).filter(([keyword]) => keyword !== 'type' && !isUseless(keyword));
  return {
    type: types.length === 1 ? types[0] : types,
    ...Object.fromEntries(rest),
    ...(choices && { enum: choices }),
  };
}

/** Moves further patterns of a schema from `allOf`, which the openai package refuses, into an `anyOf` of one branch. */
export function withoutAllOf(schema: JsonSchema): JsonSchema {
  const { allOf, ...rest } = schema;
  const [first, ...others] = (allOf ?? []) as JsonSchema[];
  if (!first || rest.anyOf || ![first, ...others].every((one) => Object.keys(one).join() === 'pattern')) return schema;
  const branch = { type: rest.type, ...first, ...(others.length > 0 && { allOf: others }) };
  return { ...rest, anyOf: [withoutAllOf(branch)] };
}
