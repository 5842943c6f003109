import type { DeclaredCondition, FieldTest, FieldTraits } from '../../../authoring';
import { isFilled } from '../../../support/presence';
import { isAscii } from '../../../support/unicode';
import type { Operand } from '../FieldVariables';
import { isVisible, once, type GuardContext } from './GuardContext';

/** Whether text passes a test only when it is one of the test's own values, letter for letter. */
const goesBySpelling = (test: FieldTest, traits: FieldTraits) =>
  test.values?.every(isAscii) && !traits.boolean && !traits.numeric && !traits.isCast && !test(null, traits);

/** Whether a field's own rules decide how the items of its value are read. */
const readsItems = ({ hasChildren, types, namesKeys }: FieldTraits) =>
  (hasChildren || types.list || types.container) && !namesKeys;

function testCode(test: FieldTest, { value, traits }: Operand, { bind }: GuardContext): string {
  const asked = `${bind(test)}(${value},${bind(traits)})`;
  let ofText = test === isFilled ? isVisible(value, bind) : asked;
  if (goesBySpelling(test, traits)) ofText = test.values!.map((text) => `${value}===${bind(text)}`).join('||');
  // The test is asked about these three now, and its answers are written into the code.
  const ofConstants = [undefined, true, false].map((one) => `${value}===${one}?${test(one, traits)}:`).join('');
  return `(typeof ${value}==="string"?${ofText}:${ofConstants}${asked})`;
}

/** An expression that is true exactly when a condition holds. */
export function conditionCode({ quantity, references, test, isNegated }: DeclaredCondition, context: GuardContext) {
  const operands = references.map(context.other);
  if (operands.some((operand) => !operand || (test.values && readsItems(operand.traits)))) return undefined;
  const results = operands.map((operand) => once(operand!, testCode(test, operand!, context), context));
  return `${isNegated ? '!' : ''}(${results.join(quantity === 'some' ? '||' : '&&') || String(quantity === 'every')})`;
}
