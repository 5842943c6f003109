import type { GuardWriter } from '../../rule/FieldContext';
import type { FieldTraits } from '../../rule/traits';
import type { ViolationParams } from '../../errors/Violation';
import type { Failure } from '../../messages/Failure';
import type { JsonSchema } from '../../rule/Rule';
import { countCodePoints } from '../../support/values';
import { compare, type Coded, type Operator } from '../checks';
import { expectedKind, kindOf, measure } from './measure';

/** One side of a range. */
export type Bound = readonly [Exclude<Operator, '==='>, number];

/** The message that fits the kind of a value. */
export function explainSize(value: unknown, traits: FieldTraits): Failure {
  return { variant: kindOf(value, traits) ?? expectedKind(traits) ?? 'string' };
}

/** Whether a value failed because it has no size at all. */
export function hasNoSize(value: unknown, traits: FieldTraits): boolean {
  return kindOf(value, traits) === undefined;
}

function guardBound([operator, limit]: Bound, { value, number, traits, shape, bind }: GuardWriter): string | undefined {
  const relation = `${operator}${bind(limit)}`;
  const kind = expectedKind(traits);
  if (kind === 'numeric') return `${traits.numeric ? number : value}${relation}`;
  if (kind === 'array') return shape === 'object' ? undefined : `Array.isArray(${value})&&${value}.length${relation}`;
  if (kind === 'file') return undefined;
  // A code point takes one or two units, which settles most lengths without counting.
  const units = operator.startsWith('<')
    ? `${value}.length${relation}`
    : `${value}.length${operator}${bind(limit * 2)}`;
  return `typeof ${value}==="string"&&(${units}||${bind(countCodePoints)}(${value})${relation})`;
}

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

/** A check that the size of a value lies within fixed bounds. */
export function sizeCheck<Code extends string>(
  code: Code,
  params: ViolationParams,
  ...bounds: [Bound] | [Bound, Bound]
): Coded<Code> {
  const [[operator, limit], second] = bounds;
  const fits = (size: number) => compare(size, operator, limit) && (!second || compare(size, second[0], second[1]));
  return {
    code,
    params,
    takesOneValue: hasNoSize,
    test(value, field) {
      if (typeof value === 'number') return Number.isFinite(value) && fits(value);
      const size = measure(value, field.traits, field.settings.uploadDirs);
      return typeof size === 'number' ? fits(size) : size.then(fits);
    },
    explain: (value, { traits }) => explainSize(value, traits),
    guard(writer) {
      const guards = bounds.map((bound) => guardBound(bound, writer));
      return guards.includes(undefined) ? undefined : guards.join('&&');
    },
    jsonSchema(traits) {
      const kind = expectedKind(traits);
      // Text that is measured by its value has no keyword.
      if (kind === 'file' || (traits.numeric && traits.types.string)) return undefined;
      const type = ['string', 'number', 'array', ...(kind === 'array' ? ['object'] : [])];
      return Object.assign({ type }, ...bounds.map(keywordsFor)) as JsonSchema;
    },
  };
}
