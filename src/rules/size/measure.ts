import type { FieldContext, FieldTraits } from '../../authoring';
import type { Decimal } from '../../support/decimals';
import { knownFileSize } from '../../support/files/knownSize';
import type { MaybePromise } from '../../support/maybeAsync';
import { spellsNumber } from '../../support/scalars';
import { expectedKind, type SizeKind } from '../../support/sizeKind';
import { countCodePoints, isList, isRecord } from '../../support/values';

/** How a value is measured, or `undefined` when it has no size. */
export function kindOf(value: unknown, traits: FieldTraits, readsNumbers = traits.numeric): SizeKind | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? 'numeric' : undefined;
  if (typeof value === 'bigint') return 'numeric';
  if (isList(value)) return 'array';
  if (traits.types.file) return 'file';
  if (typeof value === 'string') return readsNumbers && spellsNumber(value) ? 'numeric' : 'string';
  if (knownFileSize(value) !== undefined) return 'file';
  return isRecord(value) && expectedKind(traits) === 'array' ? 'array' : undefined;
}

/** The size of a value as a field measures it, or `NaN` when it has none. Only a file's stream is waited for. */
export function measure(
  value: unknown,
  context: FieldContext,
  readsNumbers?: boolean,
  enough?: number,
): MaybePromise<Decimal> {
  switch (kindOf(value, context.traits, readsNumbers)) {
    case 'numeric':
      return value as Decimal;
    case 'string':
      return context.measure(value, enough) ?? countCodePoints(value as string);
    case 'array':
      return context.count(value as object);
    case 'file':
      return context.measure(value) ?? (knownFileSize(value) ?? NaN) / 1024;
    default:
      return NaN;
  }
}

/** What the size rules measure of a field's value: the result of a `TypeRule`'s cast, else the value. */
export function measured(value: unknown, context: FieldContext): unknown {
  return context.traits.isCast ? context.cast(value) : value;
}
