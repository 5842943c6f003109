import { Violation, type ViolationParams } from '../../messages/Violation';
import type { MessageCache, CacheKey } from '../../messages/MessageCache';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import type { FieldContext } from '../../authoring';
import { cacheKeyOf, isUsual, paramsOf } from '../../authoring/describe';
import { codeOf, FullRule } from '../../authoring/FullRule';
import { methodsSinceDeclaration } from '../../authoring/readDeclaration';
import { treatmentOf, type EmptyValues } from '../../engine/plan/emptyValues';
import type { Run } from '../../engine/run/Run';
import { endsField } from '../../engine/run/steps';
import { PLAIN_FAILURE } from '../../engine/run/verdicts';
import type { PathSegment } from '../../support/paths';
import { acceptsWithoutContext, contextWithoutData, declarationOf, type Declared, type Slots } from '../declarations';

// Most mistakes are one scalar that fails a context-free rule, with a message that is cached already. Such a mistake
// is reported here without making a `Field` for it and for each field above it, which is most of the walk's cost.

/** A rule that is asked here may be asked again by the walk, which for a long text costs more than fields do. */
const LONGEST_TEXT = 1000;

/** A step, with all that its violations share. */
interface ContextFreeStep {
  readonly rule: Declared['rule'];
  readonly code: string;
  readonly params: ViolationParams;
  readonly cacheKey: CacheKey | undefined;
  readonly messageCache: MessageCache;
  readonly endsField: boolean;
}

/** A node whose rules are all context-free. */
interface ContextFreeNode {
  readonly steps: readonly ContextFreeStep[];
  /** Those that see a value that is absent, or null and nullable. */
  readonly implicitSteps: readonly ContextFreeStep[];
  readonly empty: EmptyValues;
  readonly order: number;
  /** One for every value, since only its traits are read. */
  readonly context: FieldContext;
}

/** Whether a subclass has given a rule words that its declaration does not speak for. */
const hasOwnWords = (rule: object) =>
  methodsSinceDeclaration(rule).some(({ name }) => name === 'message' || name === 'explain');

function contextFreeStep(step: Step, node: PlanNode, slots: Slots): ContextFreeStep | undefined {
  const { traits, place } = node;
  const check = declarationOf(step.rule, node, slots);
  if (!check || !acceptsWithoutContext(check, step) || step.order !== place.order || step.scope.outer) return undefined;
  const { rule } = check;
  if (hasOwnWords(rule) || rule.message !== FullRule.prototype.message) return undefined;
  const isHeld = typeof step.rule === 'number';
  const [code, params] = [codeOf(rule, step.code), paramsOf(PLAIN_FAILURE, rule)];
  return {
    rule,
    code,
    params,
    cacheKey: isHeld ? cacheKeyOf(code, params, rule) : undefined,
    messageCache: step.messageCache!,
    endsField: endsField(PLAIN_FAILURE, step, traits),
  };
}

/** What `failFast` needs for a node, if all its rules are context-free. */
export function contextFreeNode(node: PlanNode, slots: Slots): ContextFreeNode | undefined {
  const { traits, measurer, place } = node;
  if (node.steps.length === 0 || traits.hasChildren || traits.isCast || traits.types.file || measurer) return undefined;
  const steps = node.steps.flatMap((step) => contextFreeStep(step, node, slots) ?? []);
  if (steps.length < node.steps.length) return undefined;
  return {
    steps,
    implicitSteps: node.implicitSteps.map((step) => steps[node.steps.indexOf(step)]!),
    empty: node.empty,
    order: place.order,
    context: contextWithoutData(node, slots),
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
  const steps = treatmentOf(node.empty, value)?.rules === 'implicit' ? node.implicitSteps : node.steps;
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
