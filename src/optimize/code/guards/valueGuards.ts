import type { PlanNode } from '../../../engine/plan/nodes';
import { HoldsFields, LIST_MAKER } from '../../../engine/plan/impliedRules';
import type { Bound, FieldTraits, FullRule } from '../../../authoring';
import { mergeTraits } from '../../../authoring/traits';
import { ArrayRule, In, Integer, List, NotRegex, Numeric, ObjectRule, Regex, StringRule } from '../../../rules/classes';
import { holdsItems, jsonValuesOf } from '../../../rules/compare/choices';
import { DateType } from '../../../rules/dates/dates';
import { COMMON_ADDRESS, Email } from '../../../rules/syntax/Email';
import { ExclusionRule } from '../../../rules/presence/exclude';
import { PresenceRule } from '../../../rules/presence/PresenceRule';
import { ComparisonRule } from '../../../rules/size/comparisons';
import { SizeRule } from '../../../rules/size/SizeRule';
import { PatternRule } from '../../../rules/TextRule';
import { NumericType } from '../../../rules/types/numbers';
import { PRESENCE } from '../../../support/presence';
import { toNumber } from '../../../support/scalars';
import { expectedKind } from '../../../support/sizeKind';
import { isAscii } from '../../../support/unicode';
import { countCodePoints, isBlank } from '../../../support/values';
import { READ_ONLY_TRAITS } from '../../builtIn';
import { DROPS_BLANKS, IS_FORM, IS_FORM_PASS } from '../compileFlags';
import type { Source } from '../Source';
import type { FieldVariables } from '../FieldVariables';
import { conditionCode } from './conditions';
import { patternGuard, startsVisibly } from './patterns';
import { readsIsoDays } from './readings';
import { relationGuard } from './relations';
import { isVisible, type GuardContext } from './GuardContext';

// Expressions for the few built-in rules where the benchmark shows that a call costs too much. A guard is true only
// when the value certainly passes; every other value goes to the rule itself, which alone says what it means.

/** Up to this many comparisons in a row are quicker than a look-up in a set. */
const FEW_CHOICES = 8;

/** An expression that is true only when every item of a list counts. */
function keepsItems({ value, variables, flags }: GuardContext): string | undefined {
  const { each } = variables.node;
  if (each && (each.mayVanish || flags & DROPS_BLANKS)) return undefined;
  // A form pass gives up at a hole in a list that it walks.
  if (flags & IS_FORM_PASS && variables.shape === 'list') return 'true';
  return each?.allowsHole || flags & IS_FORM ? `!${value}.includes(undefined)` : 'true';
}

function filledGuard(context: GuardContext): string | undefined {
  const { value, known, variables, bind } = context;
  const keeps = keepsItems(context);
  if (variables.shape === 'list' || known.list) return keeps && `${value}.length>0&&${keeps}`;
  if (known.string) return isVisible(value, bind);
  if (known.number || known.boolean || known.date) return 'true';
  const general = `(typeof ${value}==="string"?${isVisible(value, bind)}:${bind(PRESENCE.filled)}(${value}))`;
  const likelyKey = variables.shape && variables.node.children[0]?.key;
  return likelyKey ? `${value}[${bind(likelyKey)}]!==undefined||${general}` : general;
}

function presenceGuard(rule: PresenceRule<string>, context: GuardContext): string | undefined {
  const [requirement, condition] = PresenceRule.partsOf(rule);
  const asked =
    context.locals.node.each && !context.isEmpty
      ? undefined
      : `${context.bind(PRESENCE[requirement])}(${context.value})`;
  const isMet = requirement !== 'filled' ? asked : context.isEmpty ? 'false' : filledGuard(context);
  if (isMet === undefined) return undefined;
  const holds = condition && conditionCode(condition, context);
  return condition ? holds && `${isMet}||!${holds}` : isMet;
}

function boundGuard([operator, limit]: Bound, context: GuardContext): string | undefined {
  const { value, traits, known, variables, bind } = context;
  if (typeof limit !== 'number') return undefined;
  const relation = `${operator}${bind(limit)}`;
  const kind = expectedKind(traits);
  if (traits.isCast || variables.node.measurer) return undefined;
  if (kind === 'numeric') return known.number ? (variables.reading ?? value) + relation : undefined;
  if (kind === 'array') {
    const keeps = operator.startsWith('<') ? 'true' : keepsItems(context);
    return variables.shape === 'object'
      ? undefined
      : keeps && `Array.isArray(${value})&&${value}.length${relation}&&${keeps}`;
  }
  // A code point takes one or two units, which settles most lengths without counting.
  const units = operator.startsWith('<')
    ? `${value}.length${relation}`
    : `${value}.length${operator}${bind(limit * 2)}`;
  return `typeof ${value}==="string"&&(${units}||${bind(countCodePoints)}(${value})${relation})`;
}

