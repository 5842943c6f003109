import type { FieldContext, LookupCondition, LookupQuery, LookupValue, RuleContext } from '../../authoring';
import { refuse } from '../arguments';

/** A value for a condition, or a function that finds it for each field, such as the current user's id. */
export type ConditionSource = LookupValue | null | undefined | ((context: RuleContext) => unknown);

/** The rows that a database rule searches. */
export interface Rows {
  readonly kind: LookupQuery['kind'];
  readonly source: string;
  readonly column: string | undefined;
  /** Whether a missing column means the name of the field. */
  readonly defaultsToField: boolean;
  readonly where: readonly (Omit<LookupCondition, 'value'> & { readonly value: ConditionSource })[];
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

/** Reads Laravel's trailing pairs of column and value, where a value may be `NULL`, `NOT_NULL` or `!x`. */
function readConditions(pairs: readonly string[]): Rows['where'] {
  if (pairs.length % 2 === 1) refuse(`the column "${pairs.at(-1)}" needs a value after it.`);
  return pairs.flatMap((column, at) => {
    const value = pairs[at + 1]!;
    if (at % 2 === 1) return [];
    const operator = value === 'NOT_NULL' || value.startsWith('!') ? '!=' : '=';
    return {
      column: identifier(column),
      operator,
      value: /^(?:NOT_)?NULL$/.test(value) ? null : value.replace(/^!/, ''),
    };
  });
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
    where: readConditions(pairs),
  };
}

/** Whether a value can be bound to a parameter. */
export function isLookupValue(value: unknown): value is LookupValue {
  return ['string', 'bigint', 'boolean'].includes(typeof value) || Number.isFinite(value);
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
  const column = columnFor(rows, context.name);
  return { kind: rows.kind, source: rows.source, column, where, ignore };
}
