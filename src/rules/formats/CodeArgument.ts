import { referTo, type Failure, type FieldContext, type FieldOutline, type Reference } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { upperCased } from './typedText';

/** The English for a field that should have held a code. */
export const NEEDS_CODE_ENGLISH = { 'hint.needs_code': ':attribute cannot be checked without a valid :other' };

/** An argument that is a code in capitals, such as `DE` or `EUR`, or else the path of a field that holds one. */
export class CodeArgument {
  readonly #written: string;
  readonly #isKnown: (code: string) => boolean;
  readonly #field: Reference | undefined;

  /** `expected` ends the sentence that refuses an unknown code. */
  constructor(given: unknown, isKnown: (code: string) => boolean, expected: string) {
    if (typeof given !== 'string' || given.trim() === '') refuse(`give ${expected}, or a field that holds one.`);
    this.#written = given.trim();
    this.#isKnown = isKnown;
    this.#field = /^[A-Z]+$/.test(this.#written) ? undefined : referTo(given);
    if (!this.#field && !isKnown(this.#written)) refuse(`"${this.#written}" is not ${expected}.`);
  }

  /** The code, unless a field holds it. */
  get fixed(): string | undefined {
    return this.#field ? undefined : this.#written;
  }

  /** Refuses a code in small letters, which would be read as a field that never holds anything. */
  verify(outline: FieldOutline): void {
    const code = upperCased(this.#written);
    if (this.#field && this.#isKnown(code) && !outline.hasRules(this.#field))
      refuse(`write "${code}" in capitals, or give the field "${this.#written}" rules.`);
  }

  /** The code, or `undefined` when the field does not hold a known one. */
  codeIn(context: FieldContext): string | undefined {
    if (!this.#field) return this.#written;
    // Unlike `read`, `get` does not run the other field's `when`, which might in turn be reading this field.
    const value = context.get(this.#written);
    const code = typeof value === 'string' && value.length <= 20 ? upperCased(value.trim()) : '';
    return this.#isKnown(code) ? code : undefined;
  }

  /** The failure for when `codeIn` finds no code. */
  missingIn(context: FieldContext): Failure {
    return { hint: 'needs_code', words: { other: context.label(this.#written) } };
  }
}
