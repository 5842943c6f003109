// Runs the form recipes of docs/recipes.md against the built package.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import express from 'express';
import { listen, newPage } from '../support/browser.mjs';
import { scriptFor, serverOf } from './bundles.mjs';
import { MODULES } from './modules.mjs';

const fixture = (name) => `${import.meta.dirname}/../fixtures/files/${name}`;
const upload = (name, text) => ({ name, mimeType: 'image/png', buffer: Buffer.from(text) });
const PDF = upload('a.pdf', '%PDF-1.7\n%%EOF\n');

describe('the recipes in Chromium', function () {
  this.timeout(30_000);
  let page, server, problems;
  afterEach(async () => {
    await page.close();
    server.close();
    expect(problems).to.deep.equal([]);
  });

  async function visit(app) {
    [page, server, problems] = [await newPage(), await listen(app), []];
    page.on('pageerror', ({ message }) => problems.push(message));
    // Chromium logs each answer with an error status, and 422 is the expected one.
    page.on(
      'console',
      (entry) => entry.type() === 'error' && !/status of 422/.test(entry.text()) && problems.push(entry.text()),
    );
    await page.route('**/favicon.ico', (route) => route.fulfill());
    await page.goto(server.url);
  }

  /** Renders a component on a page of a server's. */
  async function open(module, app = express()) {
    await visit(app.get('/', (_request, response) => response.send('<main></main><output></output>')));
    await page.addScriptTag({ content: await scriptFor(module) });
    const submit = () => page.locator('button').click();
    return {
      submit,
      field: (label) => page.getByLabel(label),
      shows: (text) => page.getByRole('status').getByText(text, { exact: true }).waitFor(),
      async saved() {
        await submit();
        return JSON.parse(await page.locator('output:not(:empty)').textContent());
      },
    };
  }

  it('Nunjucks draws the constraints, and after a failed post the text and its errors', async () => {
    const views = mkdtempSync(join(tmpdir(), 'views-'));
    try {
      writeFileSync(join(views, 'booking.njk'), MODULES['booking.njk']);
      await visit(serverOf(MODULES['booking.ts'].replace("'views'", JSON.stringify(views))));
      const [name, seats, room] = ['Name', 'Seats', 'Room'].map((label) => page.getByLabel(label));
      await name.fill('"><b>Kim');
      await seats.fill('9');
      await room.selectOption('terrace');
      expect(await page.locator('input:invalid').getAttribute('name')).to.equal('seats');

      // This skips the browser's own validation.
      await page.locator('form').evaluate((form) => form.submit());
      const error = page.locator(`#${await page.locator('[aria-invalid=true]').getAttribute('aria-describedby')}`);
      expect(await error.textContent()).to.equal('Seats must be between 1 and 8');
      await seats.fill('2');
      const [response] = await Promise.all([page.waitForResponse(server.url), page.locator('button').click()]);
      expect(await response.json()).to.deep.equal({ name: '"><b>Kim', seats: 2, room: 'terrace' });
    } finally {
      rmSync(views, { recursive: true });
    }
  });

  for (const module of ['Member.tsx', 'Member.vue']) {
    it(`${module} checks a field through the server as it is left, and the rest when it submits`, async () => {
      const { field, submit, shows, saved } = await open(module, serverOf(MODULES['members.ts']));
      await field('email').fill('kim@');
      await field('email').blur();
      await shows('email must be a valid email address');
      expect(await field('name').getAttribute('aria-invalid')).to.equal('false');
      await submit();
      await shows('name is required');
      await field('email').fill('kim@example.org');
      await field('name').fill(' Kim ');
      await field('name').blur();
      await page.locator('[aria-invalid=true]').first().waitFor({ state: 'detached' });
      expect(await page.locator('output').textContent()).to.equal('');
      expect(await saved()).to.deep.equal({ name: 'Kim', email: 'kim@example.org' });
    });
  }

  it('an action gives the text back with its error, and clears it on success', async () => {
    const { field, submit, shows } = await open('page.tsx');
    await field('Email').fill('Kim@');
    await submit();
    await shows('email must be a valid email address');
    expect(await field('Email').inputValue()).to.equal('Kim@');
    await field('Email').fill(' Kim@Example.org');
    await submit();
    await shows('Subscribed kim@example.org');
    expect(await field('Email').inputValue()).to.equal('');
  });

  describe('React Hook Form', () => {
    it('takes an untouched file input for absent, and checks a chosen file by its content', async () => {
      const { field, submit, shows, saved } = await open('Profile.tsx');
      await submit();
      await shows('avatar is required');
      await field('Avatar').setInputFiles(upload('me.png', 'text'));
      await shows('avatar must be a file of type jpg, png');
      await field('Avatar').setInputFiles(fixture('picture.png'));
      expect(await saved()).to.deep.equal({ age: null, avatar: 'File picture.png' });
    });

    it('takes the files of a multiple input as a list', async () => {
      const { field, submit, shows, saved } = await open('Profile.tsx');
      await field('Age').fill(' 20');
      await field('Avatar').setInputFiles(fixture('picture.png'));
      await field('Papers').setInputFiles([PDF, PDF, PDF]);
      await submit();
      await shows('papers must have at most 2 items');
      await field('Papers').setInputFiles([upload('b.pdf', 'text'), PDF]);
      await shows('papers.0 must be a file of type pdf');
      await field('Papers').setInputFiles([PDF]);
      expect(await saved()).to.deep.equal({ age: 20, avatar: 'File picture.png', papers: ['File a.pdf'] });
    });
  });

  it('TanStack Form shows an error as it is typed, and saves the output', async () => {
    const { field, shows, saved } = await open('Guest.tsx');
    await field('name').fill(' Kim ');
    await field('age').fill('7');
    await shows('age must be at least 18');
    await field('age').fill('20');
    expect(await saved()).to.deep.equal({ name: 'Kim', age: 20 });
  });
});
