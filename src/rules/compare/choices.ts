import {
  FullRule,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
} from '../../rule';
import { toNumber } from '../../support/scalars';
import { isContainer, isList, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import { spellingOf } from '../spelling';

/** The JSON values whose text is one of `texts`. */
export function jsonValuesOf(texts: readonly string[]): (string | number)[] {
  return [...new Set(texts)].flatMap((text) => (textOf(Number(text)) === text ? [text, Number(text)] : [text]));
}

/** Whether a field is a list or a collection, whose items are the choices. */
export const holdsItems = ({ types }: FieldTraits): boolean => types.list === true || types.container === true;

/** A rule about which values a field may have or, on a field that is a list, each item. */
export abstract class ChoiceRule<Name extends string, Only = unknown> extends FullRule<Name, Only> {
  /** Whether one value, or one item, is valid. */
  protected abstract acceptsOne(value: unknown, context: FieldContext): boolean;
  /** The keywords for one value. */
  protected abstract keywordsOfOne(): JsonSchema;

  override accepts(value: unknown, context: FieldContext): boolean {
    if (!isContainer(value) || !holdsItems(context.traits)) return this.acceptsOne(value, context);
    return (isList(value) ? [...value] : Object.values(value)).every((item) => this.acceptsOne(item, context));
  }

  override explain(value: unknown, { traits }: FieldContext): Failure {
    return holdsItems(traits) ? {} : notOneValue(value);
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return holdsItems(traits) ? { items: this.keywordsOfOne() } : this.keywordsOfOne();
  }
}

/** The text of the value is one of the values; on a list, the text of each item. */
export class In<const Values extends ListArguments = ListArguments> extends ChoiceRule<'in', Values> {
  static override readonly english: English = { in: ':attribute must be one of :values' };
  readonly #allowed: ReadonlySet<string>;

  constructor(...given: Values) {
    const values = listArguments(given);
    super({ code: 'in', params: { values } });
    this.#allowed = new Set(values);
  }

  protected acceptsOne(value: unknown, context: FieldContext): boolean {
    return this.#allowed.has(spellingOf(value, context)!);
  }

  protected keywordsOfOne(): JsonSchema {
    return { enum: jsonValuesOf([...this.#allowed]) };
  }
}

/** The value is text or a number, and none of the values; on a list, each item. */
export class NotIn extends ChoiceRule<'not_in'> {
  static override readonly english: English = { not_in: ':attribute is not an allowed value' };
  readonly #refused: ReadonlySet<string>;
  readonly #refusedNumbers: ReadonlySet<number>;

  constructor(...given: ListArguments) {
    const values = listArguments(given);
    super({ code: 'not_in', params: { values } });
    this.#refused = new Set(values);
    this.#refusedNumbers = new Set(values.map(toNumber).filter((number) => !Number.isNaN(number)));
  }

  protected acceptsOne(value: unknown, context: FieldContext): boolean {
    const { traits } = context;
    const text = spellingOf(value, context);
    if (text === undefined) return value === null;
    // On a numeric field "+0" would otherwise slip past not_in:0 and come out as 0.
    return !this.#refused.has(text) && !(traits.numeric && this.#refusedNumbers.has(toNumber(value)));
  }

  protected keywordsOfOne(): JsonSchema {
    return { type: ['string', 'number', 'null'], not: { enum: jsonValuesOf([...this.#refused]) } };
  }
}
