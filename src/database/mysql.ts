import type { Dialect, Search } from './Dialect';
import type { Statement } from './Statement';

/** The errors for text that the column's character set cannot hold. */
const UNCONVERTIBLE_TEXT = [1267, 1270, 1271, 3988];

const isNumber = (value: string) => value.length < 100 && /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d\d?)?$/i.test(value);

function equals(name: string, value: string, statement: Statement): string {
  const plain = `${name} = ${statement.bind(value)}`;
  if (isNumber(value)) return plain;
  // Against a number MySQL reads "abc" as 0 and "1abc" as 1, so a stored number must also match as text.
  return `(${plain} AND (CONCAT(${name}) NOT REGEXP '^[-0-9.]+$' OR CONCAT(${name}) = ${statement.bind(value)}))`;
}

/** A list of values would bring a collation of its own, so each value is compared as a parameter. */
async function searchOnce({ source, column, values, conditions }: Search, statement: Statement): Promise<number[]> {
  const flags = values.map((value) => `IF(MAX(${column.equals(value, statement)}),'1','0')`).join();
  const from = statement.from(source);
  const candidates = values.map((value) => statement.bind(value)).join();
  const sql = `SELECT CONCAT(${flags}) AS answer FROM ${from} WHERE ${column.name} IN (${candidates})${conditions(statement)}`;
  const [answer] = await statement.answers(sql);
  return [...String(answer)].flatMap((flag, position) => (flag === '1' ? position : []));
}

/** Halves a batch around any value that the column's character set cannot hold, which is then not found. */
async function search(batch: Search, start: () => Statement): Promise<number[]> {
  try {
    return await searchOnce(batch, start());
  } catch (error) {
    const { values } = batch;
    const mayBeUnconvertible = values.some((value) => /[^\p{ASCII}]/u.test(value));
    if (!mayBeUnconvertible || !UNCONVERTIBLE_TEXT.includes((error as { errno: number }).errno)) throw error;
    if (values.length === 1) return [];
    const half = values.length >> 1;
    const first = await search({ ...batch, values: values.slice(0, half) }, start);
    const second = await search({ ...batch, values: values.slice(half) }, start);
    return [...first, ...second.map((position) => position + half)];
  }
}

/** MySQL and MariaDB. */
export const mysql: Dialect = {
  batchSize: 1000,
  parametersPerValue: 3,
  quote: (identifier) => `\`${identifier.replaceAll('`', '``')}\``,
  describe: (_source, names) =>
    names.map((name) => ({
      name,
      encode: (value) => value,
      equals: (value, statement) => equals(name, value, statement),
    })),
  search,
};
