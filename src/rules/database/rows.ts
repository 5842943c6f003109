import type { FieldContext, LookupCondition, LookupQuery, LookupValue, RuleContext } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { getOrCreate, isList } from '../../support/values';

/** A value for a condition, or a function that finds it for each field, such as the current user's id. */
export type ConditionSource = LookupValue | null | undefined | ((context: RuleContext) => unknown);

/** The values for `whereIn` or `whereNotIn`, or a function that finds them for each field. */
export type ConditionListSource = readonly (LookupValue | null)[] | ((context: RuleContext) => unknown);

/** The argument that makes a rule compare without regard to case, spelt as for `distinct`. */
export const IGNORE_CASE = 'ignore_case';

/** The rows that a database rule searches. */
export interface Rows {
  readonly kind: LookupQuery['kind'];
  readonly source: string;
  readonly column: string | undefined;
  /** Whether a missing column means the name of the field. */
  readonly defaultsToField: boolean;
  readonly where: readonly (Omit<LookupCondition, 'value'> & { readonly value: ConditionSource })[];
  readonly whereIn: readonly {
    readonly column: string;
    readonly operator: 'in' | 'not in';
    readonly values: ConditionListSource;
  }[];
  readonly ignoreCase: boolean;
  readonly ignore?: { readonly column: string | undefined; readonly value: ConditionSource } | undefined;
}

/** Checks the name of a table or a column, which cannot be bound as a value can. */
export function identifier(name: unknown, mayHaveSchema = false): string {
  if (name === undefined) refuse('give a table and a column, as in unique:users,email.');
  const parts = typeof name === 'string' ? name.trim().split('.') : [''];
  const isValid =
    parts.length <= (mayHaveSchema ? 2 : 1) && parts.every((part) => /^[\p{L}\d_][\p{L}\d_$-]*$/u.test(part));
  return isValid ? parts.join('.') : refuse(`"${parts.join('.')}" is not the name of a table or a column.`);
}

/** Laravel writes `NULL` to skip an argument. */
export function unlessSkipped<Value>(argument: Value): Value | undefined {
  return argument === '' || (typeof argument === 'string' && /^null$/i.test(argument)) ? undefined : argument;
}

/**
 * Reads Laravel's trailing pairs of column and value, where a value may be `NULL`, `NOT_NULL` or `!x`.
 * Pairs such as `status[],draft,status[],live` make one list, and `ignore_case` may follow the last pair.
 */
function readConditions(pairs: readonly string[]): Pick<Rows, 'where' | 'whereIn' | 'ignoreCase'> {
  const hasOddOne = pairs.length % 2 === 1;
  if (hasOddOne && pairs.at(-1) !== IGNORE_CASE) refuse(`the column "${pairs.at(-1)}" needs a value after it.`);
  const where: LookupCondition[] = [];
  const lists = new Map<string, (string | null)[]>();
  for (let at = 1; at < pairs.length; at += 2) {
    const [column, text] = [pairs[at - 1]!, pairs[at]!];
    const isNegated = text === 'NOT_NULL' || text.startsWith('!');
    const value = /^(?:NOT_)?NULL$/.test(text) ? null : text.replace(/^!/, '');
    if (!/\[]$/.test(column)) where.push({ column: identifier(column), operator: isNegated ? '!=' : '=', value });
    else if (isNegated) refuse(`"${text}" cannot be in a list. Leave out the [] after its column.`);
    else getOrCreate(lists, identifier(column.slice(0, -2)), () => []).push(value);
  }
  const whereIn = [...lists].map(([column, values]) => ({ column, operator: 'in' as const, values }));
  return { where, whereIn, ignoreCase: hasOddOne };
}

/** The rows that the arguments of a rule describe. */
export function describeRows(
  kind: Rows['kind'],
  source: string,
  column: string | undefined,
  defaultsToField: boolean,
  pairs: readonly string[],
): Rows {
  const named = unlessSkipped(column);
  return {
    kind,
    source: identifier(source, true),
    column: named && identifier(named),
    defaultsToField,
    ...readConditions(pairs),
  };
}

/** Whether a value can be bound to a parameter. */
export function isLookupValue(value: unknown): value is LookupValue {
  return ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value);
}

/** Whether a value can be the list of a `whereIn`. */
export function isConditionList(list: unknown): list is readonly (LookupValue | null)[] {
  return isList(list) && [...list].every((value) => value === null || isLookupValue(value));
}

/** The column that a rule searches on the field of this name. */
export function columnFor(rows: Rows, name: string | undefined): string | undefined {
  if (rows.column !== undefined || !rows.defaultsToField) return rows.column;
  return identifier(name);
}

/** The query for one field, without its values. If a condition has no usable value, the name of its column instead. */
export function queryFor(rows: Rows, context: FieldContext): Omit<LookupQuery, 'values'> | string {
  const resolve = <Part extends { readonly value: ConditionSource }>(part: Part) => ({
    ...part,
    value: (typeof part.value === 'function' ? part.value(context) : part.value) as LookupValue,
  });
  const where = rows.where.map(resolve);
  const resolved = rows.ignore && resolve(rows.ignore);
  const ignore = (resolved?.value ?? null) === null ? undefined : resolved;
  const unusable = [...where, ...(ignore ? [ignore] : [])].find(({ value }) => value !== null && !isLookupValue(value));
  if (unusable) return unusable.column ?? 'id';
  const whereIn = [];
  for (const { column, operator, values: source } of rows.whereIn) {
    const values = typeof source === 'function' ? source(context) : source;
    if (!isConditionList(values)) return column;
    whereIn.push({ column, operator, values });
  }
  return {
    kind: rows.kind,
    source: rows.source,
    column: columnFor(rows, context.name),
    where,
    ignore,
    ...(whereIn.length > 0 && { whereIn }),
    ...(rows.ignoreCase && { ignoreCase: true }),
  };
}
