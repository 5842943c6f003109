import { ROOT_KEY, splitPath, WILDCARD } from '../support/paths';
import { getOrCreate, isIndex, isList, writeKey } from '../support/values';
import { Violation, type ViolationParams } from './Violation';
import { ViolationIndex } from './ViolationIndex';

// Kept outside the bags, so that making one stays cheap and two bags with the same errors stay deeply equal.
const indexes = new WeakMap<readonly Violation[], ViolationIndex>();

/** Up to this size, reading a bag for a plain path is several times quicker than indexing it. */
const SMALL_BAG = 16;

function find(items: readonly Violation[] = [], field: string): Violation[] {
  if (items.length <= SMALL_BAG && !/[*\\[]/.test(field)) return items.filter((item) => item.field === field);
  return getOrCreate(indexes, items, () => new ViolationIndex(items)).find(field);
}

const copyOf = (violations: Iterable<Violation>) =>
  isList(violations) ? (violations.slice() as Violation[]) : [...violations];

/**
 * The failures of one validation, in rule order.
 *
 * @example
 * const errors = new Schema({ 'rows.*.qty': 'integer' }).check({ rows: [{ qty: 'x' }] });
 * errors.first('rows.0.qty'); // 'rows.0.qty must be an integer'
 * errors.has('rows.*'); // true
 * errors.has('rows[0][qty]'); // true: the name of a form's input works too
 * errors.all(); // { 'rows.0.qty': ['rows.0.qty must be an integer'] }
 */
export class ErrorBag implements Iterable<[field: string, messages: string[]]> {
  // Undefined while empty, which saves most bags an array.
  declare private items: Violation[] | undefined;

  constructor(violations?: Iterable<Violation>) {
    this.items = violations && copyOf(violations);
  }

  /** Adds a finished message for a dotted path, or for `$`. */
  add(field: string, message: string, code = 'custom', params: ViolationParams = {}): this {
    const segments = field === ROOT_KEY ? [] : splitPath(field);
    const path = segments.map((key) => (key === WILDCARD ? '*' : isIndex(key) && key.length < 16 ? Number(key) : key));
    (this.items ??= []).push(new Violation(path, code, params, message));
    return this;
  }

  /** Whether a field has an error. It takes a path or an input's name, as `get` does. */
  has(field: string): boolean {
    return find(this.items, field).length > 0;
  }

  /**
   * The messages of a field, by its dotted path or by an input's name in brackets, such as `rows[7][qty]` or `tags[]`.
   * `*` matches one segment, or all the rest at the end.
   */
  get(field: string): string[] {
    return find(this.items, field).map((item) => item.message);
  }

  /** The first message of a field, named as for `get`, or of the whole bag. */
  first(field?: string): string | undefined {
    return (field === undefined ? this.items : find(this.items, field))?.[0]?.message;
  }

  /** Every message, by field, as a plain object. */
  all(): Record<string, string[]> {
    const all: Record<string, string[]> = {};
    for (const { field, message } of this.items ?? []) {
      if (Object.hasOwn(all, field)) all[field]!.push(message);
      else writeKey(all, field, [message]);
    }
    return all;
  }

  /** The fields that have errors. */
  keys(): string[] {
    return [...new Set(this.items?.map((item) => item.field))];
  }

  /** The number of messages. */
  count(): number {
    return this.items?.length ?? 0;
  }

  /** Whether nothing failed. */
  isEmpty(): boolean {
    return this.count() === 0;
  }

  /** Whether anything failed. */
  isNotEmpty(): boolean {
    return this.count() > 0;
  }

  /** Every message in one list; `withFields` puts its field before each, as in `email: …`. */
  toFlatArray(options?: { readonly withFields?: boolean }): string[] {
    return this.items?.map(({ field, message }) => (options?.withFields ? `${field}: ${message}` : message)) ?? [];
  }

  /** The same as `all()`, for `JSON.stringify`. */
  toJSON(): Record<string, string[]> {
    return this.all();
  }

  /** The failures with their paths, codes and parameters. */
  violations(): Violation[] {
    return [...(this.items ?? [])];
  }

  /** Throws a `ValidationException` unless the bag is empty. */
  throwIfAny(): void {
    if (this.isNotEmpty()) throw new ValidationException(this);
  }

  /** Yields each field with its messages. */
  [Symbol.iterator](): Iterator<[field: string, messages: string[]]> {
    const byField = new Map<string, string[]>();
    for (const { field, message } of this.items ?? []) {
      if (!byField.get(field)?.push(message)) byField.set(field, [message]);
    }
    return byField.entries();
  }
}

const MAX_SUMMARY_LINES = 20;

// The exception shares this file because it and the bag need each other, and two files would import in a cycle.

/** Invalid data; its message is the first error. */
export class ValidationException extends Error {
  override name = 'ValidationException';
  /** The HTTP status that fits invalid data. */
  readonly status = 422;
  /** The first failures as lines, so that an uncaught or logged exception shows more than its message. */
  readonly summary: readonly string[];
  readonly #errors: ErrorBag;

  constructor(errors: ErrorBag) {
    super(errors.first() ?? 'The data is invalid');
    this.#errors = errors;
    // A property, because Node ignores a custom inspection when it prints an uncaught exception.
    const lines = new ErrorBag(errors.violations().slice(0, MAX_SUMMARY_LINES)).toFlatArray({ withFields: true });
    this.summary =
      errors.count() > MAX_SUMMARY_LINES ? [...lines, `and ${errors.count() - MAX_SUMMARY_LINES} more`] : lines;
  }

  /** The same as the constructor. */
  static withErrors(errors: ErrorBag): ValidationException {
    return new this(errors);
  }

  /** Everything that failed. */
  errors(): ErrorBag {
    return this.#errors;
  }

  /** A line for logs that names the fields that failed. */
  getContext(): string {
    const fields = this.#errors.keys();
    const more = fields.length > 10 ? ` and ${fields.length - 10} more` : '';
    return `Validation failed for ${fields.slice(0, 10).join(', ')}${more}`;
  }

  /** A line for logs that says what to do next. */
  getSuggestion(): string {
    return 'Correct the fields listed by errors() and try again';
  }

  /** The body of a 422 response. */
  toJSON(): { message: string; errors: Record<string, string[]> } {
    return { message: this.message, errors: this.#errors.all() };
  }
}
