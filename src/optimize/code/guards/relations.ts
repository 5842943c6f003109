import type { DeclaredComparison } from '../../../authoring';
import { DAY } from '../../../support/days';
import { WILDCARD } from '../../../support/paths';
import { isAscii } from '../../../support/unicode';
import type { Operand } from '../FieldVariables';
import { areDistinct, differWhenTrimmed } from '../runtime';
import { once, type GuardContext } from './GuardContext';
import { exactly, numberIn, readsIsoDays } from './readings';

// Guards for the rules that compare a field with others.

/** Both were sent alike and no rule changed either, so they are the same however the rule prepares the other. */
function sameGuard(
  other: Operand,
  { value, variables: { sent, node }, isPredictable }: GuardContext,
): string | undefined {
  return isPredictable(node) ? `${value}===${other.value}&&${value}===${sent}&&${sent}===${other.sent}` : undefined;
}

function differentGuard(other: Operand, context: GuardContext): string | undefined {
  const { value, variables, bind } = context;
  const isChangedLater = [variables.node, other.node].some(
    (node) => node && node.casters.length + node.lazies.length > 0,
  );
  if (isChangedLater) return undefined;
  const isPlainText = (text: string) => `typeof ${text}==="string"&&${bind(isAscii)}(${text})`;
  const differs = `${other.value}!==${value}&&${bind(differWhenTrimmed)}(${variables.sent},${other.sent})`;
  return `${isPlainText(value)}&&(${other.sent}===undefined&&${other.value}===undefined||${differs}&&${once(other, isPlainText(other.value), context)})`;
}

function sizeGuard(
  operator: string,
  other: Operand,
  { value, variables, traits, known, bind }: GuardContext,
): string | undefined {
  if (!known.number || traits.isCast || other.traits.isCast || traits.types.date || traits.types.file) return undefined;
  const limit =
    other.traits.numeric && !other.traits.types.date && other.reading ? other.reading : numberIn(other.value, bind);
  return `${exactly(variables.reading ?? value, operator, limit, value, other.value)}&&Math.abs(${limit})<Infinity`;
}

function dateGuard(
  operator: string,
  other: Operand,
  { variables: { reading }, traits }: GuardContext,
): string | undefined {
  if (!readsIsoDays(traits) || !readsIsoDays(other.traits)) return undefined;
  // A time zone can skip a whole day, so outside UTC adjacent days are left to the rule.
  const areApart = `(settings.timeZone==="UTC"||Math.abs(${reading}-${other.reading})!==${DAY})`;
  return `${reading}${operator}${other.reading}&&${areApart}`;
}

/** True only when a value certainly relates to another field as declared. */
export function comparisonGuard(
  { by, operator, field, suffix }: DeclaredComparison,
  context: GuardContext,
): string | undefined {
  const { name } = context.variables;
  const companion = suffix !== undefined && typeof name === 'string' ? context.neighbour(name + suffix) : undefined;
  const other = field ? context.other(field) : companion;
  if (!other) return undefined;
  if (operator === '!==') return by === 'value' ? differentGuard(other, context) : undefined;
  if (by === 'value') return operator === '===' ? sameGuard(other, context) : undefined;
  return (by === 'size' ? sizeGuard : dateGuard)(operator, other, context);
}

/** True only when no two rows of a list hold the same value. They are compared once, when the first one asks. */
export function distinctGuard({ variables, step, source, bind, isPredictable }: GuardContext): string | undefined {
  const item = variables.name === WILDCARD ? variables : variables.parent;
  const { casters, traits } = variables.node;
  const isAsSent = [variables, item].every((one) => one && !one.node.mayVanish && isPredictable(one.node));
  const isOnlyList = item?.name === WILDCARD && step.pattern.filter((key) => key === WILDCARD).length === 1;
  if (!isAsSent || !isOnlyList || casters.some((one) => !one.traits?.numeric) || traits.isCast) return undefined;
  const [list, verdict] = [item.parent!, source.variable()];
  list.locals.push(verdict);
  const read = item === variables ? 'row=>row' : `row=>row?.[${bind(variables.name)}]`;
  return `(${verdict}??=${bind(areDistinct)}(${list.value},${read},${!traits.numeric}))`;
}
