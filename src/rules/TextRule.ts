import {
  FullRule,
  type DeclaredCheck,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type RuleSetup,
  type Verdict,
} from '../authoring';
import { patternKeyword } from '../support/patternKeyword';
import { textOf } from '../support/values';
import { notOneValue } from './hints';
import { givesNumber } from './spelling';

/** A rule that takes strings only. */
export abstract class TextRule<Name extends string> extends FullRule<Name> {
  /** Whether the text is valid. */
  protected abstract acceptsText(text: string): boolean;

  override accepts(value: unknown, context?: FieldContext): Verdict | Promise<Verdict> {
    if (typeof value === 'string') return this.acceptsText(value);
    // The text of a number comes out as that number, which must pass the same rules.
    const text = context && givesNumber(context.traits) ? textOf(value) : undefined;
    return text !== undefined && this.acceptsText(text);
  }

  override explain(value: unknown): Failure {
    // Of 482 it would be false to say that it must start with 4.
    const isScalar = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
    return isScalar && this.acceptsText(String(value)) ? { key: 'string', params: {} } : notOneValue(value, false);
  }

  override declaredCheck(traits?: FieldTraits): DeclaredCheck {
    return { type: traits && givesNumber(traits) ? undefined : 'string', contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string' };
  }
}

/** A rule that text must match a regular expression. */
export abstract class PatternRule<Name extends string> extends TextRule<Name> {
  readonly #pattern: RegExp;

  constructor(setup: RuleSetup, pattern: RegExp) {
    super(setup);
    this.#pattern = pattern;
  }

  /** @internal */
  static patternOf(rule: PatternRule<string>): RegExp {
    return rule.#pattern;
  }

  protected acceptsText(text: string): boolean {
    return this.#pattern.test(text);
  }

  override declaredCheck(traits?: FieldTraits): DeclaredCheck {
    return { ...super.declaredCheck(traits), pattern: this.#pattern, complete: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string', ...patternKeyword(this.#pattern) };
  }
}
