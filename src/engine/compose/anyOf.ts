import type { Verdict } from '../../authoring/FullRule';
import type { PlanNode } from '../plan/nodes';
import { Composite, type Rules } from '../../authoring/ruleSets';
import { adopt, editedOutput } from '../run/outputEdits';
import { CHECK, Run, type Mode, type RunField } from '../run/Run';
import { afterWaiting } from '../run/steps';
import { visit } from '../run/walk';
import type { Settings } from '../../options/settings';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { getOrCreate, isContainer, isList } from '../../support/values';
import type { BranchList, Checked } from '../../inference/branches';
import type { Failure } from '../../messages/Failure';
import type { Violation } from '../../messages/Violation';
import { expectedKind } from '../../support/sizeKind';

/** Gives the output of a set that passed; it is finished only if the whole run passes. */
type Chosen = () => unknown;

/** The output of the first set that passed, or else the violations of every set. */
type Result = Chosen | readonly (readonly Violation[])[];

/** One failure is all that a trial needs, so the limit on them does not apply. */
const forTrials = (settings: Settings): Settings => ({
  ...settings,
  stopOnFirstFailure: true,
  limits: { ...settings.limits, errors: Infinity },
});

/** Starts to walk the value of a field with one set, in a run of its own. */
function startTrial(set: PlanNode, field: RunField, mode: Mode): [Run, output: unknown] {
  const { run, value } = field;
  const trial = new Run(
    run.data,
    field.remember(run.settings, () => forTrials(run.settings)),
    mode,
  );
  trial.memory = run.memory;
  const tried = field.open(set, trial);
  // The async rules of a list that has failed are held back in a trial too.
  tried.hasFailed = field.hasFailed && isContainer(value);
  return [trial, visit(tried)];
}

function tryFrom(
  sets: readonly PlanNode[],
  failed: readonly (readonly Violation[])[],
  field: RunField,
): MaybePromise<Result> {
  if (failed.length === sets.length) return failed;
  const [trial, output] = startTrial(sets[failed.length]!, field, field.run.mode);
  const unlessFailed = (chosen: Chosen): MaybePromise<Result> =>
    trial.violations ? tryFrom(sets, [...failed, trial.violations.sorted()], field) : chosen;
  return andThen(afterWaiting(trial), () => {
    // A hook has a say in whether the set passes, so its output cannot wait for the rest of the data.
    if (trial.hasHooks && !trial.violations)
      return andThen(editedOutput(trial, output), (edited) => unlessFailed(() => edited));
    return unlessFailed(() => editedOutput(trial, output));
  });
}

const isBelowLazy = ({ parent, key }: RunField): boolean =>
  parent !== undefined && (key === undefined || isBelowLazy(parent));

type Tried = readonly [path: string, sets: readonly PlanNode[], result: MaybePromise<Result>];

/** Caches the result below a `lazy`, where recursive sets would otherwise take exponential time. */
function tryOnce(anyOf: AnyOf, sets: readonly PlanNode[], field: RunField): MaybePromise<Result> {
  if (!isContainer(field.value) || !isBelowLazy(field)) return tryFrom(sets, [], field);
  const tried = field.remember(anyOf, () => new Map<unknown, Tried>());
  const [path, known] = [field.field, tried.get(field.value)];
  if (known?.[0] === path && known[1] === sets) return known[2];
  const result = tryFrom(sets, [], field);
  tried.set(field.value, [path, sets, result]);
  return result;
}

/** Whether a set is meant for a list or an object like the field's, by its rules or by how far it got. */
function takesKind(set: PlanNode, [first]: readonly Violation[], { value, path }: RunField): boolean {
  if (first!.path.length > path.length) return true;
  const { traits } = set;
  const admits = isList(value) ? traits.admitsList && !set.needsObject : traits.admitsObject;
  return admits && expectedKind(traits) === 'array';
}

/** The cause quoted by each failed `anyOf`. An outer `anyOf` reuses it, so that messages do not nest. */
const namedCauses = new WeakMap<object, string>();

/** The failure of every set. Where one alone takes the kind of the value, its first error is what to mend. */
function explain(sets: readonly PlanNode[], causes: readonly (readonly Violation[])[], field: RunField): Failure {
  const meant = isContainer(field.value) ? causes.filter((own, at) => takesKind(sets[at]!, own, field)) : [];
  if (meant.length !== 1) return { causes };
  const first = meant[0]![0]!;
  const cause = (first.causes && namedCauses.get(first.causes)) ?? first.message;
  namedCauses.set(causes, cause);
  return { causes, variant: 'cause', words: { cause } };
}

/** Rule sets of which one must pass, as `anyOf()` makes them. */
export class AnyOf<const Sets extends readonly unknown[] = readonly unknown[]> extends Composite {
  /** @internal */
  static readonly english = {
    any_of: ':attribute must match one of the allowed forms',
    'any_of.cause': ':attribute must match one of the allowed forms: :cause',
  };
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

  /** @internal The set that will shape the value, for a rule that compares outputs; none if that takes waiting. */
  firstPassing(sets: readonly PlanNode[], field: RunField): PlanNode | undefined {
    const find = () => {
      try {
        return sets.find((set) => !startTrial(set, field, CHECK)[0].violations) ?? null;
      } catch {
        // Whatever stopped the trial will stop the walk too, or be waited for there.
        return null;
      }
    };
    // Without the memory, sets that hold such a rule themselves would be tried in exponential time.
    const known = isContainer(field.value)
      ? field.remember(sets, () => new Map<unknown, PlanNode | null>())
      : undefined;
    return (known ? getOrCreate(known, field.value, find) : find()) ?? undefined;
  }

  /** @internal Walks the value with each set in turn. */
  tryEach(sets: readonly PlanNode[], field: RunField): MaybePromise<Verdict> {
    return andThen(tryOnce(this, sets, field), (result): Verdict => {
      if (typeof result !== 'function') return [explain(sets, result, field)];
      adopt(
        field,
        result,
        sets.some(({ transforms }) => transforms.length > 0),
      );
      return true;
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
