import { isBlank, isContainer, isList, keysOf, writeKey } from '../support/values';
import { Field } from './Field';
import type { FieldContext } from './FieldContext';

/** The fields that check one value: the field itself, and the roots of its `lazy` schemas. */
function withLazies(field: Field, steps: number): Field[] {
  const opened = field.node.lazies.map(({ rule }) => field.ruleIn(rule).open(field) as Field);
  return [field, ...(steps > 0 ? opened.flatMap((root) => withLazies(root.settle(), steps - 1)) : [])];
}

function project(field: Field, above: readonly unknown[]): unknown {
  const { value, options } = field;
  if (field.traits.nullable && isBlank(value)) return null;
  const checkers = withLazies(field, 8);
  const last = checkers.at(-1)!;
  const holders = checkers.filter(({ traits }) => traits.hasChildren);
  const isEndless = above.length >= options.limits.depth || above.includes(value);
  if (holders.length === 0 || !isContainer(value) || isEndless) return last.cast(last.value);

  const output = isList(value) ? [] : {};
  const named = isList(value) ? [] : holders.flatMap(({ node }) => node.children.map(({ key }) => key));
  const keepsUnknown = isList(value) || (holders[0]!.node.unknownKeys ?? options.unknownKeys) !== 'strip';
  for (const key of new Set([...keysOf(value), ...named])) {
    const holder = holders.find(({ node }) => node.each ?? node.childByKey.has(String(key)));
    if (!holder && !keepsUnknown) continue;
    const child = (holder ?? field).below(key).settle();
    if (child.isLeftOut()) continue;
    writeKey(output, isList(output) ? output.length : key, project(child, [...above, value]));
  }
  return field.cast(output);
}

/**
 * A field's value as the output will hold it: prepared, cast, and without the keys that have no rules.
 * It is worked out before the rules have run, so it leaves out what `anyOf`, `transform` and other libraries' schemas do.
 */
export function outputOf(context: FieldContext): unknown {
  if (context.matches) return context.matches.filter((match) => !(match as Field).isLeftOut()).map(outputOf);
  const isSimple =
    !(context instanceof Field) ||
    (typeof context.value !== 'object' && context.node.lazies.length === 0 && !context.traits.nullable);
  return isSimple ? context.cast(context.value) : project(context as Field, []);
}
