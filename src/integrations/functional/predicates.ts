import {
  AlphaNum,
  Between,
  Email,
  Ip,
  Max,
  Min,
  Numeric,
  Prohibited,
  Regex,
  Required,
  Same,
  Url,
} from '../../rules/classes';
import type { FieldRules } from '../../authoring/ruleSets';
import { Schema } from '../../Schema';

/** A test of one value, or of the several that `rule()` picks; a truthy result passes. */
export type Predicate = { test(...values: unknown[]): unknown }['test'] & {
  // Written as a method, whose parameters may be narrower, as in `(name: string) => boolean`.
  /** Set when it must also run on a field that is absent. */
  readonly implicit?: boolean;
};

/** A predicate that gives a boolean. */
export type BooleanPredicate = ((...values: unknown[]) => boolean) & { readonly implicit: boolean };

/** Marks a test as implicit exactly when an absent value fails it. */
function predicate(test: (...values: unknown[]) => boolean): BooleanPredicate {
  return Object.assign(test, { implicit: !test(undefined) });
}

/** Every value passes some rules, such as `is('integer|min:1')`; an absent value fails only presence rules. */
export function is(rules: FieldRules): BooleanPredicate {
  const schema = new Schema(rules);
  return Object.assign((...values: unknown[]) => values.every((value) => schema.passes(value)), {
    implicit: schema.runsWhenAbsent(),
  });
}

/** Every value is there and not empty. */
export function required(): BooleanPredicate {
  return is(new Required());
}

/** Every value is absent or empty. */
export function forbidden(): BooleanPredicate {
  return is(new Prohibited());
}

const sameAsFirst = () => {
  const pair = new Schema({ other: new Same('first') });
  // Wrapped, so that an absent value is compared like any other.
  return (first: unknown, other: unknown) => pair.passes({ first: [first], other: [other] });
};

/** Every value deeply equals `expected`. */
export function equals(expected: unknown): BooleanPredicate {
  const isSame = sameAsFirst();
  return predicate((...values) => values.every((value) => isSame(expected, value)));
}

/** All the values deeply equal each other. */
export function identical(): BooleanPredicate {
  const isSame = sameAsFirst();
  return predicate((first, ...others) => others.every((other) => isSame(first, other)));
}

/** A number has a size to `Min` and `Max`, but no length. */
const hasLength = (value: unknown) => typeof value !== 'number';

/** Every text has at least `min` characters, and every list as many items. */
export function minlength(min: number): BooleanPredicate {
  return is([hasLength, new Min(min)]);
}

/** Every text has at most `max` characters, and every list as many items. */
export function maxlength(max: number): BooleanPredicate {
  return is([hasLength, new Max(max)]);
}

/** Every value is text of letters, digits and spaces. */
export function alphanumeric(): BooleanPredicate {
  const isAlphaNum = is(new AlphaNum());
  return predicate((...values) =>
    isAlphaNum(...values.map((one) => (typeof one === 'string' ? one.replaceAll(' ', 'a') : one))),
  );
}

/** Every value is text that matches a pattern. */
export function matches(pattern: RegExp | string): BooleanPredicate {
  return is(new Regex(pattern));
}

/** Every value is an email address. */
export function email(): BooleanPredicate {
  return is(new Email());
}

/** Every value is an http or https URL. */
export function url(): BooleanPredicate {
  return is(new Url());
}

/** Every value is an IP address. */
export function ip(): BooleanPredicate {
  return is(new Ip());
}

/** Every value is a number, or numeric text, from `min` to `max`. */
export function range(min: number, max: number): BooleanPredicate {
  return is([new Numeric(), new Between(min, max)]);
}

function countingFilled(isRight: (count: number) => boolean): BooleanPredicate {
  const isFilled = required();
  return predicate((...values) => isRight(values.filter((value) => isFilled(value)).length));
}

/** At least one of the values is filled. */
export function either(): BooleanPredicate {
  return countingFilled((count) => count >= 1);
}

/** At most one of the values is filled; together with `either()`, exactly one. */
export function exclusive(): BooleanPredicate {
  return countingFilled((count) => count <= 1);
}
