import { ROOT_KEY, splitPath, WILDCARD, type Pattern } from '../support/paths';
import { isIndex, isList, writeKey } from '../support/values';
import { Violation, type ViolationParams } from './Violation';

function matches(pattern: Pattern, { path }: Violation): boolean {
  const open = pattern.at(-1) === WILDCARD;
  if (open ? path.length < pattern.length : path.length !== pattern.length) return false;
  return pattern.every((segment, at) => segment === WILDCARD || segment === String(path[at]));
}

const copyOf = (violations: Iterable<Violation>) =>
  isList(violations) ? (violations.slice() as Violation[]) : [...violations];

/** The failures of one validation, in rule order. */
export class ErrorBag implements Iterable<[field: string, messages: string[]]> {
  // Left unset while empty, because most bags stay so.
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

  /** Whether a field has an error; `*` matches one segment, or all the rest at the end. */
  has(field: string): boolean {
    return this.get(field).length > 0;
  }

  /** The messages of a field; takes wildcards. */
  get(field: string): string[] {
    const pattern = splitPath(field);
    const found = (this.items ?? []).filter((item) => item.field === field || matches(pattern, item));
    return found.map((item) => item.message);
  }

  /** The first message of a field, or of the whole bag; takes wildcards. */
  first(field?: string): string | undefined {
    return field === undefined ? this.items?.[0]?.message : this.get(field)[0];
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

const MOST_LINES = 20;

// The exception lives beside the bag because each makes or holds the other.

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
    const lines = new ErrorBag(errors.violations().slice(0, MOST_LINES)).toFlatArray({ withFields: true });
    this.summary = errors.count() > MOST_LINES ? [...lines, `and ${errors.count() - MOST_LINES} more`] : lines;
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
