import * as rulebag from '../../src';
import { fixture } from '../support/files';
import { readPage } from './pages';

/** What the introduction of the reference says that its examples can use. */
const SCOPE = {
  ...rulebag,
  png: { originalname: 'a.png', buffer: fixture('picture.png') },
  txt: { originalname: 'a.txt', buffer: Buffer.from('text') },
};
export const OPTIONS = {
  now: new Date('2030-06-01'),
  resolver: (host) => host === 'example.org',
  lookup: { find: async ({ values }) => values.map((value) => value === 1 || value === 'kim') },
};

const evaluate = (source) => new Function(...Object.keys(SCOPE), `return ${source}`)(...Object.values(SCOPE));

/** A cell holds the value of `x`, or several fields without their braces. */
export const dataIn = (cell) => (/^\w+: /.test(cell) ? evaluate(`{${cell}}`) : { x: evaluate(cell) });

export const rulesIn = (cell) => ({
  [cell.startsWith('distinct') ? 'x.*' : 'x']: /^(new |[A-Z]|anyOf)/.test(cell) ? evaluate(cell) : cell,
});

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll('\\|', '|'));

/** The rows of the tables in docs/rules.md. */
export const ENTRIES = readPage('docs/rules.md')
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => {
    const [names, classes, meaning, example, passing, failing, message] = line
      .split(/(?<!\\)\|/)
      .slice(1)
      .map((cell) => cell.trim());
    const [[rules], [passes], [fails]] = [example, passing, failing].map(codeIn);
    return {
      names: codeIn(names).map((name) => /^\w+/.exec(name)![0]),
      classes: codeIn(classes),
      meaning,
      rules,
      passes,
      fails,
      message,
    };
  });
