import {
  FullRule,
  referTo,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type Reference,
  type Verdict,
} from '../../authoring';
import { composed } from '../../support/unicode';
import { listArguments, type ListArguments } from '../arguments';
import { Tally, tooDeep } from '../lists/Tally';

const TWIN = { suffix: '_confirmation' };

/** Another field's value, fingerprinted at most once however many rows are compared with it. */
interface Operand {
  readonly value: unknown;
  readonly composed: unknown;
  tally?: Tally;
}

/** Whether a value deeply equals an operand exactly when it is `expected` to. */
function judgeEquality(value: unknown, operand: Operand, expected: boolean, context: FieldContext): Verdict {
  if (value === operand.value) return expected;
  if (typeof value !== 'object') return (composed(value) === operand.composed) === expected;
  const count = (operand.tally ??= new Tally([operand.value], context, undefined)).countOf(value);
  return count === undefined ? tooDeep(context) : count > 0 === expected;
}

const operandOf = (value: unknown): Operand => ({ value, composed: composed(value) });
const withOutput = (other: FieldContext) => [operandOf(other.value), operandOf(other.cast(other.value))] as const;
/** As in Laravel, `null` matches a field that is absent. */
const toOperandOrNull = ({ value }: FieldContext): Operand => operandOf(value ?? null);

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

  override declaredCheck(): DeclaredCheck {
    return { comparisons: [{ by: 'value', operator: '===', field: this.#reference }], complete: true };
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
    // Two spellings of one number or date differ as they were sent, but not in the output.
    const output = context.cast(value);
    const verdicts = this.#references.map((reference) => {
      const [other, otherOutput] = context.read(reference, withOutput);
      const verdict = judgeEquality(value, other, false, context);
      const isRead = output !== value || otherOutput.value !== other.value;
      return verdict === true && isRead ? judgeEquality(output, otherOutput, false, context) : verdict;
    });
    return verdicts.find((verdict) => verdict !== true) ?? true;
  }

  override explain(_value: unknown, context: FieldContext): Failure {
    return { words: { other: this.#references.map((other) => context.labelOf(other)).join(' / ') } };
  }

  override declaredCheck(): DeclaredCheck {
    return { comparisons: this.#references.map((field) => ({ by: 'value', operator: '!==', field })), complete: true };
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
    const read = (twin: FieldContext) =>
      operandOf(twin.value === undefined ? null : (context.prepare(twin.value) ?? null));
    const operand = this.#reference ? context.read(this.#reference, read) : read(context.twin(TWIN.suffix));
    return judgeEquality(value, operand, true, context);
  }

  override declaredCheck(): DeclaredCheck {
    const field = this.#reference;
    return { comparisons: [{ by: 'value', operator: '===', ...(field ? { field } : TWIN) }], complete: true };
  }
}
