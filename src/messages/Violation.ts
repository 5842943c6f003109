import { joinPath, type PathSegment } from '../support/paths';

/** The arguments of a failed rule, such as `{ max: 5 }`. */
export type ViolationParams = Readonly<Record<string, unknown>>;

/** One failure of one field; it never holds the submitted value. */
export class Violation {
  // Declared and assigned, because field initializers double the cost of making one.
  /** The path as segments; list positions are numbers. */
  declare readonly path: readonly PathSegment[];
  /** The name of the rule that failed. */
  declare readonly code: string;
  /** The arguments of that rule. */
  declare readonly params: ViolationParams;
  /** The finished message. */
  declare readonly message: string;
  /** The dotted path, or `$` for the data itself. */
  declare readonly field: string;
  /** For a posted form, the input's own name, such as `rows[7][qty]`; else the field. It is not enumerable. */
  declare readonly name: string;

  /** For `anyOf`: the violations of each set, which stops at its first field that fails. It is not enumerable. */
  declare readonly causes?: readonly (readonly Violation[])[] | undefined;

  static {
    Object.defineProperty(this.prototype, 'name', {
      get(this: Violation) {
        return this.field;
      },
    });
  }

  constructor(path: readonly PathSegment[], code: string, params: ViolationParams, message: string);
  /** @internal */
  constructor(path: readonly PathSegment[], code: string, params: ViolationParams, message: string, field: string);
  constructor(
    path: readonly PathSegment[],
    code: string,
    params: ViolationParams,
    message: string,
    field = joinPath(path),
  ) {
    this.path = path;
    this.code = code;
    this.params = params;
    this.message = message;
    this.field = field;
  }
}
