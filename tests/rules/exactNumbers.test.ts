import { expect } from 'chai';
import fc from 'fast-check';
import { Max } from '../../src';
import { compareDecimals } from '../../src/support/decimals';
import { plainNumber } from '../../src/support/scalars';
import { runs } from '../properties/arbitraries';
import { expectRefused, failedPaths, messagesFor, outputOf, verdicts } from '../support/run';

describe('decimal text', () => {
  verdicts('numeric|max:0.3', ['0.3', '0.30', 0.3, '3e-1', '0.29999999999999999'], ['0.30000000000000001']);
  verdicts('numeric|between:-1,1', ['-1.0', '-0'], ['-1.000000000000000001', '1.000000000000000001']);
  verdicts('numeric|size:1', ['1.000'], ['1.000000000000000001', '0.999999999999999999']);
  verdicts('numeric|gt:0', ['1e-400'], ['0.0', '-1e-400']);
  verdicts('numeric|min:0.30000000000000001', ['0.31'], [0.3, '0.3']);
  verdicts('integer|max:9223372036854775807', [12, '9007199254740991'], []);
  verdicts(['integer', new Max(5n)], [5], [6]);

  it('is compared exactly with another field', () => {
    const rules = { a: 'numeric', b: 'numeric|gt:a' };
    expect(failedPaths({ a: '0.3', b: '0.30000000000000001' }, rules)).to.deep.equal([]);
    expect(failedPaths({ a: '0.30000000000000001', b: 0.3 }, rules)).to.deep.equal(['b']);
    expectRefused('between:9223372036854775807,9223372036854775806', 'minimum comes first');
    expect(messagesFor(1, 'min:9223372036854775807')).to.deep.equal(['x must be at least 9223372036854775807']);
  });

  it('is ordered as whole numbers of any size are', () => {
    const spell = (whole, places) => `${whole}e-${places}`;
    const near = fc.tuple(fc.bigInt(), fc.bigInt(-2n, 2n), fc.nat(30), fc.nat(3));
    const isOrdered = fc.property(near, ([whole, step, places, zeros]) => {
      const other = spell((whole + step) * 10n ** BigInt(zeros), places + zeros);
      expect(Math.sign(compareDecimals(other, spell(whole, places))) + 0).to.equal(Math.sign(Number(step)));
    });
    fc.assert(isOrdered, runs(2000));
  });

  it('is read by the quick reader as Number() reads it, or not at all', () => {
    const isSame = fc.property(fc.stringMatching(/^-?[0-9.]{0,16}$/), (text) => {
      expect(plainNumber(text)).to.deep.equal(text === '' || text.length > 15 ? NaN : Number(text));
    });
    fc.assert(isSame, runs(5000));
  });

  it('fails decimal where the output would be another number, unless the text is kept', () => {
    expect(messagesFor('90071992547409.93', 'decimal:2')).to.deep.equal(['x has too many digits to be read exactly']);
    expect(outputOf(['90071992547409.90', '0.100000000000000000'], 'all:decimal:2,18')).to.deep.equal([
      90071992547409.9, 0.1,
    ]);
    expect(outputOf('90071992547409.93', 'decimal:2|string')).to.equal('90071992547409.93');
  });

  const long = '123456789012345678901234567890';
  verdicts(
    'string|decimal:2|min:0|multiple_of:0.05',
    [`${long}.95`],
    [`-${long}.95`, `${long}.96`, `${'9'.repeat(2000)}.00`],
  );
  verdicts(`string|integer|lte:${long}`, [long, `-${long}0`], [`${long.slice(0, -1)}1`, `0${long}`, '9'.repeat(1001)]);
  verdicts('string|numeric|multiple_of:2', [long, '1e999'], ['1e999999999']);
});

describe('bigint', () => {
  const [max, above] = ['9223372036854775807', '9223372036854775808'];
  verdicts(
    'bigint',
    [1n, -5, '0', ' +7', '9'.repeat(1000)],
    [2 ** 53, 1.5, '1.0', '07', '0x1', '', true, '9'.repeat(1001), 10n ** 1000n],
  );
  verdicts(`max:${max}|bigint|gt:0`, [max, BigInt(max), 1], [above, BigInt(above), 0n, 'x']);
  verdicts(`bigint|in:${max},1`, [max, `+${max}`, BigInt(max), 1n], [above, 2]);
  verdicts(
    `bigint|not_in:${max}|multiple_of:2|max_digits:19`,
    [above, 2n],
    [max, `+${max}`, '9223372036854775809', `${above}0`],
  );

  it('gives a bigint, which other rules compare exactly', () => {
    expect(outputOf(new URLSearchParams({ 'ids[]': max }), { 'ids.*': 'bigint' })).to.deep.equal({
      ids: [BigInt(max)],
    });
    expect(failedPaths([max, above, 7, '7'], { '*': 'bigint|distinct' })).to.deep.equal(['2', '3']);
    expect(
      failedPaths(
        { a: max, b: BigInt(above) },
        { a: 'bigint', b: 'bigint|gt:a', c: `required_if:b,${above}`, d: `required_if:a,${above}` },
      ),
    ).to.deep.equal(['c']);
    expect(messagesFor(`${above}.5`, 'bigint')).to.deep.equal(['x must be an integer']);
  });
});
