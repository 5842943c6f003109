import type { Limits } from '../options';
import type { Plan } from '../plan/Plan';
import type { Mode } from '../run/Run';
import { Runner, type Walker } from '../run/Runner';
import type { Settings } from '../settings';
import { flavourOf } from './Flavour';
import { compileWalker } from './link';
import { addSieves } from './sieves';
import { isTidy } from './tidy';

/** Generating code costs about as much as a few dozen plain runs. */
const RUNS_UNTIL_HOT = 32;

/** Remembered so that a Content-Security-Policy reports one violation, not one for each schema. */
let isGenerationForbidden = false;

/** Runs a plan as generated code once it is used often. */
export class CompilingRunner extends Runner {
  /** By flavour. */
  readonly #walkers: (Walker | undefined)[] = [];
  readonly #shared: CompilingRunner | undefined;
  readonly #slots: readonly object[] | undefined;
  #runs = 0;
  #walks = 0;

  /** With `slots`, its code has those objects built in; until that pays, it borrows the `shared` code. */
  constructor(plan: Plan, shared?: CompilingRunner, slots?: readonly object[]) {
    super(plan);
    this.#shared = shared;
    this.#slots = slots;
  }

  override boundTo(slots: readonly object[]): Runner {
    return slots.length === 0 ? this : new CompilingRunner(this.plan, this, slots);
  }

  protected override walkerFor(settings: Settings, mode: Mode): Walker {
    if (settings.compile === false || settings.only !== undefined) return this.#sievedWalk();
    const flavour = flavourOf(settings, mode);
    return this.#walkers[flavour] ?? this.#compileIfHot(flavour, settings, mode);
  }

  protected override readForm(input: unknown, limits: Limits): unknown {
    return isTidy(input, this.plan.root, limits) ? input : super.readForm(input, limits);
  }

  /** A script that validates once pays for no sieves. */
  #sievedWalk(): Walker {
    if (this.#shared) return this.#shared.#sievedWalk();
    if (this.#walks < 2 && ++this.#walks === 2) addSieves(this.plan.root);
    return this.walk;
  }

  #compileIfHot(flavour: number, settings: Settings, mode: Mode): Walker {
    if (isGenerationForbidden) return this.#sievedWalk();
    const runsUntilHot = settings.compile ? (this.#shared ? 2 : 1) : RUNS_UNTIL_HOT;
    if (++this.#runs < runsUntilHot) return this.#shared?.walkerFor(settings, mode) ?? this.#sievedWalk();
    let walker = this.#sievedWalk();
    try {
      walker = compileWalker(this.plan.root, flavour, this.#slots, walker);
    } catch (error) {
      // Hosts refuse with various errors; a syntax error alone would be a fault of ours.
      if (error instanceof SyntaxError) throw error;
      isGenerationForbidden = error instanceof EvalError;
    }
    return (this.#walkers[flavour] = walker);
  }
}
