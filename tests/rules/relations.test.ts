import { expect } from 'chai';
import { RequiredIf } from '../../src';
import { failedPaths, verdicts } from '../support/run';

describe('conditions', () => {
  const fires = (other, otherRules, argument) =>
    failedPaths({ other }, { x: `required_if:other,${argument}`, other: otherRules }).includes('x');

  it('compare the other field as its own rules read it', () => {
    expect([
      fires('YES', 'boolean', 'true'),
      fires('1', 'boolean', '1'),
      fires(0, 'boolean', 'false'),
      fires('+1', 'integer', '1'),
      fires(1, '', '1.0'),
      fires('', 'nullable', 'null'),
    ]).to.not.include(false);
    expect([
      fires('on', '', 'true'),
      fires('01', '', '1'),
      fires(['a'], 'string', 'a'),
      fires('maybe', 'boolean', 'true'),
      fires(undefined, '', 'null'),
    ]).to.not.include(true);
  });

  it('take typed values in the class form', () => {
    expect(
      failedPaths({ a: true, b: null }, { x: new RequiredIf('a', true), y: new RequiredIf('b', 1, null) }),
    ).to.deep.equal(['x', 'y']);
  });

  it('hold for any match of a wildcard that binds to no item', () => {
    const rules = { x: 'required_if:rows.*.kind,gift', y: 'required_with:rows.*.note' };
    expect(failedPaths({ rows: [{ kind: 'a' }, { kind: 'gift', note: 'n' }] }, rules)).to.deep.equal(['x', 'y']);
    expect(failedPaths({ rows: [{ kind: 'a', note: '' }] }, rules)).to.deep.equal([]);
  });

  it('bind wildcards in order, across parallel lists', () => {
    expect(failedPaths({ lows: [1, 5], highs: [2, 3] }, { 'highs.*': 'gt:lows.*' })).to.deep.equal(['highs.1']);
  });
});

describe('equality', () => {
  const same = (a, b) => failedPaths({ a, b }, { b: 'same:a' }).length === 0;

  it('is deep, and ignores the order of keys', () => {
    const pairs = [
      () => new Date(5),
      () => new Map([[1, { a: 2n }]]),
      () => new Set([null]),
      () => Buffer.from('a'),
      () => [NaN, true],
    ];
    for (const make of pairs) expect(same(make(), make())).to.equal(true);
    expect([
      same({ x: 1, y: [2] }, { y: [2], x: 1, z: undefined }),
      same([Math.abs], [Math.abs]),
      same(undefined, null),
    ]).to.not.include(false);
  });

  it('tells apart what only looks alike', () => {
    const pairs = [
      [['a,b'], ['a', 'b']],
      [[1], ['1']],
      [[], {}],
      [[null], ['null']],
      [new Date(5), [5]],
      [{ 'a"': 1 }, { a: 1 }],
      [[() => 1], [() => 1]],
      ['a', ['a']],
    ];
    for (const [a, b] of pairs) expect(same(a, b), JSON.stringify(a)).to.equal(false);
  });

  it('different takes several fields', () => {
    expect(failedPaths({ a: 1, b: 2, x: 2, y: 3 }, { x: 'different:a,b', y: 'different:a,b' })).to.deep.equal(['x']);
  });
});

describe('list rules', () => {
  verdicts(
    'unique_items',
    [
      [{ a: 1 }, { a: 2 }],
      ['01', '1'],
    ],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: '1' },
      ],
      [1, '1'],
      'aa',
    ],
  );
  verdicts(
    'unique_items:strict,ignore_case',
    [[1, '1']],
    [
      ['a', 'A'],
      [1, 1],
    ],
  );
  verdicts('distinct', [['a', 'b'], 'a'], [['a', 'a']]);
  verdicts('array_keys:a,b', [{}, { a: 1 }], [{ c: 1 }, [1], 'a']);
  verdicts('array|required_array_keys:a', [{ a: null }], [{}, { toString: 1 }]);
  verdicts('in_array_keys:a,b', [{ b: 0 }], [{ c: 1 }]);
  verdicts('doesnt_contain:1', [[2, [1]]], [[1], ['1'], 'x']);

  it('compare items as their own rules read them', () => {
    expect(failedPaths({ n: ['1', '1.0', 'x'] }, { 'n.*': 'distinct|numeric' })).to.deep.equal(['n.0', 'n.1', 'n.2']);
    expect(failedPaths({ tags: ['a', ' a'] }, { tags: 'unique_items', 'tags.*': 'trim' })).to.deep.equal(['tags']);
  });

  it('in_array searches every row, or the list of the current one', () => {
    expect(
      failedPaths(
        {
          nodes: [
            { id: 1, up: 2 },
            { id: 2, up: 3 },
          ],
        },
        { 'nodes.*.up': 'in_array:nodes.*.id' },
      ),
    ).to.deep.equal(['nodes.1.up']);
    const polls = [
      { pick: 'a', options: ['a'] },
      { pick: 'a', options: ['b'] },
    ];
    expect(failedPaths({ polls }, { 'polls.*.pick': 'in_array:polls.*.options.*' })).to.deep.equal(['polls.1.pick']);
    expect(failedPaths({ options: ['b'], picks: ['b', 'c'] }, { 'picks.*': 'in_array:options' })).to.deep.equal([
      'picks.1',
    ]);
  });
});
