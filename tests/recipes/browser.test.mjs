// Runs the React recipes of docs/recipes.md against the built package.
import { expect } from 'chai';
import { build } from 'esbuild';
import { launchChromium } from '../support/browser.mjs';
import { MODULES } from './modules.mjs';

const fixture = (name) => `${import.meta.dirname}/../fixtures/files/${name}`;
const upload = (name, text) => ({ name, mimeType: 'image/png', buffer: Buffer.from(text) });
const PDF = upload('a.pdf', '%PDF-1.7\n%%EOF\n');

const recipes = {
  name: 'recipes',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/\w+$/ }, ({ path }) => {
      const name = Object.keys(MODULES).find((one) => one.startsWith(`${path.slice(2)}.`));
      return name && { path: name, namespace: 'recipes' };
    });
    onLoad({ filter: /./, namespace: 'recipes' }, ({ path }) => ({
      contents: MODULES[path],
      loader: 'tsx',
      resolveDir: import.meta.dirname,
    }));
  },
};

/** A script that renders a recipe, and writes what it saves into `<output>`. */
async function scriptFor(module) {
  const contents = `import { createRoot } from 'react-dom/client';
    import Recipe from './${module}';
    const named = (_key, value) => (value instanceof File ? 'File ' + value.name : value);
    const save = (values) => void (document.querySelector('output').textContent = JSON.stringify(values, named));
    createRoot(document.querySelector('main')).render(<Recipe save={save} />);`;
  const stdin = { contents, loader: 'tsx', resolveDir: import.meta.dirname };
  return (await build({ stdin, bundle: true, jsx: 'automatic', write: false, plugins: [recipes] })).outputFiles[0].text;
}

describe('the recipes in Chromium', function () {
  this.timeout(60_000);
  let browser, problems;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  afterEach(() => expect(problems).to.deep.equal([]));

  async function open(module) {
    const page = await browser.newPage();
    problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('console', (entry) => entry.type() === 'error' && problems.push(entry.text()));
    await page.setContent('<main></main><output></output>');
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

  it('an action gives the text back with its error, and clears it on success', async () => {
    const { field, submit, shows } = await open('page');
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
      const { field, submit, shows, saved } = await open('Profile');
      await submit();
      await shows('avatar is required');
      await field('Avatar').setInputFiles(upload('me.png', 'text'));
      await shows('avatar must be a file of type jpg, png');
      await field('Avatar').setInputFiles(fixture('picture.png'));
      expect(await saved()).to.deep.equal({ age: null, avatar: 'File picture.png' });
    });

    it('takes the files of a multiple input as a list', async () => {
      const { field, submit, shows, saved } = await open('Profile');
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
    const { field, shows, saved } = await open('Guest');
    await field('name').fill(' Kim ');
    await field('age').fill('7');
    await shows('age must be at least 18');
    await field('age').fill('20');
    expect(await saved()).to.deep.equal({ name: 'Kim', age: 20 });
  });
});
