import type { DeclaredCheck, FieldContext, FullRule, Reference } from '../authoring';
import { Field } from '../authoring/Field';
import type { Held, Place } from '../authoring/FieldNode';
import { declaredCheckOf } from '../authoring/readDeclaration';
import { BY_ACCEPTS, IS_ASYNC, TESTS } from '../engine/plan/abilities';
import type { PlanNode, Step } from '../engine/plan/nodes';
import { DEFAULT_SETTINGS } from '../options/settings';
import { isIndex } from '../support/values';

// All that the optimiser knows of a rule is what the rule declares. It only ever recognises values that certainly
// pass, so a rule that declares nothing is simply asked.

/** The rule objects of one schema, or `undefined` where each call brings its own. */
export type Slots = readonly object[] | undefined;

/** A rule with what it declares on one field. */
export interface Declared extends DeclaredCheck {
  readonly rule: Required<FullRule>;
}

/** The object behind a rule, where it is the same for every call. */
export function constantRule(held: Held, slots: Slots): object | undefined {
  return typeof held === 'number' ? slots?.[held] : held;
}

/** A global or sticky pattern would remember where its last test ended. */
function withStatelessPattern(check: DeclaredCheck): DeclaredCheck {
  const { pattern } = check;
  return { ...check, pattern: pattern && new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')) };
}

/** What a rule declares on a field, if it is known beforehand and declares anything. */
export function declarationOf(held: Held, { traits, measurer }: PlanNode, slots: Slots): Declared | undefined {
  const rule = constantRule(held, slots) as Declared['rule'] | undefined;
  const check = declaredCheckOf(rule, traits);
  // The context without data could not reach a rule that measures for the size rules.
  const contextFree = check?.contextFree === true && !(measurer && check.bounds);
  const commonCase = check?.commonCase && withStatelessPattern(check.commonCase);
  return check && { ...withStatelessPattern(check), commonCase, contextFree, rule: rule! };
}

/** Whether meeting a declaration is enough to pass, and it holds nothing that only the rule itself can test. */
export function canBeTested({ complete, format, step, fileTypes, type }: Declared, { abilities }: Step): boolean {
  return complete === true && !(abilities & IS_ASYNC) && (format ?? step ?? fileTypes) === undefined && type !== 'file';
}

/** Whether a rule's `accepts` may be asked about a scalar with `contextWithoutData`. */
export function acceptsWithoutContext({ contextFree }: Declared, { abilities }: Step): boolean {
  return contextFree === true && (abilities & (TESTS | IS_ASYNC)) === BY_ACCEPTS;
}

/** The one context that a field's context-free rules get for every value. */
export function contextWithoutData(node: PlanNode, slots: Slots): FieldContext {
  return new Field({ data: undefined, settings: DEFAULT_SETTINGS }, undefined, undefined, slots ?? [], node, undefined);
}

/** Whether a key can be read from an object literal as it is, being no position and no member of every object. */
export const isOrdinaryKey = (key: string): boolean => !isIndex(key) && !(key in Object.prototype);

/** The key that a reference ends in, if it is one of an object on the way to the field, and how far up that object is. */
export function locate(
  { pattern, binds }: Reference,
  { pattern: own, scope }: Place,
): { key: string; levelsUp: number } | undefined {
  const key = pattern.at(-1);
  const levelsUp = own.length - scope.depth - pattern.length + 1;
  const isOnTheWay = levelsUp > 0 && pattern.slice(0, -1).every((segment, at) => segment === own[scope.depth + at]);
  return !binds && typeof key === 'string' && isOnTheWay ? { key, levelsUp } : undefined;
}
