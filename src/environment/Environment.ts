import { parseRules } from '../engine/plan/parse';
import type { Plan } from '../engine/plan/Plan';
import { PlanCache } from '../engine/plan/PlanCache';
import { itemCheck } from '../authoring/itemCheck';
import type { RuleDefinition, RuleDefinitions } from '../authoring/RuleDefinition';
import { Vocabulary, type Advice } from '../engine/plan/Vocabulary';
import type { Outcome } from '../engine/run/outcome';
import { CHECK_ASYNC } from '../engine/run/Run';
import { Runner } from '../engine/run/Runner';
import { DEFAULT_SETTINGS } from '../options/settings';
import { andThen, type MaybePromise } from '../support/maybeAsync';
import { getOrCreate } from '../support/values';

/** Turns rules into runners by one set of names, and keeps those that it has made. */
interface Parser {
  readonly runners: PlanCache<Runner>;
  readonly parse: (rules: unknown) => Runner;
}

const MOST_NAME_MAPS = 16;

function haveSameEntries(one: RuleDefinitions, other: RuleDefinitions): boolean {
  const names = Object.keys(one);
  return names.length === Object.keys(other).length && names.every((name) => one[name] === other[name]);
}

/** What schemas and validators are made in: their default settings, their rule names, and the plans made so far. */
export class Environment {
  settings = DEFAULT_SETTINGS;
  /** The option that chose this environment, which is no setting. */
  readonly chosenBy: string | undefined = undefined;
  readonly #derived = new WeakMap<Plan, Runner>();
  readonly #RunnerClass: typeof Runner;
  readonly #vocabulary: Vocabulary;
  readonly #parser: Parser;
  /** The parsers for the latest values of the option `names`. */
  #parsersWithNames: (readonly [RuleDefinitions, Parser])[] = [];

  constructor(adviceOn: Advice, RunnerClass = Runner) {
    itemCheck.passes ??= (rules, container) => this.passesAll(rules, container);
    this.#RunnerClass = RunnerClass;
    this.#vocabulary = new Vocabulary(adviceOn);
    this.#parser = this.#parserOf(this.#vocabulary);
  }

  /** Gives names their meaning: a class, a factory, or other rules as text. */
  define(meanings: Readonly<Record<string, RuleDefinition | string>>): void {
    this.#parser.runners.clear();
    this.#parsersWithNames = [];
    for (const [name, meaning] of Object.entries(meanings)) this.#vocabulary.define(name, meaning);
  }

  /** The runner of the plan for some rules; their objects are added to `slots`. */
  runnerFor(rules: unknown, slots: object[], names?: RuleDefinitions): Runner {
    const { runners, parse } = names === undefined ? this.#parser : this.#parserWith(names);
    const runner = runners.get(rules, slots, parse);
    if (slots.length > 0) runner.plan.verify(slots);
    return runner;
  }

  /** The runner of a plan that was derived from another. */
  runnerOf(plan: Plan): Runner {
    return getOrCreate(this.#derived, plan, () => new this.#RunnerClass(plan));
  }

  /** Whether each item of a container passes some rules. */
  passesAll(rules: unknown, container: unknown): MaybePromise<boolean> {
    const slots: object[] = [];
    const outcome = this.runnerFor({ '*': rules }, slots).run(container, this.settings, CHECK_ASYNC, slots);
    return andThen(outcome, ({ violations }) => !violations);
  }

  /** Whether validations must go through `observe`. */
  isObserved(): boolean {
    return false;
  }

  /** Runs a validation between its events. */
  observe(input: unknown, validate: (data: unknown) => MaybePromise<Outcome>): MaybePromise<Outcome> {
    return validate(input);
  }

  #parserOf(vocabulary: Vocabulary): Parser {
    return { runners: new PlanCache(), parse: (rules) => new this.#RunnerClass(parseRules(rules, vocabulary)) };
  }

  /** Maps are compared by their entries, since one that is written in a handler is a new object for each request. */
  #parserWith(names: RuleDefinitions): Parser {
    const known = this.#parsersWithNames.find(([others]) => haveSameEntries(names, others));
    if (known) return known[1];
    const parser = this.#parserOf(this.#vocabulary.with(names));
    this.#parsersWithNames = [[{ ...names }, parser], ...this.#parsersWithNames.slice(0, MOST_NAME_MAPS - 1)];
    return parser;
  }
}

/** The environment of `rulebag/core`, which has no names of its own and generates no code. */
export const LEAN_ENVIRONMENT = /* @__PURE__ */ new Environment(
  (name) => `"${name}" is not in the option "names". Add its class there, or import from "rulebag".`,
);
