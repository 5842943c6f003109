import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { expect } from 'chai';
import { launchChromium } from '../../tests/support/browser.mjs';
import { app } from './app.mjs';

const PICTURE = `${import.meta.dirname}/../../tests/fixtures/files/picture.png`;
const TYPED = 'Kim "><script>alert(1)</script>';

describe('the signup form in Chromium', function () {
  this.timeout(60_000);
  let server, browser;
  before(async () => {
    await once((server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 })), 'listening');
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    server.close();
  });

  async function open(javaScriptEnabled) {
    const page = await browser.newPage({ javaScriptEnabled, viewport: { width: 640, height: 600 } });
    const seen = { posts: 0, problems: [] };
    page.on('request', (request) => (seen.posts += Number(request.method() === 'POST')));
    page.on('pageerror', (error) => seen.problems.push(error.message));
    page.on('console', (entry) => /Content.Security.Policy/i.test(entry.text()) && seen.problems.push(entry.text()));
    const response = await page.goto(`http://127.0.0.1:${server.address().port}`);
    expect(response.headers()['content-security-policy']).to.equal("default-src 'self'");
    return { page, seen, field: (label) => page.getByLabel(label, { exact: true }) };
  }

  /** The message that describes each invalid control, by its name. */
  async function errorsOn(page) {
    const described = await page.$$eval('[aria-invalid=true]', (controls) =>
      controls.map((one) => [one.name, document.getElementById(one.getAttribute('aria-describedby')).textContent]),
    );
    return Object.fromEntries(described);
  }

  async function submitMistakes({ page, field }, name) {
    await field('Name').fill(name);
    await field('Email').fill('kim@example');
    await field('Topics').selectOption(['talks', 'dinner']);
    await field('Age of guest 1').fill('7,5');
    await field('Picture (optional)').setInputFiles({
      name: 'me.png',
      mimeType: 'image/png',
      buffer: Buffer.from('text'),
    });
    await page.getByRole('button', { name: 'Sign up' }).click();
    await page.getByText('Please correct these').waitFor();

    expect(await errorsOn(page)).to.deep.equal({
      email: 'Email must be a valid email address',
      'guests[0][name]': 'Name of guest 1 is required when Age of guest 1 is present',
      'guests[0][age]': 'Age of guest 1 must be an integer, with no commas or dots',
      picture: 'Picture must be a file of type png, jpg, webp',
      terms: 'The terms must be accepted',
    });
    expect(await page.getByRole('alert').getByRole('link').count()).to.equal(5);
  }

  it('without script, the server shows each error beside its field and keeps what was typed', async () => {
    const visit = await open(false);
    await submitMistakes(visit, TYPED);
    expect([visit.seen.posts, await visit.field('Name').inputValue()]).to.deep.equal([1, TYPED]);
    expect(await visit.page.locator('option:checked').allTextContents()).to.deep.equal(['Talks', 'Dinner']);
    expect(await visit.page.locator('main script').count()).to.equal(0);
  });

  it('with script, the same schema finds the same errors without a request', async () => {
    const visit = await open(true);
    await submitMistakes(visit, 'Kim Park');
    expect(visit.seen).to.deep.equal({ posts: 0, problems: [] });
    expect(await visit.page.evaluate(() => document.activeElement.id)).to.equal('summary');
    if (process.env.SCREENSHOT) await visit.page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  });

  it('checks a field as it is left, and no field that has not been visited', async () => {
    const { page, field, seen } = await open(true);
    const leave = (label, text) =>
      field(label)
        .fill(text)
        .then(() => field(label).blur());
    await field('Email').fill('kim@');
    expect(await errorsOn(page)).to.deep.equal({});
    await field('Email').blur();
    expect(await errorsOn(page)).to.deep.equal({ email: 'Email must be a valid email address' });
    await leave('Email', 'kim@example.org');
    expect(await errorsOn(page)).to.deep.equal({});

    await leave('Age of guest 1', '7');
    await leave('Name of guest 1', '');
    expect(await errorsOn(page)).to.have.keys('guests[0][name]');
    await leave('Age of guest 1', '');
    expect(await errorsOn(page)).to.deep.equal({});

    await field('Picture (optional)').setInputFiles({
      name: 'me.png',
      mimeType: 'image/png',
      buffer: Buffer.from('a'),
    });
    await page.getByText('Picture must be a file of type').waitFor();
    expect(seen).to.deep.equal({ posts: 0, problems: [] });
  });

  it('finds the input of an error after a row was removed, in the browser and on the server', async () => {
    const { page, field, seen } = await open(true);
    await page.getByRole('button', { name: 'Add a guest' }).click();
    await page.getByRole('button', { name: 'Remove' }).first().click();
    await field('Name of guest 1').fill(' Oren ');
    await field('Age of guest 1').fill('200');
    await field('Age of guest 1').blur();
    const expected = { 'guests[1][age]': 'Age of guest 1 must be between 0 and 120' };
    expect(await errorsOn(page)).to.deep.equal(expected);

    await page.evaluate(() => document.forms[0].submit());
    await page.getByRole('link', { name: expected['guests[1][age]'] }).click();
    expect(await errorsOn(page)).to.include(expected);
    expect(await page.evaluate(() => document.activeElement.name)).to.equal('guests[1][age]');
    expect(await field('Name of guest 1').inputValue()).to.equal(' Oren ');
    expect(seen).to.deep.equal({ posts: 1, problems: [] });
  });

  for (const picture of ['picture.png', undefined]) {
    it(`gives clean output for added rows and ${picture ?? 'no picture'}`, async () => {
      const { page, field, seen } = await open(true);
      await field('Name').fill(` ${TYPED} `);
      await field('Email').fill('kim@example.org');
      await field('Topics').selectOption('dinner');
      await field('Name of guest 1').fill('Ada');
      await page.getByRole('button', { name: 'Add a guest' }).click();
      await field('Name of guest 2').fill('Oren');
      await field('Age of guest 2').fill('7');
      if (picture) await field('Picture (optional)').setInputFiles(PICTURE);
      await page.getByLabel('I accept the terms').check();
      await page.getByRole('button', { name: 'Sign up' }).click();

      expect(JSON.parse(await page.locator('pre').textContent())).to.deep.equal({
        name: TYPED,
        email: 'kim@example.org',
        topics: ['dinner'],
        guests: [
          { name: 'Ada', age: null },
          { name: 'Oren', age: 7 },
        ],
        terms: true,
        ...(picture && { picture }),
      });
      expect(seen).to.deep.equal({ posts: 1, problems: [] });
    });
  }
});
