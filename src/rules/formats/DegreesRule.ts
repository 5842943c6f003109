import { TypeRule, type DeclaredCheck, type Failure, type FieldContext, type FieldTraits } from '../../authoring';
import { compareDecimals } from '../../support/decimals';
import { isNumeric, toNumber } from '../../support/scalars';
import { DIGIT_HINTS } from '../hints';
import { explainNumber, readPostedNumber } from '../types/numbers';

/** The English for text that is nearly a number. */
export const NUMBER_ENGLISH = {
  ...DIGIT_HINTS,
  'hint.decimal_comma': ':attribute must be a number with a dot for decimals and no commas',
};

/** A rule for decimal degrees; as with `numeric`, text counts and the output is a number. */
export abstract class DegreesRule extends TypeRule<number, 'numeric'> {
  readonly #limit: number;

  constructor(code: string, limit: number) {
    super({ code, traits: { type: 'number', numeric: true } });
    this.#limit = limit;
  }

  override prepareForm(value: unknown, { traits }: FieldContext): unknown {
    return traits.types.string ? value : readPostedNumber(value);
  }

  override accepts(value: unknown): boolean {
    if (!isNumeric(value) || String(value).length > 100) return false;
    return compareDecimals(value, -this.#limit) >= 0 && compareDecimals(value, this.#limit) <= 0;
  }

  override explain(value: unknown): Failure {
    const failure = explainNumber(value);
    return failure.hint === 'unsafe_number' ? {} : failure;
  }

  override cast(value: unknown, { traits }: FieldContext): number {
    return (traits.types.string || !isNumeric(value) ? value : toNumber(value)) as number;
  }

  override declaredCheck({ types }: FieldTraits): DeclaredCheck {
    // Beside `string` the rule is about what the text spells, which cannot be declared.
    if (types.string) return { contextFree: true };
    const bounds = [
      ['>=', -this.#limit],
      ['<=', this.#limit],
    ] as const;
    return { type: 'number', bounds, prepares: 'digits', castsToNumber: true, contextFree: true };
  }
}
