import type { ReadForm } from '../engine/form/form';
import type { Plan } from '../engine/plan/Plan';
import type { FastChecks } from '../engine/run/FastCheck';
import type { Outcome } from '../engine/run/outcome';
import type { Mode } from '../engine/run/Run';
import { Runner, walkerOf, type Walker } from '../engine/run/Runner';
import type { Settings } from '../options/settings';
import type { MaybePromise } from '../support/maybeAsync';
import { compileFlagsOf } from './code/compileFlags';
import { compileFormPass, compileWalker, type FormPass } from './code/link';
import { fastChecksOf } from './closures/fastChecks';
import { compileNormalisedTest, type NormalisedTest } from './code/forms/normalisedTest';

/** Generating code costs about as much as a few dozen plain runs. */
const RUNS_UNTIL_HOT = 32;

/** Remembered so that a Content-Security-Policy reports one violation, not one for each schema. */
let isGenerationForbidden = false;

const NO_PASS: FormPass = () => undefined;

const mayCompile = ({ compile, only }: Settings) => compile !== false && only === undefined;

/** Calls `generate`, or gives `undefined` where the runtime forbids `new Function`. */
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

/** Runs a plan with closures from its second use on, and as generated code once it is used often. */
export class OptimizingRunner extends Runner {
  /** By compile flags. */
  readonly #walkers: (Walker | undefined)[] = [];
  readonly #formPasses: (FormPass | undefined)[] = [];
  readonly #shared: OptimizingRunner | undefined;
  readonly #slots: readonly object[] | undefined;
  #isNormalised: NormalisedTest | undefined;
  #fastChecks: FastChecks | undefined;
  #fastWalk: Walker | undefined;
  #runs = 0;
  #walks = 0;
  #forms = 0;

  /** With `slots`, its code has those objects built in; until that pays, it borrows the `shared` code. */
  constructor(plan: Plan, shared?: OptimizingRunner, slots?: readonly object[]) {
    super(plan);
    this.#shared = shared;
    this.#slots = slots;
  }

  override boundTo(slots: readonly object[]): Runner {
    return slots.length === 0 ? this : new OptimizingRunner(this.plan, this, slots);
  }

  override lastingWalker(settings: Settings, mode: Mode): Walker | undefined {
    const isDirect =
      settings.form !== true && settings.signal === undefined && !this.plan.mayHaveHooks && mayCompile(settings);
    return isDirect ? this.#walkers[compileFlagsOf(settings, mode)] : undefined;
  }

  protected override walkerFor(settings: Settings, mode: Mode): Walker {
    if (!mayCompile(settings)) return this.#walkWithFastChecks();
    const flags = compileFlagsOf(settings, mode);
    return this.#walkers[flags] ?? this.#compileIfHot(flags, settings, mode);
  }

  protected override runForm(
    input: unknown,
    settings: Settings,
    mode: Mode,
    slots: readonly object[],
  ): MaybePromise<Outcome> {
    // `FormData` is never normalised, since its names have yet to be nested.
    if (settings.form !== true || !mayCompile(settings)) return super.runForm(input, settings, mode, slots);
    const flags = compileFlagsOf(settings, mode);
    const pass = this.#formPasses[flags] ?? this.#compileFormsIfHot(flags, settings);
    return pass(input, settings) ?? super.runForm(input, settings, mode, slots);
  }

  protected override readForm(input: unknown, settings: Settings): ReadForm {
    return mayCompile(settings) && this.#isNormalised?.(input, settings.limits)
      ? { data: input }
      : super.readForm(input, settings);
  }

  #compileFormsIfHot(flags: number, settings: Settings): FormPass {
    if (++this.#forms < this.#runsUntilHot(settings)) return NO_PASS;
    const { root } = this.plan;
    this.#isNormalised ??= generated(() => compileNormalisedTest(root));
    return (this.#formPasses[flags] = generated(() => compileFormPass(root, flags, this.#slots)) ?? NO_PASS);
  }

  #runsUntilHot({ compile }: Settings): number {
    return compile ? (this.#shared ? 2 : 1) : RUNS_UNTIL_HOT;
  }

  /** A script that validates once pays for no closures. */
  #walkWithFastChecks(): Walker {
    if (this.#fastWalk) return this.#fastWalk;
    if (++this.#walks < 2) return this.#shared ? this.#shared.#walkWithFastChecks() : this.walk;
    return (this.#fastWalk = walkerOf(this.plan, this.#closures()));
  }

  #closures(): FastChecks {
    return (this.#fastChecks ??= fastChecksOf(this.plan.root, this.#slots));
  }

  #compileIfHot(flags: number, settings: Settings, mode: Mode): Walker {
    if (isGenerationForbidden) return this.#walkWithFastChecks();
    if (++this.#runs < this.#runsUntilHot(settings))
      return this.#shared?.walkerFor(settings, mode) ?? this.#walkWithFastChecks();
    const walk = (this.#fastWalk ??= walkerOf(this.plan, this.#closures()));
    return (this.#walkers[flags] =
      generated(() =>
        compileWalker(this.plan.root, { flags, slots: this.#slots, walk, fastChecks: this.#closures() }),
      ) ?? walk);
  }
}
