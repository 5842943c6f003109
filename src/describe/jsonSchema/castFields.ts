import type { FieldTraits, JsonSchema } from '../../authoring';
import { toBoolean, toNumber } from '../../support/scalars';
import { typesOf } from './keywords';

// A boolean or numeric field turns text into a value. Each rule writes its keywords alone, for the text, and so they
// could rule out every boolean or number.

function castTypesOf({ boolean, types }: FieldTraits): readonly string[] {
  return boolean ? ['boolean'] : types.number && !types.string ? ['number', 'integer'] : [];
}

/** Adds the values that a field makes of its choices: `true` for `in:1` beside `boolean`, 2.5 for `in:2.50` beside `numeric`. */
export function withCastChoices(schema: JsonSchema, traits: FieldTraits, itemTraits?: FieldTraits): JsonSchema {
  const { enum: choices, not, items } = schema as { enum?: unknown[]; not?: JsonSchema; items?: JsonSchema };
  if (items && itemTraits) return { ...schema, items: withCastChoices(items, itemTraits) };
  const [type] = castTypesOf(traits);
  if (!type) return schema;
  if (not?.enum) {
    const types = typesOf(schema);
    return { ...schema, ...(types && { type: [...new Set([...types, type])] }), not: withCastChoices(not, traits) };
  }
  if (!choices) return schema;
  const cast = choices.map((choice) => (type === 'boolean' ? toBoolean(choice) : toNumber(choice)));
  return {
    ...schema,
    enum: [...new Set([...choices, ...cast.filter((value) => value !== undefined && !Number.isNaN(value))])],
  };
}

/**
 * Picks the keywords that hold on one side of the cast. Where a rule takes only the spelling, as in `boolean|digits:1`,
 * the input is that spelling, and the output is the value.
 */
export function holdsAtCast(all: readonly JsonSchema[], traits: FieldTraits, isOutput: boolean) {
  const castTypes = castTypesOf(traits);
  const isCastType = (type: string) => castTypes.includes(type);
  const isAboutSpelling = (schema: JsonSchema) => {
    const types = typesOf(schema) ?? [];
    return castTypes.length > 0 && !types.some(isCastType) && types.some((type) => /string|number|integer/.test(type));
  };
  const needsSpelling = all.some(isAboutSpelling);
  return (schema: JsonSchema): boolean =>
    !needsSpelling || !(isOutput ? isAboutSpelling(schema) : typesOf(schema)?.every(isCastType));
}
