import { FullRule, type DeclaredCheck, type English, type Failure, type JsonSchema } from '../../authoring';
import { countCodePoints } from '../../support/values';
import { countArgument, rangeArguments, type NumberArgument } from '../arguments';

/** What a password must have. */
export interface PasswordDemands {
  /** The fewest characters; 8 by default. */
  readonly min?: number;
  /** The most characters. */
  readonly max?: number;
  /** A letter. */
  readonly letters?: boolean;
  /** An upper-case and a lower-case letter. */
  readonly mixedCase?: boolean;
  /** A digit. */
  readonly numbers?: boolean;
  /** A symbol, a punctuation mark or a space. */
  readonly symbols?: boolean;
}

const INGREDIENTS = [
  ['mixedCase', 'mixed', [/\p{Lu}/u, /\p{Ll}/u]],
  ['letters', 'letters', [/\p{L}/u]],
  ['symbols', 'symbols', [/[\p{Z}\p{S}\p{P}]/u]],
  ['numbers', 'numbers', [/\p{N}/u]],
] as const;

/** A password of some strength; each method gives a new rule, as in `Password.min(12).mixedCase().numbers()`. */
export class Password extends FullRule<'password'> {
  static override readonly english: English = {
    'password.letters': ':attribute must contain a letter',
    'password.mixed': ':attribute must contain an uppercase and a lowercase letter',
    'password.numbers': ':attribute must contain a digit',
    'password.symbols': ':attribute must contain a symbol',
    string: ':attribute must be a string',
    'min.string': ':attribute must be at least :min {min, plural, one {character} other {characters}}',
    'max.string': ':attribute must be at most :max {max, plural, one {character} other {characters}}',
  };
  readonly #demands: PasswordDemands;
  readonly #lengths: readonly [min: number, max: number];

  constructor(minOrDemands?: NumberArgument | PasswordDemands) {
    super({ code: 'password' });
    const demands = typeof minOrDemands === 'object' ? { ...minOrDemands } : { min: countArgument(minOrDemands ?? 8) };
    this.#lengths = rangeArguments(demands.min ?? 8, demands.max ?? Number.MAX_SAFE_INTEGER, countArgument);
    this.#demands = demands;
  }

  /** A password of at least `min` characters. */
  static min(min: number): Password {
    return new Password(min);
  }

  /** Demands at least `min` characters. */
  min(min: number): Password {
    return this.#with({ min });
  }

  /** Allows at most `max` characters. */
  max(max: number): Password {
    return this.#with({ max });
  }

  /** Demands a letter. */
  letters(): Password {
    return this.#with({ letters: true });
  }

  /** Demands an upper-case and a lower-case letter. */
  mixedCase(): Password {
    return this.#with({ mixedCase: true });
  }

  /** Demands a digit. */
  numbers(): Password {
    return this.#with({ numbers: true });
  }

  /** Demands a symbol, a punctuation mark or a space. */
  symbols(): Password {
    return this.#with({ symbols: true });
  }

  override accepts(value: unknown): true | Failure[] {
    const failures = this.#failuresOf(value);
    return failures.length === 0 || failures;
  }

  override explain(value: unknown): Failure {
    return this.#failuresOf(value)[0] ?? { key: 'invalid' };
  }

  override declaredCheck(): DeclaredCheck {
    const [min, max] = this.#lengths;
    return {
      type: 'string',
      format: 'password',
      bounds:
        this.#demands.max === undefined
          ? [['>=', min]]
          : [
              ['>=', min],
              ['<=', max],
            ],
      contextFree: true,
    };
  }

  override keywords(): JsonSchema {
    const [minLength, maxLength] = this.#lengths;
    return { type: 'string', minLength, ...(this.#demands.max !== undefined && { maxLength }) };
  }

  #failuresOf(value: unknown): Failure[] {
    if (typeof value !== 'string') return [{ code: 'string' }];
    const failures: Failure[] = [];
    const [min, max] = this.#lengths;
    const length = countCodePoints(value);
    if (length < min) failures.push({ code: 'min', variant: 'string', params: { min } });
    if (length > max) failures.push({ code: 'max', variant: 'string', params: { max } });
    for (const [demand, variant, patterns] of INGREDIENTS) {
      if (this.#demands[demand] && !patterns.every((pattern) => pattern.test(value))) failures.push({ variant });
    }
    return failures;
  }

  #with(more: PasswordDemands): Password {
    return new Password({ ...this.#demands, ...more });
  }
}
