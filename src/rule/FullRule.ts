import { Rule, type RuleContext } from './Rule';
import { andThen } from '../support/maybeAsync';
import { ROOT_KEY, WILDCARD } from '../support/paths';
import { isIndex } from '../support/values';
import { explainFailure, type Check } from './FieldContext';
import { Cursor } from './Field';
import { ROOT_SCOPE } from '../plan/nodes';
import { CHECK_ASYNC, Run } from '../run/Run';
import { DEFAULT_SETTINGS } from '../settings';
import { declareTraits } from './traits';

/** Keeps the engine's view of a rule apart from whatever a subclass declares. */
const checks = new WeakMap<object, Check>();

/** The engine's view of a built-in rule, or of a subclass of one. */
export function builtInCheck(rule: object): Check | undefined {
  return checks.get(rule);
}

/** Stands in for the walk when a rule is called directly. */
function standaloneCursor(check: Check, field: string, data: unknown): Cursor {
  const keys = field === ROOT_KEY ? [] : field.split('.');
  const cursor = new Cursor(new Run(undefined, data, DEFAULT_SETTINGS, CHECK_ASYNC), keys);
  cursor.depth = keys.length;
  cursor.traits = declareTraits([check], false, false);
  cursor.place = { pattern: keys.map((key) => (isIndex(key) ? WILDCARD : key)), scope: ROOT_SCOPE, order: 0 };
  return cursor;
}

/** The base of the built-in rules; `Name` and `Only` tell `Infer` what a rule guarantees. */
export abstract class BuiltInRule<Name extends string = string, Only = unknown> extends Rule {
  /** Exists only in types. */
  declare readonly '~types'?: { readonly name: Name; readonly only: Only };
  /** The name in violations and message keys. */
  readonly code: string;

  /** @internal */
  constructor(check: Check & { readonly code: Name }) {
    super();
    this.code = check.code;
    if (check.implicit) Object.assign(this, { implicit: true });
    checks.set(this, check);
  }

  /** Whether the value is valid; pass `context` on from a subclass, so that the field's other rules count. */
  passes(field: string, value: unknown, data?: unknown, context?: RuleContext): boolean | Promise<boolean> {
    const check = checks.get(this)!;
    const cursor = context instanceof Cursor ? context : standaloneCursor(check, field, data);
    return andThen(check.test?.(value, cursor) ?? true, (verdict) => verdict === true);
  }

  /** The English message; a validation looks messages up by `code` unless a subclass overrides this. */
  message(field: string, value?: unknown): string {
    const check = checks.get(this)!;
    const cursor = standaloneCursor(check, field, undefined);
    return cursor.describe(explainFailure(check, value, cursor), check.code, value).message;
  }
}
