import type { DeclaredCheck } from '../../authoring';
import { codeOf } from '../../authoring/FullRule';
import { BY_CALL, BY_STANDARD, IS_IMPLICIT, PREPARES_FIRST, TESTS } from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { copyOf } from '../../support/copy';
import { toBoolean } from '../../support/scalars';
import { Meta } from '../meta';
import { checkOf, demandsKey, objectIn, refusesEmpty, type Slots } from '../planRules';
import type { FieldDescription, RuleDescription } from './FieldDescription';

type Type = FieldDescription['type'];

/** Where rules name several types, as in `string|date`, the first of these is the most telling. */
const TYPES = ['file', 'date', 'boolean', 'string', 'integer', 'number', 'list', 'object', 'container'] as const;

/** The most telling of some types. */
export const pickType = (types: readonly unknown[]): Type => TYPES.find((type) => types.includes(type)) ?? 'any';

function typeOf({ traits }: PlanNode, checks: readonly DeclaredCheck[]): Type {
  const demanded = Object.entries(traits.types).flatMap(([type, isDemanded]) => (isDemanded ? type : []));
  const type = pickType([...demanded, ...checks.map((check) => check.type)]);
  return type === 'container' && traits.namesKeys ? 'object' : type;
}

/** The choices that all rules allow. `in:1` declares both `'1'` and `1`, of which the field's type picks one. */
function choicesOf(checks: readonly DeclaredCheck[], type: Type): FieldDescription['choices'] {
  const lists = checks.map(({ choices, itemChoices }) => choices ?? itemChoices).filter((list) => list !== undefined);
  const shared = lists[0]?.filter((choice) => lists.every((list) => list.map(String).includes(String(choice))));
  if (!shared) return undefined;
  const cast = shared.map((choice) =>
    type === 'boolean' ? toBoolean(choice) : type === 'number' || type === 'integer' ? Number(choice) : choice,
  );
  const valid = cast.filter((choice) => choice !== undefined).filter((choice) => !Number.isNaN(choice));
  const byText = new Map<string, (typeof valid)[number]>();
  for (const choice of valid) if (!byText.has(String(choice))) byText.set(String(choice), choice);
  return [...byText.values()];
}

function typeOfChoices(choices: readonly unknown[]): Type {
  const types = choices.map((choice) => (Number.isInteger(choice) ? 'integer' : typeof choice));
  return types.every((type) => type === types[0]) ? pickType(types) : 'any';
}

function describeRule({ rule: held, abilities, code }: Step, slots: Slots): RuleDescription {
  const rule = objectIn(held, slots);
  const isCustom = [BY_CALL, BY_STANDARD].includes(abilities & TESTS);
  const params = Object.entries(rule.params ?? {}).filter(([, value]) => value !== undefined);
  return {
    code: isCustom ? (code ?? 'custom') : codeOf(rule, code),
    params: copyOf(Object.fromEntries(params)) as RuleDescription['params'],
  };
}

/** What the rules of a field say about it, apart from those inside a `lazy` or an `anyOf`. */
export function readOwnRules(node: PlanNode, slots: Slots, hasRequiredKey: boolean) {
  const { rules, empty } = node;
  const checks = rules.map((step) => checkOf(step, node, slots));
  const type = typeOf(node, checks);
  const choices = choicesOf(checks, type);
  const isFilledIn = rules.some(({ abilities }) => abilities & PREPARES_FIRST && abilities & IS_IMPLICIT);
  const isDemanded = demandsKey(node, slots) || (hasRequiredKey && empty.absent.visitsChildren);
  // The plan adds a rule of its own to a field that has rules below it.
  const isWritten = (step: Step) => typeof step.rule === 'number' || step.code !== undefined;
  return {
    required: isDemanded && !isFilledIn && node.exclusions.length === 0,
    nullable: empty.null?.rules === 'implicit' && !rules.some((step) => refusesEmpty(step, node, slots, null)),
    type: type === 'any' && choices?.length ? typeOfChoices(choices) : type,
    rules: rules
      .filter((step) => isWritten(step) && !(objectIn<unknown>(step.rule, slots) instanceof Meta))
      .map((step) => describeRule(step, slots)),
    choices,
    default: node.isOptional ? undefined : checks.find((check) => check.default !== undefined)?.default,
  };
}
