import type { Plan } from '../plan/Plan';
import type { Mode } from '../run/Run';
import { Runner, type Walker } from '../run/Runner';
import type { Settings } from '../settings';
import { flavourOf } from './Flavour';
import { compileWalker } from './link';
import { addSieves } from './sieves';
import { compileTidyTest, type TidyTest } from './tidy';

/** Generating code costs about as much as a few dozen plain runs. */
const RUNS_UNTIL_HOT = 32;

/** Remembered so that a Content-Security-Policy reports one violation, not one for each schema. */
let isGenerationForbidden = false;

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

  protected override walkerFor(settings: Settings, mode: Mode): Walker {
    if (settings.compile === false || settings.only !== undefined) return this.#sievedWalk();
    const flavour = flavourOf(settings, mode);
    return this.#walkers[flavour] ?? this.#compileIfHot(flavour, settings, mode);
  }

  protected override readForm(input: unknown, settings: Settings): unknown {
    const isTidy = settings.compile !== false && this.#tidyTest(settings)?.(input, settings.limits);
    return isTidy ? input : super.readForm(input, settings);
  }

  #tidyTest(settings: Settings): TidyTest | undefined {
    if (this.#isTidy !== undefined) return this.#isTidy;
    if (this.#shared) return (this.#isTidy = this.#shared.#tidyTest(settings));
    if (!settings.compile && ++this.#forms < RUNS_UNTIL_HOT) return undefined;
    return (this.#isTidy = generated(() => compileTidyTest(this.plan.root)) ?? (() => false));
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
    const walk = this.#sievedWalk();
    return (this.#walkers[flavour] =
      generated(() => compileWalker(this.plan.root, flavour, this.#slots, walk)) ?? walk);
  }
}
