import { refuse } from '../errors/RuleDefinitionError';
import type { Failure } from '../messages/Failure';
import type { RuleFunction, RuleObject } from '../rule/Rule';
import type { MaybePromise } from '../support/maybeAsync';
import { isList, isRecord, isThenable, tagOf } from '../support/values';
import { builtInCheck, BuiltInRule } from '../rule/FullRule';
import type { Check, Verdict } from '../rule/FieldContext';

/** Whether a value has the two methods of a rule. */
export function isRuleObject(value: unknown): value is RuleObject {
  return isRecord(value) && typeof value.passes === 'function' && typeof value.message === 'function';
}

/** Whether a function is a class, and so needs `new`. */
export function isClass(value: object): boolean {
  const { prototype } = value as { prototype?: unknown };
  return isRuleObject(prototype) || /^class\b/.test(Function.prototype.toString.call(value));
}

const isAsyncFunction = (value: unknown) => tagOf(value) === 'AsyncFunction';

function settle(result: unknown, toVerdict: (result: unknown) => Verdict): MaybePromise<Verdict> {
  return isThenable(result) ? Promise.resolve(result).then(toVerdict) : toVerdict(result);
}

function toFailure(outcome: unknown): Failure {
  if (outcome === false || outcome === '') return {};
  if (typeof outcome === 'string') return { template: outcome };
  if (isRecord(outcome) && typeof outcome.code === 'string') {
    return { code: outcome.code, params: outcome.params as Failure['params'] };
  }
  throw new TypeError(`A function rule gave a ${tagOf(outcome)}. Return true, false, a message or violate().`);
}

function functionVerdict(result: unknown): Verdict {
  if (result === true || result === undefined) return true;
  // Read as a list of messages, a match would turn the rule upside down.
  if (isList(result) && 'input' in result)
    throw new TypeError('A function rule gave a match. Use pattern.test(value).');
  const failed = (isList(result) ? result : [result]).filter((outcome) => (outcome ?? true) !== true);
  return failed.length === 0 || failed.map(toFailure);
}

/** A function rule as a check; `name` is set for one that a kernel registered. */
export function checkFromFunction(rule: RuleFunction, name: string | undefined): Check {
  if (isClass(rule)) refuse(`${rule.name} is a class. Write new ${rule.name}().`);
  if (rule.length > 2)
    refuse('a function rule is (value, context) and returns its message; there is no fail() to call.');
  return {
    code: name ?? 'custom',
    implicit: (rule as { implicit?: boolean }).implicit,
    async: isAsyncFunction(rule),
    mayWait: true,
    test: (value, field) => settle(rule(value, field.snapshot()), functionVerdict),
  };
}

function codeFromClassName(rule: object): string {
  const name = (rule.constructor as { name?: string } | undefined)?.name;
  return !name || name === 'Object' ? 'custom' : name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
}

/** A rule object as a check; whatever a subclass of a built-in rule overrides is always called. */
export function checkFromObject(rule: RuleObject, name: string | undefined): Check {
  const stock = builtInCheck(rule);
  const ownsPasses = rule.passes !== BuiltInRule.prototype.passes;
  const ownsMessage = rule.message !== BuiltInRule.prototype.message;
  const declaredCode = typeof rule.code === 'string' ? rule.code : undefined;
  const isUnchanged = !ownsPasses && !ownsMessage && !rule.toJsonSchema && declaredCode === stock?.code;
  if (stock && isUnchanged && !rule.implicit === !stock.implicit) return stock;

  const check: { -readonly [Key in keyof Check]: Check[Key] } = {
    ...stock,
    code: declaredCode ?? name ?? codeFromClassName(rule),
    implicit: rule.implicit,
  };
  if (ownsPasses) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- only inspected
    check.async = rule.async ?? (stock?.async === true || isAsyncFunction(rule.passes));
    check.mayWait = true;
    check.test = (value, field) => settle(rule.passes(field.field, value, field.data, field.snapshot()), Boolean);
    check.testMany = check.guard = check.jsonSchema = check.demandsKey = undefined;
  } else if (ownsMessage && stock?.test) {
    const { test } = stock;
    check.test = (value, field) => settle(test(value, field), (verdict) => verdict === true);
  }
  if (ownsMessage) {
    const untranslated = (declaredCode ?? name) === undefined;
    check.explain = (value, field) => ({ text: String(rule.message(field.label(), value)), untranslated });
  }
  if (rule.toJsonSchema) check.jsonSchema = () => rule.toJsonSchema?.();
  return check;
}
