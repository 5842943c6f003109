import { joinPath, type PathSegment } from '../support/paths';

/** The arguments of a failed rule, such as `{ max: 5 }`. */
export type ViolationParams = Readonly<Record<string, unknown>>;

/** One failure of one field; it never holds the submitted value. */
export class Violation {
  /** The dotted path, or `$` for the data itself. */
  readonly field: string;
  /** For a posted form, the input's own name, such as `rows[7][qty]`; else the field. It is not enumerable. */
  declare readonly name: string;

  static {
    Object.defineProperty(this.prototype, 'name', {
      get(this: Violation) {
        return this.field;
      },
    });
  }

  constructor(
    /** The path as segments; list positions are numbers. */
    readonly path: readonly PathSegment[],
    /** The name of the rule that failed. */
    readonly code: string,
    /** The arguments of that rule. */
    readonly params: ViolationParams,
    /** The finished message. */
    readonly message: string,
  ) {
    this.field = joinPath(path);
  }
}
