import { html } from 'hono/html';
import { formView } from 'rulebag/html';
import { checkbox, choices, errorOf, hintOf, input, labelOf } from './controls.mjs';
import { LANGUAGES } from './languages.mjs';
import { MOST_GUESTS, signup } from './schema.mjs';

const languageLink = ({ tag, name }, current) =>
  html`<a href="/${tag}" lang="${tag}" aria-current="${tag === current ? 'page' : 'false'}">${name}</a>`;

const layout = ({ tag, text }, title, content) =>
  html`<!doctype html>
    <html lang="${tag}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} – Harbour Days</title>
        <link rel="stylesheet" href="/style.css" />
        <script type="module" src="/browser.js"></script>
      </head>
      <body>
        <header>
          <strong>Harbour Days</strong>
          <nav aria-label="${text.language}">${Object.values(LANGUAGES).map((one) => languageLink(one, tag))}</nav>
        </header>
        <main>${content}</main>
      </body>
    </html>`;

const summary = (problems, text) =>
  html`<div class="summary" role="alert" tabindex="-1" autofocus>
    <h2>${text.problems}</h2>
    <ul>
      ${problems.map(({ id, message }) => html`<li>${id ? html`<a href="#${id}">${message}</a>` : message}</li>`)}
    </ul>
  </div>`;

/** The buttons post the form to a route that draws it again, so rows can be added and removed without script. */
function guests(form, { tag, text, hints }) {
  const [field, rows] = [form.field('guests'), form.rows('guests')];
  const action = `/${tag}/guests#${field.id}`;
  const guest = (row, at) =>
    html`<div class="guest">
      ${input(form.field(`${row}[name]`))} ${input(form.field(`${row}[age]`))}
      <button formaction="${action}" name="remove" value="${row}" aria-label="${text.remove}: ${text.guest} ${at + 1}">
        ${text.remove}
      </button>
    </div>`;
  return html`<fieldset class="guests" id="${field.id}" tabindex="-1">
    <legend>${labelOf(field, text.optional)}</legend>
    ${hintOf(field, hints.guests)} ${rows.map(guest)}
    ${rows.length < MOST_GUESTS && html`<button formaction="${action}" name="add">${text.addGuest}</button>`}
    ${errorOf(field)}
  </fieldset>`;
}

/** The form, with what was posted and what is wrong with it. */
export function formPage(language, { posted, errors } = {}) {
  const { tag, text, hints, options } = language;
  const form = formView(signup, { ...options, posted, errors });
  const [{ field }, problems, note] = [form, form.summary(), text.optional];
  return layout(
    language,
    problems.length > 0 ? `${text.error}: ${text.title}` : text.title,
    html`<h1>${text.title}</h1>
      <p class="lead">${text.lead}</p>
      ${problems.length > 0 && summary(problems, text)}
      <!-- With novalidate, every message comes from the server, in the language of the page. -->
      <form method="post" action="/${tag}" enctype="multipart/form-data" novalidate>
        <!-- Enter presses the first button, which must not be one that removes a guest. -->
        <button class="default" tabindex="-1" aria-hidden="true"></button>
        <h2>${text.aboutYou}</h2>
        ${input(field('name'), { autocomplete: 'name' })}
        ${input(field('email'), { hint: hints.email, autocomplete: 'email' })}
        <div class="pair">
          ${input(field('phone'), { hint: hints.phone, autocomplete: 'tel' })}
          ${input(field('birthday'), { hint: hints.birthday, autocomplete: 'bday' })}
        </div>
        <h2>${text.yourVisit}</h2>
        ${choices(field('ticket'))} ${choices(field('workshops'), { note })} ${guests(form, language)}
        <div class="pair">
          ${input(field('donation'), { hint: hints.donation, note })}
          ${input(field('picture'), { hint: hints.picture, note })}
        </div>
        ${checkbox(field('terms'))}
        <button class="primary">${text.title}</button>
      </form>`,
  );
}

export function thanksPage(language, { picture, ...details }) {
  const { thanks, received } = language.text;
  return layout(
    language,
    thanks,
    html`<h1>${thanks}</h1>
      <p class="lead">${received}</p>
      <pre>${JSON.stringify({ ...details, picture: picture?.name }, null, 2)}</pre>`,
  );
}
