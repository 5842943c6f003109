import {
  FullRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
} from '../../authoring';
import { toBoolean, toNumber } from '../../support/scalars';
import { composed, isAscii } from '../../support/unicode';
import { isContainer, isList, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { notOneValue } from '../hints';
import { givesNumber, numbersIn, spellingOf } from '../spelling';

/** The JSON values whose text is one of `texts`. */
export function jsonValuesOf(texts: readonly string[]): (string | number)[] {
  return [...new Set(texts)].flatMap((text) => (textOf(Number(text)) === text ? [text, Number(text)] : [text]));
}

/** Whether a field is a list or a collection, whose items are the choices. */
export const holdsItems = ({ types }: FieldTraits): boolean => types.list === true || types.container === true;

/** Whether each item of a container, as its own rules read it, passes a test. */
function everyItem(
  container: object,
  context: FieldContext,
  passes: (item: unknown, context: FieldContext) => boolean,
): boolean {
  if (context.traits.hasChildren) {
    return context.readItems(container, (items) => (items.value as unknown[]).every((item) => passes(item, items)));
  }
  return (isList(container) ? [...container] : Object.values(container)).every((item) => passes(item, context));
}

/** A rule about which values a field may have or, on a field that is a list, each item. */
abstract class ChoiceRule<Name extends string, Only = unknown> extends FullRule<Name, Only> {
  declare readonly params: { readonly values: readonly string[] };

  #numbers: ReadonlySet<number> | undefined;

  /** Whether one value, or one item, is valid. */
  protected abstract acceptsOne(value: unknown, context: FieldContext): boolean;
  /** The keywords for one value. */
  protected abstract keywordsOfOne(): JsonSchema;

  override accepts(value: unknown, context: FieldContext): boolean {
    if (typeof value !== 'object' || !isContainer(value) || !holdsItems(context.traits))
      return this.acceptsOne(value, context);
    return everyItem(value, context, (item, items) => this.acceptsOne(item, items));
  }

  override explain(value: unknown, { traits }: FieldContext): Failure {
    return holdsItems(traits) ? {} : notOneValue(value);
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return holdsItems(traits) ? { items: this.keywordsOfOne() } : this.keywordsOfOne();
  }

  /** Whether one of the values spells the same number, as `2.50` does for 2.5. */
  protected listsNumber(value: unknown): boolean {
    return (this.#numbers ??= numbersIn(this.params.values)).has(toNumber(value));
  }

  /** Whether one of the values spells a boolean. */
  protected lists(answer: boolean | undefined): boolean {
    return answer !== undefined && this.params.values.some((text) => toBoolean(text) === answer);
  }
}

/** The text of the value is one of the values; on a list, the text of each item. */
export class In<const Values extends ListArguments = ListArguments> extends ChoiceRule<'in', Values> {
  static override readonly english: English = { in: ':attribute must be one of :values' };
  /** The listed spelling, by itself and by its composed form. */
  readonly #allowed: ReadonlyMap<unknown, string>;
  readonly #hasSpellings: boolean;

  constructor(...given: Values) {
    const values = listArguments(given);
    super({ code: 'in', params: { values } });
    this.#allowed = new Map([
      ...values.map((text) => [composed(text), text] as const),
      ...values.map((text) => [text, text] as const),
    ]);
    this.#hasSpellings = !values.every(isAscii);
    // ASCII text has one spelling, so there is nothing to cast, and a rule that casts makes its field slower.
    if (!this.#hasSpellings && this.cast === In.prototype.cast) Object.assign(this, { cast: undefined });
  }

  /** @internal The value as the list spells it. */
  override cast(value: unknown): unknown {
    return this.#asListed(value);
  }

  override declaredCheck(traits: FieldTraits): DeclaredCheck {
    const { values } = this.params;
    const choices = new Set([...jsonValuesOf(values), ...(givesNumber(traits) ? numbersIn(values) : [])]);
    const listed = { [holdsItems(traits) ? 'itemChoices' : 'choices']: [...choices] };
    return { ...listed, complete: !traits.isCast, contextFree: !traits.isCast };
  }

  protected acceptsOne(value: unknown, context: FieldContext): boolean {
    if (context.traits.boolean === true && this.lists(toBoolean(value))) return true;
    const text = spellingOf(value, context);
    if (this.#allowed.has(text) || (this.#hasSpellings && this.#allowed.has(composed(text)))) return true;
    return givesNumber(context.traits) && this.listsNumber(value);
  }

  protected keywordsOfOne(): JsonSchema {
    return { enum: jsonValuesOf(this.params.values) };
  }

  #asListed(value: unknown, isItem = false): unknown {
    if (isItem || !isContainer(value)) return this.#allowed.get(value) ?? this.#allowed.get(composed(value)) ?? value;
    const entries = Object.entries(value).map(([key, item]) => [key, this.#asListed(item, true)] as const);
    if (entries.every(([key, item]) => item === (value as Record<string, unknown>)[key])) return value;
    return isList(value) ? value.map((item) => this.#asListed(item, true)) : Object.fromEntries(entries);
  }
}

/** The value is text or a number, and none of the values; on a list, each item. */
export class NotIn extends ChoiceRule<'not_in'> {
  static override readonly english: English = { not_in: ':attribute is not an allowed value' };
  readonly #refused: ReadonlySet<string>;

  constructor(...given: ListArguments) {
    const values = listArguments(given);
    super({ code: 'not_in', params: { values } });
    this.#refused = new Set(values.map(composed));
  }

  protected acceptsOne(value: unknown, context: FieldContext): boolean {
    const { traits } = context;
    // Otherwise "off" would slip past not_in:0 and come out as false.
    if (traits.boolean && this.lists(toBoolean(value))) return false;
    const text = composed(spellingOf(value, context));
    if (text === undefined) return value === null || (traits.boolean === true && typeof value === 'boolean');
    // On a numeric field "+0" would otherwise slip past not_in:0 and come out as 0.
    return !this.#refused.has(text) && !((traits.numeric || traits.types.number) && this.listsNumber(value));
  }

  protected keywordsOfOne(): JsonSchema {
    return { type: ['string', 'number', 'null'], not: { enum: jsonValuesOf(this.params.values) } };
  }

  override declaredCheck({ isCast }: FieldTraits): DeclaredCheck {
    return { contextFree: !isCast };
  }
}
