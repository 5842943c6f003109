import type { Scope } from '../../authoring/FieldNode';
import type { Lazy } from '../../engine/compose/lazy';
import type { Variant } from '../../engine/compose/variant';
import type { Choice, PlanNode } from '../../engine/plan/nodes';
import type { SchemaParts } from '../../engine/plan/Plan';
import type { NestedTexts, Texts } from '../../messages/templates';
import { labelFor } from '../../messages/wording';
import type { Settings } from '../../options/settings';
import { copyOf } from '../../support/copy';
import { escapeKey, joinPath, WILDCARD, type Pattern } from '../../support/paths';
import { metaOf, withoutId } from '../nestedSchemas';
import { objectIn, type Slots } from '../planRules';
import type { FieldDescription } from './FieldDescription';
import { byRank, mergeAll, mergeBranches, type Entry } from './merge';
import { readOwnRules } from './ownRules';

/** The plan that is being read; each `lazy` opens another. */
interface Source {
  readonly slots: Slots;
  /** The aliases of the outermost schema. */
  readonly texts: Texts;
  /** The depth, the rank and the nested aliases of the field whose `lazy` led here. */
  readonly depth: number;
  readonly rank: readonly number[];
  readonly nested: readonly NestedTexts[];
  /** The schemas on the way here, so that a recursion ends. */
  readonly open: readonly SchemaParts[];
  /** The schema has met itself, so the fields below its root are left out. */
  readonly isRepeated?: boolean;
}

/** A function that makes a new schema on each call never meets a known one, so this many with the same rules end it too. */
const MOST_ALIKE = 3;

/** The entry of a field, and then those of the fields below it. */
type Entries = [Entry, ...Entry[]];

function nestedTextsIn({ outer, texts, depth }: Scope, source: Source): readonly NestedTexts[] {
  if (!outer) return source.nested;
  const around = nestedTextsIn(outer, source);
  return texts === undefined ? around : [...around, [objectIn(texts, source.slots), source.depth + depth]];
}

const spellPath = (path: Pattern) => joinPath(path.map((key) => (key === WILDCARD ? key : escapeKey(key))));

function readChoice({ rule, branchCount, nodeFor }: Choice, path: Pattern, source: Source): Entries {
  const branches = Array.from({ length: branchCount }, (_, at) => readField(nodeFor(at), path, source));
  // After those of its tags, a variant has one branch for a wrong tag, and a last one for an absent field.
  const { tag, positions } = objectIn<Partial<Variant>>(rule, source.slots);
  const [own, ...below] = mergeBranches(branches.slice(0, positions?.size)) as Entries;
  // The tag comes before the fields that it picks.
  const tagPath = tag && spellPath([...path, tag]);
  return [
    { ...own, required: own.required && branches.at(-1)![0].required },
    ...below.map((entry) => (entry.path === tagPath ? { ...entry, rank: own.rank } : entry)),
  ];
}

function readChildren({ children, each, entries, place }: PlanNode, path: Pattern, source: Source) {
  // A plan also has children for keys that `omit()` left out, and for those that `required_array_keys` names.
  const written = entries.filter(({ kind, isSilent }) => kind === 'field' && !isSilent);
  const keys = new Set(written.map(({ pattern }) => pattern[place.pattern.length]));
  const named = children
    .filter(({ key }) => keys.has(key))
    .map(({ key, node, whenAbsent }): Entries => {
      const [own, ...below] = readField(node, [...path, key], source);
      // A wildcard beside a key matches it only when it is there.
      const { required, rank } = node === whenAbsent ? own : readField(whenAbsent, [...path, key], source)[0];
      return [{ ...own, required, rank }, ...below];
    });
  const items = each ? readField(each, [...path, WILDCARD], source) : [];
  return { below: [...named.flat(), ...items], hasRequiredKey: named.some(([{ required }]) => required) };
}

/** An absent field never reaches the rules inside a `lazy` or an `anyOf`. */
const whenPresent = ([own, ...below]: Entry[]) => [{ ...own!, required: false, default: undefined }, ...below];

function readLazy(lazy: Lazy, path: Pattern, source: Source): Entry[] {
  const [schema, { plan, slots }] = lazy.resolve();
  const alike = source.open.filter((one) => one.plan === schema.plan);
  const isRepeated = alike.some((one) => one.slots === schema.slots) || alike.length >= MOST_ALIKE;
  const [own, ...below] = readField(plan.root, path, { ...source, slots, open: [...source.open, schema], isRepeated });
  return whenPresent([{ ...own, meta: { ...own.meta, ...withoutId((schema.texts as Settings).meta) } }, ...below]);
}

function readField(node: PlanNode, path: Pattern, source: Source): Entries {
  if (node.choice) return readChoice(node.choice, path, source);
  const { slots, isRepeated } = source;
  const { place, entries } = node;
  const written = entries.find(({ kind, pattern }) => kind === 'field' && pattern.length === place.pattern.length);
  const rank = [...source.rank, (written ?? place).order];
  const nested = nestedTextsIn(place.scope, source);
  const children = isRepeated ? undefined : readChildren(node, path, source);
  const own = readOwnRules(node, slots, children?.hasRequiredKey === true);
  const forKeys = node.keyNodes.map((keyNode) => ({
    code: 'keys',
    params: { rules: readOwnRules(keyNode, slots, false).rules },
  }));
  const lazySource = { ...source, depth: path.length, rank, nested };
  return mergeAll([
    {
      ...own,
      rules: [...own.rules, ...forKeys],
      type: forKeys.length > 0 ? 'object' : own.type,
      path: spellPath(path),
      label: labelFor(source.texts, path, nested),
      meta: metaOf(node, slots),
      rank,
      isListed: path.length > 0 ? node.isDeclared : own.rules.length > 0,
    },
    ...(children?.below ?? []),
    ...node.rules.flatMap(({ sets }) =>
      sets ? whenPresent(mergeBranches(sets.map((set) => readField(set, path, source)))) : [],
    ),
    ...(isRepeated ? [] : node.lazies.flatMap(({ rule }) => readLazy(objectIn(rule, slots), path, lazySource))),
  ]) as Entries;
}

/** The fields of a schema as plain data, in rule order. */
export function listFields(schema: SchemaParts): FieldDescription[] {
  const { plan, slots, texts } = schema;
  return readField(plan.root, [], { slots, texts, depth: 0, rank: [], nested: [], open: [schema] })
    .filter(({ isListed }) => isListed)
    .sort(byRank)
    .map(({ path, label, required, nullable, type, rules, choices, default: fallback, meta }) => ({
      path,
      label,
      required,
      nullable,
      type,
      rules,
      ...(choices && { choices }),
      ...(fallback !== undefined && { default: copyOf(fallback) }),
      ...(Object.keys(meta).length > 0 && { meta: copyOf(meta) as typeof meta }),
    }));
}
