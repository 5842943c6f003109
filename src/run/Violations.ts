import type { Violation } from '../errors/Violation';
import type { Settings } from '../settings';

/** A client chooses keys, and one huge key above many errors would otherwise fill gigabytes. */
const PATH_LENGTH_PER_ERROR = 1000;

/** Collects violations as the walk meets them, and gives them back in rule order. */
export class Violations {
  declare private readonly settings: Settings;
  declare private found: Violation[];
  /** The order and the sequence of each violation, in pairs. */
  declare private ranks: number[];
  declare private isSorted: boolean;
  declare private spent: number;

  constructor(settings: Settings) {
    this.settings = settings;
    this.found = [];
    this.ranks = [];
    this.isSorted = true;
    this.spent = 0;
  }

  /** Whether `stopOnFirstFailure` makes a field pointless, because one before it has failed. */
  isCutOff(order: number, sequence: number): boolean {
    const { ranks } = this;
    if (this.settings.stopOnFirstFailure !== true || ranks.length === 0) return false;
    return order > ranks.at(-2)! || (order === ranks.at(-2) && sequence > ranks.at(-1)!);
  }

  /** `order` ranks the field among the rules, and `sequence` the item within its wildcard; false past the limit. */
  add(violation: Violation, order: number, sequence: number): boolean {
    const { found, ranks, settings } = this;
    if (this.isCutOff(order, sequence)) return true;
    if (settings.stopOnFirstFailure && ranks.at(-1) !== sequence) found.length = ranks.length = this.spent = 0;
    if (this.spent >= settings.limits.errors) return false;
    this.spent += 1 + Math.floor(violation.field.length / PATH_LENGTH_PER_ERROR);
    const end = ranks.length;
    if (end > 0 && (order < ranks[end - 2]! || (order === ranks[end - 2] && sequence < ranks[end - 1]!)))
      this.isSorted = false;
    found.push(violation);
    ranks.push(order, sequence);
    return true;
  }

  sorted(): Violation[] {
    const { found, ranks } = this;
    if (this.isSorted) return found;
    const compare = (one: number, other: number) =>
      ranks[2 * one]! - ranks[2 * other]! || ranks[2 * one + 1]! - ranks[2 * other + 1]!;
    return [...found.keys()].sort(compare).map((at) => found[at]!);
  }
}
