import type { FieldContext, Reference } from '../authoring';

/** What a rule made of another field. */
export interface Other<Reading> {
  readonly reading: Reading;
  /** Set where a wildcard stayed open, so that a message can name this match. */
  readonly match?: FieldContext;
}

/** Reads the field that a reference means or, where a wildcard binds to no item, each of its matches. */
export function readEach<Reading>(
  context: FieldContext,
  reference: Reference,
  read: (other: FieldContext) => Reading,
): readonly Other<Reading>[] {
  return context.read(
    reference,
    (other) => other.matches?.map((match) => ({ reading: read(match), match })) ?? [{ reading: read(other) }],
  );
}

/** The label of one of those fields. */
export function labelOfOther(context: FieldContext, reference: Reference, other: Other<unknown> | undefined): string {
  return other?.match?.label() ?? context.labelOf(reference);
}
