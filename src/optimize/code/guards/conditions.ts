import type { FieldTest, FieldTraits } from '../../../authoring';
import { IS_FILLED, isListField, type FieldCondition } from '../../../rules/presence/conditions';
import { isAscii } from '../../../support/unicode';
import type { Operand } from '../FieldVariables';
import { isVisible, once, type GuardContext } from './GuardContext';

/** Whether a field is in a state only when its text is one of the state's own. */
const goesBySpelling = (state: FieldTest, traits: FieldTraits) =>
  state.values?.every(isAscii) && !traits.boolean && !traits.numeric && !traits.isCast && !state(null, traits);

function stateCode(state: FieldTest, { value, traits }: Operand, { bind }: GuardContext): string {
  const asked = `${bind(state)}(${value},${bind(traits)})`;
  let ofText = state === IS_FILLED ? isVisible(value, bind) : asked;
  if (goesBySpelling(state, traits)) ofText = state.values!.map((text) => `${value}===${bind(text)}`).join('||');
  // The state itself gives the answers for these, now.
  const ofConstants = [undefined, true, false].map((one) => `${value}===${one}?${state(one, traits)}:`).join('');
  return `(typeof ${value}==="string"?${ofText}:${ofConstants}${asked})`;
}

/** Whether a condition holds, exactly. */
export function conditionCode({ quantity, references, test: state, isNegated }: FieldCondition, context: GuardContext) {
  const operands = references.map(context.other);
  if (operands.some((operand) => !operand || (state.values && isListField(operand.traits)))) return undefined;
  const states = operands.map((operand) => once(operand!, stateCode(state, operand!, context), context));
  return `${isNegated ? '!' : ''}(${states.join(quantity === 'some' ? '||' : '&&')})`;
}
