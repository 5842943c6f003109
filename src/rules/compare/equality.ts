import {
  FullRule,
  referTo,
  type English,
  type Failure,
  type FieldContext,
  type Reference,
  type Verdict,
} from '../../rule';
import { listArguments, type ListArguments } from '../arguments';
import { Tally, tooDeep } from '../lists/Tally';

const TWIN = { suffix: '_confirmation' };

/** Another field's value, fingerprinted at most once however many rows are compared with it. */
interface Operand {
  readonly value: unknown;
  tally?: Tally;
}

/** Whether a value deeply equals an operand exactly when it is `expected` to. */
function judgeEquality(value: unknown, operand: Operand, expected: boolean, context: FieldContext): Verdict {
  if (value === operand.value || typeof value !== 'object') return (value === operand.value) === expected;
  const count = (operand.tally ??= new Tally([operand.value], context, undefined)).countOf(value);
  return count === undefined ? tooDeep(context) : count > 0 === expected;
}

const toOperand = ({ value }: FieldContext): Operand => ({ value });
/** As in Laravel, `null` matches a field that is absent. */
const toOperandOrNull = ({ value }: FieldContext): Operand => ({ value: value ?? null });

/** The value deeply equals that of another field. */
export class Same extends FullRule<'same'> {
  static override readonly english: English = { same: ':attribute must match :other' };
  readonly #reference: Reference;

  constructor(other: string) {
    super({ code: 'same', params: { other } });
    this.#reference = referTo(other);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    return judgeEquality(value, context.read(this.#reference, toOperandOrNull), true, context);
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    return { words: { other: context.labelOf(this.#reference) } };
  }
}

/** The value differs from that of each of the other fields. */
export class Different extends FullRule<'different'> {
  static override readonly english: English = { different: ':attribute must be different from :other' };
  readonly #references: readonly Reference[];

  constructor(...others: ListArguments<string>) {
    const paths = listArguments(others);
    super({ code: 'different', params: { others: paths } });
    this.#references = paths.map(referTo);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    const verdicts = this.#references.map((other) =>
      judgeEquality(value, context.read(other, toOperand), false, context),
    );
    return verdicts.find((verdict) => verdict !== true) ?? true;
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    return { words: { other: this.#references.map((other) => context.labelOf(other)).join(' / ') } };
  }
}

/** The value equals that of `<field>_confirmation`, or of the field named. */
export class Confirmed<Twin extends string | undefined = string | undefined> extends FullRule<'confirmed'> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Twin };
  static override readonly english: English = { confirmed: ':attribute must match its confirmation' };
  readonly #reference: Reference | undefined;

  constructor(twin?: Twin) {
    const reference = twin === undefined ? undefined : referTo(twin);
    super({ code: 'confirmed', traits: { twin: twin === undefined ? TWIN : { path: twin.trim() } } });
    this.#reference = reference;
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    // The twin is trimmed as its field is, but gets no default.
    const read = (twin: FieldContext) => ({
      value: twin.value === undefined ? null : (context.prepare(twin.value) ?? null),
    });
    const operand = this.#reference ? context.read(this.#reference, read) : read(context.twin(TWIN.suffix));
    return judgeEquality(value, operand, true, context);
  }
}
