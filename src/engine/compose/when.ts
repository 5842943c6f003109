import type { RuleContext } from '../../authoring/Rule';
import { Composite, type Rules } from '../../authoring/ruleSets';
import { isThenable } from '../../support/values';
import type { Branch, Checked } from '../../inference/branches';
import type { Checks } from '../../inference/written';
import { ignoreRejection } from '../../support/maybeAsync';

/** Decides a `when`; `context.get()` reads the current item under a wildcard. */
export type Condition<Data = Record<string, unknown>> = (data: Data, context: RuleContext) => unknown;

/** Rules that depend on the data, as `when()` makes them. */
export class When<Branches = unknown> extends Composite {
  /** Exists only in types. */
  declare readonly '~branches'?: Branches;
  readonly #condition: boolean | Condition<never>;

  /** @internal */
  constructor(condition: boolean | Condition<never>, rules: Rules, otherwise: Rules) {
    const isUsable = typeof condition === 'boolean' || typeof condition === 'function';
    super('choice', [[rules], [otherwise]], !isUsable && 'the condition of when() must be a function or a boolean.');
    this.#condition = condition;
  }

  /** @internal */
  pick(context: RuleContext): number {
    const condition = this.#condition;
    // Conditions read keys of the data, and `null` as the data must not make them throw.
    const holds = typeof condition === 'boolean' ? condition : condition((context.data ?? {}) as never, context);
    if (isThenable(holds)) {
      ignoreRejection(holds);
      throw new TypeError('The condition of when() cannot be async. Use an async rule.');
    }
    return holds ? 0 : 1;
  }
}

/** Applies `rules` when the condition holds, item by item under a wildcard. */
export function when<Data = Record<string, unknown>, const Then extends Rules = Rules, Names = never>(
  condition: boolean | Condition<Data>,
  rules: Branch<Then, Names>,
): When<[Then, readonly []]> & Checked<Names>;
/** Picks `rules` when the condition holds and `otherwise` when not, item by item under a wildcard. */
export function when<
  Data = Record<string, unknown>,
  const Then extends Rules = Rules,
  const Otherwise extends Rules = Rules,
  Names = never,
>(
  condition: boolean | Condition<Data>,
  rules: Branch<Then, Names>,
  // Under `rulebag/strict` a call must fit only one overload, or its error would list both.
  ...rest: 'strict' extends keyof Checks
    ? [otherwise: Branch<Otherwise, Names> | undefined]
    : [otherwise?: Branch<Otherwise, Names> | undefined]
): When<[Then, Otherwise]> & Checked<Names>;
export function when(condition: boolean | Condition<never>, rules: Rules, otherwise?: Rules): When {
  return new When(condition, rules, otherwise ?? []);
}
