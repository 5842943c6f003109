import { TypeRule, type DeclaredCheck, type English, type Failure, type JsonSchema } from '../../authoring';
import { toBoolean } from '../../support/scalars';
import { isList } from '../../support/values';
import { hasOption, type Strict } from '../arguments';
import { notOneValue } from '../hints';

/** A hidden "0" beside a checkbox makes an unticked box arrive; a ticked one then sends both. */
export function readCheckboxPair(value: unknown): unknown {
  const isPair = isList(value) && value.length === 2 && Number(toBoolean(value[0])) + Number(toBoolean(value[1])) === 1;
  return isPair || value;
}

/** A boolean, 1, 0 or a text such as `on`; `strict` takes booleans only. The output is a boolean. */
export class BooleanRule<Option extends Strict | undefined = Strict | undefined> extends TypeRule<boolean, 'boolean'> {
  /** Exists only in types. */
  declare readonly '~argument'?: { readonly is: Option };
  static override readonly english: English = { boolean: ':attribute must be true or false' };
  readonly #isStrict: boolean;

  constructor(option: Option);
  constructor(option?: Strict);
  constructor(option?: unknown) {
    super({ code: 'boolean', traits: { type: 'boolean', boolean: true } });
    this.#isStrict = hasOption(option, 'strict');
  }

  override prepareForm(value: unknown): unknown {
    return readCheckboxPair(value);
  }

  override accepts(value: unknown): boolean {
    return typeof value === 'boolean' || (!this.#isStrict && toBoolean(value) !== undefined);
  }

  override cast(value: unknown): boolean {
    return toBoolean(value) ?? (value as boolean);
  }

  override explain(value: unknown): Failure {
    return notOneValue(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'boolean', prepares: 'other', contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'boolean' };
  }
}
