/** The attributes of an input, a `select` or a `textarea`, named as in HTML. Those that do not apply are left out. */
export interface Attributes {
  /** The name that the control posts its value under. */
  readonly name: string;
  /** What its label and the error summary point to. */
  readonly id: string;
  /** The kind of input. A `select` and a group of fields have none. */
  readonly type?: InputType;
  /** The text that was posted or stored. A password and a file have none. */
  readonly value?: string;
  /** The checkbox or radio button is ticked. */
  readonly checked?: boolean;
  /** The control may not be left empty. */
  readonly required?: boolean;
  /** Several files or options may be chosen. */
  readonly multiple?: boolean;
  /** The lowest number, or the first day. */
  readonly min?: number | string;
  /** The highest number, or the last day. */
  readonly max?: number | string;
  /** What a number must be a multiple of. */
  readonly step?: number | 'any';
  /** The fewest characters. */
  readonly minlength?: number;
  /** The most characters. */
  readonly maxlength?: number;
  /** What the whole text must match. */
  readonly pattern?: string;
  /** The kinds of file that the browser offers. */
  readonly accept?: string;
  /** The keyboard that a phone shows. */
  readonly inputmode?: 'text' | 'numeric' | 'decimal' | 'email' | 'url';
  /** The field has errors. */
  readonly 'aria-invalid'?: boolean;
  /** The id of the element that shows those errors. */
  readonly 'aria-describedby'?: string;
}

/** The values of the attribute `type` that rules lead to. */
export type InputType =
  | 'text'
  | 'email'
  | 'url'
  | 'tel'
  | 'password'
  | 'number'
  | 'date'
  | 'datetime-local'
  | 'month'
  | 'time'
  | 'checkbox'
  | 'radio'
  | 'file';

/** The same attributes under React's names, for an uncontrolled input. */
export interface Props extends Omit<Attributes, keyof typeof PROP_NAMES> {
  /** The text, or the chosen options of a `select`. */
  readonly defaultValue?: string | readonly string[];
  /** The checkbox or radio button is ticked. */
  readonly defaultChecked?: boolean;
  /** The fewest characters. */
  readonly minLength?: number;
  /** The most characters. */
  readonly maxLength?: number;
  /** The keyboard that a phone shows. */
  readonly inputMode?: NonNullable<Attributes['inputmode']>;
}

/** Some attributes, any of which may be `undefined`. */
export type SomeAttributes = { readonly [Name in keyof Attributes]?: Attributes[Name] | undefined };

const PROP_NAMES = {
  value: 'defaultValue',
  checked: 'defaultChecked',
  minlength: 'minLength',
  maxlength: 'maxLength',
  inputmode: 'inputMode',
};

/** Leaves out what is `undefined` or `false`. */
export function compact(attributes: SomeAttributes): Attributes {
  const entries = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(entries) as unknown as Attributes;
}

/** Renames attributes for React. */
export function toProps(attributes: Attributes): Props {
  const renamed = Object.entries(attributes).map(([name, value]: [string, unknown]) => [
    PROP_NAMES[name as keyof typeof PROP_NAMES] ?? name,
    value,
  ]);
  return Object.fromEntries(renamed) as Props;
}
