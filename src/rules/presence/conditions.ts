import {
  referTo,
  type DeclaredCondition,
  type FieldContext,
  type FieldTest,
  type FieldTraits,
  type Reference,
  type ViolationParams,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { compareDecimals } from '../../support/decimals';
import { joinValues } from '../../support/joinValues';
import { spellsNumber, toBoolean } from '../../support/scalars';
import { composed, isAscii } from '../../support/unicode';
import { isBlank, isContainer, isList, textOf } from '../../support/values';
import { listArguments } from '../arguments';
import { holdsItems } from '../compare/choices';
import { PRESENCE } from '../../support/presence';

/** A value that another field is compared with. */
export type ConditionValue = string | number | boolean | null;

/** Some, or all, of several other fields pass a test; or the opposite of that. */
export class FieldCondition implements DeclaredCondition {
  constructor(
    readonly quantity: 'some' | 'every',
    readonly references: readonly Reference[],
    readonly test: FieldTest,
    readonly params: ViolationParams,
    /** The texts of the placeholders that describe it. */
    readonly words: (context: FieldContext) => Record<string, string>,
    readonly isNegated = false,
  ) {}

  holds(context: FieldContext): boolean {
    const holds = this.references[this.quantity]((reference) =>
      context.read(reference, (other) => passesTest(other, this.test)),
    );
    return holds !== this.isNegated;
  }
}

/** Whether a field's rules make it a list, or a collection without named keys. */
const isListField = (traits: FieldTraits): boolean => (holdsItems(traits) || traits.hasChildren) && !traits.namesKeys;

function passesOne(value: unknown, field: FieldContext, test: FieldTest): boolean {
  if (!test.values || !isContainer(value) || !isListField(field.traits)) return test(value, field.traits);
  return field.readItems(value, (items) => (items.value as unknown[]).some((item) => test(item, items.traits)));
}

/** Under a wildcard that binds to no item, one match is enough. */
function passesTest(field: FieldContext, test: FieldTest): boolean {
  return (field.matches ?? [field]).some((match) => passesOne(match.value, match, test));
}

/** The label of another field or, under an open wildcard, of the first match that passes a test. */
function labelOfTested(context: FieldContext, reference: Reference, test: FieldTest): string {
  const match = context.read(reference, ({ matches }) => matches?.find((one) => passesTest(one, test)) ?? false);
  return match ? match.label() : context.labelOf(reference);
}

const comparing = (values: readonly string[], test: FieldTest): FieldTest => Object.assign(test, { values });

/** What a condition can ask of another field. */
export const IS_FILLED: FieldTest = PRESENCE.filled;
export const IS_PRESENT: FieldTest = PRESENCE.present;

/** Whether a value is what an argument spells, read as the value's own rules read it. */
function isSpeltBy(text: string, value: unknown, traits: FieldTraits): boolean {
  if (value === undefined || value === null || (traits.nullable && isBlank(value))) {
    return text.toLowerCase() === 'null' || text === value;
  }
  if (traits.boolean) return (toBoolean(value) ?? textOf(value)) === (toBoolean(text) ?? text);
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value) === text;
  if (textOf(value) === text || (!isAscii(text) && composed(value) === composed(text))) return true;
  const isNumber = typeof value === 'number' || ((traits.numeric === true || traits.isCast) && spellsNumber(value));
  return isNumber && spellsNumber(text) && compareDecimals(value, text) === 0;
}

/** Another field has one of some values. Laravel reads an absent field as null, except where `needsKey` is set. */
export function equals(other: string, given: readonly ConditionValue[], needsKey = false): FieldCondition {
  const reference = referTo(other);
  if (given.length === 0) refuse('give a field and at least one value.');
  const values = listArguments(
    given.map((value) => (typeof value === 'boolean' || value === null ? String(value) : value)),
  );
  const tests = values.map((text) =>
    comparing([text], (value, traits) =>
      // A group of checkboxes is a list even where no rule says so.
      isList(value) && traits.admitsList
        ? value.some((item) => isSpeltBy(text, item, traits))
        : !(needsKey && value === undefined) && isSpeltBy(text, value, traits),
    ),
  );
  const test =
    tests.length === 1 ? tests[0]! : comparing(values, (value, traits) => tests.some((one) => one(value, traits)));
  // References of their own, because what is read through one is remembered under it.
  const [forWords, forLabel] = [{ ...reference }, { ...reference }];
  return new FieldCondition('some', [reference], test, { other, values }, (context) => {
    const matched = context.read(forWords, (found) => tests.findIndex((one) => passesTest(found, one)));
    const named = (matched < 0 ? values : [values[matched]!]).map((value) => context.labelOfValue(reference, value));
    return { other: labelOfTested(context, forLabel, test), value: joinValues(named), values: joinValues(named) };
  });
}

/** The opposite of a condition. */
export function not({ quantity, references, test, params, words }: FieldCondition): FieldCondition {
  return new FieldCondition(quantity, references, test, params, words, true);
}

/** Some, or all, of several fields pass a test. */
export function fields(quantity: 'some' | 'every', paths: readonly unknown[], test: FieldTest): FieldCondition {
  const others = listArguments(paths);
  const [references, forLabels] = [others.map(referTo), others.map(referTo)];
  return new FieldCondition(quantity, references, test, { others }, (context) => {
    const labels = forLabels.map((reference) => labelOfTested(context, reference, test)).join(' / ');
    return { other: labels, values: labels };
  });
}

/** Another field says yes, or no. */
export function answered(other: string, answer: boolean): FieldCondition {
  return fields('some', other === undefined ? [] : [other], (value) => toBoolean(value) === answer);
}
