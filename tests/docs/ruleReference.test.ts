import { expect } from 'chai';
import * as rulebag from '../../src';
import * as authoring from '../../src/authoring';
import { splitRuleString } from '../../src/engine/plan/ruleStrings';
import { formats } from '../../src/rules/formats';
import { RULE_NAMES } from '../support/ruleNames';
import { readPage } from './pages';
import { ENTRIES, REFERENCE, resolver, rulesIn, runCode } from './ruleReference';

const RULE_FUNCTIONS = ['anyOf', 'keys', 'lazy', 'meta', 'transform', 'variant', 'when'];
const FORMAT_NAMES = [...Object.keys(formats), 'phone'];

const syntaxOf = (name) => (name.includes('regex') ? 'pattern' : name === 'all' ? 'rule' : 'list');

/** The same map, in which each use of a rule's name is replaced by what `rewrite` makes of it. */
function replacing(rules, name, rewrite) {
  const replaceIn = (text) =>
    splitRuleString(text, syntaxOf).map((part) => (part.name === name ? rewrite(part) : part.text));
  return Object.fromEntries(
    Object.entries(rules).map(([path, own]) => [path, typeof own === 'string' ? replaceIn(own) : own]),
  );
}

/** Runs an example as it is written, except that its rules go through `change` first. */
async function expectResults({ rules, calls }, change, compile) {
  function Schema(written, options) {
    return new rulebag.Schema(change(written), { ...options, resolver, compile });
  }
  for (const { call, result } of calls) {
    const actual = await runCode(`const schema = new Schema(${rules}); return (async () => ${call})()`, { Schema });
    expect(actual, call).to.deep.equal(runCode(`return ${result}`));
  }
}

describe('the rule reference', () => {
  it('has an entry for every rule name, class and function, and no other', () => {
    const classes = Object.keys(rulebag).filter(
      (name) => rulebag[name].prototype instanceof rulebag.Rule && !(name in authoring),
    );
    expect(ENTRIES.flatMap((entry) => entry.classes)).to.have.members([...classes, ...RULE_FUNCTIONS]);
    expect(ENTRIES.flatMap(({ names }) => names)).to.have.members([...new Set(RULE_NAMES)]);
    expect(readPage('docs/formats.md').match(/(?<=^### ).*/gm)).to.have.members(FORMAT_NAMES);
  });

  it('has an alphabetical index that leads from each name to its entry', () => {
    const index = REFERENCE.slice(REFERENCE.indexOf('## Index'), REFERENCE.indexOf('The rules marked'));
    const links = [...index.matchAll(/\[(\w+)\]\((.*?)\)/g)].map(([, name, target]) => [name, target]);
    const expected = [
      ...ENTRIES.flatMap(({ heading, names }) =>
        [...new Set([heading, ...names])].map((name) => [name, `#${heading.toLowerCase()}`]),
      ),
      ...FORMAT_NAMES.map((name) => [name, `formats.md#${name}`]),
    ];
    expect(links).to.deep.equal(expected.sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)));
  });

  for (const { heading, names, classes, examples, rules, message } of ENTRIES) {
    it(`${heading} does what its entry shows, by each name and as each class`, async () => {
      const changes = [(written) => written];
      let uses = 0;
      if (names.length > 0) {
        const rewrites = [
          ...names.map((name) => (part) => part.text.replace(heading, name)),
          ...classes.map((name) => (part) => new rulebag[name](...part.arguments)),
        ];
        changes.push(...rewrites.map((rewrite) => (written) => replacing(written, heading, rewrite)));
        replacing(rulesIn(rules), heading, () => uses++);
      } else if (rules.includes(heading)) uses++;

      expect(uses, 'uses of the rule in its first example').to.equal(1);
      expect(message ?? '', 'a message with every placeholder filled').to.not.match(/ :\w|is invalid$/);
      for (const example of examples) {
        for (const change of changes) {
          for (const compile of [false, true]) await expectResults(example, change, compile);
        }
      }
    });
  }
});
