import type { PlanNode } from '../plan/nodes';
import { Composite, type Rules } from '../../authoring/ruleSets';
import { adopt, revisedOutput } from '../run/revisions';
import { Run, type RunField } from '../run/Run';
import { afterWaiting } from '../run/steps';
import { visit } from '../run/walk';
import type { Settings } from '../../options/settings';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { isContainer } from '../../support/values';
import type { BranchList, Checked } from '../../inference/branches';

/** Gives the output of a set that passed; it is finished only if the whole run passes. */
type Chosen = () => unknown;

/** One failure is all that a trial needs, so the limit on them does not apply. */
const forTrials = (settings: Settings): Settings => ({
  ...settings,
  stopOnFirstFailure: true,
  limits: { ...settings.limits, errors: Infinity },
});

function tryFrom(sets: readonly PlanNode[], at: number, field: RunField): MaybePromise<Chosen | undefined> {
  if (at === sets.length) return undefined;
  const { run, value } = field;
  const trial = new Run(
    run.data,
    field.remember(run.settings, () => forTrials(run.settings)),
    run.mode,
  );
  trial.memory = run.memory;
  const tried = field.open(sets[at]!, trial);
  // The async rules of a list that has failed are held back in a trial too.
  tried.hasFailed = field.hasFailed && isContainer(value);
  const output = visit(tried);
  return andThen(afterWaiting(trial), () =>
    trial.violations ? tryFrom(sets, at + 1, field) : () => revisedOutput(trial, output),
  );
}

const isBelowLazy = ({ parent, key }: RunField): boolean =>
  parent !== undefined && (key === undefined || isBelowLazy(parent));

type Tried = readonly [path: string, sets: readonly PlanNode[], chosen: MaybePromise<Chosen | undefined>];

/** Where sets lead back to themselves, each would try all that is below it again, in exponential time. */
function tryOnce(anyOf: AnyOf, sets: readonly PlanNode[], field: RunField): MaybePromise<Chosen | undefined> {
  if (!isContainer(field.value) || !isBelowLazy(field)) return tryFrom(sets, 0, field);
  const tried = field.remember(anyOf, () => new Map<unknown, Tried>());
  const [path, known] = [field.field, tried.get(field.value)];
  if (known?.[0] === path && known[1] === sets) return known[2];
  const chosen = tryFrom(sets, 0, field);
  tried.set(field.value, [path, sets, chosen]);
  return chosen;
}

/** Rule sets of which one must pass, as `anyOf()` makes them. */
export class AnyOf<const Sets extends readonly unknown[] = readonly unknown[]> extends Composite {
  /** @internal */
  static readonly english = { any_of: ':attribute must match one of the allowed forms' };
  /** @internal */
  readonly code = 'any_of';

  constructor(
    /** The rule sets, in the order they are tried. */
    readonly sets: Sets,
  ) {
    super(
      'alternatives',
      sets.map((set) => [set]),
      sets.length === 0 && 'anyOf() needs at least one set of rules.',
    );
  }

  /** @internal Walks the value with each set in turn. */
  tryEach(sets: readonly PlanNode[], field: RunField): MaybePromise<boolean> {
    return andThen(tryOnce(this, sets, field), (chosen) => {
      if (chosen)
        adopt(
          field,
          chosen,
          sets.some(({ transforms }) => transforms.length > 0),
        );
      return chosen !== undefined;
    });
  }
}

/** Passes when one of the rule sets does; the first that passes shapes the output. */
export function anyOf<const Sets extends readonly Rules[], Names = never>(
  ...sets: BranchList<Sets, Names>
): AnyOf<Sets> & Checked<Names>;
export function anyOf(...sets: readonly unknown[]): unknown {
  return new AnyOf(sets);
}
