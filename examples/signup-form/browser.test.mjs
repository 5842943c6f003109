import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import axe from 'axe-core';
import { expect } from 'chai';
import { listen, newPage } from '../../tests/support/browser.mjs';
import { app } from './app.mjs';

const PICTURE = `${import.meta.dirname}/../../tests/fixtures/files/picture.png`;
const TYPED = 'Kim "><script>alert(1)</script>';
const [DESKTOP, PHONE] = [
  { width: 800, height: 600 },
  { width: 360, height: 640 },
];

describe('the signup form in Chromium', function () {
  this.timeout(30_000);
  let server, page, problems;
  before(async () => (server = await listen(getRequestListener(app.fetch))));
  after(() => server.close());
  afterEach(async () => {
    await page.close();
    expect(problems).to.deep.equal([]);
  });

  async function open(path, options) {
    page = await newPage({ viewport: DESKTOP, ...options });
    problems = [];
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (entry) => /Content.Security.Policy/i.test(entry.text()) && problems.push(entry.text()));
    const response = await page.goto(server.url + path);
    expect(response.headers()['content-security-policy']).to.equal("default-src 'self'");
  }

  const input = (name) => page.locator(`[name="${name}"]`);
  const press = (name) => page.getByRole('button', { name }).click();
  const shows = (text) => page.locator('.error').getByText(text).waitFor();

  async function fill(texts) {
    for (const [name, text] of Object.entries(texts)) await input(name).fill(text);
  }

  async function leave(name, text) {
    await input(name).fill(text);
    await input(name).blur();
  }

  /** The message that describes each invalid control, by its name. */
  async function errorsOnPage() {
    const described = await page.$$eval('[aria-invalid=true]', (controls) =>
      controls.map((one) => [one.name, one.ariaDescribedByElements.at(-1).textContent]),
    );
    return Object.fromEntries(described);
  }

  async function submitMistakes(name = 'Kim Park') {
    await fill({ name, email: 'Taken@example.org', phone: '030 123456', birthday: '31/03/90', donation: '12,50' });
    await page.getByLabel('Weekend').check();
    await page.getByLabel('Navigation').check();
    await press('Add a guest');
    await fill({ 'guests[0][name]': 'Ada Park', 'guests[0][age]': '7' });
    await press('Sign up');
    await page.getByRole('alert').waitFor();
  }

  describe('without script', () => {
    it('shows each error beside its field and in the summary, and keeps what was typed', async () => {
      await open('/', { javaScriptEnabled: false });
      await submitMistakes(TYPED);
      const errors = await errorsOnPage();
      expect(errors).to.deep.equal({
        email: 'Email is already taken',
        birthday: 'Date of birth must have a year of four digits, like 31/12/2030',
        donation: 'Donation must be a number written like 1,234.56',
        terms: 'Accept the terms to sign up',
      });
      expect(await page.getByRole('alert').getByRole('link').allTextContents()).to.deep.equal(Object.values(errors));
      expect([await input('name').inputValue(), await input('donation').inputValue()]).to.deep.equal([TYPED, '12,50']);
      expect(await page.$$eval(':checked', (boxes) => boxes.map(({ value }) => value))).to.deep.equal([
        'weekend',
        'navigation',
      ]);
      expect(await page.locator('main script').count()).to.equal(0);

      await page.getByRole('link', { name: errors.birthday }).click();
      expect(await page.locator(':focus').getAttribute('name')).to.equal('birthday');
    });

    it('adds and removes guests, and finds the row of an error after a gap', async () => {
      await open('/en', { javaScriptEnabled: false });
      await press('Add a guest');
      await input('guests[0][name]').waitFor();
      await press('Add a guest');
      await fill({ 'guests[1][name]': ' Oren ', 'guests[1][age]': '200' });
      await press('Remove: guest 1');
      await input('guests[0][name]').waitFor({ state: 'detached' });
      await page.getByLabel('Age of guest 1').press('Enter');
      await page.getByRole('alert').waitFor();
      expect(await errorsOnPage()).to.include({ 'guests[1][age]': 'Age of guest 1 must be between 0 and 120' });
      expect(await page.getByLabel('Name of guest 1').inputValue()).to.equal(' Oren ');
    });
  });

  describe('with script', () => {
    it('checks each field as it is left, and no other', async () => {
      await open('/en');
      await leave('email', 'taken@example.org');
      await shows('Email is already taken');
      expect(await errorsOnPage()).to.have.keys('email');
      await leave('email', 'free@example.org');
      await page.locator('[aria-invalid]').waitFor({ state: 'detached' });

      await leave('phone', '12');
      await shows('Phone');
      await input('picture').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('text') });
      await shows('Badge photo must be a file of type');
      expect(await errorsOnPage()).to.have.keys('phone', 'picture');
    });

    it('answers in German on the German page', async () => {
      await open('/de', { locale: 'en-US' });
      await leave('email', 'taken@example.org');
      await shows(/E-Mail .*vergeben/);
      await leave('donation', '1,234.56');
      await shows(/Spende muss .*1\.234,56/);
    });

    it('keeps the error of a guest when the row before it is removed', async () => {
      await open('/en');
      await press('Add a guest');
      await input('guests[0][name]').waitFor();
      await press('Add a guest');
      await leave('guests[1][age]', '200');
      await shows('Age of guest 2 must be between 0 and 120');
      await press('Remove: guest 1');
      await shows('Age of guest 1 must be between 0 and 120');
      expect(page.url()).to.equal(`${server.url}/en`);
    });

    it('loads at most 10 kB of gzipped script', async () => {
      await open('/en');
      const scripts = [];
      page.on(
        'response',
        (response) => response.request().resourceType() === 'script' && scripts.push(response.body()),
      );
      await page.reload();
      const inline = await page.$$eval('script', (all) => all.map(({ text }) => text).join(''));
      expect(scripts).to.have.length(1);
      expect(gzipSync([...(await Promise.all(scripts)), inline].join('')).length).to.be.at.most(10_000);
    });
  });

  for (const [tag, birthday, donation, javaScriptEnabled] of [
    ['en', '06/05/1990', '1,234.5', false],
    ['de', '6. Mai 1990', '1.234,5 €', true],
  ]) {
    it(`gives clean output from the page /${tag}`, async () => {
      await open(`/${tag}`, { javaScriptEnabled });
      await fill({ name: ` ${TYPED} `, email: `Kim@${tag}.example.org`, phone: '030 123456', birthday, donation });
      await page.locator('[value=student]').check();
      await page.locator('[value=knots]').check();
      await input('add').click();
      await fill({ 'guests[0][name]': 'Ada', 'guests[0][age]': '7' });
      await input('picture').setInputFiles(PICTURE);
      await input('terms').check();
      await page.locator('.primary').click();

      expect(JSON.parse(await page.locator('pre').textContent())).to.deep.equal({
        name: TYPED,
        email: `kim@${tag}.example.org`,
        phone: '+4930123456',
        birthday: '1990-05-06',
        ticket: 'student',
        workshops: ['knots'],
        guests: [{ name: 'Ada', age: 7 }],
        donation: '1234.50',
        terms: true,
        picture: 'picture.png',
      });
    });
  }

  describe('has no violation that axe-core finds', () => {
    async function expectAccessible() {
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).to.deep.equal([]);
      expect(passes.map(({ id }) => id)).to.include.members(['label', 'color-contrast']);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).to.equal(0);
    }

    it('on a desktop', async () => {
      await open('/en');
      await expectAccessible();
      await submitMistakes();
      await expectAccessible();
      if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
    });

    it('on a phone, in German, with every error', async () => {
      await open('/de', { viewport: PHONE });
      await expectAccessible();
      await input('add').click();
      await input('guests[0][name]').waitFor();
      await page.locator('.primary').click();
      await page.getByRole('alert').waitFor();
      await expectAccessible();
    });
  });
});
