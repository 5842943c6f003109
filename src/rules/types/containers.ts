import { BuiltInRule } from '../../rule/FullRule';
import type { FieldTraits } from '../../rule/traits';
import { toPostedList } from '../../support/postedLists';
import { isContainer, isList, isPlain } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import type { Coded } from '../checks';
import { onlyKeys } from '../lists/keys';

/** Makes a posted lone value, or numbered keys, a list, unless the field's rules name keys. */
export function declareList(traits: FieldTraits): void {
  traits.formPreparers.push((value) => (traits.namesKeys ? value : toPostedList(value)));
}

const ARRAY: Coded<'array'> = {
  code: 'array',
  type: ({ namesKeys }) => (namesKeys ? 'container' : 'list'),
  declare: declareList,
  test: (value, { traits }) => (traits.namesKeys ? isContainer(value) : isList(value)),
  explain: (_value, { traits }) => (traits.namesKeys ? { hint: 'keyed' } : {}),
  guard: ({ value, shape }) => (shape ? 'true' : `Array.isArray(${value})`),
  jsonSchema: ({ namesKeys }) => ({ type: namesKeys ? 'object' : 'array' }),
};

/** A list; also an object when it lists the allowed keys, or when the rules name keys below it. */
export class ArrayRule<const Keys extends ListArguments = readonly []> extends BuiltInRule<
  Keys extends readonly [] ? 'array' : 'array_keys'
> {
  constructor(...keys: Keys) {
    const check = keys.length === 0 ? ARRAY : { ...onlyKeys('array', listArguments(keys)), type: 'container' as const };
    super(check as never);
  }
}

/** A JavaScript array. */
export class List extends BuiltInRule<'list'> {
  constructor() {
    super({
      code: 'list',
      type: 'list',
      declare: (traits) => traits.formPreparers.push(toPostedList),
      test: isList,
      guard: ({ value }) => `Array.isArray(${value})`,
      jsonSchema: () => ({ type: 'array' }),
    });
  }
}

/** A form reads keys that count up from 0 as a list. */
const toPostedObject = (value: unknown) => (isList(value) ? { ...value } : value);

/** A plain object. */
export class ObjectRule extends BuiltInRule<'object'> {
  constructor() {
    super({
      code: 'object',
      type: 'object',
      declare: (traits) => traits.formPreparers.push(toPostedObject),
      test: isPlain,
      guard: ({ value, shape, bind }) => (shape === 'object' ? 'true' : `${bind(isPlain)}(${value})`),
      jsonSchema: () => ({ type: 'object' }),
    });
  }
}
