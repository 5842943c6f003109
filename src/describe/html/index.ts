export type { Attributes, InputType, Props } from './attributes';
export type { Choice, ChoiceInput, FormField } from './FormField';
export { formView, type FormView, type FormViewOptions, type SummaryItem } from './formView';
export { renderAttributes } from './renderAttributes';
