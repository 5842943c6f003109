import { expect } from 'chai';
import { messagesFor, outputOf, verdicts } from '../support/run';

describe('numbers as people type them', () => {
  it('are read in a form, in any script', () => {
    for (const [x, rules, output] of [
      ['１２', 'integer|max:12', 12],
      ['٤٢', 'integer|in:42', 42],
      ['۱۲٫۵۰', 'decimal:2', 12.5],
      ['\u22123.5', 'numeric|lt:0', -3.5],
      ['\u200e-१०', 'bigint', -10n],
    ]) {
      expect(outputOf({ rows: [{ x }] }, { 'rows.*.x': rules }, { form: true }).rows[0].x).to.equal(output);
    }
  });

  it('stay as they are where the output is text', () => {
    expect(outputOf({ x: '１２' }, { x: 'string' }, { form: true })).to.deep.equal({ x: '１２' });
    expect(messagesFor('１２', 'string|numeric', { form: true })).to.have.length(1);
  });

  for (const [value, rules, cause] of [
    ['05', 'integer', 'be written without a leading zero'],
    ['-007', 'bigint', 'be written without a leading zero'],
    ['1 000', 'numeric', 'be written without spaces'],
    ['1\u202f000.50', 'decimal:2', 'be written without spaces'],
    ['4111 1111', 'digits:8', 'be written without spaces'],
    ['٤٢', 'integer', 'be written with the digits 0 to 9'],
    ['１２３', 'digits_between:2,3', 'be written with the digits 0 to 9'],
    ['\u22123', 'numeric', 'be written with the minus sign "-"'],
    [-123, 'digits:3', 'only contain digits'],
    ['#DIV/0!', 'decimal:0,2', 'be a number'],
    ['1.234', 'decimal:0,2', 'have 0-2 decimal places'],
    ['a b', 'integer', 'be an integer'],
    [null, 'max:5', 'not be null'],
    [null, 'gt:5', 'not be null'],
    [new Set([1]), 'max:5', 'be text, a number, a list or a file'],
  ]) {
    it(`${rules} says that it must ${cause}`, () => {
      expect(messagesFor(value, rules)).to.deep.equal([`x must ${cause}`]);
    });
  }

  verdicts('required|gt:0', ['٥'], ['\u22125', '٠']);
});
