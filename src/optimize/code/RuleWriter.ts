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
import type { Writer } from './guards/GuardContext';
import type { Source } from './Source';
import { dottedCode, operandFor, operandUnder, type Operand, type Spot } from './FieldVariables';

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
    private readonly flavour: number,
    private readonly slots: readonly object[] | undefined,
  ) {}

  /** Declares the spot's value, prepared. */
  prepare(spot: Spot): string {
    const { value, node } = spot;
    const preparers = node.choice ? [] : node.preparers[this.flavour & IS_FORM ? 1 : 0];
    const isReadable = this.mayBeUnreadable(node) ? `!(${value} instanceof ${this.source.bind(Unreadable)})` : 'true';
    const steps = preparers.map((preparer) => {
      const isAsked = preparer.isImplicit && !node.isOptional ? 'true' : `${value}!==undefined`;
      return `if(${isAsked}&&${isReadable}){${this.#prepareBy(preparer, spot)}}`;
    });
    if (this.flavour & DROPS_BLANKS && node.holdsUncheckedItems)
      steps.push(
        `if(typeof ${value}==="object")${value}=${this.source.bind(withoutBlankItems)}(${value},${this.source.bind(node.traits)});`,
      );
    const typed = node.traits.untrimmed && this.flavour & IS_FORM ? `${spot.fresh}.typed` : spot.sent;
    const given = this.flavour & DROPS_BLANKS ? `${this.source.bind(isBlank)}(${spot.sent})?undefined:${typed}` : typed;
    const readsDigits = preparers.length === 1 && this.#builtIn(preparers[0]!.rule) instanceof NumericType;
    if (!readsDigits || !spot.reading) return `let ${value}=${given};${steps.join('')}${this.read(spot)}`;
    // Text that plainly spells a number has no digits of other scripts to replace.
    const again = `if(Number.isNaN(${spot.reading})){${steps.join('')}${spot.reading}=${this.#reading(spot)}}`;
    return `let ${value}=${given};${this.read(spot)}${again}`;
  }

  /** Declares the spot's reading, if it has one. */
  read(spot: Spot): string {
    return spot.reading ? `let ${spot.reading}=${this.#reading(spot)};` : '';
  }

  #reading({ node, value }: Spot): string | undefined {
    const rules = node.steps.map(({ rule }) => this.#builtIn(rule));
    return readingOf(node.traits, rules, value, this.source.bind);
  }

  /** Whether preparing a value may give an `Unreadable`, which no built-in rule does but those that parse text. */
  mayBeUnreadable({ traits, preparers }: PlanNode): boolean {
    return (
      traits.parsesText === true || traits.localized !== undefined || preparers[1].some((one) => one.rule !== LIST_MAKER && !this.#builtIn(one.rule))
    );
  }

  /** An expression that is true only when the value could be read, and no rule excludes the field. */
  isKept(spot: Spot): string | undefined {
    const excluded = spot.node.exclusions.map((step) => {
      const rule = this.#builtIn(step.rule);
      return rule && exclusionShortcut(rule, this.#writer(spot, step));
    });
    if (this.mayBeUnreadable(spot.node)) excluded.push(`${spot.value} instanceof ${this.source.bind(Unreadable)}`);
    if (spot.node.preparers[1].some(({ isImplicit }) => isImplicit)) excluded.push(`${spot.value}===undefined`);
    return excluded.includes(undefined) ? undefined : allOf(excluded.map((one) => `!(${one})`));
  }

  /** An expression that is true only when the implicit rules pass a value that is absent, or null and nullable. */
  passesVacant(spot: Spot): string {
    const guards = spot.node.implicitSteps.map((step) =>
      this.#guard(step, { ...this.#writer(spot, step), isVacant: true }),
    );
    return guards.includes(undefined) ? 'false' : allOf(guards.map((guard) => `(${guard})`));
  }

  steps(spot: Spot): StepsCode {
    const { steps } = spot.node;
    if (steps.some(({ abilities, sets }) => sets ?? abilities & can.IS_ASYNC))
      return { lead: 'true', leadCount: '0', isTyped: false, guard: 'false', calls: '', cast: spot.value };

    // Type rules come first, because the other guards rely on them.
    const guards = new Map<Step, string>();
    const sure: (RuleTraits | undefined)[] = [];
    for (const step of [...steps].sort((one, other) => Number(!one.traits?.type) - Number(!other.traits?.type))) {
      const guard = this.#guard(step, {
        ...this.#writer(spot, step),
        known: mergeTraits(sure, false, spot.node.traits.namesKeys).types,
      });
      if (guard === undefined) continue;
      guards.set(step, `(${guard})`);
      sure.push(step.traits);
    }
    const calls = steps.flatMap((step, at) => (guards.has(step) ? [] : this.#call(step, at, spot)));
    const isLeading = (step: Step) => guards.has(step) && step.abilities & (can.IS_IMPLICIT | can.IS_TYPE);
    const leadCount = [...steps, undefined].findIndex((step) => !step || !isLeading(step));
    // A type rule that is written late is still relied on, so its guard leads too.
    const leads = ([step]: [Step, string]) => steps.indexOf(step) < leadCount || step.traits?.type !== undefined;
    const implied = this.#impliedStep([...guards.keys()], spot);
    const codeOf = (wanted: boolean) =>
      [...guards].flatMap((one) => (one[0] !== implied && leads(one) === wanted ? one[1] : []));
    const mayCall = `(root===undefined?settings.signal===undefined:${this.source.bind(canCall)}(root))`;
    return {
      lead: allOf(codeOf(true)),
      leadCount: implied ? `(${guards.get(implied)}?${leadCount}:0)` : String(leadCount),
      isTyped: sure.some((traits) => traits?.type === 'string' || traits?.type === 'number'),
      guard: allOf([...codeOf(false), calls.length > 0 ? mayCall : 'true']),
      calls: calls.length > 0 ? `let answer;${calls.join('else ')}` : '',
      cast: this.#cast(spot, (step) => guards.has(step)),
    };
  }

  /** The `required` among some guarded steps, if the guard of another takes nothing empty. */
  #impliedStep(steps: readonly Step[], { node }: Spot): Step | undefined {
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

  #writer(spot: Spot, step: Step, known: FieldTraits['types'] = {}): Writer {
    const { source } = this;
    return {
      spot,
      step,
      source,
      flavour: this.flavour,
      known,
      isVacant: false,
      value: spot.value,
      traits: spot.node.traits,
      bind: source.bind,
      other: (reference) => this.#seen(operandFor(spot, step, reference, source)),
      isPredictable: (node) =>
        !node.traits.untrimmed && !this.mayBeUnreadable(node) && node.preparers[0].every((one) => !one.isImplicit),
      neighbour: (key) => this.#seen(operandUnder(spot.parent, key, source)),
    };
  }

  /** A field without rules is read straight from the data, so its blanks are still there. */
  #seen(operand: Operand | undefined): Operand | undefined {
    if (operand?.node && (this.mayBeUnreadable(operand.node) || mayAskDefaultAgain(operand.node))) return undefined;
    if (!operand || !(this.flavour & DROPS_BLANKS) || operand.node) return operand;
    return { ...operand, value: `(${this.source.bind(isBlank)}(${operand.value})?undefined:${operand.value})` };
  }

  #prepareBy({ rule: held, method, place }: Preparer, spot: Spot): string {
    const rule = this.#builtIn(held);
    const needsNoField = held === LIST_MAKER || rule?.[method]?.length === 1;
    const call = `${this.#expression(held)}.${method}(${spot.value}${needsNoField ? '' : `,${this.source.bind(atPlace)}(${spot.fresh},${this.source.bind(place ?? spot.node.place)})`})`;
    const isReady = readyShortcut(held === LIST_MAKER ? held : rule, spot, this.source.bind);
    const prepare = `${spot.value}=${call};`;
    if (isReady === undefined) return prepare;
    return `if(!(${isReady}))${this.flavour & IS_FORM_PASS && !needsNoField ? 'return;' : prepare}`;
  }

  #guard(step: Step, writer: Writer): string | undefined {
    const rule =
      (step.abilities & (can.TESTS | can.IS_ASYNC)) === can.BY_ACCEPTS ? this.#builtIn(step.rule) : undefined;
    if (!rule) return undefined;
    const needsNoField = rule.accepts?.length === 1;
    return (
      guardShortcut(rule, writer) ?? (needsNoField ? `${writer.bind(rule)}.accepts(${writer.value})===true` : undefined)
    );
  }

  #call(step: Step, at: number, spot: Spot): string {
    const { bind } = this.source;
    const way = step.abilities & can.TESTS;
    const fails = way === can.BY_CALL ? '!==true&&answer!==undefined' : '!==true';
    return `if((answer=${this.#answer(step, spot)})${fails})${bind(continueField)}(${spot.field},${at},answer);`;
  }

  #answer(step: Step, { value, field, keys }: Spot): string {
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

  #cast(spot: Spot, isGuarded: (step: Step) => boolean): string | undefined {
    let output: string | undefined = spot.value;
    for (const step of spot.node.casters) {
      const rule = isGuarded(step) ? this.#builtIn(step.rule) : undefined;
      if (!rule || output === undefined) return undefined;
      const call: string | undefined =
        rule.cast?.length === 1 ? `${this.source.bind(rule)}.cast(${output})` : undefined;
      output = castShortcut(rule, { ...this.#writer(spot, step), value: output }) ?? call;
    }
    return output;
  }
}
