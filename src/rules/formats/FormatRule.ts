import { TypeRule, type Failure, type FieldContext, type RuleSetup } from '../../authoring';
import { notOneValue } from '../hints';

/** The English of the failures that every format can have. */
export const FORMAT_ENGLISH = {
  string: ':attribute must be a string',
  'hint.too_long': ':attribute is too long',
};

/** A text in its standard spelling, or why it has none. */
export type Reading = string | Failure;

/** What a format is made with. */
interface FormatSetup extends Pick<RuleSetup, 'code' | 'params'> {
  /** Longer text fails unread, so hostile input costs nothing. */
  readonly maxLength?: number;
}

/** A rule that its field is text in some format; as with `string`, a failure ends the field. */
export abstract class FormatRule extends TypeRule<string, 'string'> {
  readonly #maxLength: number;

  constructor({ code, params, maxLength = 100 }: FormatSetup) {
    super({ code, params, traits: { type: 'string' } });
    this.#maxLength = maxLength;
  }

  /** Reads a text that is not too long. */
  protected abstract readText(text: string, context: FieldContext): Reading;

  override accepts(value: unknown, context: FieldContext): boolean {
    return typeof this.read(value, context) === 'string';
  }

  override explain(value: unknown, context: FieldContext): Failure | undefined {
    const reading = this.read(value, context);
    return typeof reading === 'string' ? undefined : reading;
  }

  /** Reads any value. */
  protected read(value: unknown, context: FieldContext): Reading {
    // Numbers fail too, because one may have lost the leading zeros or the last digits of a code.
    if (typeof value !== 'string') return { ...notOneValue(value), key: 'string' };
    return value.length > this.#maxLength ? { hint: 'too_long' } : this.readText(value, context);
  }
}

/** A format that people type in several ways. The other rules see the standard spelling, and the output holds it. */
export abstract class NormalizingRule extends FormatRule {
  override prepare(value: unknown, context: FieldContext): unknown {
    const reading = this.read(value, context);
    return typeof reading === 'string' ? reading : value;
  }
}
