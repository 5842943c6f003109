import {
  PrepareRule,
  type DeclaredCheck,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
  type RuleContext,
} from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { copyOf } from '../../support/copy';
import { ignoreRejection } from '../../support/maybeAsync';
import { toBoolean, toNumber } from '../../support/scalars';
import { getOrCreate, isThenable } from '../../support/values';

/** A rule string can only spell text, so the field's type says what the text means. */
function readDefault(values: readonly unknown[], { types, nullable, parsesText }: FieldTraits): unknown {
  const [first] = values;
  // Each output gets a copy of its own to change.
  if (typeof first !== 'string') return copyOf(first);
  if (nullable && first === 'null') return null;
  if (parsesText && first !== '[]') return values.join();
  if (types.list) return first === '[]' ? [] : [...values];
  const text = values.join();
  if (types.string) return text;
  if (types.boolean) return toBoolean(text) ?? text;
  return types.number && !Number.isNaN(toNumber(text)) ? toNumber(text) : text;
}

/** Fills an absent field before the other rules see it; a function is called for each use, with the context. */
export class Default<Value = unknown> extends PrepareRule<'default'> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Value };
  readonly #values: readonly unknown[];

  constructor(value: Value | ((context: RuleContext) => unknown), ...moreItems: string[]) {
    if (value === undefined) refuse('give the value, as in default:10. Write an empty text as default:"".');
    super({ code: 'default', implicit: true });
    this.#values = [value, ...moreItems];
  }

  prepare(value: unknown, context: FieldContext): unknown {
    if (value !== undefined) return value;
    const [first] = this.#values;
    if (typeof first !== 'function') return readDefault(this.#values, context.traits);
    // Once for each field of a run, so that the rules of other fields see what the output holds.
    const made = context.remember(this, () => new Map<string, unknown>());
    const filled = getOrCreate(made, JSON.stringify(context.path.map(String)), () =>
      (first as (context: RuleContext) => unknown)(context),
    );
    if (!isThenable(filled)) return filled;
    ignoreRejection(filled);
    throw new TypeError('The function of a Default cannot be async. Fill the field in an async transform().');
  }

  override declaredCheck(traits: FieldTraits): DeclaredCheck {
    if (typeof this.#values[0] === 'function') return { prepares: 'other' };
    return { prepares: 'other', default: readDefault(this.#values, traits), contextFree: true };
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    // A default that is computed has no value to show, but its key is there all the same.
    return { default: typeof this.#values[0] === 'function' ? undefined : readDefault(this.#values, traits) };
  }
}
