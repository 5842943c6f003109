import { MOST_GUESTS, TOPICS } from './schema.mjs';

class Markup extends String {}

const escape = (value) =>
  value instanceof Markup ? value : String(value ?? '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Escapes everything that is put into a template, except other templates. */
const html = (texts, ...values) =>
  new Markup(String.raw({ raw: texts }, ...values.map((value) => [value].flat().map(escape).join(''))));

const when = (condition, text) => (condition ? new Markup(text) : '');

/** The attributes and the message that tie a control to its errors; its id is its path. */
function describe(path, errors) {
  const messages = errors.get(path);
  return {
    attributes: html`id="${path}" aria-describedby="${path}-error" aria-invalid="${messages.length > 0}"`,
    message: html`<p class="error" id="${path}-error">${messages.join('. ')}</p>`,
  };
}

function input(label, path, { posted, errors }, type = 'text') {
  const name = path.replace(/\.(\w+)/g, '[$1]');
  const { attributes, message } = describe(path, errors);
  const value = type === 'file' ? '' : html`value="${posted.get(name)}"`;
  return html`<div>
    <label for="${path}">${label}</label><input type="${type}" name="${name}" ${value} ${attributes} />${message}
  </div>`;
}

export function guestRow(index, state) {
  return html`<div class="row">
    ${input(`Name of guest ${index + 1}`, `guests.${index}.name`, state)}
    ${input(`Age of guest ${index + 1}`, `guests.${index}.age`, state)}
  </div>`;
}

export function summary(errors) {
  const links = [...errors].map(([path, [first]]) => html`<li><a href="#${path}">${first}</a></li>`);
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
export function formPage(state) {
  const { posted, errors } = state;
  const rows = [...Array(MOST_GUESTS).keys()].filter((index) => index === 0 || posted.has(`guests[${index}][name]`));
  const [topics, terms] = [describe('topics', errors), describe('terms', errors)];
  const options = Object.entries(TOPICS).map(
    ([value, label]) =>
      html`<option value="${value}" ${when(posted.getAll('topics[]').includes(value), 'selected')}>${label}</option>`,
  );
  return layout(
    errors.isEmpty() ? 'Sign up' : 'Error: Sign up',
    html`<h1>Sign up</h1>
      <div id="summary" role="alert" tabindex="-1" ${when(errors.isNotEmpty(), 'autofocus')}>${summary(errors)}</div>
      <form method="post" enctype="multipart/form-data" novalidate>
        ${input('Name', 'name', state)} ${input('Email', 'email', state, 'email')}
        <div>
          <label for="topics">Topics</label>
          <select name="topics[]" multiple size="3" ${topics.attributes}>
            ${options}
          </select>
          ${topics.message}
        </div>
        <fieldset id="guests">
          <legend>Guests</legend>
          ${rows.map((index) => guestRow(index, state))}
          <button type="button" id="add-guest" hidden>Add a guest</button>
        </fieldset>
        ${input('Picture (optional)', 'picture', state, 'file')}
        <div>
          <label
            ><input type="checkbox" name="terms" ${when(posted.has('terms'), 'checked')} ${terms.attributes} /> I accept
            the terms</label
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
