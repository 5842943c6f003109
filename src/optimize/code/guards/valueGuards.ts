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
import type { Spot } from '../FieldVariables';
import { conditionCode } from './conditions';
import { patternGuard, startsVisibly } from './patterns';
import { readsIsoDays } from './readings';
import { relationGuard } from './relations';
import { isVisible, type Writer } from './GuardContext';

// Expressions for the few built-in rules where the benchmark shows that a call costs too much. A guard is true only
// when the value certainly passes; every other value goes to the rule itself, which alone says what it means.

/** Up to this many comparisons in a row are quicker than a look-up in a set. */
const FEW_CHOICES = 8;

/** An expression that is true only when every item of a list counts. */
function keepsItems({ value, spot, flavour }: Writer): string | undefined {
  const { each } = spot.node;
  if (each && (each.mayVanish || flavour & DROPS_BLANKS)) return undefined;
  // A form pass gives up at a hole in a list that it walks.
  if (flavour & IS_FORM_PASS && spot.shape === 'list') return 'true';
  return each?.allowsHole || flavour & IS_FORM ? `!${value}.includes(undefined)` : 'true';
}

function filledGuard(writer: Writer): string | undefined {
  const { value, known, spot, bind } = writer;
  const keeps = keepsItems(writer);
  if (spot.shape === 'list' || known.list) return keeps && `${value}.length>0&&${keeps}`;
  if (known.string) return isVisible(value, bind);
  if (known.number || known.boolean || known.date) return 'true';
  const general = `(typeof ${value}==="string"?${isVisible(value, bind)}:${bind(PRESENCE.filled)}(${value}))`;
  const likelyKey = spot.shape && spot.node.children[0]?.key;
  return likelyKey ? `${value}[${bind(likelyKey)}]!==undefined||${general}` : general;
}

function presenceGuard(rule: PresenceRule<string>, writer: Writer): string | undefined {
  const [requirement, condition] = PresenceRule.partsOf(rule);
  const asked =
    writer.spot.node.each && !writer.isVacant ? undefined : `${writer.bind(PRESENCE[requirement])}(${writer.value})`;
  const isMet = requirement !== 'filled' ? asked : writer.isVacant ? 'false' : filledGuard(writer);
  if (isMet === undefined) return undefined;
  const holds = condition && conditionCode(condition, writer);
  return condition ? holds && `${isMet}||!${holds}` : isMet;
}

function boundGuard([operator, limit]: Bound, writer: Writer): string | undefined {
  const { value, traits, known, spot, bind } = writer;
  if (typeof limit !== 'number') return undefined;
  const relation = `${operator}${bind(limit)}`;
  const kind = expectedKind(traits);
  if (traits.isCast || spot.node.measurer) return undefined;
  if (kind === 'numeric') return known.number ? (spot.reading ?? value) + relation : undefined;
  if (kind === 'array') {
    const keeps = operator.startsWith('<') ? 'true' : keepsItems(writer);
    return spot.shape === 'object'
      ? undefined
      : keeps && `Array.isArray(${value})&&${value}.length${relation}&&${keeps}`;
  }
  // A code point takes one or two units, which settles most lengths without counting.
  const units = operator.startsWith('<')
    ? `${value}.length${relation}`
    : `${value}.length${operator}${bind(limit * 2)}`;
  return `typeof ${value}==="string"&&(${units}||${bind(countCodePoints)}(${value})${relation})`;
}

function sizeGuard(rule: SizeRule<string>, writer: Writer): string | undefined {
  // A comparison measures numeric text by its value.
  if (rule instanceof ComparisonRule && !expectedKind(writer.traits)) return undefined;
  const guards = SizeRule.boundsOf(rule).map((bound) => boundGuard(bound, writer));
  return guards.length === 0 || guards.includes(undefined) ? undefined : guards.join('&&');
}

/** Whether the rules below a field may read one of its items as something else than was sent. */
const changesItems = ({ each, children }: PlanNode) =>
  children.length > 0 || (each !== undefined && (each.needsSettling || each.traits.isCast));

