import { HoldsFields } from '../engine/plan/impliedRules';
import type { FullRule } from '../authoring';
import * as classes from '../rules/classes';
import { DigitRule } from '../rules/numbers/digits';
import { NumericType } from '../rules/types/numbers';

/** Rules that, on a single value, ask their context for nothing but the field's traits. */
export const READ_ONLY_TRAITS = [classes.Email, NumericType, classes.MultipleOf, classes.NotIn, DigitRule];

let builtInClasses: Set<unknown> | undefined;

/** Only a built-in rule is known to answer the same whenever it is asked, and its parameters to show what it needs. */
export function builtInRule(rule: object | number | undefined): FullRule | undefined {
  builtInClasses ??= new Set([...Object.values(classes), HoldsFields]);
  const isBuiltIn = typeof rule === 'object' && builtInClasses.has(rule.constructor) && !Object.hasOwn(rule, 'accepts');
  return isBuiltIn ? (rule as FullRule) : undefined;
}
