import type { ViolationParams } from '../messages/Violation';
import type { PathSegment } from '../support/paths';

/** The services that rules can reach; add your own to this interface with `declare module 'rulebag'`. */
export interface Services {
  readonly [name: string]: unknown;
}

/** A JSON Schema, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** What a rule may know beyond its own value. */
export interface RuleContext {
  /** The dotted path of the field, such as `user.0.firstName`. */
  readonly field: string;
  /** The same path as segments. */
  readonly path: readonly PathSegment[];
  /** The whole data. */
  readonly data: unknown;
  /** What the `context` option and the kernel hand to rules. */
  readonly services: Services;
  /** The `signal` option, to hand on to whatever an async rule waits for. */
  readonly signal?: AbortSignal | undefined;
  /** Reads another field; each `*` binds to the current item, and one that cannot gives a list of all matches. */
  readonly get: (path: string) => unknown;
  /** The alias of another field, or of this one, else its path. */
  readonly label: (path?: string) => string;
}

/** The shape of a rule; an object that has it need not extend `Rule`. */
export interface RuleObject {
  /** Set to run on absent fields too; a failure then ends the field. */
  readonly implicit?: boolean;
  /** Set when `passes` gives a promise without being an `async` method. */
  readonly async?: boolean;
  /** The name in violations and message keys; by default the class name in snake_case. */
  readonly code?: string;
  /** Whether the value is valid. `violate()` fails too. */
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
    data: unknown,
    context: RuleContext,
  ): boolean | PromiseLike<boolean> | OnlyInOverrides<Override, Override>;
  /** The message for an invalid value. */
  message(field: string, value: unknown): string;
  /** The JSON Schema keywords that say the same as `passes`. */
  toJsonSchema?(): JsonSchema;
}

/** What `passes` may give: a boolean, or in place of `false` one `violate()` or a list of them. */
export type RuleAnswer = boolean | CodedFailure | readonly CodedFailure[];

/**
 * Lets an override of `passes` give `violate()`, while code that calls it on the base class still gets a boolean.
 *
 * In a call this type is `never`. But to compare an overloaded method with another, the compiler puts `any` for its type
 * parameters, and then this type is `Answer`. So `passes` has two overloads: one limits what an override may give, and
 * the other, whose `Answer` is then `any`, keeps the method assignable to a function that gives a boolean.
 */
export type OnlyInOverrides<Override, Answer = RuleAnswer | PromiseLike<RuleAnswer>> = 0 extends 1 & Override
  ? Answer
  : never;

/**
 * The base of every rule, built in or custom.
 *
 * @example
 * ```ts
 * class Uppercase extends Rule {
 *   passes(field: string, value: unknown) {
 *     return typeof value === 'string' && value === value.toUpperCase();
 *   }
 *   message(field: string) {
 *     return `${field} must be uppercase`;
 *   }
 * }
 *
 * new Validator({ code: 'ab' }).setRules({ code: ['required', new Uppercase()] }).validate(); // false
 * ```
 */
export abstract class Rule implements RuleObject {
  /** Set to run on absent fields too; a failure then ends the field. */
  declare readonly implicit?: boolean;
  /** Set when `passes` gives a promise without being an `async` method. */
  declare readonly async?: boolean;

  /** Whether the value is valid; `field` is its concrete path and `data` the whole input. `violate()` fails too. */
  abstract passes<Override = never>(
    field: string,
    value: unknown,
    data: unknown,
    context: RuleContext,
  ): boolean | PromiseLike<boolean> | OnlyInOverrides<Override>;
  /** The same; see `OnlyInOverrides`. */
  abstract passes<Override = never>(
    field: string,
    value: unknown,
    data: unknown,
    context: RuleContext,
  ): boolean | PromiseLike<boolean> | OnlyInOverrides<Override, Override>;

  /** The message for an invalid value; `field` is the alias, else the path. */
  abstract message(field: string, value: unknown): string;
}

/** A failure named by a message key, as `violate()` makes it. */
export interface CodedFailure {
  /** The key of the message, and the code of the violation. */
  readonly code: string;
  /** The values of the message's placeholders. */
  readonly params: ViolationParams;
}

type RuleOutcome = boolean | string | CodedFailure | null | undefined;

/** What a function rule gives: nothing, `null` or `true` to pass; `false`, a message or `violate()` to fail. */
export type RuleResult = RuleOutcome | readonly RuleOutcome[] | void;

/** A rule as a function. */
export type RuleFunction = (value: unknown, context: RuleContext) => RuleResult | PromiseLike<RuleResult>;

/** Fails a rule with the message that stands under `code`; a class without one falls back to its `message()`. */
export function violate(code: string, params: ViolationParams = {}): CodedFailure {
  return { code, params };
}
