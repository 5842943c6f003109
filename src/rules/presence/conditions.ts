import type { Field, Interpreter } from '../../rule/FieldContext';
import { referTo } from '../../rule/Reference';
import type { FieldTraits } from '../../rule/traits';
import { refuse } from '../../errors/RuleDefinitionError';
import type { ViolationParams } from '../../errors/Violation';
import { toBoolean, toNumber } from '../../support/scalars';
import { isBlank, textOf } from '../../support/values';
import { listArguments } from '../arguments';
import { isEmpty } from './isEmpty';

/** A value that another field is compared with. */
export type ConditionValue = string | number | boolean | null;

/** A condition on other fields, and the words that describe it. */
export interface FieldCondition {
  readonly holds: (field: Field) => boolean;
  readonly params: ViolationParams;
  readonly words: (field: Field) => Record<string, string>;
}

/** Under a wildcard that binds to no item, one match is enough. */
function anyMatch(test: (value: unknown) => boolean): Interpreter<boolean> {
  return (value, _traits, isMany) => (isMany ? (value as unknown[]).some(test) : test(value));
}

/** What a condition can ask of another field. */
export const IS_FILLED = anyMatch((value) => !isEmpty(value));
export const IS_PRESENT = anyMatch((value) => value !== undefined);
const IS_ACCEPTED = anyMatch((value) => toBoolean(value) === true);
const IS_DECLINED = anyMatch((value) => toBoolean(value) === false);

/** Whether a value is what an argument spells, read as the value's own rules read it. */
function isSpeltBy(text: string, value: unknown, traits: FieldTraits): boolean {
  if (value === undefined || value === null || (traits.nullable && isBlank(value))) {
    return text.toLowerCase() === 'null' || text === value;
  }
  if (traits.cast === toBoolean) return (toBoolean(value) ?? textOf(value)) === (toBoolean(text) ?? text);
  if (typeof value === 'boolean') return String(value) === text;
  return (
    textOf(value) === text || ((traits.numeric || typeof value === 'number') && toNumber(value) === toNumber(text))
  );
}

/** Another field has one of some values. Laravel reads an absent field as null, except where `needsKey` is set. */
export function equals(other: string, given: readonly ConditionValue[], needsKey = false): FieldCondition {
  const reference = referTo(other);
  if (given.length === 0) refuse('give a field and at least one value.');
  const values = listArguments(
    given.map((value) => (typeof value === 'boolean' || value === null ? String(value) : value)),
  );
  const findValue: Interpreter<string | undefined> = (value, traits, isMany) => {
    if (needsKey && value === undefined) return undefined;
    return values.find((text) =>
      isMany ? (value as unknown[]).some((one) => isSpeltBy(text, one, traits)) : isSpeltBy(text, value, traits),
    );
  };
  return {
    holds: (field) => field.read(reference, findValue) !== undefined,
    params: { other, values },
    words(field) {
      const matched = field.read(reference, findValue);
      const named = (matched === undefined ? values : [matched]).map((value) => field.labelOfValue(reference, value));
      return { other: field.labelOf(reference), value: named.join(', '), values: named.join(', ') };
    },
  };
}

/** The opposite of a condition. */
export function not(condition: FieldCondition): FieldCondition {
  return { ...condition, holds: (field) => !condition.holds(field) };
}

/** Some, or all, of several fields are in a state. */
export function fields(
  quantity: 'some' | 'every',
  paths: readonly unknown[],
  state: Interpreter<boolean>,
): FieldCondition {
  const others = listArguments(paths);
  const references = others.map(referTo);
  return {
    holds: (field) => references[quantity]((reference) => field.read(reference, state)),
    params: { others },
    words(field) {
      const labels = references.map((reference) => field.labelOf(reference)).join(' / ');
      return { other: labels, values: labels };
    },
  };
}

/** Another field says yes, or no. */
export function answered(other: string, answer: boolean): FieldCondition {
  return fields('some', other === undefined ? [] : [other], answer ? IS_ACCEPTED : IS_DECLINED);
}
