import { expect } from 'chai';
import { anyOf, Enum, lazy, PrepareRule, Schema, when } from '../../src';
import { errorsOf, failedPaths, formOf, messagesFor, outputOf, verdicts, warningsOf } from '../support/run';

describe('a list with rules for some positions', () => {
  it('keeps the others in place, without the keys that nothing checked', () => {
    const list = ['a', { admin: true }, [1, { admin: true }], null, '5'];
    expect(outputOf({ p: list }, { p: 'array', 'p.4': 'integer' })).to.deep.equal({ p: ['a', {}, [1, {}], null, 5] });
    expect(outputOf({ p: list }, { p: 'array', 'p.0': 'string' }, { unknownKeys: 'keep' })).to.deep.equal({ p: list });
    expect(failedPaths({ p: [1, 2] }, { p: 'array', 'p.0': 'integer' }, { unknownKeys: 'reject' })).to.deep.equal([
      'p.1',
    ]);
  });

  it('has no holes, and moves no item to another position', () => {
    expect(outputOf({ p: [1, 2, 3] }, { 'p.1': 'integer' })).to.deep.equal({ p: [1, 2] });
    expect(outputOf({ p: [1, 2] }, { p: 'list', 'p.0': 'exclude' })).to.deep.equal({ p: [null, 2] });
    expect(outputOf({ p: [] }, { p: 'list', 'p.1': 'integer|default:7' })).to.deep.equal({ p: [null, 7] });
  });

  it('keeps them inside anyOf, and beside a wildcard', () => {
    expect(outputOf({ p: ['a', 'b'] }, { p: anyOf({ 0: 'string' }, 'string') })).to.deep.equal({ p: ['a', 'b'] });
    expect(outputOf({ p: [1] }, { 'p.*': 'integer', 'p.2': 'default:3' })).to.deep.equal({ p: [1, null, 3] });
  });

  it('ends on an item that holds itself', () => {
    const loop: unknown[] = [];
    loop.push(loop, loop);
    expect(outputOf([1, loop], new Schema('array').extend({ 0: 'integer' }))).to.deep.equal([1, [[], []]]);
  });
});

describe('a list where the rules name keys', () => {
  it('fails as no object', () => {
    for (const rules of [
      { 'x.url': 'required' },
      { x: 'array', 'x.url': 'url' },
      { x: new Schema({ url: 'url' }) },
      { x: lazy(() => new Schema({ url: 'url' })) },
    ])
      expect(errorsOf({ x: ['a'] }, rules)).to.deep.equal({ x: ['x must be an object'] });
    expect(failedPaths({ x: ['a'] }, { x: anyOf('string', { url: 'url' }) })).to.deep.equal(['x']);
  });

  it('passes beside rules for items, as a collection, and with rules on length', () => {
    for (const rules of [
      { 'x.*': 'string', 'x.a': 'url' },
      { x: 'array', 'x.0': 'string', 'x.a': 'url' },
      { x: 'collection', 'x.a': 'url' },
      { x: 'array', 'x.length': 'integer' },
    ])
      expect(outputOf({ x: ['a'] }, rules)).to.deep.equal({ x: ['a'] });
  });
});

describe('keys that a rule demands', () => {
  it('are missing when blank, where blanks are absent', () => {
    expect(
      failedPaths({ m: { a: '', c: 3 } }, { m: 'required_array_keys:a', 'm.c': 'integer' }, { blanks: 'absent' }),
    ).to.deep.equal(['m']);
  });

  it('are kept, and are not unknown', () => {
    const data = { m: { a: 'x', b: 'y' } };
    const inner = new Schema({ a: 'string' });
    for (const shape of [inner, lazy(() => inner), anyOf(inner)])
      expect(outputOf(data, { m: ['required_array_keys:b', shape] }, { unknownKeys: 'reject' })).to.deep.equal(data);
    expect(outputOf({ m: { b: 1, c: 1 } }, { m: 'in_array_keys:a,b', 'm.a': 'string' })).to.deep.equal({ m: { b: 1 } });
  });
});

