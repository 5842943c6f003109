import { FullRule, type English, type FieldContext, type JsonSchema } from '../../rule';
import { isList, textOf } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { jsonValuesOf } from '../compare/choices';
import { readPostedList } from '../types/containers';

/** A rule that a list holds all of some values, or none of them. */
export abstract class ContentsRule<Name extends string> extends FullRule<Name> {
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

  override accepts(list: unknown): boolean {
    if (!isList(list)) return false;
    const texts = new Set(list.map(textOf));
    return this.#values.every((value) => texts.has(value) === this.#isWanted);
  }

  override keywords(): JsonSchema {
    return this.#isWanted
      ? { type: 'array', allOf: this.#values.map((value) => ({ contains: { enum: jsonValuesOf([value]) } })) }
      : { type: 'array', items: { not: { enum: jsonValuesOf(this.#values) } } };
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
