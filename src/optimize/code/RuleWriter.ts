import * as can from '../../engine/plan/abilities';
import type { PlanNode, Step } from '../../engine/plan/nodes';
import { LIST_MAKER } from '../../engine/plan/impliedRules';
import { Unreadable, type FieldTraits, type FullRule } from '../../authoring';
import type { Held, Preparer } from '../../authoring/FieldNode';
import { mergeTraits, type RuleTraits } from '../../authoring/traits';
import { Required } from '../../rules/classes';
import { NumericType } from '../../rules/types/numbers';
import { continueField } from '../../engine/run/steps';
import { ask } from '../../engine/run/verdicts';
import { withoutBlankItems } from '../../support/postedLists';
import { isBlank } from '../../support/values';
import { builtInRule } from '../builtIn';
import { DROPS_BLANKS, IS_FORM, IS_FORM_PASS } from './compileFlags';
import { seesAtMost } from '../parameters';
import { atPlace, canCall } from './runtime';
import { castShortcut, exclusionShortcut, guardShortcut, readyShortcut, takesOnlyFilled } from './guards/valueGuards';
import { readingOf } from './guards/readings';
import type { GuardContext } from './guards/GuardContext';
import type { Source } from './Source';
import { dottedCode, operandFor, operandUnder, type Operand, type FieldVariables } from './FieldVariables';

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

/** The walk asks a default again once another rule has made the field absent. */
const mayAskDefaultAgain = ({ preparers: [preparers], traits }: PlanNode) =>
  preparers.some(({ isImplicit }) => isImplicit) && (preparers.length > 1 || traits.types.file === true);

/** Writes the code for the rules of one field. */
export class RuleWriter {
  constructor(
    private readonly source: Source,
    private readonly flags: number,
    private readonly slots: readonly object[] | undefined,
  ) {}

  /** Declares the field's value, prepared. */
  prepare(variables: FieldVariables): string {
    const { value, node } = variables;
    const preparers = node.choice ? [] : node.preparers[this.flags & IS_FORM ? 1 : 0];
    const isReadable = this.mayBeUnreadable(node) ? `!(${value} instanceof ${this.source.bind(Unreadable)})` : 'true';
    const steps = preparers.map((preparer) => {
      const isAsked = preparer.isImplicit && !node.isOptional ? 'true' : `${value}!==undefined`;
      return `if(${isAsked}&&${isReadable}){${this.#prepareBy(preparer, variables)}}`;
    });
    if (this.flags & DROPS_BLANKS && node.holdsUncheckedItems)
      steps.push(
        `if(typeof ${value}==="object")${value}=${this.source.bind(withoutBlankItems)}(${value},${this.source.bind(node.traits)});`,
      );
    const typed = node.traits.untrimmed && this.flags & IS_FORM ? `${variables.fresh}.typed` : variables.sent;
    const given =
      this.flags & DROPS_BLANKS ? `${this.source.bind(isBlank)}(${variables.sent})?undefined:${typed}` : typed;
    const readsDigits = preparers.length === 1 && this.#builtIn(preparers[0]!.rule) instanceof NumericType;
    if (!readsDigits || !variables.reading) return `let ${value}=${given};${steps.join('')}${this.read(variables)}`;
    // Text that plainly spells a number has no digits of other scripts to replace.
    const again = `if(Number.isNaN(${variables.reading})){${steps.join('')}${variables.reading}=${this.#reading(variables)}}`;
    return `let ${value}=${given};${this.read(variables)}${again}`;
  }

  /** Declares the field's reading, if it has one. */
  read(variables: FieldVariables): string {
    return variables.reading ? `let ${variables.reading}=${this.#reading(variables)};` : '';
  }

  #reading({ node, value }: FieldVariables): string | undefined {
    const rules = node.steps.map(({ rule }) => this.#builtIn(rule));
    return readingOf(node.traits, rules, value, this.source.bind);
  }

