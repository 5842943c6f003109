import type { ViolationParams } from '../messages/Violation';
import type { Failure } from '../messages/Failure';
import type { English, Translations } from '../messages/templates';
import { DEFAULT_SETTINGS } from '../options/settings';
import { andThen } from '../support/maybeAsync';
import { ROOT_KEY, WILDCARD } from '../support/paths';
import { getOrCreate, isIndex, isList } from '../support/values';
import type { DeclaredCheck } from './DeclaredCheck';
import { Field } from './Field';
import type { FieldContext, FieldOutline } from './FieldContext';
import { NO_RULES, type Held } from './FieldNode';
import { itemCheck } from './itemCheck';
import { Rule, type JsonSchema, type OnlyInOverrides, type RuleAnswer, type RuleContext } from './Rule';
import { mergeTraits, type FieldTraits, type RuleTraits } from './traits';

/** `true` passes; `false` fails for the reason that `explain` gives; a list fails for each reason in it. */
export type Verdict = boolean | readonly Failure[];

/** What a `FullRule` is made with. */
export interface RuleSetup {
  /** The name in violations and message keys; by default the class name in snake_case. */
  readonly code?: string | undefined;
  /** The arguments, for violations and for the placeholders of messages. */
  readonly params?: ViolationParams | undefined;
  /** What the rule says about its field. */
  readonly traits?: RuleTraits | undefined;
  /** Runs on absent fields too, and a failure ends the field. */
  readonly implicit?: boolean | undefined;
  /** Always waits, so it runs last and only if the other rules passed. */
  readonly async?: boolean | undefined;
}

/** What a rule writes its JSON Schema keywords with. */
export interface KeywordWriter {
  /** What the field's rules say about it. */
  readonly traits: FieldTraits;
  /** Whether the schema describes what comes out, rather than what is accepted. */
  readonly isOutput: boolean;
  /** The keywords for a value that is not empty. */
  readonly notEmpty: JsonSchema;
  /** The keywords for bounds on the size, in whichever way the field is measured. */
  size(...bounds: readonly (readonly ['<' | '<=' | '>=' | '>', number])[]): JsonSchema | undefined;
}

/** Stands in for a run when a rule is called directly. */
function directField(rule: FullRule, path: string, value: unknown, data: unknown): Field {
  const keys = path === ROOT_KEY ? [] : path.split('.');
  const root = new Field({ data, settings: DEFAULT_SETTINGS }, undefined, undefined, [], NO_RULES, data);
  const field = keys.reduce((parent, key) => parent.below(key), root);
  field.node = { ...NO_RULES, traits: mergeTraits([rule.traits]) };
  field.place = { ...NO_RULES.place, pattern: keys.map((key) => (isIndex(key) ? WILDCARD : key)) };
  if (keys.length > 0) field.value = value;
  return field;
}

/**
 * A rule with all the abilities of the built-in ones; it writes those of the optional methods that it needs.
 * `Name` and `Only` tell `Infer` which built-in rule it guarantees the same as.
 */
export abstract class FullRule<Name extends string = string, Only = unknown> extends Rule {
  /** The messages by key, which a locale, a kernel and the `messages` option can all replace. */
  declare static readonly english?: English;
  /** The same messages by key and then by language tag, for a locale that lacks the key. */
  declare static readonly translations?: Translations;
  /** Exists only in types. */
  declare readonly '~types'?: { readonly name: Name; readonly only: Only };
  /** The name in violations and message keys. */
  declare readonly code: string;
  /** The arguments, for violations and for the placeholders of messages. */
  declare readonly params: ViolationParams | undefined;
  /** What the rule says about its field. */
  declare readonly traits: RuleTraits | undefined;
  /** Rules for each item of the field, as `field.*` would have. */
  declare readonly itemRules?: unknown;

  constructor({ code, params, traits, implicit, async }: RuleSetup = {}) {
    super();
    const own = this as { -readonly [Key in keyof RuleSetup]: RuleSetup[Key] };
    own.code = code;
    own.params = params;
    own.traits = traits;
    if (implicit) own.implicit = true;
    if (async) own.async = true;
  }

