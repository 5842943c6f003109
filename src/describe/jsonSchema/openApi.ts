import type { JsonSchema } from '../../authoring/Rule';
import { typesOf } from './keywords';

/** The keywords that OpenAPI 3.0 lacks, or spells in another way. */
const NOT_IN_OPENAPI =
  /^(?:type|const|examples|if|then|else|prefixItems|propertyNames|patternProperties)$|[cC]ontains$|^(?:content|dependent|unevaluated|\$(?!ref))/;

function convertMember(keyword: string, value: unknown): unknown {
  if (/^(?:any|all|one)Of$/.test(keyword)) return (value as JsonSchema[]).map(toOpenApi);
  if (keyword === 'properties' || keyword === 'x-definitions') {
    return Object.fromEntries(
      Object.entries(value as JsonSchema).map(([key, one]) => [key, toOpenApi(one as JsonSchema)]),
    );
  }
  return /^(?:items|not|additionalProperties)$/.test(keyword) && value ? toOpenApi(value as JsonSchema) : value;
}

/** Rewrites a JSON Schema in the older dialect of OpenAPI 3.0, leaving out the keywords that it lacks. */
export function toOpenApi(schema: JsonSchema): JsonSchema {
  const converted: JsonSchema = 'const' in schema ? { enum: [schema.const] } : {};
  for (const [keyword, value] of Object.entries(schema)) {
    if (!NOT_IN_OPENAPI.test(keyword)) converted[keyword] = convertMember(keyword, value);
  }
  if (Array.isArray(schema.examples) && schema.examples.length > 0) converted.example = schema.examples[0];
  // These cover only the items and keys that the dropped keywords did not, so alone they would be too strict.
  if (schema.prefixItems) delete converted.items;
  if (schema.patternProperties) delete converted.additionalProperties;
  for (const [side, stricter] of [
    ['Minimum', Math.max],
    ['Maximum', Math.min],
  ] as const) {
    const limit = schema[`exclusive${side}`] as number | undefined;
    if (limit === undefined) continue;
    const bound = stricter(limit, (schema[side.toLowerCase()] as number | undefined) ?? limit);
    Object.assign(converted, { [side.toLowerCase()]: bound, [`exclusive${side}`]: bound === limit });
  }

  const types = typesOf(schema);
  if (!types) return converted;
  const nullable = types.includes('null') && { nullable: true };
  const each = types
    .filter((type) => type !== 'null')
    .map((type) => ({ type, ...nullable, ...(type === 'array' && { items: {} }) }));
  if (each.length > 1)
    return { ...converted, allOf: [{ anyOf: each }, ...((converted.allOf as JsonSchema[] | undefined) ?? [])] };
  return { ...(each[0] ?? { type: 'string', nullable: true, enum: [null] }), ...converted };
}
