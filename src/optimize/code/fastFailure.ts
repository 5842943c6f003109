import { Violation, type ViolationParams } from '../../messages/Violation';
import type { MessageCache, CacheKey } from '../../messages/MessageCache';
import { BY_ACCEPTS, IS_ASYNC, TESTS } from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import type { FieldContext, FullRule } from '../../authoring';
import { cacheKeyOf, isUsual, paramsOf } from '../../authoring/describe';
import { Field } from '../../authoring/Field';
import { codeOf } from '../../authoring/FullRule';
import { In } from '../../rules/classes';
import { PresenceRule } from '../../rules/presence/PresenceRule';
import { SizeRule } from '../../rules/size/SizeRule';
import type { Run } from '../../engine/run/Run';
import { endsField } from '../../engine/run/steps';
import { PLAIN_FAILURE } from '../../engine/run/verdicts';
import { DEFAULT_SETTINGS } from '../../options/settings';
import type { PathSegment } from '../../support/paths';
import { isBlank } from '../../support/values';
import { builtInRule, READ_ONLY_TRAITS } from '../builtIn';

// Most mistakes are one scalar that a built-in rule refuses in words that it has used before. Reporting those needs
// none of the fields above, which are most of the walk's cost.

/** A rule that is asked here may be asked again by the walk, which for a long text costs more than fields do. */
const LONGEST_TEXT = 1000;

type Slots = readonly object[] | undefined;

/** A step, with all that its violations share. */
interface ContextFreeStep {
  readonly rule: FullRule & Required<Pick<FullRule, 'accepts'>>;
  readonly code: string;
  readonly params: ViolationParams;
  readonly cacheKey: CacheKey | undefined;
  readonly messageCache: MessageCache;
  readonly endsField: boolean;
}

/** A node whose rules all stand alone. */
interface ContextFreeNode {
  readonly steps: readonly ContextFreeStep[];
  /** Those that see a value that is absent, or null and nullable. */
  readonly implicitSteps: readonly ContextFreeStep[];
  readonly isNullable: boolean;
  readonly order: number;
  /** One for every value, since only its traits are read. */
  readonly context: FieldContext;
}

/** Whether a rule judges and explains a scalar by that value and the field's traits alone. */
function standsAlone(rule: FullRule): boolean {
  if (Object.hasOwn(rule, 'message') || Object.hasOwn(rule, 'explain')) return false;
  if (rule instanceof PresenceRule) return !PresenceRule.partsOf(rule as PresenceRule<string>)[1];
  if (rule instanceof SizeRule) return rule.params?.other === undefined;
  if (rule instanceof In || READ_ONLY_TRAITS.some((kind) => rule instanceof kind)) return true;
  return rule.accepts?.length === 1 && (rule.explain?.length ?? 0) <= 1;
}

function contextFreeStep(step: Step, { traits, place }: PlanNode, slots: Slots): ContextFreeStep | undefined {
  const isHeld = typeof step.rule === 'number';
  const rule = builtInRule(isHeld ? slots?.[step.rule] : step.rule);
  if ((step.abilities & (TESTS | IS_ASYNC)) !== BY_ACCEPTS) return undefined;
  if (!rule || !standsAlone(rule) || step.order !== place.order || step.scope.outer) return undefined;
  const [code, params] = [codeOf(rule, step.code), paramsOf(PLAIN_FAILURE, rule)];
  return {
    rule: rule as ContextFreeStep['rule'],
    code,
    params,
    cacheKey: isHeld ? cacheKeyOf(code, params, rule) : undefined,
    messageCache: step.messageCache!,
    endsField: endsField(PLAIN_FAILURE, step, traits),
  };
}

/** What `failFast` needs for a node, if all its rules stand alone. */
export function contextFreeNode(node: PlanNode, slots: Slots): ContextFreeNode | undefined {
  const { traits, measurer, place } = node;
  if (node.steps.length === 0 || traits.hasChildren || traits.isCast || traits.types.file || measurer) return undefined;
  const steps = node.steps.flatMap((step) => contextFreeStep(step, node, slots) ?? []);
  if (steps.length < node.steps.length) return undefined;
  return {
    steps,
    implicitSteps: node.implicitSteps.map((step) => steps[node.steps.indexOf(step)]!),
    isNullable: traits.nullable === true,
    order: place.order,
    context: new Field({ data: undefined, settings: DEFAULT_SETTINGS }, undefined, undefined, [], node, undefined),
  };
}

/** Reports what the walk would of a prepared value, past the steps that have `passed`; false leaves it all to the walk. */
export function failFast(
  run: Run,
  node: ContextFreeNode,
  passed: number,
  value: unknown,
  path: readonly PathSegment[],
  field: string,
): boolean {
  const { settings } = run;
  if (settings.stopOnFirstFailure === true || settings.signal !== undefined) return false;
  if (typeof value === 'object' && value !== null) return false;
  if (typeof value === 'string' && value.length > LONGEST_TEXT) return false;
  const isEmpty = value === undefined || (node.isNullable && (value === null || isBlank(value)));
  const steps = isEmpty ? node.implicitSteps : node.steps;
  let found: Violation[] | undefined;
  for (let at = passed; at < steps.length; at++) {
    const { rule, code, params, cacheKey, messageCache, endsField } = steps[at]!;
    const answer = rule.accepts(value, node.context);
    if (answer === true) continue;
    const failure = rule.explain?.(value, node.context) ?? PLAIN_FAILURE;
    const isPlain = answer === false && isUsual(failure) && (failure.code ?? failure.endsField) === undefined;
    const message = isPlain ? messageCache.find(settings, failure, path, field, cacheKey) : undefined;
    if (message === undefined) return false;
    const violation = new Violation(found ? path.slice() : path, code, params, message, field);
    found = found ? found.concat(violation) : [violation];
    if (endsField) break;
  }
  if (found === undefined) return false;
  const sequence = ++run.sequence;
  for (let at = 0; at < found.length; at++) run.record(found[at]!, node.order, sequence);
  return true;
}
