import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { Hono } from 'hono';
import { ValidationException } from 'rulebag';
import { errorResponse, oldInput, validateRequest } from 'rulebag/http';
import { formPage, thanksPage } from './page.mjs';
import { signup } from './schema.mjs';

const entryPoints = [`${import.meta.dirname}/browser.mjs`];
const script = buildSync({ entryPoints, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
const style = readFileSync(`${import.meta.dirname}/style.css`, 'utf8');

export const app = new Hono()
  .use(async (context, next) => {
    context.header('Content-Security-Policy', "default-src 'self'");
    await next();
  })
  .get('/browser.js', (context) => context.body(script, 200, { 'Content-Type': 'text/javascript' }))
  .get('/style.css', (context) => context.body(style, 200, { 'Content-Type': 'text/css' }))
  .get('/', (context) => context.html(formPage()))
  .post('/', async (context) => {
    try {
      // A copy, so that the form can be read again to show what was typed.
      return context.html(thanksPage(await validateRequest(context.req.raw.clone(), signup)));
    } catch (error) {
      if (!(error instanceof ValidationException)) return errorResponse(error);
      const old = oldInput(await context.req.formData().catch(() => undefined));
      return context.html(formPage({ old, errors: error.errors() }), 422);
    }
  });
