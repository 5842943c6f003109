import type { RuleContext } from '../../authoring/Rule';
import { ErrorBag } from '../../messages/ErrorBag';
import type { Failure } from '../../messages/Failure';
import { Violation } from '../../messages/Violation';
import { refuseToWait, type MaybePromise } from '../../support/maybeAsync';
import { isThenable } from '../../support/values';
import { ROOT_PLACE } from '../plan/parse';
import { Plan } from '../plan/Plan';
import type { RunField } from '../run/Run';
import { isCodedFailure } from '../run/verdicts';

/** A check across the fields of a schema, on its output. It reports by `errors.add(path, message)`, and may be async. */
export type SchemaHook<Output> = (value: Output, errors: ErrorBag, context: RuleContext) => unknown;

/** A hook in a plan. It takes its turn among the transforms of its field, and leaves the output as it is. */
export class HookStep {
  constructor(private readonly hook: SchemaHook<never>) {}

  transform(output: unknown, field: RunField): MaybePromise<unknown> {
    if (output === null) return output;
    const [errors, { order }] = [new ErrorBag(), field.place];
    const report = (result: unknown) => {
      // `violate()` fails. So does `false`, if the hook takes only the value: `wrong && errors.add()` gives false too.
      const failures: Failure[] =
        result === false && this.hook.length === 1 ? [{}] : [result].flat().filter(isCodedFailure);
      for (const failure of failures) field.run.report(field, failure, 'invalid');
      for (const { path, code, params, message } of errors.violations()) {
        field.run.recordOf(field, new Violation([...field.path, ...path], code, params, message), order);
      }
      return output;
    };
    const result = this.hook(output as never, errors, field);
    if (!isThenable(result)) return report(result);
    return field.run.mode.waits ? Promise.resolve(result).then(report) : refuseToWait('An after() hook', result);
  }
}

/** The plan with a hook on the whole of its data, which stands in `slot`. */
export function planWithHook(plan: Plan, slot: number): Plan {
  const order = plan.fieldCount + 1;
  return plan.derive(
    `after ${slot}`,
    () => new Plan([...plan.entries, { ...ROOT_PLACE, kind: 'hook', rule: slot, order }], order),
  );
}
