import { parse } from 'node:querystring';
import { expect } from 'chai';
import { Schema } from '../../src';
import { errorsOf, failedPaths, formOf, outputOf } from '../support/run';

const query = (text) => new URLSearchParams(text);
const read = (input, options?) =>
  outputOf(typeof input === 'string' ? query(input) : input, {}, { unknownKeys: 'keep', ...options });

describe('posted forms', () => {
  it('nest brackets, dots, empty brackets and repeated names', () => {
    expect(
      read(
        'u[0][name]=a&u.1.name=b&u[1].age=3&tags[]=x&tags[]=y&c=1&c=2&c=3&rows[][n]=1&rows[][n]=2&m[a.b]=1&n[0]=a&n[]=b',
      ),
    ).to.deep.equal({
      u: [{ name: 'a' }, { name: 'b', age: '3' }],
      tags: ['x', 'y'],
      c: ['1', '2', '3'],
      rows: [{ n: '1' }, { n: '2' }],
      m: { 'a.b': '1' },
      n: ['a', 'b'],
    });
  });

  it('keep a name that follows neither style, or that the rules spell whole', () => {
    expect(Object.keys(read('a[=1&b]=1&[c]=1&d..e=1&=1&f[x]y=1'))).to.deep.equal([
      'a[',
      'b]',
      '[c]',
      'd..e',
      '',
      'f[x]y',
    ]);
    expect(outputOf(query('v1.0=x'), { 'v1\\.0': 'required' })).to.deep.equal({ 'v1.0': 'x' });
  });

  it('read the flat objects of other parsers', () => {
    const expected = { u: { n: 'a' }, tags: ['x', 'y'], one: ['z'] };
    for (const flat of [parse('u[n]=+a&tags[]=x&tags[]=y&one[]=z'), Object.assign(new (class {})(), expected)]) {
      expect(read(flat, { form: true })).to.deep.equal(expected);
    }
  });

  it('trim all but passwords, and make CRLF a line feed', () => {
    expect(read(formOf(['bio', ' a\r\nb '], ['user[newPassword]', ' p '], ['passwords[]', ' q ']))).to.deep.equal({
      bio: 'a\nb',
      user: { newPassword: ' p ' },
      passwords: [' q '],
    });
  });

  it('read checkboxes and blank boxes', () => {
    const rules = {
      on: 'boolean',
      off: 'boolean|default:false',
      pair: 'accepted',
      hidden: 'boolean',
      age: 'nullable|integer',
      tags: 'nullable|array',
    };
    expect(outputOf(query('on=on&pair=0&pair=1&hidden=0&age=&tags='), rules)).to.deep.equal({
      on: true,
      pair: true,
      hidden: false,
      age: null,
      tags: null,
      off: false,
    });
    expect(failedPaths(query('a=1&box=0&box=1'), { box: 'accepted_if:a,1' })).to.deep.equal([]);
    expect(failedPaths(query('role=user&role=admin&on=1&on=1'), { role: 'string', on: 'boolean' })).to.deep.equal([
      'role',
      'on',
    ]);
  });

  it('make a list where the rules expect one', () => {
    const rules = {
      a: 'list',
      'b.*': 'integer',
      c: 'contains:x',
      rows: 'array',
      'rows.*.n': 'integer|gte:rows.*.min',
      keyed: 'array',
      'keyed.k': '',
    };
    expect(
      outputOf(
        query('a=x&b=1&c=x&rows[9999999999][n]=3&rows[9999999999][min]=3&rows[2][n]=1&rows[2][min]=0&keyed[k]=v'),
        rules,
      ),
    ).to.deep.equal({
      a: ['x'],
      b: [1],
      c: ['x'],
      rows: [{ n: 1 }, { n: 3 }],
      keyed: { k: 'v' },
    });
    expect(failedPaths(query('a[k]=x'), { a: 'array' })).to.deep.equal(['a']);
  });

  it('keep numbered keys that the rules do not call a list', () => {
    expect(outputOf(query('qty[17]=2&qty[999999999]=1&m[0]=a'), { 'qty.*': 'integer', m: 'object' })).to.deep.equal({
      qty: { 17: 2, 999999999: 1 },
      m: { 0: 'a' },
    });
  });

  it('keep a list of 5,000 fields a list', () => {
    const ids = Array.from({ length: 5000 }, (_, at) => at);
    for (const name of [() => 'ids[]', () => 'ids', (at) => `ids[${at}]`]) {
      expect(outputOf(query(ids.map((at) => [name(at), at])), { ids: 'array', 'ids.*': 'integer' })).to.deep.equal({
        ids,
      });
    }
  });

  it('drop untouched file inputs', () => {
    const [untouched, photo] = [new File([], ''), new File(['a'], 'a.txt')];
    expect(Object.keys(read(formOf(['a', untouched], ['b[]', untouched])))).to.deep.equal([]);
    expect(read({ a: untouched, b: [untouched], c: [untouched, photo] }, { form: true })).to.deep.equal({
      c: [undefined, photo],
    });
    const numbered = formOf(['docs[0]', untouched], ['docs[1]', photo], ['docs[2]', untouched]);
    expect(failedPaths(numbered, { docs: 'array', 'docs.*': 'required' })).to.deep.equal(['docs.0']);
    expect(outputOf(numbered, { docs: 'array', 'docs.*': 'file' })).to.deep.equal({ docs: [photo] });
  });

  it('pollute no prototype', () => {
    const output = read('__proto__[admin]=1&constructor[prototype][admin]=1&a.__proto__.admin=1&toString=1');
    expect(JSON.stringify(output)).to.equal(
      '{"__proto__":{"admin":"1"},"constructor":{"prototype":{"admin":"1"}},"a":{"__proto__":{"admin":"1"}},"toString":"1"}',
    );
    expect(['admin' in {}, 'admin' in output]).to.deep.equal([false, false]);
  });

  it('report a name that is both a value and a group, unless the value is blank', () => {
    for (const text of ['a[b]=1&a[b][c]=2', 'a[b][c]=2&a[b]=1']) {
      expect(errorsOf(query(text), {})).to.deep.equal({
        'a.b': ['a.b was sent both as a value and as a group of fields'],
      });
    }
    expect(read('a=&a[]=1&b[]=1&b=')).to.deep.equal({ a: ['1'], b: ['1'] });
  });

  it('are refused past their limits, by name', () => {
    const tooMany = { $: ['the form has more than the limit of 10000 fields'] };
    expect(errorsOf(query('a=1&'.repeat(10_001)), {})).to.deep.equal(tooMany);
    expect(new Schema({}).check({ a: Object.assign([], { 999_999_999: 'x' }) }, { form: true }).all()).to.deep.equal(
      tooMany,
    );
    expect(errorsOf(query('a=1&'.repeat(10_000)), {})).to.deep.equal({});
    expect(errorsOf(query(`a${'[b]'.repeat(100_000)}=1`), {})).to.deep.equal({
      a: ['a is nested deeper than the limit of 64 levels'],
    });
    expect(errorsOf(query(`a${'.b'.repeat(63)}=1`), {})).to.deep.equal({});
    expect(errorsOf(query('a=1&b=1'), {}, { limits: { formFields: 1 } })).to.have.keys('$');
  });

  it('name the input of each violation', () => {
    const namesOf = (input, rules, options?) =>
      new Schema(rules, options)
        .check(input)
        .violations()
        .map(({ field, name }) => `${field} ${name}`);
    const rows = { rows: 'array', 'rows.*': 'max:1', 'rows.*.qty': 'integer', 'rows.*.sku': 'required' };
    expect(namesOf(query('rows[2][sku]=a&rows[7][qty]=x&rows[7][n]=1'), rows)).to.deep.equal([
      'rows.1 rows[7]',
      'rows.1.qty rows[7][qty]',
      'rows.1.sku rows[7][sku]',
    ]);
    expect(namesOf(query('rows.7.qty=x'), rows)).to.deep.equal(['rows.0.qty rows.7.qty', 'rows.0.sku rows.7.sku']);
    expect(namesOf({ rows: { 7: { qty: 1 } } }, rows, { form: true })).to.deep.equal(['rows.0.sku rows[7][sku]']);
    const lists = {
      a: 'array|min:3',
      'a.*': 'integer',
      'b.*': 'integer',
      'c.*': 'integer',
      'v1\\.0': 'integer',
      'd.e': 'required',
    };
    expect(namesOf(query('a[]=1&a[]=x&b=x&c=1&c=x&v1.0=x'), lists)).to.deep.equal([
      'a a[]',
      'a.1 a[]',
      'b.0 b',
      'c.1 c',
      'v1.0 v1.0',
      'd.e d[e]',
    ]);
    expect([...namesOf({ rows: [{}] }, rows), ...namesOf(query(''), 'required')]).to.deep.equal([
      'rows.0.sku rows.0.sku',
      '$ $',
    ]);
    expect(Object.keys(new Schema(rows).check(query('rows[7][qty]=1')).violations()[0])).to.not.include('name');
  });

  it('keep the keys of a collection', () => {
    const rules = { qty: 'collection|min:2', 'qty.*': 'integer', tags: 'collection|in:a', rows: 'collection' };
    expect(outputOf(query('qty[12]=3&qty[40]=1&tags=a&rows[]=x'), rules)).to.deep.equal({
      qty: { 12: 3, 40: 1 },
      tags: ['a'],
      rows: ['x'],
    });
    expect(failedPaths(query('qty[12]=x&tags[7]=b'), rules)).to.deep.equal(['qty', 'qty.12', 'tags']);
  });

  it('shares no list or object with its output', () => {
    const form = { tags: ['b', 'a'], rows: [{ more: { x: '1' } }] };
    const output = outputOf(form, { tags: 'array', 'rows.*.more': [] }, { form: true });
    expect(output).to.deep.equal(form);
    expect(output.tags).to.not.equal(form.tags);
    expect(output.rows[0].more).to.not.equal(form.rows[0]!.more);
  });
});
