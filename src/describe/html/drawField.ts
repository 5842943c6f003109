import { toBoolean } from '../../support/scalars';
import { isContainer, keysOf, readKey } from '../../support/values';
import { compact, toProps, type Attributes, type SomeAttributes } from './attributes';
import type { Case } from './cases';
import { constraintsOf, isMultiple } from './constraints';
import type { Control } from './controls';
import type { FormField } from './FormField';
import { acceptOf, inputModeOf } from './hints';
import { choiceIdOf, errorIdOf } from './names';
import { plainText, storedText } from './storedText';

/** What is known of a field before it is drawn. */
export interface FieldState extends Pick<FormField, 'name' | 'id' | 'label' | 'errors'> {
  readonly cases: readonly Case[];
  readonly control: Control;
  /** What was posted or stored. */
  readonly shown: unknown;
  readonly isPosted: boolean;
}

type Drawn = Pick<FormField, 'attributes'> & Partial<FormField>;

const itemsOf = (value: unknown) => (isContainer(value) ? keysOf(value).map((key) => readKey(value, key)) : [value]);

/** Posted text stays as it was typed. Of a name that was posted twice, a single control can show only one. */
function textOf({ cases, control, isPosted }: FieldState, value: unknown): string | undefined {
  if (isPosted) return plainText(Array.isArray(value) ? value.at(-1) : value);
  return storedText(value, control.items?.[0] ?? cases[0]!, control.type);
}

function drawChoices(state: FieldState, common: Attributes): Drawn {
  const { cases, control, shown, id } = state;
  const isList = control.isMultiple === true;
  const chosen = new Set((isList ? itemsOf(shown) : [shown]).map((value) => textOf(state, value)));
  const labelOf = (value: string) =>
    [...cases, ...(control.items ?? [])]
      .map(({ field }) => field.labelOfValue(undefined, value))
      .find((label) => label !== value) ?? value;
  const choices = control.choices!.map((choice) => {
    const value = textOf({ ...state, isPosted: false }, choice)!;
    return { value, label: labelOf(choice), selected: chosen.has(value) };
  });

  // On a checkbox, `required` would demand that very box, and not just one of them.
  const eachInput = isList
    ? ({ type: 'checkbox' } as const)
    : ({ type: 'radio', ...constraintsOf(cases, 'radio') } as const);
  const choiceInputs = choices.map(({ value, label, selected }, at) => {
    const attributes = compact({
      ...common,
      ...eachInput,
      id: at === 0 ? id : choiceIdOf(id, value),
      value,
      checked: selected,
    });
    return { label, attributes, props: toProps(attributes) };
  });

  const attributes = compact({ ...common, ...constraintsOf(cases, isList ? 'multiple' : 'select'), multiple: isList });
  const values = choices.filter(({ selected }) => selected).map(({ value }) => value);
  const value = isList ? '' : (values[0] ?? '');
  return {
    attributes,
    props: { ...toProps(attributes), defaultValue: isList ? values : value },
    value,
    choices,
    choiceInputs,
  };
}

/** Without a `min`, a browser counts steps from the first value, so after a refused 1.5 it would refuse 2. */
function stepFrom({ min, step }: SomeAttributes, value: string | undefined): SomeAttributes['step'] {
  const isOffStep = typeof step === 'number' && Number.isFinite(Number(value)) && !isMultiple(Number(value), step);
  return isOffStep && min === undefined ? 'any' : step;
}

function inputAttributes(state: FieldState, type: Exclude<Control['type'], 'select' | 'group'>): SomeAttributes {
  const { cases, control, shown } = state;
  const constraints = constraintsOf(cases, type);
  if (type === 'checkbox') {
    return { type, value: '1', checked: itemsOf(shown).some((value) => toBoolean(value)), ...constraints };
  }
  if (type === 'file') {
    return {
      type,
      ...constraints,
      multiple: control.isMultiple,
      accept: acceptOf(control.isMultiple ? control.items! : cases),
    };
  }
  const value = type === 'password' ? undefined : textOf(state, shown);
  const inputmode = type === 'text' || type === 'password' ? inputModeOf(cases) : undefined;
  return { type, value, ...constraints, step: stepFrom(constraints, value), inputmode };
}

function drawControl(state: FieldState, common: Attributes): Drawn {
  const { type } = state.control;
  if (type === 'select') return drawChoices(state, common);
  if (type === 'group') return { attributes: common };
  const attributes = compact({ ...common, ...inputAttributes(state, type) });
  return { attributes, value: type === 'checkbox' ? '' : (attributes.value ?? '') };
}

/** Turns what is known of a field into what a template reads. */
export function drawField(state: FieldState): FormField {
  const { name, id, label, errors } = state;
  const errorId = errorIdOf(id);
  const common = { name, id, ...(errors.length > 0 && { 'aria-invalid': true, 'aria-describedby': errorId }) };
  const { attributes, props = toProps(attributes), value = '', choices, choiceInputs } = drawControl(state, common);
  return { name, id, label, value, attributes, props, errors, errorId, choices, choiceInputs };
}
