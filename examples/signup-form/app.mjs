import { readFileSync } from 'node:fs';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { ValidationException } from 'rulebag';
import { formView } from 'rulebag/html';
import { errorResponse, validateRequest } from 'rulebag/http';
import { LANGUAGES } from './languages.mjs';
import { formPage, thanksPage } from './page.mjs';
import { signup } from './schema.mjs';

const LANGUAGE = '/:language{(?:en|de)}';
const languageOf = (context) => LANGUAGES[context.req.param('language')];

// This stands in for a database, for which `rulebag/database` makes the lookup.
const attendees = new Set(['taken@example.org']);
const lookup = { find: async ({ values }) => values.map((email) => attendees.has(email)) };

function serveFile(name, type) {
  const text = readFileSync(`${import.meta.dirname}/${name}`, 'utf8');
  return (context) => context.body(text, 200, { 'Content-Type': type });
}

const postedForm = (context) => context.req.formData().catch(() => new FormData());

/** Also answers the script's live checks. A public site needs a rate limit here, since they tell who has signed up. */
async function signUp(context) {
  const language = languageOf(context);
  try {
    // It reads a copy, so that the form can be read again to show what was typed.
    const options = { ...language.options, lookup, precognition: true };
    const attendee = await validateRequest(context.req.raw.clone(), signup, options);
    attendees.add(attendee.email);
    return context.html(thanksPage(language, attendee));
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    return context.html(formPage(language, { posted: await postedForm(context), errors: error.errors() }), 422);
  }
}

/** Draws the form again with one guest more or fewer. The other rows keep their names. */
async function editGuests(context) {
  const posted = await postedForm(context);
  if (posted.has('add')) {
    const lastRow = formView(signup, { posted }).rows('guests').at(-1) ?? '';
    posted.append(`guests[${Number(/\d+/.exec(lastRow)?.[0] ?? -1) + 1}][name]`, '');
  }
  const removed = posted.get('remove');
  const kept = new FormData();
  for (const [name, value] of posted) if (!removed || !name.startsWith(removed)) kept.append(name, value);
  return context.html(formPage(languageOf(context), { posted: kept }));
}

export const app = new Hono()
  .use(async (context, next) => {
    context.header('Content-Security-Policy', "default-src 'self'");
    await next();
  })
  .get('/browser.js', serveFile('browser.mjs', 'text/javascript'))
  .get('/style.css', serveFile('style.css', 'text/css'))
  .get('/', (context) => context.redirect('/en'))
  .get(LANGUAGE, (context) => context.html(formPage(languageOf(context))))
  .post(LANGUAGE, signUp)
  .post(`${LANGUAGE}/guests`, bodyLimit({ maxSize: 20 * 2 ** 20 }), editGuests)
  .onError(errorResponse);