describe('rows are compared as they come out', () => {
  const rows = [
    { sku: ' A', qty: '1', ui: 1 },
    { qty: 1, sku: 'A', ui: 2, size: 'M' },
  ];
  const row = new Schema({ sku: 'trim', qty: 'integer', size: 'default:M' });

  it('by distinct and unique_items', () => {
    expect(failedPaths({ rows }, { rows: 'unique_items:strict', 'rows.*': row })).to.deep.equal(['rows']);
    expect(failedPaths({ rows }, { rows: 'distinct', 'rows.*': lazy(() => row) })).to.deep.equal(['rows']);
    expect(failedPaths({ rows }, { 'rows.*': ['distinct', row] })).to.deep.equal(['rows.0', 'rows.1']);
    expect(failedPaths({ rows }, { rows: 'distinct', 'rows.*': row }, { unknownKeys: 'keep' })).to.deep.equal([]);
  });

  it('as the set of an anyOf, or rules for positions, shape them', () => {
    const rules = { r: 'distinct', 'r.*': anyOf({ s: 'string' }, 'to_lower|email', 'integer') };
    for (const r of [
      [
        { s: 'A', u: 1 },
        { s: 'A', u: 2 },
      ],
      ['A@b.co', 'a@b.co'],
    ])
      expect(failedPaths({ r }, rules)).to.deep.equal(['r']);
    expect(failedPaths({ r: [{ s: 'A' }, { s: 'B' }, 1] }, rules)).to.deep.equal([]);
    expect(failedPaths(['A', 'a'], { '*': ['distinct', anyOf('to_lower')] })).to.deep.equal(['0', '1']);
    const pairs = {
      r: [
        ['a', { u: 1 }],
        ['a', { u: 2 }],
      ],
    };
    for (const row of [{}, { 'r.*': 'array' }])
      expect(failedPaths(pairs, { r: 'distinct', ...row, 'r.*.0': 'string' })).to.deep.equal(['r']);
  });

  it('without trying a recursive anyOf again and again', () => {
    let calls = 0;
    const tree = new Schema(anyOf({ id: () => void calls++, kids: 'array|distinct', 'kids.*': lazy(() => tree) }));
    const chain = (depth) => ({ id: depth, kids: depth > 0 ? [chain(depth - 1)] : [] });
    expect(tree.passes(chain(20))).to.equal(true);
    expect(calls).to.be.below(20 * 20);
  });

  it('inside anyOf and lazy too', () => {
    const mail = new Schema('to_lower|email|distinct');
    for (const rules of [anyOf('to_lower|email|distinct', 'integer'), lazy(() => mail), anyOf(anyOf(mail))]) {
      expect(failedPaths({ to: ['A@b.co', 'a@B.co', 'c@b.co'] }, { 'to.*': rules })).to.deep.equal(['to.0', 'to.1']);
      expect(failedPaths([{ to: 'A@b.co' }, { to: 'A@b.co' }], { '*': anyOf({ to: rules }) })).to.deep.equal([
        '0',
        '1',
      ]);
    }
  });
});

describe('a key with a dot in it', () => {
  it('is reported where the rules expect nested fields', () => {
    const cases = [
      [
        { Petal: { Length: 1 }, 'Petal.Width': 'x' },
        { 'Petal.Length': 'numeric', 'Petal.Width': 'numeric' },
        'Petal.Width',
      ],
      [{ rows: [{ 'a.b': 1 }] }, { 'rows.*.a.b': 'string' }, 'rows.0.a.b'],
      [{ 'a.b': { c: 1 } }, { 'a.b.c': 'string' }, 'a.b'],
      [{ 'a.b': 'x' }, { a: lazy(() => new Schema({ b: 'integer' })) }, 'a.b'],
      [{ 'a.b': 'x' }, { a: anyOf({ b: 'integer' }, 'string') }, 'a.b'],
      [{ 'a.b': 'x' }, { a: when(true, { b: 'integer' }) }, 'a.b'],
      [{ 'meta.x': 1 }, { meta: 'nullable', 'meta.*': 'string' }, 'meta.x'],
    ] as const;
    for (const [data, rules, field] of cases)
      expect(errorsOf(data, rules)).to.deep.equal({
        [field]: [`${field} was sent as one key with a dot in it, but is expected as nested fields`],
      });
  });

  it('is an ordinary key where it has rules, names no field, or the nested field is there', () => {
    expect(outputOf({ 'a.b': 1 }, { 'a\\.b': 'integer', 'a.b': 'string' })).to.deep.equal({ 'a.b': 1 });
    expect(
      outputOf({ 'a.b': '', 'c.d': 1 }, { 'a.b': 'integer', 'c.d': 'exclude' }, { blanks: 'absent' }),
    ).to.deep.equal({});
    expect(outputOf({ 'a.z': 1 }, { 'a.b': 'string' })).to.deep.equal({});
    expect(outputOf({ a: { b: 'x' }, 'a.b': 1 }, { 'a.b': 'string' })).to.deep.equal({ a: { b: 'x' } });
  });
});

describe('two entries', () => {
  const posted = (a, b, rules) => failedPaths(formOf(['password', a], ['repeat', b]), rules);

  it('are the same when typed alike, or alike once prepared', () => {
    for (const rules of [{ repeat: 'same:password' }, { password: 'confirmed:repeat' }, { password: 'same:repeat' }]) {
      expect(posted('kettle ', 'kettle ', rules)).to.deep.equal([]);
      expect(posted('kettle', 'kettle ', rules)).to.deep.equal([]);
      expect(posted('kettle ', 'kettle', rules)).to.have.length(1);
    }
    expect(failedPaths({ a: 'x', b: 'x' }, { a: 'to_upper|different:b' })).to.deep.equal(['a']);
    expect(posted('kettle ', 'kettle', { repeat: 'different:password' })).to.deep.equal([]);
  });

  it('are not the same for being left blank, where a default fills one', () => {
    expect(failedPaths({ a: '', b: '' }, { a: 'default:x|same:b' }, { blanks: 'absent' })).to.deep.equal(['a']);
  });
});

