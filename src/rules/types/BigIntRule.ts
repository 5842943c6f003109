import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type JsonSchema,
  type KeywordWriter,
} from '../../authoring';
import { MOST_DIGITS, spellsInteger } from '../../support/scalars';
import { explainInteger, Integer, readPostedNumber } from './numbers';

const TOO_LARGE = /* @__PURE__ */ BigInt(/* @__PURE__ */ '1'.padEnd(MOST_DIGITS + 1, '0'));

/** A bigint, a safe integer, or an integer's text of up to 1,000 digits. The output is a bigint. */
export class BigIntRule extends TypeRule<bigint, 'bigint'> {
  static override get english(): English {
    return Integer.english;
  }

  constructor() {
    super({ code: 'bigint', traits: { readsTextAs: 'integer' } });
  }

  override prepareForm(value: unknown): unknown {
    return readPostedNumber(value);
  }

  override accepts(value: unknown): boolean {
    return typeof value === 'bigint'
      ? value < TOO_LARGE && -value < TOO_LARGE
      : Number.isSafeInteger(value) || spellsInteger(value);
  }

  override cast(value: unknown): bigint {
    return BigInt(value as string);
  }

  override explain(value: unknown): Failure {
    const failure = typeof value === 'bigint' ? { hint: 'unsafe_number' } : explainInteger(value);
    // Size is no fault of text here, unless that is all it has.
    const isFalse = failure.hint === 'unsafe_number' && typeof value === 'string' && /[.e]/i.test(value);
    return { ...(!isFalse && failure), key: 'integer' };
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'integer', prepares: 'digits', contextFree: true };
  }

  override keywords({ isOutput }: KeywordWriter): JsonSchema {
    return isOutput
      ? { type: 'integer' }
      : { type: ['integer', 'string'], pattern: `^[+-]?(?:0|[1-9][0-9]{0,${MOST_DIGITS - 1}})$` };
  }
}
