import { FullRule, RuleDefinitionError, type RuleContext } from '../../authoring';

/** A change to the output of a field, as `transform()` makes it. */
export class Transform<Output = unknown, Value = unknown> extends FullRule<'transform', Output> {
  /** Exists only in types. */
  declare readonly '~takes'?: Value;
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

// An overload that returns a function makes TypeScript check this call last, so the rules beside it can type `value`.
/** Exists only in types. */
export function transform<Never>(...never: [Never, never, never]): () => Never;
/** Once the data has passed, the field's output is what `change` makes of it; it may be async. */
export function transform<Result, Value = unknown>(
  change: (value: Value, context: RuleContext) => Result,
): Transform<Awaited<Result>, Value>;
export function transform(change: unknown): unknown {
  return new Transform(change as () => unknown);
}
