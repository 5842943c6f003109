import type { Attributes, Props } from './attributes';

/** One option of a `select`, or one of several radio buttons or checkboxes. */
export interface Choice {
  /** What it posts. */
  readonly value: string;
  /** The locale's name for the value, else the value. */
  readonly label: string;
  /** Whether it was posted, or is stored. */
  readonly selected: boolean;
}

/** A choice, drawn as a radio button or a checkbox. */
export interface ChoiceInput {
  /** The locale's name for the value, else the value. */
  readonly label: string;
  /** The attributes of its input. The first choice has the id of the field, so that the summary links to it. */
  readonly attributes: Attributes;
  /** The same under React's names. */
  readonly props: Props;
}

/** All that a template needs to draw one field. No text in it is escaped. */
export interface FormField {
  /** The name of its input, such as `rows[7][qty]`. */
  readonly name: string;
  /** The id of its control, for the `for` of a label. */
  readonly id: string;
  /** What the messages call it: its alias, else its path. */
  readonly label: string;
  /** Its text, for a `textarea`. It is empty for a password, a file, a checkbox and a list. */
  readonly value: string;
  /** The attributes of its input or, where it has `choices`, of its `select`. */
  readonly attributes: Attributes;
  /** The same under React's names, such as `defaultValue` and `maxLength`. */
  readonly props: Props;
  /** Its error messages. */
  readonly errors: readonly string[];
  /** The id to give the element that shows its errors; `aria-describedby` points to it. */
  readonly errorId: string;
  /** The values that `in` or `Enum` allows, if the field has such a rule. */
  readonly choices: readonly Choice[] | undefined;
  /** The choices as radio buttons or, for a list, as checkboxes. */
  readonly choiceInputs: readonly ChoiceInput[] | undefined;
}
