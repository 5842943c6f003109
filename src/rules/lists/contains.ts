import {
  FullRule,
  type DeclaredCheck,
  type English,
  type FieldContext,
  type JsonSchema,
  type KeywordWriter,
} from '../../authoring';
import { isNumeric, toNumber } from '../../support/scalars';
import { composed } from '../../support/unicode';
import { textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { jsonValuesOf } from '../compare/choices';
import { givesNumber } from '../spelling';
import { readPostedList } from '../types/containers';
import { hasItems } from './items';

/** A rule that a list holds all of some values, or none of them. */
abstract class ContentsRule<Name extends string> extends FullRule<Name> {
  readonly #values: readonly string[];
  readonly #isWanted: boolean;

  constructor(code: Name, given: ListArguments, isWanted: boolean) {
    const values = listArguments(given);
    super({ code, params: { values } });
    this.#values = values;
    this.#isWanted = isWanted;
  }

  override prepareForm(value: unknown, context: FieldContext): unknown {
    return readPostedList(value, context);
  }

  override accepts(list: unknown, context: FieldContext): boolean {
    if (!hasItems(list, context)) return false;
    const [items, areNumbers] = context.traits.hasChildren
      ? context.readItems(
          list,
          (all) =>
            [(all.value as unknown[]).flatMap((item) => [item, all.cast(item)]), givesNumber(all.traits)] as const,
        )
      : [Object.values(list), false];
    const texts = new Set(items.map((item) => composed(textOf(item))));
    const isThere = (value: string) =>
      texts.has(composed(value)) || (areNumbers && isNumeric(value) && texts.has(String(toNumber(value))));
    return this.#values.every((value) => isThere(value) === this.#isWanted);
  }

  override declaredCheck(): DeclaredCheck {
    return { prepares: 'list' };
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    const type = traits.keepsKeys ? ['array', 'object'] : 'array';
    return this.#isWanted
      ? { type, allOf: this.#values.map((value) => ({ contains: { enum: jsonValuesOf([value]) } })) }
      : { type, items: { not: { enum: jsonValuesOf(this.#values) } } };
  }
}

/** The list holds every one of the values. */
export class Contains extends ContentsRule<'contains'> {
  static override readonly english: English = { contains: ':attribute must contain :values' };

  constructor(...values: ListArguments) {
    super('contains', values, true);
  }
}

/** The list holds none of the values. */
export class DoesntContain extends ContentsRule<'doesnt_contain'> {
  static override readonly english: English = { doesnt_contain: ':attribute must not contain any of :values' };

  constructor(...values: ListArguments) {
    super('doesnt_contain', values, false);
  }
}
