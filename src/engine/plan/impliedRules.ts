import type { DeclaredCheck } from '../../authoring';
import type { Place } from '../../authoring/FieldNode';
import { FullRule } from '../../authoring/FullRule';
import type { JsonSchema } from '../../authoring/Rule';
import { TypeRule } from '../../authoring/TypeRule';
import { fromFileList, wrapLoneValue } from '../../support/postedLists';
import { isContainer, isList, isRecord } from '../../support/values';
import * as can from './abilities';
import type { PlanEntry } from './nodes';

// The rules that a plan adds by itself.

/** A field with rules below it must be able to hold them. */
export class HoldsFields extends FullRule {
  constructor() {
    super({ code: 'container' });
  }

  override accepts(value: unknown): boolean {
    return value === null || isContainer(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'container', complete: true };
  }
}

/** A field whose rules only name keys must be no list, whose items would be dropped unchecked. PHP writes `{}` as `[]`. */
export class HoldsKeys extends FullRule {
  constructor() {
    super({ code: 'object' });
  }

  override accepts(value: unknown): boolean {
    return !isList(value) || value.length === 0;
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'object', complete: true };
  }

  /** The keywords for the fields below say what it may be. */
  override keywords(): undefined {
    return undefined;
  }
}

/** A field with rules for its keys must be an object, or the empty list that PHP writes for one. */
export class HasKeys extends TypeRule {
  constructor() {
    super({ code: 'object', traits: { namesKeys: true } });
  }

  /** A form reads keys that count up from 0 as a list, which this undoes. */
  override prepareForm(value: unknown): unknown {
    return isList(value) ? { ...value } : value;
  }

  override accepts(value: unknown): boolean {
    return isList(value) ? value.length === 0 : isRecord(value);
  }

  override keywords(): JsonSchema {
    return { type: 'object' };
  }
}

/** Where a list is expected, makes one of a `FileList` or of one posted value. */
export const LIST_MAKER = {
  prepare: fromFileList,
  prepareForm: wrapLoneValue,
  declaredCheck: (): DeclaredCheck => ({ prepares: 'list', contextFree: true }),
};

class LeftOut extends FullRule {
  override excludes(): boolean {
    return true;
  }
}

/** Excludes a field before any of its rules. */
export function leftOut({ pattern, scope }: Place, depth: number): PlanEntry {
  const abilities = can.IS_FULL | can.EXCLUDES;
  return { kind: 'rule', pattern: pattern.slice(0, depth), scope, order: 0, rule: new LeftOut(), abilities };
}
