import type { FieldContext, LookupQuery, Verdict } from '../../rule';
import { getOrCreate, isList, textOf } from '../../support/values';
import { queryFor, type Rows } from './rows';

type Value = LookupQuery['values'][number];

/** What a database rule wants: a value that is there, a list of them, or a value that is not. */
export type Wish = 'found' | 'all found' | 'not found';

interface Question {
  readonly query: Omit<LookupQuery, 'values'>;
  /** Each value, and whether a row holds it. */
  readonly answers: Map<Value, boolean>;
}

/** The values to look up as the output will hold them, or `undefined` when they cannot be looked up. */
export function valuesOf(value: unknown, context: FieldContext, wish: Wish): Value[] | undefined {
  let values = [context.cast(value)];
  if (wish === 'all found' || context.traits.types.list) {
    if (!isList(value)) return undefined;
    values = context.readItems(value, (items) => (items.value as unknown[]).map((item) => items.cast(item)));
  }
  return values.every((one) => textOf(one) !== undefined) ? (values as Value[]) : undefined;
}

const bigintAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value);

/** Adds a field's values to the questions; the result gives its verdict once they have been answered. */
function ask(
  given: unknown,
  context: FieldContext,
  rows: Rows,
  wish: Wish,
  questions: Map<string, Question>,
): () => Verdict {
  const values = valuesOf(given, context, wish);
  if (!values) return () => false;
  const query = queryFor(rows, context);
  if (typeof query === 'string') return () => [{ hint: 'lookup_condition', words: { column: query } }];

  // Fields share a query unless their conditions differ.
  const { answers } = getOrCreate(questions, JSON.stringify(query, bigintAsText), () => ({
    query,
    answers: new Map(),
  }));
  for (const value of values) answers.set(value, false);
  return () => values.every((value) => answers.get(value) === (wish !== 'not found'));
}

/** Asks the `lookup` option about the values of many fields, in as few queries as their conditions allow. */
export async function lookUp(
  given: readonly unknown[],
  contexts: readonly FieldContext[],
  rows: Rows,
  wish: Wish,
): Promise<Verdict[]> {
  const { lookup } = contexts[0]!.options;
  if (!lookup) throw new TypeError('Database rules need the "lookup" option. See sqlLookup() in "rulebag/database".');

  const questions = new Map<string, Question>();
  const asked = given.map((value, at) => ask(value, contexts[at]!, rows, wish, questions));

  for (const { query, answers } of questions.values()) {
    const values = [...answers.keys()];
    const found = values.length > 0 ? await lookup.find({ ...query, values }) : [];
    if (found.length !== values.length) throw new TypeError('A lookup must give one boolean for each value.');
    values.forEach((value, at) => answers.set(value, Boolean(found[at])));
  }
  return asked.map((verdict) => verdict());
}
