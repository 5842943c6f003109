import type { Bound } from '../../../authoring';
import { mergeTraits } from '../../../authoring/traits';
import type { PlanNode } from '../../../engine/plan/nodes';
import { isFilled, PRESENCE } from '../../../support/presence';
import { toBoolean } from '../../../support/scalars';
import { expectedKind, type SizeKind } from '../../../support/sizeKind';
import { countCodePoints, isBlank, isPlain } from '../../../support/values';
import { canBeTested, type Declared } from '../../declarations';
import { DROPS_BLANKS, IS_FORM, IS_FORM_PASS } from '../compileFlags';
import { conditionCode } from './conditions';
import { isVisible, type GuardContext } from './GuardContext';
import { patternGuard, startsVisibly } from './patterns';
import { readsIsoDays } from './readings';
import { comparisonGuard, distinctGuard } from './relations';

// A guard is an expression that is true only when a value certainly meets a declaration. Each function here gives
// one, or `undefined` where it cannot; the rule is then asked.

type Guard = string | undefined;

/** Up to this many comparisons in a row are quicker than a look-up in a set. */
const FEW_CHOICES = 8;

const SIZE_KINDS: Partial<Record<string, SizeKind>> = {
  string: 'string',
  number: 'numeric',
  integer: 'numeric',
  list: 'array',
};

/** The expression for the number that a value is or, for a rule that takes numeric text, spells. */
const numberOf = ({ value, variables, step }: GuardContext) => (step.traits?.numeric ? variables.reading! : value);

function typeGuard(type: Declared['type'], context: GuardContext): Guard {
  const { value, variables, step, traits, bind } = context;
  const { shape, reading } = variables;
  if (step.traits?.numeric && readsIsoDays(traits)) return undefined;
  switch (type) {
    case 'string':
      return `typeof ${value}==="string"`;
    case 'integer':
      return `Number.isSafeInteger(${numberOf(context)})`;
    case 'number':
      return `${step.traits?.numeric ? '' : `typeof ${value}==="number"&&`}Math.abs(${numberOf(context)})<=${Number.MAX_SAFE_INTEGER}`;
    case 'boolean':
      return step.traits?.boolean ? `${bind(toBoolean)}(${value})!==undefined` : `typeof ${value}==="boolean"`;
    case 'date':
      return readsIsoDays(traits) && readsIsoDays(mergeTraits([step.traits])) ? `!Number.isNaN(${reading})` : undefined;
    case 'list':
      return shape === 'list' ? 'true' : `Array.isArray(${value})`;
    case 'object':
      return shape === 'object' ? 'true' : `${bind(isPlain)}(${value})`;
    default:
      return shape ? 'true' : `Array.isArray(${value})||${bind(isPlain)}(${value})`;
  }
}

/** True only when every item of a list counts toward its size. */
function keepsItems({ value, variables: { node, shape }, flags }: GuardContext): Guard {
  const { each } = node;
  if (each && (each.mayVanish || flags & DROPS_BLANKS)) return undefined;
  // A form pass gives up at a hole in a list that it walks.
  if (flags & IS_FORM_PASS && shape === 'list') return 'true';
  return each?.allowsHole || flags & IS_FORM ? `!${value}.includes(undefined)` : 'true';
}

function filledGuard(context: GuardContext): Guard {
  const {
    value,
    known,
    variables: { node, shape },
    bind,
  } = context;
  const keeps = keepsItems(context);
  if (shape === 'list' || known.list) return keeps && `${value}.length>0&&${keeps}`;
  if (known.string) return isVisible(value, bind);
  if (known.number || known.boolean || known.date) return 'true';
  const general = `(typeof ${value}==="string"?${isVisible(value, bind)}:${bind(isFilled)}(${value}))`;
  const likelyKey = shape && node.children[0]?.key;
  return likelyKey ? `${value}[${bind(likelyKey)}]!==undefined||${general}` : general;
}

