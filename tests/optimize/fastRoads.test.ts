import { expect } from 'chai';
import { Kernel, Rule, Schema, when } from '../../src';

import { de } from '../../src/messages/locales/de';

import { failedPaths, outputOf, run } from '../support/run';

describe('a rule of the user’s in generated code', () => {
  it('gets its path, and its context once its method is replaced', () => {
    const seen: unknown[] = [];
    class Spy extends Rule {
      passes(field) {
        return seen.push(field) > 0;
      }
      message = () => '';
    }
    const rule = new Spy();
    const schema = new Schema({ 'rows.*.id': rule }, { compile: true });
    for (let call = 0; call < 2; call++) schema.check({ rows: [{}, { id: 1 }] });
    rule.passes = (...given) => seen.push((given as never[])[3]['path']) > 0;
    schema.check({ rows: [{ id: 1 }] });
    expect(seen).to.deep.equal(['rows.1.id', 'rows.1.id', ['rows', 0, 'id']]);
  });
});

describe('required beside a rule that takes only some texts', () => {
  it('refuses an empty value, even one that the other rule takes', () => {
    for (const other of [
      'email',
      'in:a',
      'in:a," "',
      'regex:/^\\d$/',
      'regex:/^[ a]$/',
      'regex:/^[ -a]$/',
      'array|in:a',
    ]) {
      for (const x of [' ', '', null, undefined, []]) {
        const { violations } = run({ x }, { x: `required|${other}` });
        expect(
          violations.map(({ code }) => code),
          other,
        ).to.deep.equal(['required']);
      }
    }
  });
});

describe('an output', () => {
  it('has its keys in the order of the input, however that differs from the rules', () => {
    const rules = { a: 'integer', b: 'integer', c: 'integer' };
    for (const keys of ['abc', 'axbc', 'ac', 'bc', 'acb', 'cab', 'cb', 'bac', 'bca', 'cba', 'xabc', 'abxc', 'c', '']) {
      const data = Object.fromEntries([...keys].map((key) => [key, 1]));
      expect(Object.keys(outputOf(data, rules)).join('')).to.equal(keys.replace('x', ''));
    }
  });

  it('holds a key that is not enumerable, once that has passed', () => {
    const hidden = (b) => Object.defineProperty({ a: 1 }, 'b', { value: b });
    expect(outputOf(hidden(2), { b: 'integer', a: 'integer' })).to.deep.equal({ a: 1, b: 2 });
    expect(failedPaths(hidden('x'), { b: 'integer', a: 'integer' })).to.deep.equal(['b']);
  });
});

describe('distinct in generated code', () => {
  it('finds a duplicate among many rows', () => {
    const ids = [...Array(20).keys()];
    expect(failedPaths(ids, { '*': 'distinct' })).to.deep.equal([]);
    expect(failedPaths([...ids, 3], { '*': 'distinct' })).to.deep.equal(['3', '20']);
    expect(failedPaths([...ids, '3'], { '*': 'distinct' })).to.deep.equal(['3', '20']);
  });
});

describe('a message that was given before', () => {
  const twice = (schema, data, options?) => [0, 1].map(() => schema.check(data, options).toFlatArray())[1];

  it('follows the field, the value and the texts of each call', () => {
    const schema = new Schema({ '*': 'max:1' });
    expect(twice(schema, [2, 'ab'])).to.deep.equal(['0 must be at most 1', '1 must be at most 1 character']);
    expect(twice(schema, [2, 2], { aliases: { 1: 'Second' } })).to.deep.equal([
      '0 must be at most 1',
      'Second must be at most 1',
    ]);
    expect(twice(schema, [2], { locale: de })[0]).to.match(/^0 (?:darf|muss)/);
    const echoing = new Schema({ '*': 'max:1' }, { messages: { max: ':input at :position' } });
    expect([...twice(echoing, [2, 3]), ...twice(echoing, [4])]).to.deep.equal(['2 at 1', '3 at 2', '4 at 1']);
  });

  it('tells paths apart that are joined alike', () => {
    const schema = new Schema({ '*.*': 'integer' }, { labels: 'words' });
    const firsts = [{ 'a.b': { c: 'x' } }, { a: { 'b.c': 'x' } }].map((data) => schema.check(data).first());
    expect(firsts).to.deep.equal(['c must be an integer', 'b.c must be an integer']);
  });

  it('follows the other field that it names', () => {
    const schema = new Schema({ a: 'integer|gt:b' });
    expect([5, 6].map((b) => schema.check({ a: 1, b }).first())).to.deep.equal([
      'a must be greater than 5',
      'a must be greater than 6',
    ]);
  });

  it('follows functions, and a kernel that gains messages', () => {
    let count = 0;
    expect(twice(new Schema({ a: 'required' }, { labels: () => `${++count}` }), {})).to.deep.equal(['2 is required']);
    expect(twice(new Schema({ a: 'required' }, { messages: { required: () => `${++count}` } }), {})).to.deep.equal([
      '4',
    ]);
    const kernel = new Kernel();
    const schema = kernel.make({ a: 'required' });
    schema.check({});
    kernel.messages({ required: 'Missing' });
    expect(schema.check({}).first()).to.equal('Missing');
  });
});

describe('a condition on a field above a list', () => {
  it('is worked out once for each list, not for each row', () => {
    let reads = 0;
    const probe = Object.defineProperty({}, 'key', { get: () => void reads++, enumerable: true });
    const schema = new Schema({ '*.b': [], '*.rows.*.x': 'required_with:*.b' }, { compile: true });
    const rows = Array.from({ length: 50 }, () => ({}));
    expect(
      schema
        .check([
          { b: probe, rows },
          { b: 'a', rows: [{}] },
        ])
        .keys(),
    ).to.deep.equal(['1.rows.0.x']);
    expect(reads).to.equal(1);
  });
});

describe('a field whose rules the data picks', () => {
  it('fails in generated code too when its text cannot be read', () => {
    for (const rules of [[when(() => true, 'required'), 'parse_json'], [when(() => true, 'parse_json')]]) {
      expect(run({ a: '{oops' }, { a: rules }).errors).to.deep.equal({ a: ['a must be JSON text'] });
    }
  });
});
