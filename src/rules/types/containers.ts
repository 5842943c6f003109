import {
  TypeRule,
  type DeclaredCheck,
  type English,
  type Failure,
  type FieldContext,
  type FieldTraits,
  type JsonSchema,
  type KeywordWriter,
} from '../../authoring';
import { toPostedList, wrapLoneValue } from '../../support/postedLists';
import { isContainer, isList, isPlain } from '../../support/values';
import { listArguments, type ListArguments } from '../arguments';
import { hasOnlyKeys } from '../lists/keys';

/** An untouched input keeps its place only for the rules of the items, which report by position. */
function withoutHoles(value: unknown, { hasChildren }: FieldTraits): unknown {
  return !hasChildren && isList(value) && value.includes(undefined)
    ? value.filter((item) => item !== undefined)
    : value;
}

/** Makes a posted lone value, or numbered keys, a list, unless the field's rules name keys. */
export function readPostedList(value: unknown, { traits }: FieldContext): unknown {
  return traits.namesKeys || traits.keepsKeys ? value : withoutHoles(toPostedList(value), traits);
}

/** A list; also an object when it lists the allowed keys, or when the rules name keys below it. */
export class ArrayRule<const Keys extends ListArguments = readonly []> extends TypeRule<
  unknown,
  Keys extends readonly [] ? 'array' : 'array_keys'
> {
  static override readonly english: English = {
    array: ':attribute must be a list',
    'hint.keyed': ':attribute must be an object',
    'hint.extra_keys': ':attribute must only contain the keys :values',
  };
  readonly #keys: string[] | undefined;

  constructor(...keys: Keys) {
    const values = keys.length > 0 ? listArguments(keys) : undefined;
    super({ code: 'array', params: values && { values }, traits: { type: 'array', namesKeys: values !== undefined } });
    this.#keys = values;
  }

  override prepareForm(value: unknown, context: FieldContext): unknown {
    return readPostedList(value, context);
  }

  override accepts(value: unknown, { traits }: FieldContext): boolean {
    if (this.#keys) return hasOnlyKeys(value, this.#keys);
    return traits.namesKeys ? isContainer(value) : isList(value);
  }

  override explain(value: unknown, { traits }: FieldContext): Failure {
    return { hint: isContainer(value) && this.#keys ? 'extra_keys' : traits.namesKeys ? 'keyed' : undefined };
  }

  override declaredCheck({ namesKeys }: FieldTraits): DeclaredCheck {
    return { type: namesKeys ? 'container' : 'list', prepares: 'list', complete: !this.#keys, contextFree: true };
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return { type: traits.namesKeys ? 'object' : 'array', ...(this.#keys && { propertyNames: { enum: this.#keys } }) };
  }
}

/** A JavaScript array. */
export class List extends TypeRule<unknown[], 'list'> {
  static override readonly english: English = { list: ':attribute must be a list' };

  constructor() {
    super({ code: 'list', traits: { type: 'list' } });
  }

  override prepareForm(value: unknown, { traits }: FieldContext): unknown {
    return withoutHoles(toPostedList(value), traits);
  }

  override accepts(value: unknown): boolean {
    return isList(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'list', prepares: 'list', complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'array' };
  }
}

/** A list or an object, whose keys are kept in forms too. */
export class Collection extends TypeRule<unknown, 'collection'> {
  constructor() {
    super({ code: 'collection', traits: { type: 'container', keepsKeys: true } });
  }

  override prepareForm(value: unknown, { traits }: FieldContext): unknown {
    return traits.namesKeys ? value : wrapLoneValue(value);
  }

  override accepts(value: unknown): boolean {
    return isContainer(value);
  }

  override explain(): Failure {
    return { key: 'container' };
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'container', prepares: 'list', complete: true, contextFree: true };
  }

  override keywords({ traits }: KeywordWriter): JsonSchema {
    return { type: traits.namesKeys ? 'object' : ['array', 'object'] };
  }
}

/** A plain object. */
export class ObjectRule extends TypeRule<Record<string, unknown>, 'object'> {
  static override readonly english: English = { object: ':attribute must be an object' };

  constructor() {
    super({ code: 'object', traits: { type: 'object' } });
  }

  /** A form reads keys that count up from 0 as a list, which this undoes. */
  override prepareForm(value: unknown): unknown {
    return isList(value) ? { ...value } : value;
  }

  override accepts(value: unknown): boolean {
    return isPlain(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'object', prepares: 'other', complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: 'object' };
  }
}
