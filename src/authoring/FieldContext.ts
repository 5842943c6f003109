import type { CallOptions, Limits } from '../options/CallOptions';
import type { Reference } from './Reference';
import type { RuleContext } from './Rule';
import type { FieldTraits } from './traits';

/** The options of a run that bear on verdicts, with their defaults filled in. */
export interface RunOptions extends Pick<CallOptions, 'blanks' | 'inputLocale' | 'lookup' | 'resolver' | 'uploadDirs'> {
  /** The zone of dates that carry no offset. */
  readonly timeZone: string;
  /** The bounds on what the run will do. */
  readonly limits: Limits;
}

/** Computes a result from another field. For an unbound wildcard, that field's value lists all matches. */
export type Interpreter<Result> = (other: FieldContext, isMany: boolean) => Result;

/** One field of one run, as a `FullRule` sees it. */
export interface FieldContext extends RuleContext {
  /** The value, after the rules that prepare it. */
  readonly value: unknown;
  /** The value as it was sent. */
  readonly sent: unknown;
  /** The value as the user typed it: `sent` before form reading trimmed it. */
  readonly typed: unknown;
  /** The matching fields, when this context was read through an unbound wildcard. */
  readonly matches?: readonly FieldContext[] | undefined;
  /** What the field's rules say about it. */
  readonly traits: FieldTraits;
  /** The last name in the path that the rules spell, such as `id` for `rows.*.id`. */
  readonly name: string | undefined;
  /** The options of the run. */
  readonly options: RunOptions;
  /** Whether the data is a posted form. */
  readonly isForm: boolean;
  /** The `$language` of the locale, such as `de`, else `en`. */
  readonly language: string;
  /** One moment for the whole run, as a timestamp. */
  readonly now: number;
  /** Interprets another field; the result for a large value is remembered, so that rows do not scan it again. */
  read<Result>(reference: Reference, interpret: Interpreter<Result>): Result;
  /** Interprets every match of this field's own path, once for the run. */
  readPeers<Result>(interpret: Interpreter<Result>): Result;
  /** Interprets the items of this field's list or object as their own rules see them. */
  readItems<Result>(container: object, interpret: Interpreter<Result>): Result;
  /** The companion field whose name is this one's and then `suffix`. */
  twin(suffix: string): FieldContext;
  /** A value as this field's rules would prepare it. */
  prepare(value: unknown): unknown;
  /** A value as this field's output would hold it; one that cannot be cast stays as it is. */
  cast(value: unknown): unknown;
  /** How many items or keys this field's list or object has, without those that its output leaves out. */
  count(container: object): number;
  /** The size of a value as one of this field's rules measures it, if one does; it may stop past `enough`. */
  measure(value: unknown, enough?: number): number | Promise<number> | undefined;
  /** Works a value out once for the whole run. */
  remember<Value>(key: object, create: () => Value): Value;
  /** The alias of another field, else its path. */
  labelOf(reference: Reference): string;
  /** The locale's name for a value of another field, or of this one, else the value. */
  labelOfValue(reference: Reference | undefined, value: string): string;
}

/** What is known of a field when its rules are set. */
export interface FieldOutline extends Pick<FieldContext, 'traits' | 'name'> {
  /** Whether another field has rules. */
  hasRules(reference: Reference): boolean;
}
