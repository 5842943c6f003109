import { toNumber } from '../support/scalars';

/** The kinds of value that a type rule can demand. */
export type ValueType = 'string' | 'number' | 'boolean' | 'null' | 'date' | 'file' | 'list' | 'object' | 'container';

/** Rewrites a value before any rule sees it. */
export type Preparer = (value: unknown, traits: FieldTraits) => unknown;

/** Reads text in one date format as an instant, or gives `NaN`. */
export type DateReader = (text: string, timeZone: string) => number;

/** What the rules of a field have declared about it; the engine reads these, never rule names. */
export interface FieldTraits {
  /** `null` and blank text pass every rule but the implicit ones. */
  nullable: boolean;
  /** An absent field skips even the implicit rules. */
  sometimes: boolean;
  /** The first failure ends the field. */
  bail: boolean;
  /** Every type that a rule demands. */
  readonly types: Record<ValueType, boolean>;
  /** Whether those types let the field be a list, or an object. */
  admitsList: boolean;
  admitsObject: boolean;
  /** Text is measured, and output, as the number that it spells. */
  numeric: boolean;
  /** Rules below the field, or on it, name its keys, so it is an object rather than a list. */
  namesKeys: boolean;
  hasChildren: boolean;
  dateReader: DateReader | undefined;
  /** Turns a valid value into its output. */
  cast: ((value: unknown) => unknown) | undefined;
  readonly preparers: Preparer[];
  /** Preparers that only posted forms need. */
  readonly formPreparers: Preparer[];
}

/** The part of a rule that shapes the traits of its field. */
export interface Declaration {
  /** The type that the rule demands; a failure ends the field. */
  readonly type?: ValueType | ((traits: FieldTraits) => ValueType) | undefined;
  readonly declare?: ((traits: FieldTraits) => void) | undefined;
}

/** The traits that a field's rules add up to. */
export function declareTraits(rules: readonly Declaration[], hasChildren: boolean, namesKeys: boolean): FieldTraits {
  const traits: FieldTraits = {
    nullable: false,
    sometimes: false,
    bail: false,
    types: {
      string: false,
      number: false,
      boolean: false,
      null: false,
      date: false,
      file: false,
      list: false,
      object: false,
      container: false,
    },
    admitsList: true,
    admitsObject: true,
    numeric: false,
    namesKeys,
    hasChildren,
    dateReader: undefined,
    cast: undefined,
    preparers: [],
    formPreparers: [],
  };
  for (const { declare } of rules) declare?.(traits);
  for (const { type } of rules) if (type) traits.types[typeof type === 'function' ? type(traits) : type] = true;
  const demanded = Object.keys(traits.types).filter((type) => type !== 'container' && traits.types[type as ValueType]);
  traits.admitsList = demanded.every((type) => type === 'list');
  traits.admitsObject = demanded.every((type) => type === 'object');
  if (traits.numeric && !traits.types.string) traits.cast ??= toNumber;
  return traits;
}

/** The value as the rules of a field see it. */
export function prepareValue(value: unknown, traits: FieldTraits, isForm: boolean): unknown {
  if (isForm) for (const prepare of traits.formPreparers) value = prepare(value, traits);
  for (const prepare of traits.preparers) value = prepare(value, traits);
  return value;
}
