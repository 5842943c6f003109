import {
  BatchRule,
  type English,
  type Failure,
  type FieldContext,
  type FieldOutline,
  type Verdict,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { isList } from '../../support/values';
import { notOneValue } from '../hints';
import { readPostedList } from '../types/containers';
import { lookUp } from './lookUp';
import {
  columnFor,
  identifier,
  isConditionList,
  isLookupValue,
  type ConditionListSource,
  type ConditionSource,
  type Rows,
} from './rows';
import { isListField, valuesToLookUp, type Expectation } from './lookupValues';

function conditionSource(value: unknown): ConditionSource {
  const isUsable = value === null || typeof value === 'function' || isLookupValue(value);
  return isUsable
    ? (value as ConditionSource)
    : refuse('a condition takes text, a number, a boolean, null or a function.');
}

/** Leaves out the row that has an id. An id of `null` or `undefined` leaves out no row. */
export function ignoring(rows: Rows, id: ConditionSource, column: string | undefined): Rows {
  return { ...rows, ignore: { column: column && identifier(column), value: conditionSource(id ?? null) } };
}

/**
 * The base of the database rules; each method gives a new rule, so a shared one never changes.
 *
 * @remarks
 * The items of a wildcard share one query. They are looked up separately when the values of their conditions differ,
 * inside `anyOf`, and under a subclass that overrides `passes`. If a `TypeRule` casts to an object other than a `Date`,
 * the value before the cast is looked up.
 */
export abstract class DatabaseRule<Name extends string> extends BatchRule<Name> {
  static override readonly english: English = {
    exists: ':attribute does not exist',
    all_exist: ':attribute must only contain items that exist',
    unique: ':attribute is already taken',
    list: ':attribute must be a list',
    'hint.lookup_condition': ':attribute cannot be checked without a value for :column',
  };
  readonly #rows: Rows;
  readonly #expectation: Expectation;

  /** @internal */
  constructor(code: Name, rows: Rows, expectation: Expectation) {
    super({ code });
    this.#rows = rows;
    this.#expectation = expectation;
  }

  /** Counts only rows whose column has a value; `null` means `IS NULL`. */
  where(column: string, value: Exclude<ConditionSource, undefined>): this {
    return this.#narrow(column, '=', value);
  }

  /** Counts only rows whose column does not have a value; `null` means `IS NOT NULL`. */
  whereNot(column: string, value: Exclude<ConditionSource, undefined>): this {
    return this.#narrow(column, '!=', value);
  }

  /** Counts only rows whose column is `NULL`. */
  whereNull(column: string): this {
    return this.#narrow(column, '=', null);
  }

  /** Counts only rows whose column is not `NULL`. */
  whereNotNull(column: string): this {
    return this.#narrow(column, '!=', null);
  }

  /** Counts only rows whose column has one of the values; `null` among them means `NULL`. With an empty list, no row counts. */
  whereIn(column: string, values: ConditionListSource): this {
    return this.#narrowByList(column, 'in', values);
  }

  /** Counts only rows whose column is not `NULL` and has none of the values. With an empty list, every row counts. */
  whereNotIn(column: string, values: ConditionListSource): this {
    return this.#narrowByList(column, 'not in', values);
  }

  /** Compares the field's value without regard to letter case, so that `otter` finds `Otter`. Conditions are not affected. */
  ignoreCase(): this {
    return this.#derive((rows) => ({ ...rows, ignoreCase: true }));
  }

  /** Leaves out one row, as an update must leave out its own; the column is `id` by default. */
  ignore(id: ConditionSource, idColumn?: string): this {
    return this.#derive((rows) => ignoring(rows, id, idColumn));
  }

  override verify({ name }: FieldOutline): void {
    columnFor(this.#rows, name);
  }

  override prepareForm(value: unknown, context: FieldContext): unknown {
    return this.#expectation === 'all found' ? readPostedList(value, context) : value;
  }

  passesAll(values: readonly unknown[], _context: FieldContext, contexts: readonly FieldContext[]): Promise<Verdict[]> {
    return lookUp(values, contexts, this.#rows, this.#expectation);
  }

  override explain(value: unknown, context: FieldContext): Failure {
    // A value that could not be looked up is reported as invalid, since "already taken" would be false.
    if (valuesToLookUp(value, context, this.#expectation)) return {};
    if (isListField(context)) return { key: 'invalid' };
    if (this.#expectation === 'all found') return { key: isList(value) ? 'invalid' : 'list' };
    return { ...notOneValue(value), key: 'invalid' };
  }

  #derive(change: (rows: Rows) => Rows): this {
    // Built without calling the subclass's constructor, whose arguments are not known here.
    const derived = Reflect.construct(
      DatabaseRule,
      [this.code, change(this.#rows), this.#expectation],
      this.constructor,
    ) as this;
    return Object.assign(derived, this);
  }

  #narrow(column: string, operator: '=' | '!=', value: unknown): this {
    const condition = { column: identifier(column), operator, value: conditionSource(value) };
    return this.#derive((rows) => ({ ...rows, where: [...rows.where, condition] }));
  }

  #narrowByList(column: string, operator: 'in' | 'not in', values: ConditionListSource): this {
    if (typeof values !== 'function' && !isConditionList(values))
      refuse('whereIn and whereNotIn take a function, or a list of text, numbers, booleans and null.');
    const condition = {
      column: identifier(column),
      operator,
      values: typeof values === 'function' ? values : [...values],
    };
    return this.#derive((rows) => ({ ...rows, whereIn: [...rows.whereIn, condition] }));
  }
}
