import type { InputHTMLAttributes, SelectHTMLAttributes, TextareaHTMLAttributes } from 'react';
import { Schema, Validator } from '../../src';
import * as core from '../../src/core';
import { formView, renderAttributes, type FormView } from '../../src/describe/html';

const order = new Schema({ name: 'required|string', 'rows.*.qty': 'integer' });
const form = formView(order, { posted: new FormData(), errors: order.check({}), idPrefix: 'order' });

// The name of a row is known only at run time.
for (const row of form.rows('rows')) renderAttributes(form.field(`${row}[qty]`).attributes, { class: 'wide' });

export const input: InputHTMLAttributes<unknown> = form.field('name').props;
export const select: SelectHTMLAttributes<unknown> = form.field('name').props;
export const textarea: TextareaHTMLAttributes<unknown> = form.field('name').props;

export const views: FormView[] = [
  form,
  formView(order.pick('name')),
  formView(order as Schema),
  formView(new core.Schema({ name: [new core.Required()] })),
  formView(new Validator({}).setRules({ name: 'required' })),
  formView(new core.Validator({}).setRules({ name: [new core.Required()] })),
];

// @ts-expect-error Bare rules are no schema.
formView({ name: 'required' });
// @ts-expect-error The option is called `posted`.
formView(order, { old: {} });
// @ts-expect-error A name is text.
form.field(0);
