import { BuiltInRule } from '../../rule/FullRule';
import type { JsonSchema } from '../../rule/Rule';
import { isContainer, keysOf, readKey } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { valueCheck, type Coded } from '../checks';

function keysCheck<Code extends string>(
  code: Code,
  values: string[],
  test: (container: object) => boolean,
  keywords: JsonSchema,
) {
  return valueCheck(code, (value) => isContainer(value) && test(value), {
    params: { values },
    declare: (traits) => void (traits.namesKeys = true),
    jsonSchema: () => ({ type: 'object', ...keywords }),
  });
}

/** A check that a value has no key but the given ones. */
export function onlyKeys<Code extends string>(code: Code, keys: string[]): Coded<Code> {
  const allowed = new Set(keys);
  const test = (container: object) => keysOf(container).every((key) => allowed.has(String(key)));
  return {
    ...keysCheck(code, keys, test, { propertyNames: { enum: keys } }),
    explain: (value) => ({ hint: isContainer(value) ? 'extra_keys' : 'keyed' }),
  };
}

const hasKeys = (quantity: 'some' | 'every', keys: string[]) => (container: object) =>
  keys[quantity]((key) => readKey(container, key) !== undefined);

/** The value has no key but these. */
export class ArrayKeys extends BuiltInRule<'array_keys'> {
  constructor(...keys: ListArguments) {
    super({ ...onlyKeys('array_keys', listArguments(keys)), explain: undefined });
  }
}

/** The value has all of these keys. */
export class RequiredArrayKeys extends BuiltInRule<'required_array_keys'> {
  constructor(...keys: ListArguments) {
    const required = listArguments(keys);
    super(keysCheck('required_array_keys', required, hasKeys('every', required), { required }));
  }
}

/** The value has at least one of these keys. */
export class InArrayKeys extends BuiltInRule<'in_array_keys'> {
  constructor(...keys: ListArguments) {
    const wanted = listArguments(keys);
    const anyOf = wanted.map((key) => ({ required: [key] }));
    super(keysCheck('in_array_keys', wanted, hasKeys('some', wanted), { anyOf }));
  }
}
