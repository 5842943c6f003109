import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Failure } from '../../messages/Failure';
import { BY_ACCEPTS, BY_CALL, BY_PASSES, BY_STANDARD, IS_FULL, TESTS } from '../plan/abilities';
import type { PlanNode, Step } from '../plan/nodes';
import { codeOf, FullRule } from '../../authoring/FullRule';
import type { CodedFailure, RuleFunction } from '../../authoring/Rule';
import { isList, isPlain, isRecord, tagOf } from '../../support/values';
import { warnOnce } from '../../support/warnOnce';
import type { RunField } from './Run';
import { standardFailures } from './standardSchemas';

// How each kind of rule is asked, and what its answer means.

/** The failure of a rule that has nothing to explain. */
export const PLAIN_FAILURE: Failure = {};

/** Asks a rule about its field; the answer is whatever the rule gave. */
export function ask(step: Step, field: RunField): unknown {
  const rule = field.ruleIn<Required<FullRule>>(step.rule);
  switch (step.abilities & TESTS) {
    case BY_ACCEPTS:
      return rule.accepts(field.value, field);
    case BY_PASSES:
      return rule.passes(field.field, field.value, field.data, field);
    case BY_CALL:
      return (rule as unknown as RuleFunction)(field.value, field);
    case BY_STANDARD:
      // It sees what `integer` or `boolean` beside it made of posted text.
      return (rule as unknown as StandardSchemaV1)['~standard'].validate(field.cast(field.value));
    default:
      return (rule as unknown as { tryEach(sets: readonly PlanNode[], field: RunField): unknown }).tryEach(
        step.sets!,
        field,
      );
  }
}

function toFailure(result: unknown): Failure {
  if (result === false || result === '') return {};
  if (typeof result === 'string') return { template: result };
  if (isRecord(result) && typeof result.code === 'string') {
    return { code: result.code, params: result.params as Failure['params'] };
  }
  throw new TypeError(`A function rule gave a ${tagOf(result)}. Return true, false, a message or violate().`);
}

function functionFailures(answer: unknown): Failure[] {
  // A RegExp match is an array, so it would count as messages and fail exactly the values that match.
  if (isList(answer) && 'input' in answer)
    throw new TypeError('A function rule gave a match. Use pattern.test(value).');
  return (isList(answer) ? answer : [answer]).filter((result) => (result ?? true) !== true).map(toFailure);
}

/** Whether a value is what `violate()` makes. A row that merely has a `code` is a truthy result, and passes. */
export function isCodedFailure(value: unknown): value is CodedFailure {
  return isPlain(value) && typeof value.code === 'string' && isRecord(value.params) && Object.keys(value).length === 2;
}

function objectFailures(answer: unknown, step: Step, field: RunField): readonly Failure[] {
  const rule = field.ruleIn<FullRule>(step.rule);
  const isByPasses = (step.abilities & TESTS) === BY_PASSES;
  const violated = isList(answer) ? (isByPasses ? answer.filter(isCodedFailure) : []) : [answer].filter(isCodedFailure);
  if (violated.length > 0 && !field.unreadable) {
    const fallback =
      rule.message === FullRule.prototype.message ? undefined : String(rule.message(field.label(), field.value));
    return violated.map(({ code, params }) => ({ code, params, fallback }));
  }
  if (typeof answer === 'string' && answer !== '') {
    warnOnce(
      `the rule "${codeFor(step, field)}" gave text, which counts as a pass. To fail, return false or violate().`,
    );
  }
  const listed = isList(answer) && (!isByPasses || field.unreadable) ? (answer as Failure[]) : undefined;
  if (listed ? listed.length === 0 : answer) return [];
  if (rule.message === FullRule.prototype.message || step.sets)
    return listed ?? [rule.explain?.(field.value, field) ?? {}];
  const untranslated = typeof rule.code !== 'string' && step.code === undefined;
  return [{ text: String(rule.message(field.label(), field.value)), untranslated, endsField: listed?.[0]?.endsField }];
}

/** The code of a step's violations. */
export function codeFor(step: Step, field: RunField): string {
  const way = step.abilities & TESTS;
  if (way === BY_STANDARD) return step.code ?? 'standard_schema';
  return way === BY_CALL ? (step.code ?? 'custom') : codeOf(field.ruleIn<FullRule>(step.rule), step.code);
}

/** Reports what an answer holds against the field, and gives the first failure, if there is one. */
export function judge(answer: unknown, step: Step, field: RunField): Failure | undefined {
  const way = step.abilities & TESTS;
  const rule = step.abilities & IS_FULL || step.sets ? field.ruleIn<FullRule>(step.rule) : undefined;
  if (answer === false && way === BY_ACCEPTS && rule!.message === FullRule.prototype.message) {
    // The commonest case needs no list.
    const failure = rule!.explain?.(field.value, field) ?? PLAIN_FAILURE;
    field.run.report(field, failure, codeOf(rule!, step.code), rule);
    return failure;
  }
  const failures =
    way === BY_CALL
      ? functionFailures(answer)
      : way === BY_STANDARD
        ? standardFailures(answer, field)
        : objectFailures(answer, step, field);
  for (const failure of failures) field.run.report(field, failure, codeFor(step, field), rule);
  return failures[0];
}
