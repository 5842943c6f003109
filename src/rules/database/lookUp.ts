import type { FieldContext, Lookup, LookupQuery, Verdict } from '../../authoring';
import { getOrCreate } from '../../support/values';
import { readInstant } from '../dates/dates';
import { queryFor, type Rows } from './rows';
import { valuesToLookUp, type TypedValue, type Expectation } from './lookupValues';

interface PendingQuery {
  readonly query: Omit<LookupQuery, 'values'>;
  /** Each value, and whether a row holds it. */
  readonly results: Map<TypedValue['value'], boolean>;
}

const bigintAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value);

const unsupported = (part: keyof LookupQuery, flag: keyof Lookup) =>
  new TypeError(`This rule needs a lookup that obeys query.${part}, and says so with ${flag}: true.`);

/** The parts of a query that say how to read its values, and when to stop. */
function queryOptions({ type, dateFormats }: TypedValue, context: FieldContext): Partial<LookupQuery> {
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

/** Adds a field's values to the pending queries. Call the result after they have run, for the field's verdict. */
function enqueue(
  given: unknown,
  context: FieldContext,
  rows: Rows,
  expectation: Expectation,
  pending: Map<string, PendingQuery>,
): () => Verdict {
  const values = valuesToLookUp(given, context, expectation);
  if (!values) return () => false;
  const query = queryFor(rows, context);
  if (typeof query === 'string') return () => [{ hint: 'lookup_condition', words: { column: query } }];

  // Values share a query unless their conditions, or the ways to read them, differ.
  const conditions = JSON.stringify(query, bigintAsText);
  const resultsOfValues = values.map((one) => {
    const key = one.type ? JSON.stringify([conditions, one.type, one.dateFormats]) : conditions;
    const create = (): PendingQuery => ({ query: { ...query, ...queryOptions(one, context) }, results: new Map() });
    return getOrCreate(pending, key, create).results.set(one.value, false);
  });
  return () => values.every(({ value }, at) => resultsOfValues[at]!.get(value) === (expectation !== 'not found'));
}

/** Asks the `lookup` option about the values of many fields, in as few queries as their conditions allow. */
export async function lookUp(
  given: readonly unknown[],
  contexts: readonly FieldContext[],
  rows: Rows,
  expectation: Expectation,
): Promise<Verdict[]> {
  const { lookup } = contexts[0]!.options;
  if (!lookup) throw new TypeError('Database rules need the "lookup" option. See sqlLookup() in "rulebag/database".');
  // A lookup that skipped a part of the query could give a wrong pass.
  if (rows.whereIn.length > 0 && lookup.supportsWhereIn !== true) throw unsupported('whereIn', 'supportsWhereIn');
  if (rows.ignoreCase && lookup.supportsIgnoreCase !== true) throw unsupported('ignoreCase', 'supportsIgnoreCase');

  const pending = new Map<string, PendingQuery>();
  const verdicts = given.map((value, at) => enqueue(value, contexts[at]!, rows, expectation, pending));

  for (const { query, results } of pending.values()) {
    query.signal?.throwIfAborted();
    const values = [...results.keys()];
    const found = await lookup.find({ ...query, values });
    if (found.length !== values.length) throw new TypeError('A lookup must give one boolean for each value.');
    values.forEach((value, at) => results.set(value, Boolean(found[at])));
  }
  return verdicts.map((verdict) => verdict());
}
