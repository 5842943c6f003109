// The markup of each kind of control. `html` escapes all that is put into it, except other templates and `raw` text.
import { html, raw } from 'hono/html';
import { renderAttributes } from 'rulebag/html';

const hintIdOf = (field) => `${field.id}--hint`;

/** Both ids are always there, so that a message that the script adds later is read out too. */
const describedBy = (field, hint) => ({
  'aria-describedby': hint ? `${hintIdOf(field)} ${field.errorId}` : field.errorId,
});

export const hintOf = (field, hint) => hint && html`<p class="hint" id="${hintIdOf(field)}">${hint}</p>`;

export const errorOf = (field) =>
  html`<p class="error" id="${field.errorId}" data-error-of="${field.name}" aria-live="polite">${field.errors[0]}</p>`;

export const labelOf = (field, note) => html`${field.label}${note && html` <span class="note">(${note})</span>`}`;

/** A labelled input. Options other than `hint` and `note` are further attributes. */
export const input = (field, { hint, note, ...attributes } = {}) =>
  html`<div class="field">
    <label for="${field.id}">${labelOf(field, note)}</label>
    ${hintOf(field, hint)}
    <input ${raw(renderAttributes(field.attributes, describedBy(field, hint), attributes))} />
    ${errorOf(field)}
  </div>`;

const box = (field, { attributes, label }) =>
  html`<label><input ${raw(renderAttributes(attributes, describedBy(field)))} /> ${label}</label>`;

/** Radio buttons, or checkboxes for a list. */
export const choices = (field, { note } = {}) =>
  html`<fieldset>
    <legend>${labelOf(field, note)}</legend>
    <div class="choices">${field.choiceInputs.map((choice) => box(field, choice))}</div>
    ${errorOf(field)}
  </fieldset>`;

export const checkbox = (field) => html`<div class="checkbox">${box(field, field)} ${errorOf(field)}</div>`;
