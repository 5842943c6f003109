import type { ViolationParams } from '../errors/Violation';
import type { Failure } from '../messages/Failure';
import type { JsonSchema, RuleContext } from './Rule';
import type { MaybePromise } from '../support/maybeAsync';
import type { Pattern } from '../support/paths';
import { isList, isRecord } from '../support/values';
import type { Reference } from './Reference';
import type { Settings } from '../settings';
import type { Declaration, FieldTraits } from './traits';

/** Makes something of another field's value; an open wildcard gives the list of its matches. */
export type Interpreter<Result> = (value: unknown, traits: FieldTraits, isMany: boolean) => Result;

/** The field under test, as checks see it. It moves on with the walk, so keep only a `snapshot()`. */
export interface Field extends RuleContext {
  readonly traits: FieldTraits;
  readonly settings: Settings;
  readonly isForm: boolean;
  /** The path as the rules spell it, within their own schema. */
  readonly pattern: Pattern;
  /** One moment for the whole run. */
  readonly now: number;
  /** Interprets another field, and remembers the result when the value is large. */
  read<Result>(reference: Reference, interpret: Interpreter<Result>): Result;
  /** Interprets every match of this field's own path, once for the run. */
  readPeers<Result>(interpret: Interpreter<Result>): Result;
  /** Interprets the items of this field's list as their own rules see them. */
  readItems<Result>(list: readonly unknown[], interpret: Interpreter<Result>): Result;
  /** Interprets the neighbouring field whose name ends in `suffix`. */
  readTwin<Result>(suffix: string, interpret: Interpreter<Result>): Result;
  /** Works a value out once for the whole run. */
  remember<Value>(key: object, create: () => Value): Value;
  labelOf(reference: Reference): string;
  /** The locale's name for a value of another field, else the value. */
  labelOfValue(reference: Reference, value: string): string;
  snapshot(): Field;
}

/** `true` passes; `false` fails for the reason that `explain` gives. */
export type Verdict = boolean | readonly Failure[];

/** What a check writes its guard with. */
export interface GuardWriter {
  /** The variable that holds the value, which is never `undefined`. */
  readonly value: string;
  /** The variable that holds the value as a number, on a numeric field. */
  readonly number: string;
  readonly traits: FieldTraits;
  /** Set when the value is already known to be a list or a plain object. */
  readonly shape: 'list' | 'object' | undefined;
  /** A key that such an object is likely to have. */
  readonly likelyKey: string | undefined;
  /** The only way for an argument or a function to enter generated code. */
  readonly bind: (constant: unknown) => string;
}

/** A field that waits for its turn in a batch. */
export interface BatchItem {
  readonly value: unknown;
  readonly field: Field;
}

/** Any rule, as the engine runs it. */
export interface Check extends Declaration {
  readonly code: string;
  readonly params?: ViolationParams | undefined;
  /** Runs on absent fields too, and a failure ends the field. */
  readonly implicit?: boolean | undefined;
  /** Set when an absent field always fails, for the `required` list of a JSON Schema. */
  readonly demandsKey?: boolean | undefined;
  /** Always waits, so it runs last and only if the other rules passed. */
  readonly async?: boolean | undefined;
  /** Waits for some values, or is code that we cannot see into. */
  readonly mayWait?: boolean | undefined;
  /** A list, object or boolean gets a message that says it is one. */
  readonly takesOneValue?: boolean | ((value: unknown, traits: FieldTraits) => boolean) | undefined;
  /** Rules for each item of the field. */
  readonly itemRules?: unknown;

  /** Left out by a rule that only declares traits or excludes. */
  readonly test?: ((value: unknown, field: Field) => MaybePromise<Verdict>) | undefined;
  /** Tests many fields at once; it replaces `test` in a walk. */
  readonly testMany?: ((items: readonly BatchItem[]) => Promise<readonly Verdict[]>) | undefined;
  /** What there is to say about a failure beyond the code and the parameters, as a new object. */
  readonly explain?: ((value: unknown, field: Field) => Failure) | undefined;
  /** Whether to leave the field out of the output and skip its later rules. */
  readonly excludes?: ((field: Field) => boolean) | undefined;
  /** Refuses arguments that do not fit the finished traits or the other fields. */
  readonly verify?: ((traits: FieldTraits, hasRules: (other: Pattern) => boolean, own: Pattern) => void) | undefined;
  /** A key that belongs to this field although it has no rules. */
  readonly twin?: ((pattern: Pattern) => Pattern) | undefined;
  /** An expression that is true only when the value certainly passes; it may rely on the field's type rules. */
  readonly guard?: ((writer: GuardWriter) => string | undefined) | undefined;
  /** The keywords that say the same about JSON data. */
  readonly jsonSchema?: ((traits: FieldTraits) => JsonSchema | undefined) | undefined;
}

/** The failure that a verdict of `false` stands for. */
export function explainFailure({ params, takesOneValue, explain }: Check, value: unknown, field: Field): Failure {
  const failure: { -readonly [Key in keyof Failure]: Failure[Key] } = explain ? explain(value, field) : {};
  failure.params ??= params;
  const takesOne = typeof takesOneValue === 'function' ? takesOneValue(value, field.traits) : takesOneValue;
  if (takesOne) {
    failure.hint ??= isList(value)
      ? 'list'
      : isRecord(value)
        ? 'object'
        : typeof value === 'boolean'
          ? 'boolean'
          : undefined;
  }
  return failure;
}
