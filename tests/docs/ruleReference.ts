import * as rulebag from '../../src';
import { fixture } from '../support/files';
import { readPage } from './pages';

const FILES = { 'photo.png': fixture('sizes/70x50.png'), 'notes.txt': Buffer.from('Some notes') };
const USER = { id: 1, name: 'Kim', left_at: null };

/** A database whose only row is `USER`. */
const lookup = {
  supportsIgnoreCase: true,
  async find({ column = 'id', values, where, ignore, ignoreCase }) {
    const counts =
      ignore?.value !== USER.id &&
      where.every(({ column, operator, value }) => (USER[column] === value) === (operator === '='));
    const fold = (value) => (ignoreCase ? String(value).toLowerCase() : String(value));
    return values.map((value) => counts && fold(value) === fold(USER[column]));
  },
};

/** What the reference says that its examples can use. */
const SCOPE = { ...rulebag, lookup, localFile: (name) => ({ originalname: name, buffer: FILES[name] }) };

/** Stands in for DNS, so that no test needs a network. */
export const resolver = (host) => host === 'example.org';

/** The options under which the first example of an entry gives its message. */
export const OPTIONS = { now: new Date('2030-06-01'), resolver, lookup };

/** Runs the body of a function that sees `SCOPE` and more. */
export function runCode(body, more = {}) {
  const scope = { ...SCOPE, ...more };
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

/** The data of an example, from its source. */
export const dataIn = (source) => runCode(`return ${source}`);

/** The map of rules of an example, from the source of its arguments to `new Schema`. */
export const rulesIn = (source) => runCode(`const schema = new Schema(${source}); return [${source}][0]`);

/** An example makes a schema. Each further statement is a call, with its result in a comment. */
function readExample(code) {
  const [, rules, rest] = /^const schema = new Schema\(([^]*?)\);\n([^]*)/.exec(code)!;
  const calls = rest
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [, call, result] = /^(.*); \/\/ (.*)$/.exec(line) ?? [];
      if (!call) throw new Error(`This line of an example shows no result: ${line}`);
      return { call, result };
    });
  return { rules, calls };
}

function readEntry(text) {
  const [heading, , syntax] = text.split('\n');
  const [, ...others] = [...syntax.matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name);
  const examples = [...text.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => readExample(code));
  const failing = examples[0].calls.find(({ call }) => call.endsWith('.first()'));
  const hasName = others.length > 0;
  return {
    heading,
    /** The names for rule strings. A rule that exists only in code has none. */
    names: hasName ? [heading, ...others.filter((name) => /^[a-z]/.test(name))] : [],
    /** The classes, or the function that makes the rule. */
    classes: hasName ? others.filter((name) => /^[A-Z]/.test(name)) : [heading],
    examples,
    // The rest come from the first example. Other tests use them as a sample of every rule.
    rules: examples[0].rules,
    fields: examples[0].calls.flatMap(({ call }) => call.match(/\w+(?=: )/g) ?? []),
    fails: failing && /check(?:Async)?\((\{.*\})\)/.exec(failing.call)![1],
    message: failing && runCode(`return ${failing.result}`),
  };
}

export const REFERENCE = readPage('docs/rules.md');

/** The entries of docs/rules.md: each heading that a line of syntax follows. */
export const ENTRIES = REFERENCE.split(/^#+ /m)
  .filter((section) => /^\w+\n\n`[^`]+`(?: · .*)?\n/.test(section))
  .map(readEntry);
