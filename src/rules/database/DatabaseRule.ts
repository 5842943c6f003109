import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import { lookupCheck, type Wish } from './lookupCheck';
import { identifier, isLookupValue, type ConditionSource, type Rows } from './rows';

function conditionSource(value: unknown): ConditionSource {
  const isUsable = value === null || typeof value === 'function' || isLookupValue(value);
  return isUsable
    ? (value as ConditionSource)
    : refuse('a condition takes text, a number, a boolean, null or a function.');
}

/** Rows without one of them; an id that is `null` or `undefined` leaves none out. */
export function ignoring(rows: Rows, id: ConditionSource, column: string | undefined): Rows {
  return { ...rows, ignore: { column: column && identifier(column), value: conditionSource(id ?? null) } };
}

/** The base of the database rules; each method gives a new rule, so a shared one never changes. */
export abstract class DatabaseRule<Name extends string> extends BuiltInRule<Name> {
  /** @internal */
  constructor(code: Name, rows: Rows, wish: Wish) {
    super(lookupCheck(code, rows, wish));
    this.#derive = (change) => {
      // Built without calling the subclass's constructor, whose arguments are not known here.
      const derived = Reflect.construct(DatabaseRule, [code, change(rows), wish], new.target) as this;
      return Object.assign(derived, this);
    };
  }

  readonly #derive: (change: (rows: Rows) => Rows) => this;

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

  /** Leaves out one row, as an update must leave out its own; the column is `id` by default. */
  ignore(id: ConditionSource, idColumn?: string): this {
    return this.#derive((rows) => ignoring(rows, id, idColumn));
  }

  #narrow(column: string, operator: '=' | '!=', value: unknown): this {
    const condition = { column: identifier(column), operator, value: conditionSource(value) };
    return this.#derive((rows) => ({ ...rows, where: [...rows.where, condition] }));
  }
}
