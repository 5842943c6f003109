import * as can from '../../engine/plan/abilities';
import type { Step } from '../../engine/plan/nodes';
import { Unreadable, type FieldTraits } from '../../authoring';
import { mergeTraits, type RuleTraits } from '../../authoring/traits';
import { continueField } from '../../engine/run/steps';
import { ask } from '../../engine/run/verdicts';
import { toNumber } from '../../support/scalars';
import { isBlank } from '../../support/values';
import {
  acceptsWithoutContext,
  canBeTested,
  constantRule,
  contextWithoutData,
  declarationOf,
  type Declared,
  type Slots,
} from '../declarations';
import { DROPS_BLANKS } from './compileFlags';
import { canCall } from './runtime';
import type { GuardContext } from './guards/GuardContext';
import type { Source } from './Source';
import { dottedCode, operandFor, operandUnder, type Operand, type FieldVariables } from './FieldVariables';
import { conditionCode } from './guards/conditions';
import { declarationGuard, takesOnlyFilled } from './guards/valueGuards';
import type { PrepareWriter } from './PrepareWriter';

/** The code for the steps of a field that has a value. */
interface StepsCode {
  /** True only when the first steps, about presence and type, certainly pass. */
  readonly lead: string;
  /** An expression for how many steps have passed once the lead holds. */
  readonly leadCount: string;
  /** The lead tests the type, so it is false for an absent value too. */
  readonly isTyped: boolean;
  /** After that, true only when the steps that are not among the calls certainly pass. */
  readonly guard: string;
  /** Asks each other step, once. */
  readonly calls: string;
  /** The output, if it needs no `Field`. */
  readonly cast: string | undefined;
}

const allOf = (conditions: readonly string[]) =>
  conditions.filter((one) => !/^\(?true\)?$/.test(one)).join('&&') || 'true';

/** Writes the code for the rules of one field: a guard where a rule declares enough, and otherwise a call. */
export class RuleWriter {
  constructor(
    private readonly source: Source,
    private readonly flags: number,
    private readonly slots: Slots,
    private readonly preparing: PrepareWriter,
  ) {}

  /** An expression that is true only when the value was prepared as the walk would, and no rule excludes the field. */
  isKept(variables: FieldVariables): string | undefined {
    const { node, value } = variables;
    const excluded = node.exclusions.map((step) => {
      const { when, complete } = declarationOf(step.rule, node, this.slots) ?? {};
      return when && complete ? conditionCode(when, this.#guardContext(variables, step)) : undefined;
    });
    if (this.preparing.mayBeUnreadable(node)) excluded.push(`${value} instanceof ${this.source.bind(Unreadable)}`);
    if (this.preparing.mayAskDefaultAgain(node)) excluded.push(`${value}===undefined`);
    return excluded.includes(undefined) ? undefined : allOf(excluded.map((one) => `!(${one})`));
  }

  /** An expression that is true only when the implicit rules pass a value that is absent, or null and nullable. */
  passesEmpty(variables: FieldVariables): string {
    const guards = variables.node.implicitSteps.map((step) =>
      this.#guard(step, { ...this.#guardContext(variables, step), isEmpty: true }),
    );
    return guards.includes(undefined) ? 'false' : allOf(guards.map((guard) => `(${guard})`));
  }

  steps(variables: FieldVariables): StepsCode {
    const { steps } = variables.node;
    if (steps.some(({ abilities, sets }) => sets ?? abilities & can.IS_ASYNC))
      return { lead: 'true', leadCount: '0', isTyped: false, guard: 'false', calls: '', cast: variables.value };

    // Type rules come first, because the other guards rely on them.
    const guards = new Map<Step, string>();
    const sure: (RuleTraits | undefined)[] = [];
    for (const step of [...steps].sort((one, other) => Number(!one.traits?.type) - Number(!other.traits?.type))) {
      const guard = this.#guard(step, {
        ...this.#guardContext(variables, step),
        known: mergeTraits(sure, false, variables.node.traits.namesKeys).types,
      });
      if (guard === undefined) continue;
      guards.set(step, `(${guard})`);
      sure.push(step.traits);
    }
    const calls = steps.flatMap((step, at) => (guards.has(step) ? [] : this.#call(step, at, variables)));
    const isLeading = (step: Step) => guards.has(step) && step.abilities & (can.IS_IMPLICIT | can.IS_TYPE);
    const leadCount = [...steps, undefined].findIndex((step) => !step || !isLeading(step));
    // A type rule that is written late is still relied on, so its guard leads too.
    const leads = ([step]: [Step, string]) => steps.indexOf(step) < leadCount || step.traits?.type !== undefined;
    const implied = this.#impliedStep([...guards.keys()], variables);
    const codeOf = (wanted: boolean) =>
      [...guards].flatMap((one) => (one[0] !== implied && leads(one) === wanted ? one[1] : []));
    const mayCall = `(root===undefined?settings.signal===undefined:${this.source.bind(canCall)}(root))`;
    return {
      lead: allOf(codeOf(true)),
      leadCount: implied ? `(${guards.get(implied)}?${leadCount}:0)` : String(leadCount),
      isTyped: sure.some((traits) => traits?.type === 'string' || traits?.type === 'number'),
      guard: allOf([...codeOf(false), calls.length > 0 ? mayCall : 'true']),
      calls: calls.length > 0 ? `let answer;${calls.join('else ')}` : '',
      cast: this.#cast(variables, (step) => guards.has(step)),
    };
  }

  /** The `required` among some guarded steps, if the guard of another takes nothing empty. */
  #impliedStep(steps: readonly Step[], { node }: FieldVariables): Step | undefined {
    const checks = steps.map(({ rule }) => declarationOf(rule, node, this.slots)!);
    const isRequired = ({ presence, when, type, bounds, pattern, choices }: Declared) =>
      presence === 'filled' && !(when ?? type ?? bounds ?? pattern ?? choices);
    return checks.some(takesOnlyFilled) ? steps[checks.findIndex(isRequired)] : undefined;
  }

