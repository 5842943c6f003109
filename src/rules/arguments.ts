import { refuse } from '../support/RuleDefinitionError';
import { compareDecimals } from '../support/decimals';
import { isNumeric, spellsNumber, toNumber } from '../support/scalars';
import { isList, textOf } from '../support/values';

/** A number, or its text as a rule string gives it. */
export type NumberArgument = number | string;

/** The option that takes no text. An overload that spelt it out would be tried before the one that infers it. */
export type Strict = 'strict';

/** Values given one by one, or as one list. */
export type ListArguments<Value = string | number> = readonly Value[] | readonly [readonly Value[]];

/** Reads a number. */
export function numberArgument(given: unknown): number {
  const number = typeof given === 'number' ? given : toNumber(given);
  return Number.isFinite(number) ? number : refuse(`expected a number, but got "${textOf(given) ?? ''}".`);
}

/** Reads a bound of any size; it stays text where no number has its value. */
export function limitArgument(given: unknown): number | string {
  const text = typeof given === 'bigint' ? String(given) : given;
  if (!spellsNumber(text)) return numberArgument(given);
  return isNumeric(text) && compareDecimals(text, Number(text)) === 0 ? Number(text) : text.trim();
}

/** Reads a whole number that is not negative. */
export function countArgument(given: unknown): number {
  const count = numberArgument(given);
  return Number.isInteger(count) && count >= 0 ? count : refuse(`expected a count, but got ${count}.`);
}

/** Reads a lower and an upper bound. */
export function rangeArguments<Bound extends number | string>(
  low: unknown,
  high: unknown,
  read: (given: unknown) => Bound,
): [Bound, Bound] {
  const [min, max] = [read(low), read(high)];
  return compareDecimals(min, max) <= 0 ? [min, max] : refuse(`the minimum comes first: write ${max},${min}.`);
}

/** Reads options that must each be one of `known`. */
export function optionArguments<Known extends string>(given: readonly unknown[], known: readonly Known[]): Known[] {
  const options = given.filter((one) => one !== undefined).map((one) => textOf(one)?.trim().toLowerCase() as Known);
  for (const option of options) {
    if (!known.includes(option)) refuse(`"${option}" is not one of its options: ${known.join(', ')}.`);
  }
  return options;
}

/** Whether the one option of a rule was given. */
export function hasOption(given: unknown, option: string): boolean {
  return optionArguments([given], [option]).length > 0;
}

/** Reads values as their texts; a class may be given an empty list, which a rule string cannot mean. */
export function listArguments(given: readonly unknown[]): string[] {
  if (given.length === 0) refuse('give at least one argument.');
  const values = given.length === 1 && isList(given[0]) ? given[0] : given;
  return values.map((value) => textOf(value) ?? refuse('its arguments must be text or numbers.'));
}
