import { BuiltInRule } from '../../rule/FullRule';
import type { Field, Verdict } from '../../rule/FieldContext';
import { referTo } from '../../rule/Reference';
import { prepareValue } from '../../rule/traits';
import { joinPath } from '../../support/paths';
import { listArguments, type ListArguments } from '../arguments';
import { Tally, tooDeep } from '../lists/Tally';

const TWIN_SUFFIX = '_confirmation';

/** Another field's value, fingerprinted at most once however many rows are compared with it. */
interface Operand {
  readonly value: unknown;
  tally?: Tally;
}

const toOperand = (value: unknown): Operand => ({ value });

/** Whether a value deeply equals an operand exactly when it is `expected` to. */
function judgeEquality(value: unknown, operand: Operand, expected: boolean, field: Field): Verdict {
  if (value === operand.value || typeof value !== 'object') return (value === operand.value) === expected;
  const count = (operand.tally ??= new Tally([operand.value], field, undefined)).countOf(value);
  return count === undefined ? tooDeep(field) : count > 0 === expected;
}

/** As in Laravel, `null` matches a field that is absent. */
const toOperandOrNull = (value: unknown) => toOperand(value ?? null);

/** The value deeply equals that of another field. */
export class Same extends BuiltInRule<'same'> {
  constructor(other: string) {
    const reference = referTo(other);
    super({
      code: 'same',
      params: { other },
      test: (value, field) => judgeEquality(value, field.read(reference, toOperandOrNull), true, field),
      explain: (_value, field) => ({ words: { other: field.labelOf(reference) } }),
    });
  }
}

/** The value differs from that of each of the other fields. */
export class Different extends BuiltInRule<'different'> {
  constructor(...others: ListArguments<string>) {
    const paths = listArguments(others);
    const references = paths.map(referTo);
    super({
      code: 'different',
      params: { others: paths },
      test: (value, field) =>
        references
          .map((reference) => judgeEquality(value, field.read(reference, toOperand), false, field))
          .find((verdict) => verdict !== true) ?? true,
      explain: (_value, field) => ({ words: { other: references.map((one) => field.labelOf(one)).join(' / ') } }),
    });
  }
}

/** The value equals that of `<field>_confirmation`, or of the field named. */
export class Confirmed extends BuiltInRule<'confirmed'> {
  constructor(twin?: string) {
    const reference = twin === undefined ? undefined : referTo(twin);
    super({
      code: 'confirmed',
      twin: (pattern) => reference?.pattern ?? [...pattern.slice(0, -1), joinPath(pattern.slice(-1)) + TWIN_SUFFIX],
      test(value, field) {
        // The twin is trimmed as its field is, but gets no default.
        const read = (other: unknown) => toOperandOrNull(other && prepareValue(other, field.traits, field.isForm));
        return judgeEquality(
          value,
          reference ? field.read(reference, read) : field.readTwin(TWIN_SUFFIX, read),
          true,
          field,
        );
      },
    });
  }
}
