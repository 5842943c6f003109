import { readForm } from '../input/form';
import { isFormEntries } from '../input/formEntries';
import { FormRefusal } from '../input/FormRefusal';
import type { MaybePromise } from '../support/maybeAsync';
import { compileWalker, type Walker } from '../compile/compile';
import { Cursor } from '../rule/Field';
import { walkToOutcome, type Outcome } from './outcome';
import type { ParsedRules } from '../plan/parse';
import type { PlanNode } from '../plan/nodes';
import { Run, type Mode } from './Run';
import type { Settings } from '../settings';
import { buildTree } from '../plan/tree';

/** Generating code costs about as much as a few dozen plain runs. */
const RUNS_UNTIL_HOT = 32;

/** Remembered so that a Content-Security-Policy reports one violation, not one for each schema. */
let isGenerationForbidden = false;

/** A plan, with the walkers that run it. */
export class Program {
  readonly root: PlanNode;
  readonly #plainWalker: Walker;
  #checkingWalker: Walker | undefined = undefined;
  #outputWalker: Walker | undefined = undefined;
  #runs = 0;

  constructor(readonly parsed: ParsedRules) {
    const root = (this.root = buildTree(parsed.entries));
    this.#plainWalker = (data, settings, mode) =>
      walkToOutcome(root, data, new Cursor(new Run(root, data, settings, mode), []));
  }

  /** Validates input; the outcome is a promise only when `mode` waits and a rule made it. */
  run(input: unknown, settings: Settings, mode: Mode): MaybePromise<Outcome> {
    if (settings.form === true || isFormEntries(input)) return this.#runForm(input, settings, mode);
    return this.#walker(settings, mode)(input, settings, mode);
  }

  #runForm(input: unknown, given: Settings, mode: Mode): MaybePromise<Outcome> {
    const settings = given.form ? given : { ...given, form: true };
    let data: unknown;
    try {
      data = readForm(input, settings.limits, this.root.childByKey);
    } catch (error) {
      if (!(error instanceof FormRefusal)) throw error;
      const cursor = new Cursor(new Run(this.root, input, settings, mode), error.path);
      cursor.depth = error.path.length;
      return { violations: [cursor.describe(error.failure, 'form_conflict', undefined)], output: undefined };
    }
    return this.#walker(settings, mode)(data, settings, mode);
  }

  #walker({ compile }: Settings, { buildsOutput }: Mode): Walker {
    if (compile === false) return this.#plainWalker;
    return (buildsOutput ? this.#outputWalker : this.#checkingWalker) ?? this.#compileIfHot(compile, buildsOutput);
  }

  #compileIfHot(isForced: boolean | undefined, buildsOutput: boolean): Walker {
    if (isGenerationForbidden || (!isForced && ++this.#runs < RUNS_UNTIL_HOT)) return this.#plainWalker;
    let walker = this.#plainWalker;
    try {
      walker = compileWalker(this.root, buildsOutput, walker);
    } catch (error) {
      // Hosts refuse with various errors; a syntax error alone would be a fault of ours.
      if (error instanceof SyntaxError) throw error;
      isGenerationForbidden = error instanceof EvalError;
    }
    return buildsOutput ? (this.#outputWalker = walker) : (this.#checkingWalker = walker);
  }
}
