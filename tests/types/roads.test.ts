import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { typeCheck } from '../support/typeCheck';
import { CASES } from './conformance';

const key = fc.constantFrom('a', 'a', 'b', '*', '*', '0', '', 'v1\\.0');
const path = fc
  .array(key, { minLength: 1, maxLength: 3 })
  .map((keys) => `'${keys.join('.').replaceAll('\\', '\\\\')}'`);
const name = fc.constantFrom(
  ...['required', 'required', 'nullable', 'sometimes', 'present', 'filled', 'default:1', 'exclude', 'exclude_if:a,1'],
  ...['array', 'array:a', 'list', 'object', 'collection', 'all:integer', 'parse_json', 'string', 'in:1,x', 'own'],
);
const rules = fc.oneof(
  { weight: 6, arbitrary: fc.array(name, { maxLength: 2 }).map((names) => `'${names.join('|')}'`) },
  fc.constantFrom("when(true, { a: 'sometimes' })", "new Schema({ b: 'required|email' })", 'String(1)'),
);
const map = fc
  .uniqueArray(fc.tuple(path, rules), { maxLength: 5, selector: ([one]) => one })
  .map((fields) => `{ ${fields.map((field) => field.join(': '))} }`);

describe('the output type that is read from the paths of a map', () => {
  it('is the one that its tokens give', () => {
    const maps = [...CASES.map((one) => JSON.stringify(one.rules)), ...fc.sample(map, { seed: 1, numRuns: 600 })];
    const source = `import { Schema, when, type DerivedRules, type Infer, type Rules } from '../../src';
      import type { Same } from './exact';
      type ByTokens<Own> = Infer<DerivedRules<Own, { names: undefined; blanks: 'keep' }>>;
      declare function agree<const Own extends Rules>(rules: Own): Same<Infer<Own>, ByTokens<Own>>;
      ${[...new Set(maps)].map((one) => `agree(${one}) satisfies true;`).join('\n')}`;
    const file = join(__dirname, 'roads.ts');
    const lineOf = (_, line) => source.split('\n')[line - 1];
    expect(typeCheck([file], { [file]: source }).complaints.replace(/\S+\((\d+),\d+\)/g, lineOf)).to.equal('');
  });
});
