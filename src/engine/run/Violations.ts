import type { Violation } from '../../messages/Violation';
import type { Settings } from '../../options/settings';

/** Each 1000 characters of a path count as one more error, or a huge key in many errors could fill memory. */
const PATH_LENGTH_PER_ERROR = 1000;

/** A violation at its rank; a chain of these is cheaper to start than a list that grows. */
interface Ranked {
  readonly violation: Violation;
  /** The rank of its field among the rules. */
  readonly order: number;
  /** The rank of its item within a wildcard. */
  readonly sequence: number;
  readonly before: Ranked | undefined;
}

/** Collects violations as the walk meets them, and gives them back in rule order. */
export class Violations {
  declare private readonly settings: Settings;
  declare private last: Ranked | undefined;
  declare private count: number;
  declare private isSorted: boolean;
  declare private spent: number;

  constructor(settings: Settings) {
    this.settings = settings;
    this.last = undefined;
    this.count = this.spent = 0;
    this.isSorted = true;
  }

  /** Whether `stopOnFirstFailure` makes a field pointless, because one before it has failed. */
  isCutOff(order: number, sequence: number): boolean {
    const { last } = this;
    if (this.settings.stopOnFirstFailure !== true || last === undefined) return false;
    return (order - last.order || sequence - last.sequence) > 0;
  }

  /** Keeps a violation; false past the limit. */
  add(violation: Violation, order: number, sequence: number): boolean {
    const { settings } = this;
    if (settings.stopOnFirstFailure === true && !this.makesRoom(order, sequence)) return true;
    if (this.spent >= settings.limits.errors) return false;
    this.spent += 1 + ((violation.field.length / PATH_LENGTH_PER_ERROR) | 0);
    const before = this.last;
    if (before !== undefined && (order - before.order || sequence - before.sequence) < 0) this.isSorted = false;
    this.last = { violation, order, sequence, before };
    this.count++;
    return true;
  }

  /** A new list of the violations. */
  sorted(): Violation[] {
    if (!this.isSorted) return this.sort();
    const found = new Array<Violation>(this.count);
    for (let at = this.count, one = this.last; one; one = one.before) found[--at] = one.violation;
    return found;
  }

  private sort(): Violation[] {
    const all: Ranked[] = [];
    for (let one = this.last; one; one = one.before) all.push(one);
    all.reverse().sort((one, other) => one.order - other.order || one.sequence - other.sequence);
    return all.map(({ violation }) => violation);
  }

  /** Only the first field's violations are kept, so one that ranks earlier replaces them. */
  private makesRoom(order: number, sequence: number): boolean {
    if (this.isCutOff(order, sequence)) return false;
    if (this.last?.sequence !== sequence) [this.last, this.count, this.spent] = [undefined, 0, 0];
    return true;
  }
}
