import {
  FullRule,
  outputOf,
  referToAll,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
  type Reference,
  type Verdict,
} from '../../authoring';
import { compareDecimals, toExact } from '../../support/decimals';
import { WILDCARD } from '../../support/paths';
import { spellsNumber } from '../../support/scalars';
import { composed } from '../../support/unicode';
import { optionArguments } from '../arguments';
import { readPostedList } from '../types/containers';
import { hasItems } from './items';
import { Tally, tooDeep, type Normalizer } from './Tally';

/** How `distinct` and `unique_items` compare. */
export type DistinctOption = 'strict' | 'ignore_case';

const OPTIONS = ['strict', 'ignore_case'] as const;

const toText = (value: string | number) => String(value);

function toNumberIfAny(value: string | number): unknown {
  if (!spellsNumber(value)) return value;
  // Text that is kept may have more digits than a number.
  return compareDecimals(value, Number(value)) === 0 ? Number(value) : JSON.stringify(toExact(value));
}

/** Values count as equal when their outputs are. */
const castAll = (many: FieldContext, caster: FieldContext) => (many.value as unknown[]).map((one) => caster.cast(one));

/** Loosely, `7` equals `'7'`; on a numeric field `'7.0'` does too, because the output is the same. */
function looseNormalizer({ numeric }: FieldTraits): NonNullable<Normalizer> {
  return numeric ? toNumberIfAny : toText;
}

function readOptions(given: readonly unknown[]): (traits: FieldTraits) => Normalizer {
  const options = optionArguments(given, OPTIONS);
  const [isStrict, ignoresCase] = [options.includes('strict'), options.includes('ignore_case')];
  return (traits) => {
    const normalize = isStrict ? undefined : looseNormalizer(traits);
    if (!ignoresCase) return normalize;
    return (value) => {
      // By way of upper case, so that ß meets SS and a final sigma the other.
      const folded = typeof value === 'string' ? composed(value.toLowerCase().toUpperCase()) : value;
      return normalize ? normalize(folded) : folded;
    };
  };
}

function judge(count: number | undefined, context: FieldContext, passes: (count: number) => boolean): Verdict {
  return count === undefined ? tooDeep(context) : passes(count);
}

const isAlone = (count: number) => count <= 1;

/** The items are read as their own rules read them, trimmed or numeric. */
function hasUniqueItems(
  given: object,
  context: FieldContext,
  normalizerFor: (traits: FieldTraits) => Normalizer,
): Verdict {
  const [list, normalize] = context.readItems(
    given,
    (items) => [outputOf(items) as unknown[], normalizerFor(items.traits)] as const,
  );
  const tally = new Tally(list, context, normalize);
  for (const item of list) {
    const verdict = judge(tally.countOf(item), context, isAlone);
    if (verdict !== true) return verdict;
  }
  return true;
}

/** No other match of the field's wildcard path has the same value. */
export class Distinct extends FullRule<'distinct'> {
  static override readonly english: English = { distinct: ':attribute has a duplicate value' };
  readonly #normalizerFor: (traits: FieldTraits) => Normalizer;
  readonly #ignoresCase: boolean;

  constructor(...options: DistinctOption[]) {
    super({ code: 'distinct' });
    this.#ignoresCase = optionArguments(options, OPTIONS).includes('ignore_case');
    this.#normalizerFor = readOptions(options);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    const normalizer = () => this.#normalizerFor(context.traits);
    const tally = context.readPeers(
      (peers, isMany) => isMany && new Tally(outputOf(peers) as unknown[], context, normalizer()),
    );
    // The value is among its peers, so it is missed only where they could not be cast without waiting.
    const output = value === context.value ? outputOf(context) : context.cast(value);
    if (tally) return judge(tally.countOf(output) || tally.countOf(value), context, isAlone);
    // Without a wildcard there are no peers, and the list's own items are what was meant.
    return !hasItems(value, context) || hasUniqueItems(value, context, this.#normalizerFor);
  }

  override declaredCheck(): DeclaredCheck {
    return { distinct: true, complete: !this.#ignoresCase };
  }
}

/** No two items of the list are equal. */
export class UniqueItems extends FullRule<'unique_items'> {
  static override readonly english: English = { unique_items: ':attribute must not contain duplicates' };
  readonly #normalizerFor: (traits: FieldTraits) => Normalizer;

  constructor(...options: DistinctOption[]) {
    super({ code: 'unique_items' });
    this.#normalizerFor = readOptions(options);
  }

  override prepareForm(value: unknown, context: FieldContext): unknown {
    return readPostedList(value, context);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    if (!hasItems(value, context)) return false;
    return hasUniqueItems(value, context, this.#normalizerFor);
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'list' };
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return { type: traits.keepsKeys ? ['array', 'object'] : 'array', uniqueItems: true };
  }
}

/** The value is one of the values in another field. */
export class InArray extends FullRule<'in_array'> {
  static override readonly english: English = { in_array: ':attribute must be one of the values in :other' };
  readonly #reference: Reference;

  constructor(other: string) {
    super({ code: 'in_array', params: { other } });
    this.#reference = referToAll(other);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    const count = (others: FieldContext) =>
      new Tally(castAll(others, context), context, looseNormalizer(context.traits));
    return judge(context.read(this.#reference, count).countOf(context.cast(value)), context, (found) => found > 0);
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    const { pattern } = this.#reference;
    const list = { ...this.#reference, pattern: pattern.at(-1) === WILDCARD ? pattern.slice(0, -1) : pattern };
    return { words: { other: context.labelOf(list) } };
  }
}
