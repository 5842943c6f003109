import type { FieldContext } from './FieldContext';
import { FullRule, type RuleSetup, type Verdict } from './FullRule';

/** An async rule that is asked once for all the items of a wildcard. */
export abstract class BatchRule<Name extends string = string> extends FullRule<Name> {
  constructor(setup?: RuleSetup) {
    super({ ...setup, async: true });
  }

  /** One verdict for each value, in order; `context` is that of the first value, and `contexts` has each one's. */
  abstract passesAll(
    values: readonly unknown[],
    context: FieldContext,
    contexts: readonly FieldContext[],
  ): readonly Verdict[] | PromiseLike<readonly Verdict[]>;

  /** The verdict on a single value, for direct calls. */
  override async accepts(value: unknown, context: FieldContext): Promise<Verdict> {
    return (await this.passesAll([value], context, [context]))[0] ?? false;
  }
}
