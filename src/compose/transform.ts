import { FullRule, RuleDefinitionError, type RuleContext } from '../rule';

/** A change to the output of a field, as `transform()` makes it. */
export class Transform<Output = unknown> extends FullRule<'transform', Output> {
  readonly #change: (value: never, context: RuleContext) => unknown;

  /** @internal */
  constructor(change: (value: never, context: RuleContext) => unknown) {
    if (typeof change !== 'function') throw new RuleDefinitionError('transform() takes a function.');
    super({ code: 'transform' });
    this.#change = change;
  }

  override transform(output: unknown, context: RuleContext): unknown {
    return this.#change(output as never, context);
  }
}

/** Once the data has passed, the field's output is what `change` makes of it; it may be async. */
export function transform<Result, Value = unknown>(
  change: (value: Value, context: RuleContext) => Result,
): Transform<Awaited<Result>> {
  return new Transform(change);
}
