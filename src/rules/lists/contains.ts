import { BuiltInRule } from '../../rule/FullRule';
import { isList, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { valueCheck, type Coded } from '../checks';
import { jsonValuesOf } from '../compare/choices';
import { declareList } from '../types/containers';

function containsCheck<Code extends string>(code: Code, given: ListArguments, isWanted: boolean): Coded<Code> {
  const values = listArguments(given);
  const test = (list: unknown) => {
    if (!isList(list)) return false;
    const texts = new Set(list.map(textOf));
    return values.every((value) => texts.has(value) === isWanted);
  };
  const keywords = isWanted
    ? { allOf: values.map((value) => ({ contains: { enum: jsonValuesOf([value]) } })) }
    : { items: { not: { enum: jsonValuesOf(values) } } };
  return valueCheck(code, test, {
    params: { values },
    declare: declareList,
    jsonSchema: () => ({ type: 'array', ...keywords }),
  });
}

/** The list holds every one of the values. */
export class Contains extends BuiltInRule<'contains'> {
  constructor(...values: ListArguments) {
    super(containsCheck('contains', values, true));
  }
}

/** The list holds none of the values. */
export class DoesntContain extends BuiltInRule<'doesnt_contain'> {
  constructor(...values: ListArguments) {
    super(containsCheck('doesnt_contain', values, false));
  }
}