function presenceGuard({ presence, when }: Declared, context: GuardContext): Guard {
  const { value, variables, isEmpty, bind } = context;
  // A list whose items are all left out counts as empty, which only the rule can tell.
  const asked = variables.node.each && !isEmpty ? undefined : `${bind(PRESENCE[presence!])}(${value})`;
  const isMet = presence !== 'filled' ? asked : isEmpty ? 'false' : filledGuard(context);
  if (isMet === undefined || !when) return isMet;
  const holds = conditionCode(when, context);
  return holds && `${isMet}||!${holds}`;
}

function boundGuard([operator, limit]: Bound, { type, measuresNumericText }: Declared, context: GuardContext): Guard {
  const { value, traits, known, variables, bind } = context;
  const kind = type ? SIZE_KINDS[type] : expectedKind(traits);
  const isMeasuredOtherwise = type ? !kind : traits.isCast || variables.node.measurer || (measuresNumericText && !kind);
  if (typeof limit !== 'number' || isMeasuredOtherwise) return undefined;
  const relation = `${operator}${bind(limit)}`;
  const isUpper = operator.startsWith('<');
  if (kind === 'numeric')
    return type ? numberOf(context) + relation : known.number ? (variables.reading ?? value) + relation : undefined;
  if (kind === 'array') {
    const keeps = isUpper ? 'true' : keepsItems(context);
    return variables.shape === 'object'
      ? undefined
      : keeps && `Array.isArray(${value})&&${value}.length${relation}&&${keeps}`;
  }
  // A code point takes one or two units, which settles most lengths without counting.
  const units = isUpper ? `${value}.length${relation}` : `${value}.length${operator}${bind(limit * 2)}`;
  return `typeof ${value}==="string"&&(${units}||${bind(countCodePoints)}(${value})${relation})`;
}

function choiceGuard(choices: readonly unknown[], { value, bind }: GuardContext): Guard {
  if (choices.length > FEW_CHOICES) return `${bind(new Set(choices))}.has(${value})`;
  return ['false', ...choices.map((choice) => `${value}===${bind(choice)}`)].join('||');
}

/** Whether the rules below a field may read one of its items as something else than was sent. */
const changesItems = ({ each, children }: PlanNode) =>
  children.length > 0 || (each !== undefined && (each.needsSettling || each.traits.isCast));

function itemChoiceGuard(choices: readonly unknown[], { value, variables, bind }: GuardContext): Guard {
  const listed = new Set(choices);
  const areListed = (list: unknown[]) => [...list].every((item) => listed.has(item));
  return changesItems(variables.node) ? undefined : `Array.isArray(${value})&&${bind(areListed)}(${value})`;
}

/** True only when a value meets all of a declaration, and so certainly passes its rule. */
export function declarationGuard(check: Declared, context: GuardContext): Guard {
  const { type, presence, bounds = [], pattern, choices, itemChoices, comparisons = [], distinct } = check;
  // Of an empty value, only `presence` says anything.
  if (!canBeTested(check, context.step) || (context.isEmpty && !presence) || (check.when && !presence))
    return undefined;
  const guards = [
    ...(type ? [typeGuard(type, context)] : []),
    ...(presence ? [presenceGuard(check, context)] : []),
    ...bounds.map((bound) => boundGuard(bound, check, context)),
    ...(pattern ? [patternGuard(pattern, context)] : []),
    ...(choices ? [choiceGuard(choices, context)] : []),
    ...(itemChoices ? [itemChoiceGuard(itemChoices, context)] : []),
    ...comparisons.map((comparison) => comparisonGuard(comparison, context)),
    ...(distinct ? [distinctGuard(context)] : []),
  ];
  if (guards.includes(undefined)) return undefined;
  return guards.length === 1 ? guards[0] : guards.map((guard) => `(${guard})`).join('&&') || 'true';
}

/** Whether a rule refuses every value that `required` refuses. */
export function takesOnlyFilled({ choices, type, format, pattern }: Declared): boolean {
  if (choices) return !choices.some(isBlank);
  return type === 'string' && (format === 'email' || (pattern !== undefined && startsVisibly(pattern)));
}
