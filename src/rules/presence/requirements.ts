import type { Check, GuardWriter } from '../../rule/FieldContext';
import type { JsonSchema } from '../../rule/Rule';
import { toBoolean } from '../../support/scalars';
import { isBlank } from '../../support/values';
import type { Coded, Extras } from '../checks';
import type { FieldCondition } from './conditions';
import { isEmpty } from './isEmpty';

/** What a presence rule demands of its field. */
export interface Requirement {
  readonly isMet: (value: unknown) => boolean;
  readonly guard?: (writer: GuardWriter) => string;
  readonly jsonSchema: NonNullable<Check['jsonSchema']>;
}

/** Keywords apply only to values of their own type, so these fit whatever the field's type is. */
const NOT_EMPTY: JsonSchema = {
  type: ['string', 'number', 'boolean', 'array', 'object'],
  minLength: 1,
  pattern: '\\S',
  minItems: 1,
  minProperties: 1,
};

/** The field has a value that is not empty. */
export const FILLED: Requirement = {
  isMet: (value) => !isEmpty(value),
  guard({ value, traits: { types }, shape, likelyKey, bind }) {
    if (shape === 'list' || types.list) return `${value}.length>0`;
    if (types.string) return `!${bind(isBlank)}(${value})`;
    if (types.number || types.boolean) return 'true';
    const general = `(typeof ${value}==="string"?!${bind(isBlank)}(${value}):!${bind(isEmpty)}(${value}))`;
    return shape && likelyKey ? `${value}[${bind(likelyKey)}]!==undefined||${general}` : general;
  },
  jsonSchema: () => NOT_EMPTY,
};

/** The field has no value, or an empty one. */
export const EMPTY: Requirement = { isMet: isEmpty, jsonSchema: () => ({ not: NOT_EMPTY }) };

/** The field is there, whatever it holds. */
export const PRESENT: Requirement = { isMet: (value) => value !== undefined, jsonSchema: () => ({}) };

/** The field is not there. */
export const ABSENT: Requirement = { isMet: (value) => value === undefined, jsonSchema: () => ({ not: {} }) };

const reading = (expected: boolean): Requirement => ({
  isMet: (value) => toBoolean(value) === expected,
  jsonSchema: () => ({ type: 'boolean', enum: [expected] }),
});

/** The field says yes. */
export const ACCEPTED = reading(true);

/** The field says no. */
export const DECLINED = reading(false);

function presenceCheck<Code extends string>(code: Code, { isMet, guard }: Requirement, extras: Extras): Coded<Code> {
  return { code, implicit: true, guard: guard ?? (({ value, bind }) => `${bind(isMet)}(${value})`), ...extras };
}

/** A requirement that always holds. */
export function always<Code extends string>(code: Code, requirement: Requirement, extras?: Extras): Coded<Code> {
  const { isMet, jsonSchema } = requirement;
  return presenceCheck(code, requirement, { test: isMet, jsonSchema, demandsKey: !isMet(undefined), ...extras });
}

/** A requirement that holds only under a condition on other fields. */
export function provided<Code extends string>(
  code: Code,
  requirement: Requirement,
  condition: FieldCondition,
): Coded<Code> {
  return presenceCheck(code, requirement, {
    params: condition.params,
    test: (value, field) => requirement.isMet(value) || !condition.holds(field),
    explain: (_value, field) => ({ words: condition.words(field) }),
  });
}
