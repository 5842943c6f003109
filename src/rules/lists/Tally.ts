import type { FieldContext, Verdict } from '../../authoring';
import { createFingerprinter, type Fingerprinter } from '../../support/fingerprint';
import { composed } from '../../support/unicode';

/** Rewrites a text or a number before it is compared. */
export type Normalizer = ((value: string | number) => unknown) | undefined;

/** The verdict on a value that is nested too deeply to compare. */
export function tooDeep({ options }: FieldContext): Verdict {
  return [{ code: 'limit', variant: 'depth', params: { max: options.limits.depth } }];
}

/** Counts equal values in linear time. */
export class Tally {
  readonly #scalars = new Map<unknown, number>();
  readonly #fingerprints = new Map<unknown, number>();
  readonly #normalize: Normalizer;
  readonly #maxDepth: number;
  #fingerprint: Fingerprinter | undefined;

  constructor(values: Iterable<unknown>, { options }: FieldContext, normalize: Normalizer) {
    this.#normalize = normalize;
    this.#maxDepth = options.limits.depth;
    for (const value of values) this.#count(value, 1);
  }

  /** How many of the values equal this one, or `undefined` when it is nested too deeply to say. */
  countOf(value: unknown): number | undefined {
    return this.#count(value, 0);
  }

  #count(value: unknown, increase: number): number | undefined {
    let counts = this.#scalars;
    let key = composed(value);
    if (typeof value === 'object' && value !== null) {
      counts = this.#fingerprints;
      key = (this.#fingerprint ??= createFingerprinter(this.#maxDepth, this.#normalize))(value);
      if (key === undefined) return undefined;
    } else if (this.#normalize && (typeof key === 'string' || typeof key === 'number')) {
      key = this.#normalize(key);
    }
    const count = (counts.get(key) ?? 0) + increase;
    if (increase > 0) counts.set(key, count);
    return count;
  }
}
