import type { FieldTraits } from '../../rule/traits';
import { openFile } from '../../support/files/openFile';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { isNumeric } from '../../support/scalars';
import { isBlob, isBytes, isGenuineUpload, LocalFile } from '../../support/files/uploads';
import { countCodePoints, isList, isRecord, keysOf } from '../../support/values';

/** What a size is counted in; it is the second half of the message key. */
export type SizeKind = 'numeric' | 'string' | 'array' | 'file';

/** The kind of size that the rules of a field lead one to expect. */
export function expectedKind({ types, numeric, hasChildren, namesKeys }: FieldTraits): SizeKind | undefined {
  if (types.file) return 'file';
  if (numeric || types.number) return 'numeric';
  if (hasChildren || namesKeys || types.list || types.object || types.container) return 'array';
  return types.string ? 'string' : undefined;
}

/** How a value is measured, or `undefined` when it has no size. */
export function kindOf(value: unknown, traits: FieldTraits): SizeKind | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? 'numeric' : undefined;
  if (isList(value)) return 'array';
  if (traits.types.file) return 'file';
  if (typeof value === 'string') return traits.numeric && isNumeric(value) ? 'numeric' : 'string';
  if (value instanceof LocalFile || isBytes(value) || isBlob(value)) return 'file';
  if (!isRecord(value)) return undefined;
  if (isGenuineUpload(value)) return 'file';
  return expectedKind(traits) === 'array' ? 'array' : undefined;
}

/** The size of a value, or `NaN` when it has none. Only a field with a file rule may wait for a stream. */
export function measure(
  value: unknown,
  traits: FieldTraits,
  uploadDirs: readonly string[] | undefined,
): MaybePromise<number> {
  switch (kindOf(value, traits)) {
    case 'numeric':
      return Number(value);
    case 'string':
      return countCodePoints(value as string);
    case 'array':
      return (isList(value) ? value : keysOf(value)).length;
    case 'file':
      return andThen(openFile(value, uploadDirs, traits.types.file), (file) =>
        typeof file === 'object' ? file.size / 1024 : NaN,
      );
    default:
      return NaN;
  }
}
