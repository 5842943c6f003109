import type { FieldTraits } from '../../authoring/traits';
import { isBlank } from '../../support/values';

/** What a field does with a value that is absent, null or blank. */
export interface Treatment {
  /** The rules that still run. The implicit ones are those about presence, such as `required`. */
  readonly rules: 'none' | 'implicit' | 'all';
  /** Whether the rules of the fields below it run, which then see absent values. */
  readonly visitsChildren: boolean;
}

/** The treatment of each empty value; one that has none is a value like any other. Null and blank come out as `null`. */
export interface EmptyValues {
  readonly absent: Treatment;
  readonly null: Treatment | undefined;
  readonly blank: Treatment | undefined;
}

const SKIPPED: Treatment = { rules: 'none', visitsChildren: false };
const ALLOWED: Treatment = { rules: 'implicit', visitsChildren: false };
const MISSING: Treatment = { rules: 'implicit', visitsChildren: true };
const CHECKED_ALONE: Treatment = { rules: 'all', visitsChildren: false };

/**
 * The one table of absent, null and blank, which the walk, the optimiser and the descriptions all read.
 * `isOptional` is set by `partial()`.
 */
export function emptyValuesOf({ sometimes, nullable }: FieldTraits, isOptional: boolean): EmptyValues {
  return {
    absent: sometimes || isOptional ? SKIPPED : nullable ? ALLOWED : MISSING,
    null: nullable ? ALLOWED : sometimes ? CHECKED_ALONE : undefined,
    blank: nullable ? ALLOWED : undefined,
  };
}

/** The treatment of a value, or `undefined` for an ordinary one. */
export function treatmentOf(empty: EmptyValues, value: unknown): Treatment | undefined {
  if (value === undefined) return empty.absent;
  if (value === null) return empty.null;
  return empty.blank && isBlank(value) ? empty.blank : undefined;
}
