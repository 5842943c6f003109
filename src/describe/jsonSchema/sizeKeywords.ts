import type { DeclaredCheck, FieldTraits, JsonSchema } from '../../authoring';
import { expectedKind } from '../../support/sizeKind';

type Bound = readonly ['<' | '<=' | '>=' | '>', number];

const NUMBER_KEYWORDS = { '>': 'exclusiveMinimum', '>=': 'minimum', '<': 'exclusiveMaximum', '<=': 'maximum' };

function keywordsFor([operator, limit]: Bound): JsonSchema {
  const counts = {
    '>': Math.floor(limit) + 1,
    '>=': Math.ceil(limit),
    '<': Math.ceil(limit) - 1,
    '<=': Math.floor(limit),
  };
  const count = counts[operator];
  const side = operator.startsWith('<') ? 'max' : 'min';
  const forNumbers = { [NUMBER_KEYWORDS[operator]]: limit };
  if (count < 0) return side === 'max' ? { ...forNumbers, type: 'number' } : forNumbers;
  return { ...forNumbers, [`${side}Length`]: count, [`${side}Items`]: count, [`${side}Properties`]: count };
}

/** The keywords for bounds on the size of a field. With `readsNumbers`, numeric text in an untyped field counts by its value. */
export function sizeKeywords(
  bounds: readonly Bound[],
  traits: FieldTraits,
  readsNumbers: boolean,
  declaredType: DeclaredCheck['type'],
): JsonSchema | undefined {
  const kind = expectedKind(traits);
  // Text that is measured by its value, or by what it is cast to, has no keyword.
  if (kind === 'file' || traits.isCast || (traits.numeric && traits.types.string)) return undefined;
  const holdsKeys = kind === 'array' || declaredType === 'object' || declaredType === 'container';
  const type = ['string', 'number', 'array', ...(holdsKeys ? ['object'] : [])];
  const keywords = Object.assign(
    { type },
    ...bounds.filter(([, limit]) => Number.isFinite(limit)).map(keywordsFor),
  ) as JsonSchema;
  if (kind || !readsNumbers) return keywords;
  const { minLength, maxLength, ...others } = keywords;
  return { ...others, anyOf: [{ minLength, maxLength }, { pattern: '^\\s*[+-]?[0-9.]' }] };
}
