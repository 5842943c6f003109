import type { FieldTraits } from '../authoring/traits';

/** What a size is counted in; it is the second half of the message key. */
export type SizeKind = 'numeric' | 'string' | 'array' | 'file';

/** The kind of size that the rules of a field lead one to expect. */
export function expectedKind({ types, numeric, hasChildren, namesKeys }: FieldTraits): SizeKind | undefined {
  if (types.file) return 'file';
  if (numeric || types.number) return 'numeric';
  if (hasChildren || namesKeys || types.list || types.object || types.container) return 'array';
  return types.string ? 'string' : undefined;
}
