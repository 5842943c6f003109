import type { StandardSchemaV1 } from '@standard-schema/spec';
import { BatchRule } from '../../authoring/BatchRule';
import { FullRule } from '../../authoring/FullRule';
import { PrepareRule } from '../../authoring/PrepareRule';
import type { RuleObject } from '../../authoring/Rule';
import { TypeRule } from '../../authoring/TypeRule';

// What a rule can do, as bits. Beside its traits that is all a plan keeps, so one plan serves any rule with the same.

/** The ways in which a rule gives its verdict. */
export const [BY_ACCEPTS, BY_PASSES, BY_CALL, BY_BATCH, BY_TRIAL, BY_STANDARD] = [1, 2, 3, 4, 5, 6];
/** Selects that way from the abilities; a rule without one tests nothing. */
export const TESTS = 7;
export const IS_IMPLICIT = 1 << 3;
export const IS_ASYNC = 1 << 4;
export const IS_FULL = 1 << 5;
export const IS_TYPE = 1 << 6;
export const PREPARES = 1 << 7;
export const PREPARES_FIRST = 1 << 8;
export const PREPARES_FORM = 1 << 9;
export const CASTS = 1 << 10;
export const MEASURES = 1 << 11;
export const EXCLUDES = 1 << 12;
export const VERIFIES = 1 << 13;
export const TRANSFORMS = 1 << 14;
/** Set only for a `FullRule` that does nothing but describe its field. */
export const DESCRIBES = 1 << 15;
/** What a `FullRule` has without writing any method. */
export const WITHOUT_METHODS = IS_FULL | IS_TYPE | IS_IMPLICIT | IS_ASYNC;

/** Whether a value has the two methods of a rule. */
export function isRuleObject(value: unknown): value is RuleObject {
  const rule = value as Partial<RuleObject> | null;
  return typeof rule === 'object' && typeof rule?.passes === 'function' && typeof rule.message === 'function';
}

/** Whether a value is a schema of another library; ArkType's are functions, and Valibot's plain objects. */
export function isStandardSchema(value: unknown): boolean {
  return typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function';
}

/** Whether a function is a class, and so needs `new`. */
export function isClass(value: object): boolean {
  const { prototype } = value as { prototype?: unknown };
  return !!prototype && (isRuleObject(prototype) || /^class\b/.test(Function.prototype.toString.call(value)));
}

const isAsyncFunction = (value: unknown) =>
  (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'AsyncFunction';

/* eslint-disable @typescript-eslint/unbound-method -- methods are only inspected */

function fullAbilities(rule: FullRule): number {
  // Whatever a subclass overrides is always called.
  const ownsPasses = rule.passes !== FullRule.prototype.passes;
  return (
    IS_FULL |
    (ownsPasses ? BY_PASSES : rule instanceof BatchRule ? BY_BATCH : rule.accepts ? BY_ACCEPTS : 0) |
    ((rule.async ?? isAsyncFunction(ownsPasses ? rule.passes : rule.accepts)) ? IS_ASYNC : 0) |
    (rule instanceof TypeRule ? IS_TYPE : 0) |
    (rule instanceof PrepareRule ? PREPARES_FIRST : rule.prepare ? PREPARES : 0) |
    (rule.prepareForm ? PREPARES_FORM : 0) |
    (rule.cast ? CASTS : 0) |
    (rule.measure ? MEASURES : 0) |
    (rule.excludes ? EXCLUDES : 0) |
    (rule.transform ? TRANSFORMS : 0) |
    (rule.verify ? VERIFIES : 0) |
    (!rule.accepts && (rule.keywords ?? (rule as RuleObject).toJsonSchema) ? DESCRIBES : 0)
  );
}

/** The abilities of a rule object, a function rule or a Standard Schema, or `undefined` for anything else. */
export function abilitiesOf(rule: unknown): number | undefined {
  let abilities: number;
  if (isStandardSchema(rule) && !isRuleObject(rule))
    return BY_STANDARD | IS_TYPE | ((rule as RuleObject).async === true ? IS_ASYNC : 0);
  if (typeof rule === 'function') {
    if (rule.length > 2 || isClass(rule)) return undefined;
    abilities = BY_CALL | (isAsyncFunction(rule) ? IS_ASYNC : 0);
  } else if (rule instanceof FullRule) abilities = fullAbilities(rule as FullRule);
  else if (isRuleObject(rule)) abilities = BY_PASSES | ((rule.async ?? isAsyncFunction(rule.passes)) ? IS_ASYNC : 0);
  else return undefined;
  return abilities | ((rule as RuleObject).implicit ? IS_IMPLICIT : 0);
}
