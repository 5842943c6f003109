import type { LookupQuery } from '../../Lookup';
import type { BatchItem, Verdict } from '../../rule/FieldContext';
import { getOrCreate, isList, textOf } from '../../support/values';
import type { Coded } from '../checks';
import { declareList } from '../types/containers';
import { columnFor, queryFor, type Rows } from './rows';

type Value = LookupQuery['values'][number];

/** What a database rule wants: a value that is there, a list of them, or a value that is not. */
export type Wish = 'found' | 'all found' | 'not found';

interface Question {
  readonly query: Omit<LookupQuery, 'values'>;
  /** Each value, and whether a row holds it. */
  readonly answers: Map<Value, boolean>;
}

/** The values to look up as the output will hold them, or `undefined` when they cannot be looked up. */
function valuesOf({ value, field }: BatchItem, wish: Wish): Value[] | undefined {
  const { cast, types } = field.traits;
  let values = [cast ? cast(value) : value];
  if (wish === 'all found' || types.list) {
    if (!isList(value)) return undefined;
    values = field.readItems(value, (items, traits) =>
      Array.from(items as unknown[], (item) => (traits.cast ? traits.cast(item) : item)),
    );
  }
  return values.every((one) => textOf(one) !== undefined) ? (values as Value[]) : undefined;
}

const bigintAsText = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value);

/** Adds a field's values to the questions; the result gives its verdict once they have been answered. */
function ask(item: BatchItem, rows: Rows, wish: Wish, questions: Map<string, Question>): () => Verdict {
  const values = valuesOf(item, wish);
  if (!values) return () => false;
  const query = queryFor(rows, item.field);
  if (typeof query === 'string') return () => [{ hint: 'lookup_condition', words: { column: query } }];

  // Fields share a query unless their conditions differ.
  const { answers } = getOrCreate(questions, JSON.stringify(query, bigintAsText), () => ({
    query,
    answers: new Map(),
  }));
  for (const value of values) answers.set(value, false);
  return () => values.every((value) => answers.get(value) === (wish !== 'not found'));
}

async function testMany(items: readonly BatchItem[], rows: Rows, wish: Wish): Promise<Verdict[]> {
  const { lookup } = items[0]!.field.settings;
  if (!lookup) throw new TypeError('Database rules need the "lookup" option. See sqlLookup() in "rulebag/database".');

  const questions = new Map<string, Question>();
  const asked = items.map((item) => ask(item, rows, wish, questions));

  for (const { query, answers } of questions.values()) {
    const values = [...answers.keys()];
    const found = values.length > 0 ? await lookup.find({ ...query, values }) : [];
    if (found.length !== values.length) throw new TypeError('A lookup must give one boolean for each value.');
    values.forEach((value, at) => answers.set(value, Boolean(found[at])));
  }
  return asked.map((verdict) => verdict());
}

/** A check that asks the `lookup` option, once for all the items of a wildcard. */
export function lookupCheck<Code extends string>(code: Code, rows: Rows, wish: Wish): Coded<Code> {
  return {
    code,
    async: true,
    verify: (_traits, _hasRules, pattern) => void columnFor(rows, pattern),
    // A value that was never looked up is not "taken".
    explain: (value, field) =>
      valuesOf({ value, field }, wish) ? {} : { key: wish === 'all found' && !isList(value) ? 'list' : 'invalid' },
    takesOneValue: (_value, { types }) => wish !== 'all found' && !types.list,
    declare: wish === 'all found' ? declareList : undefined,
    test: async (value, field) => (await testMany([{ value, field }], rows, wish))[0]!,
    testMany: (items) => testMany(items, rows, wish),
  };
}
