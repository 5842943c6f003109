import { BuiltInRule } from '../../rule/FullRule';
import type { FieldTraits } from '../../rule/traits';
import { toBoolean } from '../../support/scalars';
import { isList } from '../../support/values';
import { hasOption } from '../arguments';
import { valueCheck } from '../checks';

/** A hidden "0" beside a checkbox makes an unticked box arrive; a ticked one then sends both. */
function readCheckboxPair(value: unknown): unknown {
  const isPair = isList(value) && value.length === 2 && Number(toBoolean(value[0])) + Number(toBoolean(value[1])) === 1;
  return isPair || value;
}

/** Lets a field be posted as a checkbox with a hidden field beside it. */
export function declareCheckbox(traits: FieldTraits): void {
  traits.formPreparers.push(readCheckboxPair);
}

/** Makes the output of a field a boolean. */
export function declareBoolean(traits: FieldTraits): void {
  traits.cast = toBoolean;
  declareCheckbox(traits);
}

const isBoolean = (value: unknown) => typeof value === 'boolean';
const readsAsBoolean = (value: unknown) => toBoolean(value) !== undefined;

/** A boolean, 1, 0 or a text such as `on`; `strict` takes booleans only. The output is a boolean. */
export class BooleanRule extends BuiltInRule<'boolean'> {
  constructor(option?: 'strict') {
    super(
      valueCheck('boolean', hasOption(option, 'strict') ? isBoolean : readsAsBoolean, {
        type: 'boolean',
        takesOneValue: true,
        declare: declareBoolean,
        jsonSchema: () => ({ type: 'boolean' }),
      }),
    );
  }
}