  /** The verdict on a value; it is `passes` with a richer context and result. */
  accepts?(value: unknown, context: FieldContext): Verdict | Promise<Verdict>;
  /** What there is to say about a failure beyond the code and the parameters. */
  explain?(value: unknown, context: FieldContext): Failure | undefined;
  /** Rewrites a value before any rule sees it; it may be asked more than once. */
  prepare?(value: unknown, context: FieldContext): unknown;
  /** The same for posted forms alone. */
  prepareForm?(value: unknown, context: FieldContext): unknown;
  /** Turns a value that passed into its output. */
  cast?(value: unknown, context: FieldContext): unknown;
  /** Replaces the field's finished output, once all the data has passed; it may give a promise. */
  transform?(output: unknown, context: FieldContext): unknown;
  /** The size of a value, for the size rules, in place of their own measure; counting may stop past `enough`. */
  measure?(value: unknown, context: FieldContext, enough?: number): number | Promise<number> | undefined;
  /** Whether to leave the field out of the output, and skip its later rules. */
  excludes?(context: FieldContext): boolean;
  /** Throws, when the rules are set, for arguments that do not fit the field. */
  verify?(field: FieldOutline): void;
  /** What the rule checks on a field with these traits, as data; it makes the rule faster, and describes it. */
  declaredCheck?(traits: FieldTraits): DeclaredCheck | undefined;

  /** The JSON Schema keywords that say the same about JSON data, in place of those that the declaration gives. */
  keywords?(write: KeywordWriter): JsonSchema | undefined;

  /** Whether the value is valid; pass `context` on from a subclass, so that the field's other rules count. */
  passes<Override = never>(
    field: string,
    value: unknown,
    data?: unknown,
    context?: RuleContext,
  ): boolean | Promise<boolean> | OnlyInOverrides<Override, RuleAnswer | Promise<RuleAnswer>>;
  /** As `Rule` declares it, so that it can be called on a union with `Rule`. */
  passes<Override = never>(
    field: string,
    value: unknown,
    data: unknown,
    context: RuleContext,
  ): boolean | PromiseLike<boolean> | OnlyInOverrides<Override>;
  /** The same; see `OnlyInOverrides`. */
  passes<Override = never>(
    field: string,
    value: unknown,
    data?: unknown,
    context?: RuleContext,
  ): boolean | Promise<boolean> | OnlyInOverrides<Override, Override>;
  passes(field: string, value: unknown, data?: unknown, context?: RuleContext): boolean | Promise<boolean> {
    const own = context instanceof Field ? context : directField(this, field, value, data);
    return andThen(this.accepts?.(value, own) ?? true, (verdict) => {
      const isAccepted = verdict === true || (isList(verdict) && verdict.length === 0);
      // On its own field, the walk goes on to the items.
      const isPlanned = 'rule' in own.place && own.ruleIn<unknown>(own.place.rule as Held) === this;
      if (!isAccepted || this.itemRules === undefined || isPlanned) return isAccepted;
      if (!itemCheck.passes) throw new TypeError('Checking items takes a Schema. Use the rule in one.');
      return itemCheck.passes(this.itemRules, value);
    });
  }

  /** The English message; a validation looks messages up by `code` unless a subclass overrides this. */
  message(field: string, value?: unknown): string {
    const own = directField(this, field, value, undefined);
    return own.describe(this.explain?.(value, own) ?? {}, codeOf(this), value, this).message;
  }
}

const classCodes = new WeakMap<object, string>();

/** The code of a rule object: its own, the name that it was written by, or its class name in snake_case. */
export function codeOf(rule: { readonly code?: unknown }, writtenName?: string): string {
  if (typeof rule.code === 'string') return rule.code;
  const name = (rule.constructor as { name?: string } | undefined)?.name;
  if (writtenName || !name || name === 'Object') return writtenName ?? 'custom';
  return getOrCreate(classCodes, rule.constructor, () => name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase());
}
