import { PrepareRule, type FieldContext, type FieldTraits, type JsonSchema, type KeywordWriter } from '../../rule';
import { copyOf } from '../../support/copy';
import { toBoolean, toNumber } from '../../support/scalars';
import { refuse } from '../arguments';

/** A rule string can only spell text, so the field's type says what the text means. */
function readDefault(values: readonly unknown[], { types, nullable }: FieldTraits): unknown {
  const [first] = values;
  // Each output gets a copy of its own to change.
  if (typeof first !== 'string') return copyOf(first);
  if (nullable && first === 'null') return null;
  if (types.list) return first === '[]' ? [] : [...values];
  const text = values.join();
  if (types.string) return text;
  if (types.boolean) return toBoolean(text) ?? text;
  return types.number && !Number.isNaN(toNumber(text)) ? toNumber(text) : text;
}

/** Fills an absent field before the other rules see it. */
export class Default extends PrepareRule<'default'> {
  readonly #values: readonly unknown[];

  constructor(value: unknown, ...moreItems: string[]) {
    if (value === undefined) refuse('give the value, as in default:10. Write an empty text as default:"".');
    super({ code: 'default', implicit: true });
    this.#values = [value, ...moreItems];
  }

  prepare(value: unknown, context: FieldContext): unknown {
    return value === undefined ? readDefault(this.#values, context.traits) : value;
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return { default: readDefault(this.#values, traits) };
  }
}
