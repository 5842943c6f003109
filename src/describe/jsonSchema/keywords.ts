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

const allows = (types: readonly string[], type: string) =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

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
      } else extra.push({ [keyword]: value });
    }
  }
  return simplify(extra.length > 0 ? { ...merged, allOf: extra } : merged);
}

const jsonTypeOf = (value: unknown) => (value === null ? 'null' : Number.isInteger(value) ? 'integer' : typeof value);

/** Drops the keywords and the choices that the schema's types rule out. */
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

  const kept = types.map((type) => (type === 'integer' ? 'number' : type));
  const isUseless = (keyword: string) =>
    Object.entries(KEYWORDS_BY_TYPE).some(([type, owns]) => owns.test(keyword) && !kept.includes(type));
  const rest = Object.entries(schema).filter(([keyword]) => keyword !== 'type' && !isUseless(keyword));
  return {
    type: types.length === 1 ? types[0] : types,
    ...Object.fromEntries(rest),
    ...(choices && { enum: choices }),
  };
}
