import {
  FullRule,
  outputOf,
  referTo,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type Reference,
  type Verdict,
} from '../../authoring';
import { composed } from '../../support/unicode';
import { isBlank } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { Tally, tooDeep } from '../lists/Tally';
import { labelOfOther, readEach, type Other } from '../otherFields';

const CONFIRMATION = { suffix: '_confirmation' };

/** Another field's value, fingerprinted at most once however many rows are compared with it. */
interface Operand {
  readonly value: unknown;
  readonly composed: unknown;
  tally?: Tally;
}

/** Whether a value deeply equals an operand; the verdict is a failure for one that is nested too deeply to say. */
function isEqual(value: unknown, operand: Operand, context: FieldContext): Verdict {
  if (value === operand.value) return true;
  if (typeof value !== 'object') return composed(value) === operand.composed;
  const count = (operand.tally ??= new Tally([operand.value], context, undefined)).countOf(value);
  return count === undefined ? tooDeep(context) : count > 0;
}

const operandOf = (value: unknown): Operand => ({ value, composed: composed(value) });

/** Another field, in each form that it is compared in. */
interface Entry {
  readonly prepared: Operand;
  /** Left out if nothing was typed. */
  readonly typed: Operand | undefined;
  readonly output?: Operand;
}

function entryOf({ typed }: FieldContext, prepared: unknown): Entry {
  return { prepared: operandOf(prepared), typed: typed === undefined || isBlank(typed) ? undefined : operandOf(typed) };
}

/** As in Laravel, `null` matches a field that is absent. */
const entryOrNull = (other: FieldContext) => entryOf(other, other.value ?? null);
const entryWithOutput = (other: FieldContext): Entry => ({
  ...entryOf(other, other.value),
  output: operandOf(outputOf(other)),
});

/** Two entries are the same when they are alike once prepared, or were typed alike, or come out alike. */
function isSame(value: unknown, { prepared, typed, output }: Entry, context: FieldContext): Verdict {
  const isOwn = value === context.value;
  let verdict = isEqual(value, prepared, context);
  if (verdict === false && typed && isOwn) verdict = isEqual(context.typed, typed, context);
  if (verdict === false && output) verdict = isEqual(isOwn ? outputOf(context) : context.cast(value), output, context);
  return verdict;
}

/** The first of the other fields that the value is not as `expected` to be the same as, and the verdict on that. */
function firstMismatch(value: unknown, others: readonly Other<Entry>[], expected: boolean, context: FieldContext) {
  for (const other of others) {
    const verdict = isSame(value, other.reading, context);
    if (verdict !== expected) return { other, verdict: typeof verdict === 'boolean' ? false : verdict };
  }
  return undefined;
}

/** The value deeply equals that of another field. */
export class Same extends FullRule<'same'> {
  static override readonly english: English = { same: ':attribute must match :other' };
  readonly #reference: Reference;

  constructor(other: string) {
    super({ code: 'same', params: { other } });
    this.#reference = referTo(other);
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    return this.#mismatch(value, context)?.verdict ?? true;
  }

  override explain(value: unknown, context: FieldContext): Failure {
    return { words: { other: labelOfOther(context, this.#reference, this.#mismatch(value, context)?.other) } };
  }

  #mismatch(value: unknown, context: FieldContext) {
    return firstMismatch(value, readEach(context, this.#reference, entryOrNull), true, context);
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
    return this.#mismatches(value, context).find((mismatch) => mismatch)?.verdict ?? true;
  }

  override explain(value: unknown, context: FieldContext): Failure {
    const mismatches = this.#mismatches(value, context);
    const labels = this.#references.map((reference, at) => labelOfOther(context, reference, mismatches[at]?.other));
    return {
      words: {
        other: labels.filter((label, at) => mismatches[at] ?? !label.includes('*')).join(' / ') || labels.join(' / '),
      },
    };
  }

  #mismatches(value: unknown, context: FieldContext) {
    return this.#references.map((reference) =>
      firstMismatch(value, readEach(context, reference, entryWithOutput), false, context),
    );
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
    super({ code: 'confirmed', traits: { twin: twin === undefined ? CONFIRMATION : { path: twin.trim() } } });
    this.#reference = reference;
  }

  override accepts(value: unknown, context: FieldContext): Verdict {
    // The confirmation is prepared as its field is, but gets no default.
    const read = (other: FieldContext) => {
      const { untrimmed, localized } = context.traits;
      const given = untrimmed ? other.typed : localized ? other.sent : other.value;
      return entryOf(other, given === undefined ? null : (context.prepare(given) ?? null));
    };
    const others = this.#reference
      ? readEach(context, this.#reference, read)
      : [{ reading: read(context.twin(CONFIRMATION.suffix)) }];
    return firstMismatch(value, others, true, context)?.verdict ?? true;
  }

  override declaredCheck(): DeclaredCheck {
    const field = this.#reference;
    return { comparisons: [{ by: 'value', operator: '===', ...(field ? { field } : CONFIRMATION) }], complete: true };
  }
}
