import {
  FullRule,
  type DeclaredCheck,
  type Failure,
  type FieldContext,
  type JsonSchema,
  type RuleSetup,
  type Verdict,
} from '../authoring';
import { notOneValue } from './hints';
import { patternKeyword } from './patterns';

/** A rule that takes strings only. */
export abstract class TextRule<Name extends string> extends FullRule<Name> {
  /** Whether the text is valid. */
  protected abstract acceptsText(text: string): boolean;

  override accepts(value: unknown, _context?: FieldContext): Verdict | Promise<Verdict> {
    return typeof value === 'string' && this.acceptsText(value);
  }

  override explain(value: unknown): Failure {
    return notOneValue(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', contextFree: true };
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

  override declaredCheck(): DeclaredCheck {
    return { type: 'string', pattern: this.#pattern, complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'string', ...patternKeyword(this.#pattern) };
  }
}
