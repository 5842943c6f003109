import type { ReadForm } from '../engine/form/form';
import type { Plan } from '../engine/plan/Plan';
import type { Outcome } from '../engine/run/outcome';
import type { Mode } from '../engine/run/Run';
import { Runner, type Walker } from '../engine/run/Runner';
import type { Settings } from '../options/settings';
import type { MaybePromise } from '../support/maybeAsync';
import { flavourOf } from './code/compileFlags';
import { compileFormPass, compileWalker, type FormPass } from './code/link';
import { addSieves } from './closures/fastChecks';
import { compileTidyTest, type TidyTest } from './code/forms/normalisedTest';

/** Generating code costs about as much as a few dozen plain runs. */
const RUNS_UNTIL_HOT = 32;

/** Remembered so that a Content-Security-Policy reports one violation, not one for each schema. */
let isGenerationForbidden = false;

const NO_PASS: FormPass = () => undefined;

const mayCompile = ({ compile, only }: Settings) => compile !== false && only === undefined;

/** What some generated code is made into, unless the host refuses it. */
function generated<Made>(generate: () => Made): Made | undefined {
  try {
    return isGenerationForbidden ? undefined : generate();
  } catch (error) {
    // Hosts refuse with various errors; a syntax error alone would be a fault of ours.
    if (error instanceof SyntaxError) throw error;
    isGenerationForbidden = error instanceof EvalError;
    return undefined;
  }
}

/** Runs a plan as generated code once it is used often. */
export class CompilingRunner extends Runner {
  /** By flavour. */
  readonly #walkers: (Walker | undefined)[] = [];
  readonly #formPasses: (FormPass | undefined)[] = [];
  readonly #shared: CompilingRunner | undefined;
  readonly #slots: readonly object[] | undefined;
  #isTidy: TidyTest | undefined;
  #runs = 0;
  #walks = 0;
  #forms = 0;

  /** With `slots`, its code has those objects built in; until that pays, it borrows the `shared` code. */
  constructor(plan: Plan, shared?: CompilingRunner, slots?: readonly object[]) {
    super(plan);
    this.#shared = shared;
    this.#slots = slots;
  }

  override boundTo(slots: readonly object[]): Runner {
    return slots.length === 0 ? this : new CompilingRunner(this.plan, this, slots);
  }

  override lastingWalker(settings: Settings, mode: Mode): Walker | undefined {
    const isDirect = settings.form !== true && settings.signal === undefined && mayCompile(settings);
    return isDirect ? this.#walkers[flavourOf(settings, mode)] : undefined;
  }

  protected override walkerFor(settings: Settings, mode: Mode): Walker {
    if (!mayCompile(settings)) return this.#sievedWalk();
    const flavour = flavourOf(settings, mode);
    return this.#walkers[flavour] ?? this.#compileIfHot(flavour, settings, mode);
  }

  protected override runForm(
    input: unknown,
    settings: Settings,
    mode: Mode,
    slots: readonly object[],
  ): MaybePromise<Outcome> {
    // `FormData` is never tidy, since its names have yet to be nested.
    if (settings.form !== true || !mayCompile(settings)) return super.runForm(input, settings, mode, slots);
    const flavour = flavourOf(settings, mode);
    const pass = this.#formPasses[flavour] ?? this.#compileFormsIfHot(flavour, settings);
    return pass(input, settings) ?? super.runForm(input, settings, mode, slots);
  }

  protected override readForm(input: unknown, settings: Settings): ReadForm {
    return mayCompile(settings) && this.#isTidy?.(input, settings.limits)
      ? { data: input }
      : super.readForm(input, settings);
  }

  #compileFormsIfHot(flavour: number, settings: Settings): FormPass {
    if (++this.#forms < this.#runsUntilHot(settings)) return NO_PASS;
    const { root } = this.plan;
    this.#isTidy ??= generated(() => compileTidyTest(root));
    return (this.#formPasses[flavour] = generated(() => compileFormPass(root, flavour, this.#slots)) ?? NO_PASS);
  }

  #runsUntilHot({ compile }: Settings): number {
    return compile ? (this.#shared ? 2 : 1) : RUNS_UNTIL_HOT;
  }

  /** A script that validates once pays for no sieves. */
  #sievedWalk(): Walker {
    if (this.#shared) return this.#shared.#sievedWalk();
    if (this.#walks < 2 && ++this.#walks === 2) addSieves(this.plan.root);
    return this.walk;
  }

  #compileIfHot(flavour: number, settings: Settings, mode: Mode): Walker {
    if (isGenerationForbidden) return this.#sievedWalk();
    if (++this.#runs < this.#runsUntilHot(settings))
      return this.#shared?.walkerFor(settings, mode) ?? this.#sievedWalk();
    const walk = this.#sievedWalk();
    return (this.#walkers[flavour] =
      generated(() => compileWalker(this.plan.root, flavour, this.#slots, walk)) ?? walk);
  }
}
