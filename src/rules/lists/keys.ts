import { FullRule, type English, type FieldContext, type JsonSchema } from '../../authoring';
import { isBlank, isContainer, keysOf, readKey } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';

/** Whether a value is a list or an object with no key but the given ones. */
export function hasOnlyKeys(value: unknown, keys: readonly string[]): boolean {
  return isContainer(value) && keysOf(value).every((key) => keys.includes(String(key)));
}

const isIn = (value: unknown, context?: FieldContext) => (key: string) => {
  const found = readKey(value, key);
  return found !== undefined && !(context?.options.blanks === 'absent' && isBlank(found));
};

/** A rule about which keys a value has. */
abstract class KeysRule<Name extends string> extends FullRule<Name> {
  declare readonly params: { readonly values: readonly string[] };

  constructor(code: Name, keys: ListArguments, demandsThem: boolean) {
    const values = listArguments(keys);
    super({ code, params: { values }, traits: { namesKeys: true, ...(demandsThem && { demandedKeys: values }) } });
  }
}

/** The value has no key but these. */
export class ArrayKeys extends KeysRule<'array_keys'> {
  static override readonly english: English = { array_keys: ':attribute must only contain the keys :values' };

  constructor(...keys: ListArguments) {
    super('array_keys', keys, false);
  }

  override accepts(value: unknown): boolean {
    return hasOnlyKeys(value, this.params.values);
  }

  override keywords(): JsonSchema {
    return { type: 'object', propertyNames: { enum: this.params.values } };
  }
}

/** The value has all of these keys. */
export class RequiredArrayKeys extends KeysRule<'required_array_keys'> {
  static override readonly english: English = { required_array_keys: ':attribute must contain the keys :values' };

  constructor(...keys: ListArguments) {
    super('required_array_keys', keys, true);
  }

  override accepts(value: unknown, context?: FieldContext): boolean {
    return isContainer(value) && this.params.values.every(isIn(value, context));
  }

  override keywords(): JsonSchema {
    return { type: 'object', required: this.params.values };
  }
}

/** The value has at least one of these keys. */
export class InArrayKeys extends KeysRule<'in_array_keys'> {
  static override readonly english: English = { in_array_keys: ':attribute must contain one of the keys :values' };

  constructor(...keys: ListArguments) {
    super('in_array_keys', keys, true);
  }

  override accepts(value: unknown, context?: FieldContext): boolean {
    return this.params.values.some(isIn(value, context));
  }

  override keywords(): JsonSchema {
    return { type: 'object', anyOf: this.params.values.map((key) => ({ required: [key] })) };
  }
}
