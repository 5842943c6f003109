import type { FieldTraits } from '../../authoring';

/** What `localized` reads text as on a field, if anything. */
export function localizedKind({ numeric, readsTextAs, types }: FieldTraits): 'integer' | 'number' | 'date' | undefined {
  if (numeric) return readsTextAs === 'integer' ? 'integer' : 'number';
  return types.date ? 'date' : readsTextAs;
}
