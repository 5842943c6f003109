import type { Violation } from '../errors/Violation';
import type { Settings } from '../settings';

interface Ranked {
  readonly violation: Violation;
  readonly order: number;
  readonly sequence: number;
}

/** A client chooses keys, and one huge key above many errors would otherwise fill gigabytes. */
const PATH_LENGTH_PER_ERROR = 1000;

/** Collects violations as the walk meets them, and gives them back in rule order. */
export class Violations {
  readonly #found: Ranked[] = [];
  #cutoff: Ranked | undefined;
  #isSorted = true;
  #spent = 0;

  constructor(private readonly settings: Settings) {}

  /** Whether `stopOnFirstFailure` makes a field pointless, because one before it has failed. */
  isCutOff(order: number, sequence: number): boolean {
    const cutoff = this.#cutoff;
    return cutoff !== undefined && (order > cutoff.order || (order === cutoff.order && sequence > cutoff.sequence));
  }

  /** `order` ranks the field among the rules, and `sequence` the item within its wildcard; false past the limit. */
  add(violation: Violation, order: number, sequence: number): boolean {
    if (this.isCutOff(order, sequence)) return true;
    const ranked = { violation, order, sequence };
    const last = this.#found.at(-1);
    if (this.settings.stopOnFirstFailure) {
      if (last && last.sequence !== sequence) this.#found.length = this.#spent = 0;
      this.#cutoff = ranked;
    }
    if (this.#spent >= this.settings.limits.errors) return false;
    this.#spent += 1 + Math.floor(violation.field.length / PATH_LENGTH_PER_ERROR);
    if (last && (order < last.order || sequence < last.sequence)) this.#isSorted = false;
    this.#found.push(ranked);
    return true;
  }

  sorted(): Violation[] {
    if (!this.#isSorted) this.#found.sort((one, other) => one.order - other.order || one.sequence - other.sequence);
    return this.#found.map(({ violation }) => violation);
  }
}
