import { expect } from 'chai';
import { Schema } from '../../src';
import { errors, expectRefused, messages, names, output, reads, refuses } from './support';

describe('money', () => {
  reads('money', [
    ['1234.5', '1234.50'],
    [' +007 ', '7.00'],
    ['.5', '0.50'],
    ['5.', '5.00'],
    ['-0.00', '0.00'],
    ['−١٢٫٥', '-12.50'],
    [19.99, '19.99'],
    [-1e15, '-1000000000000000.00'],
    [0, '0.00'],
    [12n, '12.00'],
    '123456789012345678901234567890.12',
  ]);
  refuses('money', {
    'must have at most 2 decimal places': ['1.234', '12.500', 0.1 + 0.2, 1e-9],
    'must be a number with a dot for decimals and no commas': ['12,50', '1,234.50'],
    'must be written without spaces': ['1 234'],
    'must be an amount without a currency': ['$5', '5 EUR'],
    'must be an amount of money': ['', '.', '-', '1e3', '0x10', '--5', '+-5', '1.2.3', '5k', '5-', NaN, null],
    'is too large to be read exactly': [1e21],
    'has too many digits to be read exactly': [70368744177664.1 + 0.01],
    'must be a single value, not a list': [['5']],
  });

  reads('money:EUR', [
    ['€5', '5.00'],
    ['5.5\u00a0€', '5.50'],
    ['eur 5', '5.00'],
    ['-€5', '-5.00'],
    ['€ -5', '-5.00'],
  ]);
  refuses('money:EUR', { 'must be an amount in EUR': ['$5', '5 USD', '€5 USD', '5k'] });
  reads('money:USD', [
    ['US$ 5', '5.00'],
    ['5 $ US', '5.00'],
    ['$.50', '0.50'],
    ['USD .50', '0.50'],
  ]);
  refuses('money:USD', { 'must be an amount in USD': ['CA$5', 'A$5'] });
  reads('money:CHF', [
    ['Fr. 50', '50.00'],
    ['Fr.50.5', '50.50'],
  ]);
  refuses('money:CHF', { 'must be an amount of money': ['CHF.50'] });
  reads('money:PLN', [['5 zł', '5.00']]);
  reads('money:JPY', [
    ['￥1200', '1200'],
    ['1200円', '1200'],
  ]);
  refuses('money:JPY', { 'must be an amount without decimal places': ['1.200', 0.5] });
  reads('money:KWD', [['1.5', '1.500']]);
  reads('money:HUF', ['1.50']);

  reads('localized|money:EUR', [
    ['1.234,56 €', '1234.56'],
    ['€1,234.5', '1234.50'],
    [12.5, '12.50'],
  ]);
  reads('money:EUR|localized:de', [
    ['1.234 €', '1234.00'],
    ['-12,5', '-12.50'],
  ]);
  reads('localized:en-IN|money:INR', [['Rs.1,23,456.50', '123456.50']]);
  refuses('localized:de|money:EUR', { 'must have at most 2 decimal places': ['1,234 €'] });

  it('reads, beside localized, each amount as Intl writes it', () => {
    for (const tag of 'ar-EG bg bn de de-CH en-IN es fa fr fr-CA he ja nl pl pt ru sv tr'.split(' ')) {
      for (const currency of ['CAD', 'EUR', 'GBP', 'JPY', 'KWD', 'USD']) {
        const schema = new Schema({ x: `localized:${tag}|money:${currency}` }, { names });
        for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code'] as const) {
          const x = new Intl.NumberFormat(tag, { style: 'currency', currency, currencyDisplay }).format(-1234567);
          expect(schema.validateOrFail({ x }).x, `${x} in ${tag}`).to.match(/^-1234567(?:\.000?)?$/);
        }
      }
    }
  });

  it('is measured exactly by the size rules', () => {
    expect(messages('€ 100', 'money:EUR|min:0.01|max:100')).to.deep.equal([]);
    expect(messages('100.01', 'max:100|money')).to.deep.equal(['x must be at most 100']);
    expect(messages('0', 'money|gt:0')).to.deep.equal(['x must be greater than 0']);
    expect(messages('0.07', 'money|multiple_of:0.05')).to.deep.equal(['x must be a multiple of 0.05']);
    const limit = 'money|max:90071992547409930.01';
    expect(messages('90071992547409930.01', limit)).to.deep.equal([]);
    expect(messages('90071992547409930.02', limit)).to.deep.equal(['x must be at most 90071992547409930.01']);
  });

  it('is compared with other fields by its value', () => {
    const rules = { cost: 'money:EUR', price: 'money:EUR|gt:cost' };
    expect(errors({ cost: '€9', price: '10' }, rules)).to.deep.equal({});
    expect(errors({ cost: '10 €', price: 9.5 }, rules)).to.deep.equal({ price: ['price must be greater than 10.00'] });
  });

  it('stays text beside numeric', () => {
    expect(output({ x: 5 }, { x: 'numeric|money' })).to.deep.equal({ x: '5.00' });
  });

  it('reads the currency from a field', () => {
    const rules = { amount: 'money:currency', currency: 'default:EUR|currency' };
    expect(output({ amount: '¥5', currency: 'jpy' }, rules)).to.deep.equal({ amount: '5', currency: 'JPY' });
    expect(output({ amount: '5' }, rules)).to.deep.equal({ amount: '5.00', currency: 'EUR' });
    expect(errors({ amount: '5', currency: 'x' }, rules).amount).to.deep.equal([
      'amount cannot be checked without a valid currency',
    ]);
  });

  it('refuses a currency that does not exist', () => {
    expectRefused('money:EURO', '"EURO" is not a currency code');
    expectRefused('money:eur', 'write "EUR" in capitals');
  });
});
