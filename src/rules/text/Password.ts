import { BuiltInRule } from '../../rule/FullRule';
import type { Failure } from '../../messages/Failure';
import { countCodePoints } from '../../support/values';
import { countArgument, rangeArguments } from '../arguments';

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

function findFailures(value: unknown, demands: PasswordDemands, min: number, max: number): Failure[] {
  if (typeof value !== 'string') return [{ code: 'string' }];
  const failures: Failure[] = [];
  const length = countCodePoints(value);
  if (length < min) failures.push({ code: 'min', variant: 'string', params: { min } });
  if (length > max) failures.push({ code: 'max', variant: 'string', params: { max } });
  for (const [demand, variant, patterns] of INGREDIENTS) {
    if (demands[demand] && !patterns.every((pattern) => pattern.test(value))) failures.push({ variant });
  }
  return failures;
}

/** A password of some strength; each method gives a new rule, as in `Password.min(12).mixedCase().numbers()`. */
export class Password extends BuiltInRule<'password'> {
  readonly #demands: PasswordDemands;

  constructor(minOrDemands: number | PasswordDemands = {}) {
    const demands = typeof minOrDemands === 'object' ? { ...minOrDemands } : { min: minOrDemands };
    const [min, max] = rangeArguments(demands.min ?? 8, demands.max ?? Number.MAX_SAFE_INTEGER, countArgument);
    super({
      code: 'password',
      test(value) {
        const failures = findFailures(value, demands, min, max);
        return failures.length === 0 || failures;
      },
      explain: (value) => findFailures(value, demands, min, max)[0] ?? { key: 'invalid' },
      jsonSchema: () => ({ type: 'string', minLength: min, ...(demands.max !== undefined && { maxLength: max }) }),
    });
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

  #with(more: PasswordDemands): Password {
    return new Password({ ...this.#demands, ...more });
  }
}
