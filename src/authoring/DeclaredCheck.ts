import type { Presence } from '../support/presence';
import type { Reference } from './Reference';
import type { FieldTraits } from './traits';

/** One side of a range, such as `['<=', 80]`; a limit is text where no number holds it exactly. */
export type Bound = readonly ['<' | '<=' | '>=' | '>', number | string];

/** A test of another field's value. */
export type FieldTest = ((value: unknown, traits: FieldTraits) => boolean) & {
  /** The texts that it looks for, if that is what it does. Of a list, it is then asked about each item. */
  readonly values?: readonly string[];
};

/** Some, or all, of several other fields pass a test; or the opposite of that. */
export interface DeclaredCondition {
  /** How many of the fields must pass the test. */
  readonly quantity: 'some' | 'every';
  /** The other fields. */
  readonly references: readonly Reference[];
  /** What is asked of each. */
  readonly test: FieldTest;
  /** The condition holds when they do not pass. */
  readonly isNegated: boolean;
}

/** How the value must relate to another field, or to a moment. */
export interface DeclaredComparison {
  /** What is compared: the values themselves, their sizes, or the dates that they name. */
  readonly by: 'value' | 'size' | 'date';
  /** The value stands on its left. */
  readonly operator: Bound[0] | '===' | '!==';
  /** The other field. */
  readonly field?: Reference | undefined;
  /** Or the ending that makes the other field's name from this one's, such as `_confirmation`. */
  readonly suffix?: string | undefined;
  /** Or a moment as a timestamp, given the present one and the time zone. */
  readonly instant?: ((now: number, timeZone: string) => number) | undefined;
}

/**
 * What a rule checks, as data. The generated code, JSON Schema, `fields()` and the HTML attributes all read it.
 * Every value that passes the rule must meet all that is declared.
 */
export interface DeclaredCheck {
  /** The kind of value. Text that spells a number counts as one only where the rule has the trait `numeric`. */
  readonly type?:
    'string' | 'number' | 'integer' | 'boolean' | 'date' | 'file' | 'list' | 'object' | 'container' | undefined;
  /** The usual name for a kind of text, such as `email`, `uri`, `uuid`, `tel` or `password`. */
  readonly format?: string | undefined;
  /** Limits on the characters, the number or the items, by `type`. Without a type they work as `min` and `max` do. */
  readonly bounds?: readonly Bound[] | undefined;
  /** The bounds measure text that spells a number by its value, even on a field that is not numeric. */
  readonly measuresNumericText?: boolean | undefined;
  /** A number must be a multiple of this. */
  readonly step?: number | undefined;
  /** Text must match this. */
  readonly pattern?: RegExp | undefined;
  /** The values to choose from. */
  readonly choices?: readonly (string | number)[] | undefined;
  /** The values to choose from, for each item of a list. */
  readonly itemChoices?: readonly (string | number)[] | undefined;
  /** The kinds of file, as HTML's `accept` lists them: `.png` or `image/*`. */
  readonly fileTypes?: readonly string[] | undefined;
  /** Whether the field must be there, and hold something. */
  readonly presence?: Presence | undefined;
  /** `presence` is demanded, or the field is excluded, only while this holds. */
  readonly when?: DeclaredCondition | undefined;
  /** How the value must relate to other fields or to moments. */
  readonly comparisons?: readonly DeclaredComparison[] | undefined;
  /** No other match of the field's wildcard may have the same value. */
  readonly distinct?: boolean | undefined;
  /**
   * What the rule changes before the checks: outer spaces, letter case, digits of other scripts, posted values that
   * become a list, or something else. A rule that may give an `Unreadable` leaves this out.
   */
  readonly prepares?: 'trim' | 'case' | 'digits' | 'list' | 'other' | undefined;
  /** The fixed value that the rule fills an absent field with. */
  readonly default?: unknown;
  /** For a rule that parses text: the text that it would parse into a value, if there is one. */
  readonly toText?: ((value: unknown) => string | undefined) | undefined;
  /** The rule's `cast` turns text into the number that it spells, and does nothing else. */
  readonly castsToNumber?: boolean | undefined;
  /** For a check that cannot be declared completely: a narrower one that most values meet, and that is enough to pass. */
  readonly commonCase?: Pick<DeclaredCheck, 'type' | 'bounds' | 'pattern' | 'choices'> | undefined;
  /** The rule checks nothing else, so a value that meets the declaration passes without the rule being asked. */
  readonly complete?: boolean | undefined;
  /**
   * The rule goes by the value and `context.traits` alone, and keeps no state. It may then be asked more than once,
   * and with a context that knows no path or data. Its verdict on a list or an object always gets the whole context.
   * Its `prepare` may also read `context.sent` and `context.options`, if it leaves `prepares` out.
   */
  readonly contextFree?: boolean | undefined;
}

/** A rule that declares its check. Any rule object may have this method. */
export interface DeclaringRule {
  /** What the rule checks on a field with these traits. It must give the same answer each time. */
  declaredCheck(traits: FieldTraits): DeclaredCheck | undefined;
}
