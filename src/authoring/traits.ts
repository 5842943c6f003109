/** The kinds of value that a rule can demand. */
export type ValueType = 'string' | 'number' | 'boolean' | 'null' | 'date' | 'file' | 'list' | 'object' | 'container';

/** What a rule says about its field, as plain data; the engine reads these, never rule names. */
export interface RuleTraits {
  /** The kind of value that it demands; `array` is a list, or also an object where rules name the keys. */
  readonly type?: ValueType | 'array';
  /** `null` and blank text pass every rule but the implicit ones. */
  readonly nullable?: boolean;
  /** An absent field skips even the implicit rules. */
  readonly sometimes?: boolean;
  /** The first failure ends the field. */
  readonly bail?: boolean;
  /** Posted text keeps its outer spaces. */
  readonly untrimmed?: boolean;
  /** An absent field always fails. */
  readonly demandsKey?: boolean;
  /** Other rules read text as the number that it spells. */
  readonly numeric?: boolean;
  /** What the rule reads text as, so that `localized` can rewrite it; `numeric` and the type `date` imply it. */
  readonly readsTextAs?: 'integer' | 'number' | 'date' | undefined;
  /** Text is read as people write it: in this language tag, or with `true` in that of the option `inputLocale`. */
  readonly localized?: string | true | undefined;
  /** It demands several digits, as a code does, in which leading zeros count. */
  readonly countsDigits?: boolean;
  /** Other rules read text as the boolean that it spells. */
  readonly boolean?: boolean;
  /** The field's keys have names, so it is an object rather than a list. */
  readonly namesKeys?: boolean;
  /** Keys of the field that its output keeps, though they have no rules of their own. */
  readonly demandedKeys?: readonly string[];
  /** Numbered keys that were posted stay keys, rather than become a list. */
  readonly keepsKeys?: boolean;
  /** Text is parsed into the value that the other rules describe. */
  readonly parsesText?: boolean;
  /** The formats, in PHP's tokens, in which other rules read a date. */
  readonly dateFormats?: readonly string[];
  /** A companion field, such as a confirmation, that belongs to this one though it has no rules: its path, or an ending for this field's own name. */
  readonly twin?: { readonly path: string } | { readonly suffix: string };
  /** The rule gives a promise for some values, so its field takes a turn under `limits.concurrency`. */
  readonly mayWait?: boolean;
}

/** What the rules of one field add up to. */
export interface FieldTraits extends Omit<RuleTraits, 'type' | 'twin' | 'mayWait' | 'demandedKeys'> {
  /** Every kind of value that a rule demands. */
  readonly types: Readonly<Partial<Record<ValueType, boolean>>>;
  /** Whether those let the field be a list. */
  readonly admitsList: boolean;
  /** Whether those let the field be an object. */
  readonly admitsObject: boolean;
  /** There are rules below the field. */
  readonly hasChildren: boolean;
  /** A `TypeRule` turns the value into one of its own kind, which the size rules measure. */
  readonly isCast: boolean;
}

/** Adds up the traits of a field's rules. */
export function mergeTraits(
  declared: readonly (RuleTraits | undefined)[],
  hasChildren = false,
  namesKeys = false,
  isCast = false,
): FieldTraits {
  const has = (name: keyof RuleTraits) => declared.some((traits) => traits?.[name]);
  const demanded = declared.flatMap((traits) => traits?.type ?? []);
  namesKeys ||= has('namesKeys');
  const types = demanded.map((type) => (type !== 'array' ? type : namesKeys ? 'container' : 'list'));
  const admits = (wanted: ValueType) => types.every((type) => type === wanted || type === 'container');
  const readings = declared.flatMap((traits) => traits?.readsTextAs ?? []);
  const tags = declared.flatMap((traits) => traits?.localized ?? []);
  const demands = (type: ValueType) => types.includes(type);
  // Written out, so that all traits share one shape.
  return {
    types: {
      string: demands('string'),
      number: demands('number'),
      boolean: demands('boolean'),
      null: demands('null'),
      date: demands('date'),
      file: demands('file'),
      list: demands('list'),
      object: demands('object'),
      container: demands('container'),
    },
    admitsList: admits('list'),
    admitsObject: admits('object'),
    nullable: has('nullable'),
    sometimes: has('sometimes'),
    bail: has('bail'),
    untrimmed: has('untrimmed'),
    demandsKey: has('demandsKey'),
    numeric: has('numeric'),
    readsTextAs: readings.includes('integer') ? 'integer' : readings[0],
    localized: tags.findLast((tag) => tag !== true) ?? tags[0],
    countsDigits: has('countsDigits'),
    boolean: has('boolean'),
    keepsKeys: has('keepsKeys'),
    parsesText: has('parsesText'),
    dateFormats: declared.findLast((traits) => traits?.dateFormats)?.dateFormats as readonly string[],
    namesKeys,
    hasChildren,
    isCast,
  };
}