  /** Whether preparing a value may give an `Unreadable`, which no built-in rule does but those that parse text. */
  mayBeUnreadable({ traits, preparers }: PlanNode): boolean {
    return (
      traits.parsesText === true ||
      traits.localized !== undefined ||
      preparers[1].some((one) => one.rule !== LIST_MAKER && !this.#builtIn(one.rule))
    );
  }

  /** An expression that is true only when the value could be read, and no rule excludes the field. */
  isKept(variables: FieldVariables): string | undefined {
    const excluded = variables.node.exclusions.map((step) => {
      const rule = this.#builtIn(step.rule);
      return rule && exclusionShortcut(rule, this.#guardContext(variables, step));
    });
    if (this.mayBeUnreadable(variables.node))
      excluded.push(`${variables.value} instanceof ${this.source.bind(Unreadable)}`);
    if (variables.node.preparers[1].some(({ isImplicit }) => isImplicit))
      excluded.push(`${variables.value}===undefined`);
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
    const isImplied = steps.some(({ rule }) => takesOnlyFilled(this.#builtIn(rule)!, node.traits));
    return isImplied ? steps.find(({ rule }) => this.#builtIn(rule) instanceof Required) : undefined;
  }

  /** The object behind a rule, where it is the same for every call. */
  #constant(held: Held): object | undefined {
    return typeof held === 'number' ? this.slots?.[held] : held;
  }

  #expression(held: Held): string {
    const rule = this.#constant(held);
    return rule ? this.source.bind(rule) : `slots[${held as number}]`;
  }

  #builtIn(held: Held): FullRule | undefined {
    return builtInRule(this.#constant(held));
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
        !node.traits.untrimmed && !this.mayBeUnreadable(node) && node.preparers[0].every((one) => !one.isImplicit),
      neighbour: (key) => this.#seen(operandUnder(variables.parent, key, source)),
    };
  }

  /** A field without rules is read straight from the data, so its blanks are still there. */
  #seen(operand: Operand | undefined): Operand | undefined {
    if (operand?.node && (this.mayBeUnreadable(operand.node) || mayAskDefaultAgain(operand.node))) return undefined;
    if (!operand || !(this.flags & DROPS_BLANKS) || operand.node) return operand;
    return { ...operand, value: `(${this.source.bind(isBlank)}(${operand.value})?undefined:${operand.value})` };
  }

  #prepareBy({ rule: held, method, place }: Preparer, variables: FieldVariables): string {
    const rule = this.#builtIn(held);
    const needsNoField = held === LIST_MAKER || rule?.[method]?.length === 1;
    const call = `${this.#expression(held)}.${method}(${variables.value}${needsNoField ? '' : `,${this.source.bind(atPlace)}(${variables.fresh},${this.source.bind(place ?? variables.node.place)})`})`;
    const isReady = readyShortcut(held === LIST_MAKER ? held : rule, variables, this.source.bind);
    const prepare = `${variables.value}=${call};`;
    if (isReady === undefined) return prepare;
    return `if(!(${isReady}))${this.flags & IS_FORM_PASS && !needsNoField ? 'return;' : prepare}`;
  }

  #guard(step: Step, context: GuardContext): string | undefined {
    const rule =
      (step.abilities & (can.TESTS | can.IS_ASYNC)) === can.BY_ACCEPTS ? this.#builtIn(step.rule) : undefined;
    if (!rule) return undefined;
    const needsNoField = rule.accepts?.length === 1;
    return (
      guardShortcut(rule, context) ??
      (needsNoField ? `${context.bind(rule)}.accepts(${context.value})===true` : undefined)
    );
  }

  #call(step: Step, at: number, variables: FieldVariables): string {
    const { bind } = this.source;
    const way = step.abilities & can.TESTS;
    const fails = way === can.BY_CALL ? '!==true&&answer!==undefined' : '!==true';
    return `if((answer=${this.#answer(step, variables)})${fails})${bind(continueField)}(${variables.field},${at},answer);`;
  }

  #answer(step: Step, { value, field, keys }: FieldVariables): string {
    const { bind } = this.source;
    const [rule, known] = [this.#expression(step.rule), this.#constant(step.rule)];
    const context = `(${field}.place=${bind(step)},${field})`;
    switch (step.abilities & can.TESTS) {
      case can.BY_ACCEPTS:
        return `${rule}.accepts(${value},${context})`;
      case can.BY_CALL:
        return `(0,${rule})(${value}${seesAtMost(1, known) ? '' : `,${context}`})`;
      case can.BY_PASSES: {
        const given = `${keys?.length ? dottedCode(keys, this.source) : `${field}.field`},${value},data`;
        const { passes } = (known ?? {}) as { passes?: unknown };
        const inFull = `${rule}.passes(${given},${context})`;
        return seesAtMost(3, passes) ? `${rule}.passes===${bind(passes)}?${rule}.passes(${given}):${inFull}` : inFull;
      }
      default:
        return `${bind(ask)}(${bind(step)},${context})`;
    }
  }

  #cast(variables: FieldVariables, isGuarded: (step: Step) => boolean): string | undefined {
    let output: string | undefined = variables.value;
    for (const step of variables.node.casters) {
      const rule = isGuarded(step) ? this.#builtIn(step.rule) : undefined;
      if (!rule || output === undefined) return undefined;
      const call: string | undefined =
        rule.cast?.length === 1 ? `${this.source.bind(rule)}.cast(${output})` : undefined;
      output = castShortcut(rule, { ...this.#guardContext(variables, step), value: output }) ?? call;
    }
    return output;
  }
}
