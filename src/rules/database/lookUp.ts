import type { FieldContext, LookupQuery, Verdict } from '../../authoring';
import { getOrCreate } from '../../support/values';
import { readInstant } from '../dates/dates';
import { queryFor, type Rows } from './rows';
import { soughtFor, type Sought, type Wish } from './lookupValues';

interface Question {
  readonly query: Omit<LookupQuery, 'values'>;
  /** Each value, and whether a row holds it. */
  readonly answers: Map<Sought['value'], boolean>;
}

const bigintAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value);

/** What a lookup is told about a value beyond its spelling. */
function circumstances({ type, dateFormats }: Sought, context: FieldContext): Partial<LookupQuery> {
  const { options, signal } = context;
  const { timeZone } = options;
  const traits = { ...context.traits, dateFormats } as FieldContext['traits'];
  return {
    ...(type && { type }),
    ...(type === 'date' && { readDate: (text: string) => readInstant(text, traits, timeZone) }),
    ...(timeZone !== 'UTC' && { timeZone }),
    ...(signal && { signal }),
  };
}

/** Adds a field's values to the questions; the result gives its verdict once they have been answered. */
function ask(
  given: unknown,
  context: FieldContext,
  rows: Rows,
  wish: Wish,
  questions: Map<string, Question>,
): () => Verdict {
  const sought = soughtFor(given, context, wish);
  if (!sought) return () => false;
  const query = queryFor(rows, context);
  if (typeof query === 'string') return () => [{ hint: 'lookup_condition', words: { column: query } }];

  // Values share a query unless their conditions, or the ways to read them, differ.
  const conditions = JSON.stringify(query, bigintAsText);
  const asked = sought.map((one) => {
    const key = one.type ? JSON.stringify([conditions, one.type, one.dateFormats]) : conditions;
    const create = (): Question => ({ query: { ...query, ...circumstances(one, context) }, answers: new Map() });
    return getOrCreate(questions, key, create).answers.set(one.value, false);
  });
  return () => sought.every(({ value }, at) => asked[at]!.get(value) === (wish !== 'not found'));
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
    query.signal?.throwIfAborted();
    const values = [...answers.keys()];
    const found = await lookup.find({ ...query, values });
    if (found.length !== values.length) throw new TypeError('A lookup must give one boolean for each value.');
    values.forEach((value, at) => answers.set(value, Boolean(found[at])));
  }
  return asked.map((verdict) => verdict());
}
