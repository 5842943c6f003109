import { expect } from 'chai';
import { Enum, In, Length, NotIn, Optional, Password, Regex, RegexExclude, Required } from '../../src';
import { failedPaths, messagesFor, outputOf, verdicts } from '../support/run';

describe('type rules', () => {
  verdicts('integer', [' 7 ', '-0', 2 ** 53 - 1], ['007', '7.0', '1e3', '', 2 ** 53, NaN, Infinity, 7n]);
  verdicts('integer:strict', [7], ['7', 7.5]);
  verdicts('numeric', ['5.', ' 1e3', '007'], ['', ' ', '1e999', 1e16, '-9007199254740993', NaN, '1_000']);
  verdicts('numeric:strict', [1.5], ['1.5', 1e16]);
  for (const name of ['number', 'float', 'double']) verdicts(name, [1, 1.5, 1e300], ['1', NaN, -Infinity, null]);
  verdicts('boolean', ['YES', 'No', 'oN', 0], ['', ' on', 'y', -1, {}]);
  verdicts('boolean:strict', [true, false], [1, 'true']);
  verdicts('null', [null], [0, '', false]);
  verdicts('object', [{}, Object.create(null)], [[], new Date(), new (class {})(), null]);
  verdicts('array', [[]], [{}, { length: 0 }, new Set()]);
  verdicts('list', [[]], [{ 0: 'a' }]);
  verdicts([new Optional(), 'email'], [null, ' '], ['x']);
  verdicts(
    [new Required()],
    [new Date(), new File([], 'empty.txt'), new (class {})()],
    [{ a: undefined }, new File([], ''), '\u00a0'],
  );
});

describe('size rules', () => {
  verdicts('min:2', ['😀😀', 2, [1, 2]], ['😀', 1.9, NaN, Infinity, null, true, { a: 1, b: 2 }]);
  verdicts('max:2', ['😀😀', '\ud800\ud800'], ['😀😀a', -Infinity, new Date()]);
  verdicts([new Length(2), 'object'], [{ a: 1, b: 2 }], [{ a: 1 }]);
  verdicts('string|decimal:2|max:100', ['99.99'], ['100.01']);
  verdicts('gt:2', ['abc', 3, '99', [1, 2, 3]], ['ab', '-99', 2]);
  verdicts('number|lt:0', [-0.1], [0]);

  it('compare with another field of the same kind only', () => {
    const failing = (a, b) => failedPaths({ a, b }, { b: 'gte:a' }).length > 0;
    expect([failing('3', 3), failing('ab', 'abc'), failing([1], [1])]).to.not.include(true);
    expect([failing(1, 'abc'), failing('a', [1]), failing(null, 1), failing('x', 1)]).to.not.include(false);
  });
});

describe('number rules', () => {
  verdicts('decimal:0,2', ['.5', '5.', 0.1, 100], ['1e-1', 0.1 + 0.2, 1e-7]);
  verdicts('multiple_of:0.01', ['1e2', '-0.070', 1.1, '0e999999999'], ['1e-999999999', '0.001', 0.1 + 0.2]);
  verdicts('multiple_of:300', ['9007199254740900', '3e2'], ['30', '9007199254740901']);
  verdicts('digits', ['007', 0], ['', '-1', 1.5, 1e21, '1\n']);
});

describe('text rules', () => {
  verdicts('alpha', ['Ünï'], ['', 'a\n', 1]);
  verdicts('alpha_num', ['a1'], [1]);
  verdicts('starts_with:,a', ['ab'], ['b', '']);
  verdicts('doesnt_end_with:.', ['a'], ['a.', 1]);
  verdicts([new Regex(/^a/gy)], ['a', 'a', 'ab'], ['ba', 1]);
  verdicts([new RegexExclude(/a/g)], ['b'], ['a', 'a', 1]);
  verdicts('regex:/^[\\pL\\s\\-\\#]+$/', ['é -#'], ['1']);
  verdicts('regex:~\\A\\p{Han}\\x{41}[[:digit:]]\\z~muD', ['字A1'], ['字A1\n', '\n字A1', 'aA1']);
  verdicts('not_regex:/[][<>]/', ['b'], ['<b>', ']']);
  verdicts('regex:/^[^]]+[a[]]?$/', ['xa', 'x[]'], ['x]a']);
  verdicts('encoding:UTF-8', ['é😀', Buffer.from('é')], ['\ud800', Buffer.from([0xe9]), 1, ['a']]);
  verdicts('encoding:ascii', ['a'], ['é']);

  it('Password reports each thing that is missing, and never changes', () => {
    const base = Password.min(10);
    expect(messagesFor('', base.letters().mixedCase().numbers().symbols())).to.have.length(5);
    expect(messagesFor('Ünïcödé 123', base.letters().mixedCase().numbers().symbols())).to.deep.equal([]);
    expect(messagesFor('          ', base)).to.deep.equal([]);
    expect(messagesFor('abcd', base.min(1).max(3))).to.deep.equal(['x must be at most 3 characters']);
    expect(messagesFor(12345678, new Password({ min: 1 }))).to.deep.equal(['x must be a string']);
    expect([base.message('x', 'a'), base.message('x', 'long enough')]).to.deep.equal([
      'x must be at least 10 characters',
      'x is invalid',
    ]);
  });
});

describe('choices', () => {
  enum Level {
    Low,
    High,
  }
  enum Colour {
    Red = 'red',
  }

  verdicts('in:7,007,true', [7, '007', 'true'], [true, '07', [7], NaN]);
  verdicts([new In(Array.from({ length: 20 }, (_, at) => at))], [19, '0'], [20]);
  verdicts('array|in:a,1', [[], ['a', 1]], [['a', ['a']], [null]]);
  verdicts('array:k|in:a', [{ k: 'a' }], [{ k: 'b' }]);
  verdicts(['array', new NotIn('a')], [['b']], [['b', 'a']]);
  verdicts('integer|not_in:0,none', [1], ['+0', '-0', ' 0']);
  verdicts('not_in:a', [null], [true, {}]);
  verdicts([new Enum(Level)], [0, '1'], ['Low', 2, false]);
  verdicts([new Enum(Colour)], ['red'], ['Red', 'constructor']);

  it('Enum gives the member', () => {
    expect(outputOf({ a: '1', b: 2 }, { a: new Enum(Level), b: new Enum(['2']) })).to.deep.equal({
      a: Level.High,
      b: '2',
    });
  });
});
