import { referTo, type FullRule } from '../../../authoring';
import { Confirmed, Different, Distinct, Same } from '../../../rules/classes';
import { DateOrderRule } from '../../../rules/dates/order';
import { ComparisonRule } from '../../../rules/size/comparisons';
import { DAY } from '../../../support/days';
import { WILDCARD } from '../../../support/paths';
import { isAscii } from '../../../support/unicode';
import { areDistinct, wereTypedApart } from '../runtime';
import { exactly, numberIn, readsIsoDays } from './readings';
import { once, type GuardContext } from './GuardContext';

// Guards for the rules that compare a field with others.

function sameGuard({ params }: FullRule, { value, other }: GuardContext): string | undefined {
  const operand = other(referTo(params!.other));
  return operand && `${value}===${operand.value}`;
}

/** The twin is prepared as its field is, so what was sent alike stays alike. */
function confirmedGuard(
  { traits }: FullRule,
  { variables, other, neighbour, isPredictable }: GuardContext,
): string | undefined {
  const twin = traits!.twin!;
  const named =
    typeof variables.name === 'string' && 'suffix' in twin ? neighbour(variables.name + twin.suffix) : undefined;
  const operand = 'path' in twin ? other(referTo(twin.path)) : named;
  if (!operand || !isPredictable(variables.node)) return undefined;
  return `typeof ${variables.sent}==="string"&&${variables.sent}===${operand.value}`;
}

function differentGuard({ params }: FullRule, context: GuardContext): string | undefined {
  const { value, variables, other, bind } = context;
  const operands = (params!.others as string[]).map((path) => other(referTo(path)));
  if (variables.node.casters.length > 0 || operands.some((one) => !one || one.node?.casters.length)) return undefined;
  const isPlainText = (text: string) => `typeof ${text}==="string"&&${bind(isAscii)}(${text})`;
  const differences = operands.map(
    (one) =>
      `(${one!.value}===undefined||${one!.value}!==${value}&&${bind(wereTypedApart)}(${variables.sent},${one!.sent})&&${once(one!, isPlainText(one!.value), context)})`,
  );
  return [isPlainText(value), ...differences].join('&&');
}

function comparisonGuard(rule: ComparisonRule<string>, context: GuardContext): string | undefined {
  const { value, variables, traits, known, bind } = context;
  const [operator, reference] = ComparisonRule.partsOf(rule);
  const other = context.other(reference!);
  if (!other || !known.number || traits.isCast || other.traits.isCast || traits.types.date || traits.types.file)
    return undefined;
  const limit =
    other.traits.numeric && !other.traits.types.date && other.reading ? other.reading : numberIn(other.value, bind);
  return `${exactly(variables.reading ?? value, operator, limit, value, other.value)}&&Math.abs(${limit})<Infinity`;
}

function dateGuard(rule: DateOrderRule<string>, { variables, traits, other }: GuardContext): string | undefined {
  const [operator, reference] = DateOrderRule.partsOf(rule, traits);
  const operand = reference && other(reference);
  if (!operand || !readsIsoDays(traits) || !readsIsoDays(operand.traits)) return undefined;
  // A zone can skip a day, which then starts with the next one.
  const areApart = `(settings.timeZone==="UTC"||Math.abs(${variables.reading}-${operand.reading})!==${DAY})`;
  return `${variables.reading}${operator}${operand.reading}&&${areApart}`;
}

/** All the rows of a list are compared once, when the first one asks. */
function distinctGuard(
  rule: Distinct,
  { variables, step, source, bind, isPredictable }: GuardContext,
): string | undefined {
  const item = variables.name === WILDCARD ? variables : variables.parent;
  const { casters, traits } = variables.node;
  const isAsSent = [variables, item].every((one) => one && !one.node.mayVanish && isPredictable(one.node));
  const isOnlyList = item?.name === WILDCARD && step.pattern.filter((key) => key === WILDCARD).length === 1;
  if (
    !isAsSent ||
    !isOnlyList ||
    Distinct.ignoresCase(rule) ||
    casters.some((one) => !one.traits?.numeric) ||
    traits.isCast
  )
    return undefined;
  const [list, verdict] = [item.parent!, source.variable()];
  list.locals.push(verdict);
  const read = item === variables ? 'row=>row' : `row=>row?.[${bind(variables.name)}]`;
  return `(${verdict}??=${bind(areDistinct)}(${list.value},${read},${!traits.numeric}))`;
}

/** An expression that is true only when a rule that reads other fields certainly passes. */
export function relationGuard(rule: FullRule, context: GuardContext): string | undefined {
  if (rule instanceof Same) return sameGuard(rule, context);
  if (rule instanceof Confirmed) return confirmedGuard(rule, context);
  if (rule instanceof Different) return differentGuard(rule, context);
  if (rule instanceof Distinct) return distinctGuard(rule, context);
  if (rule instanceof DateOrderRule) return dateGuard(rule as DateOrderRule<string>, context);
  const comparesFields = rule instanceof ComparisonRule && rule.params?.other !== undefined;
  return comparesFields ? comparisonGuard(rule as ComparisonRule<string>, context) : undefined;
}
