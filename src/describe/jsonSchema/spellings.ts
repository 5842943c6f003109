import type { JsonSchema } from '../../authoring';
import { IS_IMPLICIT, PREPARES, PREPARES_FIRST } from '../../engine/plan/abilities';
import type { PlanNode } from '../../engine/plan/nodes';
import { checkOf } from '../planRules';
import type { Context } from './context';
import { typesOf } from './keywords';

// A field may take more than its rules say: null, blank text, or text that is changed before it is checked.

/** Adds null to a schema. A nullable field also takes blank text, which needs saying only where text is restricted. */
export function orNull(schema: JsonSchema, { isOutput, isStrict, definitions }: Context): JsonSchema {
  // Beside a named schema, blank text would only give generated clients the type `Address | string`.
  const takesBlanks = !isOutput && !isStrict && !definitions.idIn(schema);
  const { type, default: fallback, ...keywords } = schema;
  const types = typesOf(schema);
  const names = Object.keys(keywords);
  const restrictsText =
    takesBlanks && (types?.includes('string') ?? true) && names.some((name) => name !== 'maxLength');
  if (restrictsText || names.some((name) => /^(?:not|anyOf|allOf|oneOf|const)$/.test(name))) {
    const empty = takesBlanks ? { type: ['string', 'null'], pattern: '^\\s*$' } : { type: 'null' };
    return {
      anyOf: [{ ...(types && { type }), ...keywords }, empty],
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

/** Adds any text to the schema of a field that parses text, since no keyword says what text would be parsed into. */
export function orText({ default: fallback, ...parsed }: JsonSchema): JsonSchema {
  return { anyOf: [{ type: 'string' }, parsed], ...(fallback !== undefined && { default: fallback }) };
}

/** Keeps the keywords that also hold before the field's text is changed. Trimming counts as no change. */
export function beforePreparing(schema: JsonSchema, node: PlanNode, context: Context): JsonSchema {
  const changes = node.rules.flatMap((step) => {
    const { abilities, traits } = step;
    const { prepares, type = 'string' } = checkOf(step, node, context.slots);
    // Any `PrepareRule` may change text. Another rule with `prepare`, such as `iban`, counts if it declares so.
    const changesText = abilities & PREPARES_FIRST || (abilities & PREPARES && prepares && type === 'string');
    return changesText && !(abilities & IS_IMPLICIT) && !traits?.parsesText && prepares !== 'trim' ? [prepares] : [];
  });
  if (context.isOutput || context.isStrict || changes.length === 0) return schema;
  const changesOnlyCase = changes.every((change) => change === 'case');
  const isLost = (keyword: string) =>
    /^(?:enum|const|pattern|not|anyOf|allOf|oneOf|minLength)$/.test(keyword) ||
    (!changesOnlyCase && /^(?:maxLength|format)$/.test(keyword));
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !isLost(keyword)));
}
