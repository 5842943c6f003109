import { expect } from 'chai';
import { errorsOf, failedPaths, messagesFor, verdicts } from '../support/run';

describe('gt and its kin', () => {
  verdicts('required|gt:0', ['5', ' 0.1', 'abc', 1], ['-5', '0', '0.0', '-1e3']);
  verdicts('lt:100', ['99.9', 'abc'], ['300', '1'.repeat(30)]);
  verdicts('string|gt:2', ['000'], ['99']);
  verdicts('string|numeric|gt:2', ['3'], ['000']);

  it('measure numeric text by value against another field, and say so', () => {
    expect(errorsOf({ sale: '30', price: '9.50' }, { sale: 'lt:price' })).to.deep.equal({
      sale: ['sale must be less than 9.50'],
    });
    expect(failedPaths({ a: '30', b: '9.50' }, { a: 'string|lt:b' })).to.deep.equal([]);
    expect(messagesFor('-5', 'gt:0')).to.deep.equal(['x must be greater than 0']);
  });

  it('compare dates in time, not by their length', () => {
    const rules = { a: 'date_format:d/m/Y', b: 'date|gte:a' };
    expect(errorsOf({ a: '01/02/2031', b: '2031-01-31' }, rules)).to.deep.equal({ b: ['b must be at least a'] });
    expect(failedPaths({ a: '01/02/2031', b: new Date('2031-02-01') }, rules)).to.deep.equal([]);
  });

  it('pass when the other field may be left blank and was', () => {
    for (const rule of ['gt', 'gte', 'lt', 'lte']) {
      for (const b of ['', ' ', null, undefined]) {
        expect(failedPaths({ a: 1, b }, { a: `integer|${rule}:b`, b: 'nullable|integer' })).to.deep.equal([]);
        expect(failedPaths({ a: 1, b }, { a: `integer|${rule}:b` })).to.deep.equal(['a']);
      }
      expect(
        failedPaths({ a: 1, b: '' }, { a: `integer|${rule}:b`, b: 'integer' }, { blanks: 'absent' }),
      ).to.deep.equal([]);
    }
  });
});
