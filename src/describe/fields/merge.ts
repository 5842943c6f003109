import type { FieldMeta } from '../../options/CallOptions';
import { createFingerprinter } from '../../support/fingerprint';
import { getOrCreate } from '../../support/values';
import type { FieldDescription, RuleDescription } from './FieldDescription';
import { pickType } from './ownRules';

/** How deep parameters and defaults are compared. */
const MAX_DEPTH = 64;

/** A field as it is being collected. */
export interface Entry extends Omit<FieldDescription, 'choices' | 'meta'> {
  choices: FieldDescription['choices'];
  meta: FieldMeta;
  /** Its rank among the fields; one below a `lazy` has that field's rank first. */
  rank: readonly number[];
  /** It was given rules itself, and is not only a step on the way to another field. */
  isListed: boolean;
}

/** Orders entries as their rules were written. */
export function byRank({ rank: one }: Entry, { rank: other }: Entry): number {
  const at = one.findIndex((order, level) => order !== other[level]);
  return at < 0 ? one.length - other.length : one[at]! - (other[at] ?? -1);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

/** One entry for each path, with what `combine` makes of the entries that have that path. */
function mergeByPath(entries: readonly Entry[], combine: (same: Entry[]) => Partial<Entry>): Entry[] {
  return groupBy(entries, ({ path }) => path).map((same) => ({
    ...[...same].sort(byRank)[0]!,
    isListed: same.some(({ isListed }) => isListed),
    meta: Object.assign({}, ...same.map(({ meta }) => meta).reverse()) as FieldMeta,
    ...combine(same),
  }));
}

/** The fields of several sets of rules that all hold. */
export function mergeAll(entries: readonly Entry[]): Entry[] {
  return mergeByPath(entries, (same) => ({
    required: same.some(({ required }) => required),
    nullable: same.some(({ nullable }) => nullable),
    type: pickType(same.map(({ type }) => type)),
    rules: same.flatMap(({ rules }) => rules),
    choices: same.find(({ choices }) => choices)?.choices,
    default: same.find((entry) => entry.default !== undefined)?.default,
  }));
}

/** The fields of several branches, of which one holds. */
export function mergeBranches(branches: readonly Entry[][]): Entry[] {
  const fingerprint = createFingerprinter(MAX_DEPTH);
  const keyOf = ({ code, params }: RuleDescription) => fingerprint([code, params]);
  return mergeByPath(branches.flat(), (same) => {
    const [{ type, default: fallback }] = same as [Entry];
    const isEverywhere = (holds: (entry: Entry) => boolean) => same.length === branches.length && same.every(holds);
    const rules = groupBy(
      same.flatMap((entry) => entry.rules),
      keyOf,
    ).map((copies): RuleDescription => {
      const always = copies.filter(({ conditional }) => !conditional);
      return always.length >= branches.length ? always[0]! : { ...copies[0]!, conditional: true };
    });
    return {
      required: isEverywhere(({ required }) => required),
      nullable: same.some(({ nullable }) => nullable),
      type: same.every((entry) => entry.type === type) ? type : 'any',
      rules,
      choices: same.every(({ choices }) => choices) ? [...new Set(same.flatMap(({ choices }) => choices!))] : undefined,
      default: same.every((entry) => fingerprint(entry.default) === fingerprint(fallback)) ? fallback : undefined,
    };
  });
}