describe('untrimmed', () => {
  it('keeps the outer spaces of posted text, wherever the field is', () => {
    const form = formOf(['pin', ' 1 '], ['name', ' n '], ['rows[7][key]', ' k '], ['one', ' o '], ['all[a]', ' a ']);
    const rules = {
      pin: when(true, 'to_upper|untrimmed'),
      name: 'string',
      rows: 'array',
      'rows.*.key': 'untrimmed',
      'one.*': 'untrimmed',
      all: 'untrimmed',
    };
    expect(outputOf(form, rules)).to.deep.equal({
      pin: ' 1 ',
      name: 'n',
      rows: [{ key: ' k ' }],
      one: [' o '],
      all: { a: ' a ' },
    });
  });

  it('holds for the confirmation too', () => {
    const confirms = (again) =>
      failedPaths({ pin: '1', pin_confirmation: again }, { pin: 'untrimmed|confirmed' }, { form: true });
    expect([confirms('1'), confirms('1 ')]).to.deep.equal([[], ['pin']]);
  });
});

describe('a wildcard that binds to no item', () => {
  const g = [{ n: 1 }, { n: 5 }];

  it('is compared match by match, and the message names the one that fails', () => {
    expect(errorsOf({ x: 1, g }, { x: 'same:g.*.n' })).to.deep.equal({ x: ['x must match g.1.n'] });
    expect(errorsOf({ x: 5, g }, { x: 'different:g.*.n' })).to.deep.equal({ x: ['x must be different from g.1.n'] });
    expect(errorsOf({ x: 3, g }, { x: 'integer|gte:g.*.n' })).to.deep.equal({ x: ['x must be at least 5'] });
    expect(errorsOf({ g }, { x: 'required_if:g.*.n,5' })).to.deep.equal({ x: ['x is required when g.1.n is 5'] });
    expect(errorsOf({ x: 3, g: [] }, { x: 'integer|gte:g.*.n|same:g.*.n' })).to.deep.equal({});
  });
});

describe('a numeric or boolean field goes by value', () => {
  verdicts('numeric|in:1.0,2.50', [1, '1', 2.5, '2.500'], [2, '25']);
  verdicts('boolean|in:1', [true, 1, 'on'], [false, 'off']);
  verdicts('number|not_in:2.50', [2], [2.5]);
  verdicts(['numeric', new Enum([2.5])], ['2.50'], ['2.51']);
  verdicts('integer|starts_with:4|doesnt_end_with:0', [482, '482'], [582, 480]);

  it('in the items of a list too', () => {
    expect(failedPaths({ p: [2.5] }, { p: 'doesnt_contain:2.50', 'p.*': 'numeric' })).to.deep.equal(['p']);
  });

  it('and warns once that a code loses its zeros', () => {
    const warnings = warningsOf(() => {
      expect(outputOf({ postcode: '00950' }, { postcode: 'numeric|digits:5' })).to.deep.equal({ postcode: 950 });
      outputOf({}, { year: 'integer|digits:4', code: 'digits:5', text: 'string|numeric|digits:5' });
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('postcode').and.to.include('"digits" alone');
  });
});

describe('a message about a value that is no text', () => {
  it('does not deny what is true of it', () => {
    expect(messagesFor(482, 'ends_with:2')).to.deep.equal(['x must be a string']);
    expect(messagesFor(true, 'alpha')).to.deep.equal(['x must be a string']);
    expect(messagesFor(482, 'email')).to.deep.equal(['x must be a valid email address']);
    expect(messagesFor(true, 'integer')).to.deep.equal(['x must be an integer']);
    expect(messagesFor(true, 'in:true')).to.deep.equal(['x must be text or a number, not true or false']);
  });
});

describe('connection strings', () => {
  const passing = [
    'sqlite::memory:',
    'sqlite://:memory:',
    'sqlite:///app.db',
    'postgresql:///db?host=/tmp',
    'postgresql://kim@/db',
    'mongodb://u:p@a:1,[::1]:2/db?w=1',
    'jdbc:postgresql://db/app',
  ];
  const failing = [
    'sqlite://',
    'mongodb:///db',
    'mongodb://a:1,/db',
    'mongodb://a:1,b:x/db',
    'https://a.org,b.org',
    'https:///a',
    'sqlite:///a b',
  ];
  verdicts('url:sqlite,postgresql,mongodb,jdbc,https', passing, failing);
});

describe('a default', () => {
  it('fills a field that a rule has made absent', () => {
    class NotAvailable extends PrepareRule {
      prepare = (value) => (value === 'NA' ? undefined : value);
    }
    const rules = { '*': [new NotAvailable(), 'integer|default:0'] };
    expect(outputOf(['NA', '2'], rules)).to.deep.equal([0, 2]);
  });
});

describe('where blanks are absent', () => {
  it('a list or a collection without rules for its items loses its blank ones', () => {
    const rules = { a: 'split|max:2', b: 'collection', c: 'min:1' };
    expect(outputOf({ a: 'x,,y', b: { k: ' ', l: 1 }, c: ['', 1] }, rules, { blanks: 'absent' })).to.deep.equal({
      a: ['x', 'y'],
      b: { l: 1 },
      c: [1],
    });
  });
});
