import { isBlank, isContainer, isList, keysOf, writeKey } from '../support/values';
import { withoutKeys } from '../support/withoutKeys';
import { Field } from './Field';
import type { FieldContext } from './FieldContext';
import type { FieldNode } from './FieldNode';

/** How many nested `anyOf` sets and `lazy` schemas are followed on one value; they may form a cycle. */
const MOST_STEPS = 8;

/** What `anyOf()` makes. */
interface Alternatives {
  firstPassing(sets: readonly FieldNode[], field: Field): FieldNode | undefined;
}

/** The fields that shape one value: the field itself, the set of its `anyOf` that passes, and its `lazy` schemas. */
function shapersOf(field: Field, steps: number): Field[] {
  const { rules, lazies } = field.node;
  const chosen = rules.flatMap(
    ({ rule, sets }) => (sets && field.ruleIn<Alternatives>(rule).firstPassing(sets, field)) ?? [],
  );
  const opened = [
    ...chosen.map((set) => field.open(set, field.run)),
    ...lazies.map(({ rule }) => field.ruleIn(rule).open(field) as Field),
  ];
  return [field, ...(steps > 0 ? opened.flatMap((root) => shapersOf(root.settle(), steps - 1)) : [])];
}

/** An item of a list that has rules for other positions only. */
function uncheckedItem({ node, opened }: Field, list: readonly unknown[], index: number): unknown {
  const isKept = node.isDeclared || opened || node.children.some(({ key }) => Number(key) > index);
  return isKept ? withoutKeys(list[index], [list]) : undefined;
}

function project(field: Field, above: readonly unknown[]): unknown {
  const { value, options } = field;
  if (field.traits.nullable && isBlank(value)) return null;
  const shapers = value === null ? [field] : shapersOf(field, MOST_STEPS);
  const last = shapers.at(-1)!;
  const holders = shapers.filter(({ traits }) => traits.hasChildren);
  const isEndless = above.length >= options.limits.depth || above.includes(value);
  if (holders.length === 0 || !isContainer(value) || isEndless)
    return last === field ? field.cast(value) : field.cast(last.cast(last.value));

  const output = isList(value) ? [] : {};
  const named = isList(value) ? [] : holders.flatMap(({ node }) => node.children.map(({ key }) => key));
  const strips = (holders[0]!.node.unknownKeys ?? options.unknownKeys) === 'strip';
  const outputAt = (key: string | number) => {
    const holder = holders.find(({ node }) => node.each ?? node.childByKey.has(String(key)));
    if (!holder && strips) return isList(value) ? uncheckedItem(holders[0]!, value, key as number) : undefined;
    const child = (holder ?? field).below(key).settle();
    return child.isLeftOut() ? undefined : project(child, [...above, value]);
  };
  for (const key of new Set([...keysOf(value), ...named])) {
    const item = outputAt(key);
    if (item !== undefined) writeKey(output, isList(output) ? output.length : key, item);
  }
  return field.cast(output);
}

/**
 * A field's value as the output will hold it: prepared, cast, and without the keys that have no rules.
 * It leaves out what `transform`, other libraries' schemas and an `anyOf` with async rules will do.
 */
export function outputOf(context: FieldContext): unknown {
  if (context.matches) return context.matches.filter((match) => !(match as Field).isLeftOut()).map(outputOf);
  if (!(context instanceof Field)) return context.cast(context.value);
  const { node, value } = context as Field;
  const isPlainScalar =
    typeof value !== 'object' &&
    node.lazies.length === 0 &&
    !node.traits.nullable &&
    !node.rules.some(({ sets }) => sets);
  return isPlainScalar || value === undefined ? context.cast(value) : project(context as Field, []);
}
