import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';
import { examplesIn } from '../support/examples';
import { run } from '../support/run';
import { PAGES, readPage, ROOT } from './pages';

const RULE_REFERENCES = ['docs/rules.md', 'docs/formats.md'];
const GUIDES = PAGES.filter((page) => /^docs\/[^/]+$/.test(page) && !RULE_REFERENCES.includes(page));

const proseOf = (page) => readPage(page).replace(/```[^]*?```/g, '');
const linksIn = (page) =>
  [...proseOf(page).matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, file]) => posix.join(posix.dirname(page), file));

/** Tables and headings count; code blocks, the addresses of links and bare punctuation do not. */
const wordsIn = (page) =>
  proseOf(page)
    .replace(/\]\([^)]*\)/g, ']')
    .split(/\s+/)
    .filter((word) => /[\p{L}\d]/u.test(word)).length;

describe('the manual', () => {
  it('has a README of at most 500 words', () => expect(wordsIn('README.md')).to.be.within(100, 500));

  it('has guides of at most 14,000 words together', () => {
    expect(GUIDES.reduce((sum, page) => sum + wordsIn(page), 0)).to.be.within(5_000, 14_000);
  });

  it('can be reached from the README, page by page', () => {
    const linked = linksIn('README.md');
    expect([...linked, ...linked.filter((page) => GUIDES.includes(page)).flatMap(linksIn)]).to.include.members(GUIDES);
  });

  it('links only to files that the installed package has', () => {
    const { files } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));
    const isShipped = (path) => ['README.md', ...files].some((entry) => `${path}/`.startsWith(`${entry}/`));
    const links = ['README.md', ...GUIDES].flatMap(linksIn);
    expect(links).to.include('docs/signup-form.png');
    expect(links.filter((path) => !isShipped(path))).to.deep.equal([]);
  });

  it('starts with examples that are plain JavaScript too', () => {
    for (const page of ['README.md', 'docs/getting-started.md']) {
      const [{ source }] = examplesIn(page, readPage(page));
      execFileSync(process.execPath, ['--input-type=module', '--check'], { input: source, stdio: 'pipe' });
    }
  });

  it('says truly what absent, null and blank pass', () => {
    const rows = [...readPage('docs/writing-rules.md').matchAll(/^\| `(.*email)` +\|(.*)\|$/gm)];
    expect(rows).to.have.length(4);
    for (const [, rules, cells] of rows) {
      const found = [undefined, null, ' '].map((x) => {
        const { output } = run({ x }, { x: rules.replaceAll('\\', '') });
        return !output ? 'fails' : x === ' ' ? `passes as \`${output.x}\`` : 'passes';
      });
      expect(found, rules).to.deep.equal(cells.split('|').map((cell) => cell.trim()));
    }
  });
});
