export type { Attributes, InputType, Props } from './attributes';
export type { Choice, ChoiceInput, FormField } from './FormField';
export { formView, type FormViewOptions } from './formView';
export { renderAttributes } from './renderAttributes';
export type { FormView, SummaryItem } from './View';
