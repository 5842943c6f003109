import type { DeclaredCheck, JsonSchema, KeywordWriter } from '../../authoring';
import { BY_PASSES, BY_STANDARD, CASTS, IS_FULL, TESTS } from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { patternKeyword } from '../../support/patternKeyword';
import { checkOf, objectIn } from '../planRules';
import { withCastChoices } from './castFields';
import type { Context } from './context';
import { foreignKeywords } from './foreignSchemas';
import { intersect, NOT_BLANK } from './keywords';
import { sizeKeywords } from './sizeKeywords';

/** Keywords apply only to values of their own type, so these fit whatever the field's type is. */
const NOT_EMPTY: JsonSchema = {
  type: ['string', 'number', 'boolean', 'array', 'object'],
  minLength: 1,
  pattern: NOT_BLANK,
  minItems: 1,
  minProperties: 1,
};

/** The declared types that JSON Schema calls by another name. */
const JSON_TYPES: Partial<Record<string, string | string[]>> = {
  date: 'string',
  file: 'string',
  list: 'array',
  container: ['array', 'object'],
};

/** The declared formats that JSON Schema knows too; strict validators throw for any other, such as `tel`. */
const JSON_FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv[46]|uuid|uri)$/;

const PRESENCE_KEYWORDS = {
  filled: NOT_EMPTY,
  absentOrFilled: NOT_EMPTY,
  empty: { not: NOT_EMPTY },
  present: {},
  absent: { not: {} },
  accepted: { enum: [true] },
  declined: { enum: [false] },
};

/** The keywords for what a rule declares. */
function declaredKeywords(check: DeclaredCheck, write: KeywordWriter): JsonSchema {
  const { type, format = '', bounds, step, pattern, choices, itemChoices, presence, when } = check;
  // Beside `string`, a rule for numbers is about what the text spells, which has no keyword.
  if (write.traits.types.string && (type === 'number' || type === 'integer')) return {};
  const parts = [
    // Where there are rules below the field, they decide which containers it takes, and whether null.
    type && !(type === 'container' && write.traits.hasChildren) && { type: JSON_TYPES[type] ?? type },
    type === 'file' ? { format: 'binary' } : JSON_FORMATS.test(format) && { format },
    bounds?.length &&
      type !== 'file' &&
      write.size(...bounds.map(([operator, limit]) => [operator, Number(limit)] as const)),
    // Validators divide in binary, and would refuse 0.3 as a multiple of 0.1.
    step && Number.isInteger(step * 1024) && { multipleOf: step },
    pattern && patternKeyword(pattern),
    choices && { enum: choices },
    itemChoices && { items: { enum: itemChoices } },
    presence && !when && PRESENCE_KEYWORDS[presence],
    check.default !== undefined && { default: check.default },
  ];
  return intersect(parts.filter(Boolean) as JsonSchema[]);
}

/** The keywords of one rule: from its `toJsonSchema()`, else from its `keywords()`, else from its declaration. */
export function keywordsOf(step: Step, node: PlanNode, context: Context): JsonSchema {
  const { abilities } = step;
  const { traits, measurer } = node;
  const { isOutput, isStrict, slots } = context;
  const rule = objectIn(step.rule, slots);
  if ((abilities & TESTS) === BY_STANDARD) return foreignKeywords(rule, context);
  // A rule that casts says in `toJsonSchema()` and in its declaration what it accepts, not what it gives.
  const givesOwnKind = isOutput && abilities & CASTS && traits.isCast;
  if (typeof rule === 'object' && rule.toJsonSchema && !givesOwnKind) return rule.toJsonSchema() ?? {};

  const check = checkOf(step, node, slots);
  const readsNumbers = check.measuresNumericText === true && !isStrict;
  const write: KeywordWriter = {
    traits,
    isOutput,
    notEmpty: NOT_EMPTY,
    size: (...bounds) => (measurer ? undefined : sizeKeywords(bounds, traits, readsNumbers, check.type)),
  };
  // Where `passes` is overridden, the keywords of the class that it extends may no longer be true.
  const hasKeywords = rule.keywords && abilities & IS_FULL && (abilities & TESTS) !== BY_PASSES;
  const keywords = hasKeywords ? (rule.keywords!(write) ?? {}) : givesOwnKind ? {} : declaredKeywords(check, write);
  // On a numeric field a rule for text, such as `regex`, reads the digits of a number too, and so declares no type.
  const takesNumbers = keywords.type === 'string' && traits.types.number && !traits.types.string && !check.type;
  return withCastChoices(
    takesNumbers ? { ...keywords, type: ['string', 'number'] } : keywords,
    traits,
    node.each?.traits,
  );
}