function choiceGuard({ params }: FullRule, { value, traits, bind }: Writer): string {
  const spellings = jsonValuesOf(params?.values as string[]);
  const listed = new Set<unknown>(spellings);
  if (holdsItems(traits))
    return `Array.isArray(${value})&&${bind((list: unknown[]) => [...list].every((item) => listed.has(item)))}(${value})`;
  if (spellings.length > FEW_CHOICES) return `${bind(listed)}.has(${value})`;
  return ['false', ...spellings.map((spelling) => `${value}===${bind(spelling)}`)].join('||');
}

/** An expression that is true only when a built-in rule certainly passes. */
export function guardShortcut(rule: FullRule, writer: Writer): string | undefined {
  const { value, spot, traits, bind } = writer;
  if (rule instanceof PresenceRule) return presenceGuard(rule as PresenceRule<string>, writer);
  if (rule instanceof SizeRule && !rule.params?.other) return sizeGuard(rule as SizeRule<string>, writer);
  if (rule instanceof In) return traits.isCast || changesItems(spot.node) ? undefined : choiceGuard(rule, writer);
  if (rule instanceof StringRule) return `typeof ${value}==="string"`;
  if (rule instanceof Integer && rule.traits?.numeric) return `Number.isSafeInteger(${spot.reading})`;
  if (rule instanceof Numeric && rule.traits?.numeric)
    return `Math.abs(${spot.reading})<=${bind(Number.MAX_SAFE_INTEGER)}`;
  if (rule instanceof DateType) {
    const isDay =
      readsIsoDays(traits) && readsIsoDays(mergeTraits([rule.traits])) ? `!Number.isNaN(${spot.reading})||` : '';
    return `${isDay}${bind(rule)}.accepts(${value})===true`;
  }
  if (rule instanceof Email)
    return `typeof ${value}==="string"&&${value}.length<=64&&${bind(COMMON_ADDRESS)}.test(${value})`;
  if (!traits.isCast && READ_ONLY_TRAITS.some((kind) => rule instanceof kind) && !holdsItems(traits))
    return `${bind(rule)}.accepts(${value},${bind({ traits })})===true`;
  if (rule instanceof PatternRule && !(rule instanceof NotRegex))
    return patternGuard(PatternRule.patternOf(rule as PatternRule<string>), writer);
  if (rule instanceof ArrayRule && !rule.params)
    return spot.shape === 'list' || (spot.shape && traits.namesKeys) ? 'true' : `Array.isArray(${value})`;
  const fits = rule instanceof HoldsFields || (rule instanceof ObjectRule && spot.shape === 'object');
  return fits && spot.shape ? 'true' : relationGuard(rule, writer);
}

/** Whether the guard of a built-in rule is false for every value that `required` refuses. */
export function takesOnlyFilled(rule: FullRule, traits: FieldTraits): boolean {
  if (rule instanceof In) return !holdsItems(traits) && !rule.params.values.some(isBlank);
  return rule instanceof Email || (rule instanceof Regex && startsVisibly(PatternRule.patternOf(rule)));
}

/** Whether a built-in rule excludes its field, exactly. */
export function exclusionShortcut(rule: FullRule, writer: Writer): string | undefined {
  const condition =
    rule instanceof ExclusionRule ? ExclusionRule.conditionOf(rule as ExclusionRule<string>) : undefined;
  return condition && conditionCode(condition, writer);
}

/** The output of a built-in rule for a value that met its guard. */
export function castShortcut(rule: FullRule, writer: Writer): string | undefined {
  const { value, spot, traits, bind } = writer;
  if (!(rule instanceof NumericType)) return rule instanceof In ? value : undefined;
  const isRead = (rule instanceof Integer || rule instanceof Numeric) && value === spot.value;
  return traits.types.string
    ? value
    : `(typeof ${value}==="number"?${value}:${isRead ? spot.reading : `${bind(toNumber)}(${value})`})`;
}

/** An expression that is true only when a rule would prepare a value by leaving it as it is. */
export function readyShortcut(
  rule: object | undefined,
  { value, node }: Spot,
  bind: Source['bind'],
): string | undefined {
  if (rule instanceof NumericType) return `typeof ${value}!=="string"||${bind(isAscii)}(${value})`;
  const keepsLists = rule === LIST_MAKER || rule?.constructor === ArrayRule || rule?.constructor === List;
  const hasNoHoles = node.traits.hasChildren || rule === LIST_MAKER ? '' : `&&!${value}.includes(undefined)`;
  return keepsLists ? `Array.isArray(${value})${hasNoHoles}` : undefined;
}
