import { isList, isRecord } from '../../support/values';

// The keys of a table's map are column names, in which a dot is a dot. A schema reads paths, so they are escaped here.

/** A key's column, and the path from its first wildcard on: `tags.*` is `tags` and `.*`. */
function partKey(key: string): [column: string, below: string] {
  const at = key.search(/(?:^|(?<!\\)\.)\*(?:\.|$)/);
  return at < 0 ? [key, ''] : [key.slice(0, at), key.slice(at)];
}

const escapeName = (name: string) => name.replace(/(?<!\\)[.*]/g, '\\$&');

function mapEntries(record: object, change: (key: string, value: unknown) => [string, unknown]): object {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => change(key, value)));
}

/** A map of columns and its options, as a schema takes them. */
export function withEscapedColumns(rules: object, options: Record<string, unknown>): [rules: object, options: object] {
  const dotted = Object.keys(rules)
    .map((key) => partKey(key)[0])
    .filter((name) => escapeName(name) !== name)
    .sort((one, other) => other.length - one.length);
  if (dotted.length === 0) return [rules, options];

  const escapeKey = (key: string) => escapeName(partKey(key)[0]) + partKey(key)[1];

  /** In `gt:Sepal.Width`, the argument names a column too. */
  const escapeArguments = (rule: unknown): unknown => {
    if (typeof rule !== 'string') return isList(rule) ? rule.map(escapeArguments) : rule;
    return rule.replace(/(?<=(?:^|\|)\s*\w+:)[^|]*/g, (list) =>
      list.replace(/[^,]+/g, (argument) => (dotted.includes(argument.trim()) ? escapeName(argument) : argument)),
    );
  };

  /** The key of an alias or a message may start with a column. */
  const escapeTexts = (texts: unknown) =>
    isRecord(texts)
      ? mapEntries(texts, (key, text) => {
          const column = dotted.find((name) => `${key}.`.startsWith(`${name}.`)) ?? '';
          return [escapeName(column) + key.slice(column.length), text];
        })
      : texts;

  return [
    mapEntries(rules, (key, rule) => [escapeKey(key), escapeArguments(rule)]),
    { ...options, aliases: escapeTexts(options.aliases), messages: escapeTexts(options.messages) },
  ];
}

/** A key of a table's map as a schema reads it; the type of what `escapeKey` does. */
export type EscapedKey<Key> = Key extends `${string}\\${string}` | `*.${string}`
  ? Key
  : Key extends `${infer Column}.*${infer Below}`
    ? `${EscapedKey<Column>}.*${Below}`
    : Key extends `${infer Head}.${infer Rest}`
      ? `${Head}\\.${EscapedKey<Rest>}`
      : Key;
