import { ErrorBag } from 'rulebag';
import { MOST_GUESTS, TOPICS } from './schema.mjs';

class Markup extends String {}

const escape = (value) =>
  value instanceof Markup ? value : String(value ?? '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Escapes everything that is put into a template, except other templates. */
const html = (texts, ...values) =>
  new Markup(String.raw({ raw: texts }, ...values.map((value) => [value].flat().map(escape).join(''))));

const when = (condition, text) => (condition ? new Markup(text) : '');

const BLANK = { old: {}, errors: new ErrorBag() };

/** What is wrong with the input of this name. */
export function messageFor(name, errors) {
  const own = errors.violations().filter((violation) => violation.name === name);
  return own.map(({ message }) => message).join('. ');
}

/** The attributes and the message that tie a control to its errors; its id is its name. */
function describe(name, errors) {
  const message = messageFor(name, errors);
  return {
    attributes: html`name="${name}" id="${name}" aria-describedby="${name}-error" aria-invalid="${message !== ''}"`,
    message: html`<p class="error" id="${name}-error" aria-live="polite">${message}</p>`,
  };
}

function input(label, name, { old, errors }, type = 'text') {
  const { attributes, message } = describe(name, errors);
  const value = type === 'file' ? '' : html`value="${old[name]}"`;
  return html`<div>
    <label for="${name}">${label}</label><input type="${type}" ${value} ${attributes} />${message}
  </div>`;
}

/** A row is posted under its `key`, which stays when rows before it are removed; `index` is where it stands now. */
export function guestRow(key, index, state = BLANK) {
  const label = (what) => html`${what} of guest <span class="position">${index + 1}</span>`;
  return html`<div class="row" data-key="${key}">
    ${input(label('Name'), `guests[${key}][name]`, state)} ${input(label('Age'), `guests[${key}][age]`, state)}
    <button type="button" hidden>Remove</button>
  </div>`;
}

export function summary(errors) {
  const links = errors.violations().map(({ name, message }) => html`<li><a href="#${name}">${message}</a></li>`);
  return errors.isEmpty()
    ? ''
    : html`<h2>Please correct these</h2>
        <ul>
          ${links}
        </ul>`;
}

const layout = (title, content) =>
  String(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          <link rel="stylesheet" href="/style.css" />
          <script type="module" src="/browser.js"></script>
        </head>
        <body>
          <main>${content}</main>
        </body>
      </html>`,
  );

/** The form, with what was posted and what is wrong with it. */
export function formPage(state = BLANK) {
  const { old, errors } = state;
  const posted = Object.keys(old).flatMap((name) => /^guests\[(\d+)\]\[name\]$/.exec(name)?.[1] ?? []);
  const keys = posted.length > 0 ? posted.slice(0, MOST_GUESTS) : [0];
  const [topics, terms] = [describe('topics', errors), describe('terms', errors)];
  const options = Object.entries(TOPICS).map(
    ([value, label]) =>
      html`<option value="${value}" ${when([old.topics].flat().includes(value), 'selected')}>${label}</option>`,
  );
  return layout(
    errors.isEmpty() ? 'Sign up' : 'Error: Sign up',
    html`<h1>Sign up</h1>
      <div id="summary" role="alert" tabindex="-1" ${when(errors.isNotEmpty(), 'autofocus')}>${summary(errors)}</div>
      <form method="post" enctype="multipart/form-data" novalidate>
        ${input('Name', 'name', state)} ${input('Email', 'email', state, 'email')}
        <div>
          <label for="topics">Topics</label>
          <select multiple size="3" ${topics.attributes}>
            ${options}
          </select>
          ${topics.message}
        </div>
        <fieldset id="guests">
          <legend>Guests</legend>
          ${keys.map((key, index) => guestRow(key, index, state))}
          <button type="button" id="add-guest" hidden>Add a guest</button>
        </fieldset>
        ${input('Picture (optional)', 'picture', state, 'file')}
        <div>
          <label
            ><input type="checkbox" ${when('terms' in old, 'checked')} ${terms.attributes} /> I accept the terms</label
          >
          ${terms.message}
        </div>
        <button>Sign up</button>
      </form>`,
  );
}

export function thanksPage({ picture, ...details }) {
  const shown = JSON.stringify({ ...details, picture: picture?.name }, null, 2);
  return layout(
    'Thank you',
    html`<h1>Thank you</h1>
      <pre>${shown}</pre>`,
  );
}
