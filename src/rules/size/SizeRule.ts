import {
  FullRule,
  type Bound,
  type DeclaredCheck,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
  type ViolationParams,
} from '../../authoring';
import type { Decimal } from '../../support/decimals';
import { expectedKind } from '../../support/sizeKind';
import { notOneValue } from '../hints';
import { compareExactly } from '../../support/operators';
import { kindOf, measure, measured } from './measure';

/** A rule that the size of a value lies within fixed bounds. */
export abstract class SizeRule<Name extends string> extends FullRule<Name> {
  readonly #bounds: readonly Bound[];
  readonly #highest: number;

  constructor(code: Name, params: ViolationParams, ...bounds: Bound[]) {
    super({ code, params });
    this.#bounds = bounds;
    this.#highest = Math.max(...bounds.map(([, limit]) => Number(limit)));
  }

  override accepts(value: unknown, context: FieldContext): boolean | Promise<boolean> {
    const size = measure(measured(value, context), context, this.readsNumbers(context), this.#highest);
    return size instanceof Promise ? this.#fitsLater(size) : this.#fits(size);
  }

  override explain(value: unknown, context: FieldContext): Failure {
    const kind = kindOf(measured(value, context), context.traits, this.readsNumbers(context));
    if (kind) return { variant: kind };
    const hint = value === null ? 'null' : (notOneValue(value).hint ?? 'no_size');
    return { hint, variant: expectedKind(context.traits) ?? 'string' };
  }

  override declaredCheck({ isCast, types }: FieldTraits): DeclaredCheck {
    return { bounds: this.#bounds, complete: true, contextFree: !isCast && !types.file };
  }

  override keywords(write: KeywordWriter): JsonSchema | undefined {
    return this.#bounds.length > 0
      ? write.size(...this.#bounds.map(([operator, limit]) => [operator, Number(limit)] as const))
      : undefined;
  }

  /** Whether text that spells a number is measured by its value. */
  protected readsNumbers({ traits }: FieldContext): boolean {
    return traits.numeric === true;
  }

  #fits(size: Decimal): boolean {
    for (const bound of this.#bounds) if (!compareExactly(size, bound[0], bound[1])) return false;
    return true;
  }

  async #fitsLater(size: Promise<Decimal>): Promise<boolean> {
    return this.#fits(await size);
  }
}
