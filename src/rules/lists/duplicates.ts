import { BuiltInRule } from '../../rule/FullRule';
import type { Field, Verdict } from '../../rule/FieldContext';
import { referToAll } from '../../rule/Reference';
import type { FieldTraits } from '../../rule/traits';
import { WILDCARD } from '../../support/paths';
import { isNumeric } from '../../support/scalars';
import { isList } from '../../support/values';
import { optionArguments } from '../arguments';
import { declareList } from '../types/containers';
import { Tally, tooDeep, type Normalizer } from './Tally';

/** How `distinct` and `unique_items` compare. */
export type DistinctOption = 'strict' | 'ignore_case';

const toText = (value: string | number) => String(value);
const toNumberIfAny = (value: string | number) => (isNumeric(value) ? Number(value) : value);

/** Loosely, `7` equals `'7'`; on a numeric field `'7.0'` does too, because the output is the same. */
function looseNormalizer({ numeric }: FieldTraits): NonNullable<Normalizer> {
  return numeric ? toNumberIfAny : toText;
}

function readOptions(given: readonly unknown[]): (traits: FieldTraits) => Normalizer {
  const options = optionArguments(given, ['strict', 'ignore_case']);
  const [isStrict, ignoresCase] = [options.includes('strict'), options.includes('ignore_case')];
  return (traits) => {
    const normalize = isStrict ? undefined : looseNormalizer(traits);
    if (!ignoresCase) return normalize;
    return (value) => {
      const folded = typeof value === 'string' ? value.toLowerCase() : value;
      return normalize ? normalize(folded) : folded;
    };
  };
}

function judge(count: number | undefined, field: Field, passes: (count: number) => boolean): Verdict {
  return count === undefined ? tooDeep(field) : passes(count);
}

const isAlone = (count: number) => count <= 1;

function hasUniqueItems(list: readonly unknown[], field: Field, normalize: Normalizer): Verdict {
  const tally = new Tally(list, field, normalize);
  for (const item of list) {
    const verdict = judge(tally.countOf(item), field, isAlone);
    if (verdict !== true) return verdict;
  }
  return true;
}

/** No other match of the field's wildcard path has the same value. */
export class Distinct extends BuiltInRule<'distinct'> {
  constructor(...options: DistinctOption[]) {
    const normalizerFor = readOptions(options);
    super({
      code: 'distinct',
      test(value, field) {
        const tally = field.readPeers((peers, _traits, isMany) =>
          isMany ? new Tally(peers as unknown[], field, normalizerFor(field.traits)) : undefined,
        );
        if (tally) return judge(tally.countOf(value), field, isAlone);
        // Without a wildcard there are no peers, and the list's own items are what was meant.
        return !isList(value) || hasUniqueItems(value, field, normalizerFor(field.traits));
      },
    });
  }
}

/** No two items of the list are equal. */
export class UniqueItems extends BuiltInRule<'unique_items'> {
  constructor(...options: DistinctOption[]) {
    const normalizerFor = readOptions(options);
    super({
      code: 'unique_items',
      declare: declareList,
      // The items are read as their own rules read them, trimmed or numeric.
      test: (value, field) =>
        isList(value) &&
        field.readItems(value, (items, traits) => hasUniqueItems(items as unknown[], field, normalizerFor(traits))),
      jsonSchema: () => ({ type: 'array', uniqueItems: true }),
    });
  }
}

/** The value is one of the values in another field. */
export class InArray extends BuiltInRule<'in_array'> {
  constructor(other: string) {
    const reference = referToAll(other);
    const { pattern } = reference;
    const list = { pattern: pattern.at(-1) === WILDCARD ? pattern.slice(0, -1) : pattern, binds: reference.binds };
    super({
      code: 'in_array',
      params: { other },
      test(value, field) {
        const tally = field.read(
          reference,
          (values) => new Tally(values as unknown[], field, looseNormalizer(field.traits)),
        );
        return judge(tally.countOf(value), field, (count) => count > 0);
      },
      explain: (_value, field) => ({ words: { other: field.labelOf(list) } }),
    });
  }
}