  #guardContext(variables: FieldVariables, step: Step, known: FieldTraits['types'] = {}): GuardContext {
    const { source } = this;
    return {
      variables,
      step,
      source,
      flags: this.flags,
      known,
      isEmpty: false,
      value: variables.value,
      traits: variables.node.traits,
      bind: source.bind,
      other: (reference) => this.#seen(operandFor(variables, step, reference, source)),
      isPredictable: (node) =>
        !node.traits.untrimmed &&
        !this.preparing.mayBeUnreadable(node) &&
        node.preparers[0].every((one) => !one.isImplicit),
      neighbour: (key) => this.#seen(operandUnder(variables.parent, key, source)),
    };
  }

  /** Another field as rules see it. One without rules is read straight from the data, so its blanks are still there. */
  #seen(operand: Operand | undefined): Operand | undefined {
    if (
      operand?.node &&
      (this.preparing.mayBeUnreadable(operand.node) || this.preparing.mayAskDefaultAgain(operand.node))
    )
      return undefined;
    if (!operand || !(this.flags & DROPS_BLANKS) || operand.node) return operand;
    return { ...operand, value: `(${this.source.bind(isBlank)}(${operand.value})?undefined:${operand.value})` };
  }

  #guard(step: Step, context: GuardContext): string | undefined {
    const { variables, value, known, bind } = context;
    const check = declarationOf(step.rule, variables.node, this.slots);
    if (!check) return undefined;
    const { commonCase, rule } = check;
    const guard = declarationGuard(commonCase ? { ...commonCase, complete: true, rule } : check, context);
    // The guard for a date knows only ISO days, so there too the rule is asked about the rest.
    const isWhole = guard !== undefined && !commonCase && check.type !== 'date';
    if (isWhole || variables.shape || !acceptsWithoutContext(check, step)) return guard;
    const isScalar = known.string || known.number ? '' : `(typeof ${value}!=="object"||${value}===null)&&`;
    const asked = `${isScalar}${bind(check.rule)}.accepts(${value},${bind(contextWithoutData(variables.node, this.slots))})===true`;
    return guard === undefined ? asked : `${guard}||${asked}`;
  }

  #call(step: Step, at: number, variables: FieldVariables): string {
    const { bind } = this.source;
    const way = step.abilities & can.TESTS;
    const fails = way === can.BY_CALL ? '!==true&&answer!==undefined' : '!==true';
    return `if((answer=${this.#answer(step, variables)})${fails})${bind(continueField)}(${variables.field},${at},answer);`;
  }

  #answer(step: Step, { value, field, keys }: FieldVariables): string {
    const { bind } = this.source;
    const known = constantRule(step.rule, this.slots);
    const rule = known ? bind(known) : `slots[${step.rule as number}]`;
    const context = `(${field}.place=${bind(step)},${field})`;
    switch (step.abilities & can.TESTS) {
      case can.BY_ACCEPTS:
        return `${rule}.accepts(${value},${context})`;
      case can.BY_CALL:
        return `(0,${rule})(${value},${context})`;
      case can.BY_PASSES:
        return `${rule}.passes(${keys?.length ? dottedCode(keys, this.source) : `${field}.field`},${value},data,${context})`;
      default:
        return `${bind(ask)}(${bind(step)},${context})`;
    }
  }

  /** The expression for the output of a value that met its guards, if that needs no `Field`. */
  #cast({ node, value, reading }: FieldVariables, isGuarded: (step: Step) => boolean): string | undefined {
    const { bind } = this.source;
    let output = value;
    for (const step of node.casters) {
      const check = isGuarded(step) ? declarationOf(step.rule, node, this.slots) : undefined;
      if (check?.castsToNumber && !node.traits.types.string && output === value) {
        const isRead = step.traits?.numeric && canBeTested(check, step) && !node.traits.types.date;
        output = `(typeof ${value}==="number"?${value}:${isRead ? reading : `${bind(toNumber)}(${value})`})`;
      } else if (check?.contextFree)
        output = `${bind(check.rule)}.cast(${output},${bind(contextWithoutData(node, this.slots))})`;
      else return undefined;
    }
    return output;
  }
}