function sizeGuard(rule: SizeRule<string>, context: GuardContext): string | undefined {
  // A comparison measures numeric text by its value.
  if (rule instanceof ComparisonRule && !expectedKind(context.traits)) return undefined;
  const guards = SizeRule.boundsOf(rule).map((bound) => boundGuard(bound, context));
  return guards.length === 0 || guards.includes(undefined) ? undefined : guards.join('&&');
}

/** Whether the rules below a field may read one of its items as something else than was sent. */
const changesItems = ({ each, children }: PlanNode) =>
  children.length > 0 || (each !== undefined && (each.needsSettling || each.traits.isCast));

function choiceGuard({ params }: FullRule, { value, traits, bind }: GuardContext): string {
  const spellings = jsonValuesOf(params?.values as string[]);
  const listed = new Set<unknown>(spellings);
  if (holdsItems(traits))
    return `Array.isArray(${value})&&${bind((list: unknown[]) => [...list].every((item) => listed.has(item)))}(${value})`;
  if (spellings.length > FEW_CHOICES) return `${bind(listed)}.has(${value})`;
  return ['false', ...spellings.map((spelling) => `${value}===${bind(spelling)}`)].join('||');
}

/** An expression that is true only when a built-in rule certainly passes. */
export function guardShortcut(rule: FullRule, context: GuardContext): string | undefined {
  const { value, variables, traits, bind } = context;
  if (rule instanceof PresenceRule) return presenceGuard(rule as PresenceRule<string>, context);
  if (rule instanceof SizeRule && !rule.params?.other) return sizeGuard(rule as SizeRule<string>, context);
  if (rule instanceof In) return traits.isCast || changesItems(variables.node) ? undefined : choiceGuard(rule, context);
  if (rule instanceof StringRule) return `typeof ${value}==="string"`;
  if (rule instanceof Integer && rule.traits?.numeric) return `Number.isSafeInteger(${variables.reading})`;
  if (rule instanceof Numeric && rule.traits?.numeric)
    return `Math.abs(${variables.reading})<=${bind(Number.MAX_SAFE_INTEGER)}`;
  if (rule instanceof DateType) {
    const isDay =
      readsIsoDays(traits) && readsIsoDays(mergeTraits([rule.traits])) ? `!Number.isNaN(${variables.reading})||` : '';
    return `${isDay}${bind(rule)}.accepts(${value})===true`;
  }
  if (rule instanceof Email)
    return `typeof ${value}==="string"&&${value}.length<=64&&${bind(COMMON_ADDRESS)}.test(${value})`;
  if (!traits.isCast && READ_ONLY_TRAITS.some((kind) => rule instanceof kind) && !holdsItems(traits))
    return `${bind(rule)}.accepts(${value},${bind({ traits })})===true`;
  if (rule instanceof PatternRule && !(rule instanceof NotRegex))
    return patternGuard(PatternRule.patternOf(rule as PatternRule<string>), context);
  if (rule instanceof ArrayRule && !rule.params)
    return variables.shape === 'list' || (variables.shape && traits.namesKeys) ? 'true' : `Array.isArray(${value})`;
  const fits = rule instanceof HoldsFields || (rule instanceof ObjectRule && variables.shape === 'object');
  return fits && variables.shape ? 'true' : relationGuard(rule, context);
}

/** Whether the guard of a built-in rule is false for every value that `required` refuses. */
export function takesOnlyFilled(rule: FullRule, traits: FieldTraits): boolean {
  if (rule instanceof In) return !holdsItems(traits) && !rule.params.values.some(isBlank);
  return rule instanceof Email || (rule instanceof Regex && startsVisibly(PatternRule.patternOf(rule)));
}

/** Whether a built-in rule excludes its field, exactly. */
export function exclusionShortcut(rule: FullRule, context: GuardContext): string | undefined {
  const condition =
    rule instanceof ExclusionRule ? ExclusionRule.conditionOf(rule as ExclusionRule<string>) : undefined;
  return condition && conditionCode(condition, context);
}

/** The output of a built-in rule for a value that met its guard. */
export function castShortcut(rule: FullRule, context: GuardContext): string | undefined {
  const { value, variables, traits, bind } = context;
  if (!(rule instanceof NumericType)) return rule instanceof In ? value : undefined;
  const isRead = (rule instanceof Integer || rule instanceof Numeric) && value === variables.value;
  return traits.types.string
    ? value
    : `(typeof ${value}==="number"?${value}:${isRead ? variables.reading : `${bind(toNumber)}(${value})`})`;
}

/** An expression that is true only when a rule would prepare a value by leaving it as it is. */
export function readyShortcut(
  rule: object | undefined,
  { value, node }: FieldVariables,
  bind: Source['bind'],
): string | undefined {
  if (rule instanceof NumericType) return `typeof ${value}!=="string"||${bind(isAscii)}(${value})`;
  const keepsLists = rule === LIST_MAKER || rule?.constructor === ArrayRule || rule?.constructor === List;
  const hasNoHoles = node.traits.hasChildren || rule === LIST_MAKER ? '' : `&&!${value}.includes(undefined)`;
  return keepsLists ? `Array.isArray(${value})${hasNoHoles}` : undefined;
}
