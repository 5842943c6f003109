import { expect } from 'chai';
import { Schema, violate } from '../../src';
import { formatNumber } from '../../src/messages/formatNumber';
import { de } from '../../src/messages/locales/de';
import { errorsOf, messagesFor, run } from '../support/run';

describe('formatNumber', () => {
  it('agrees with Intl wherever Intl does not round', () => {
    const locales = 'en de de-CH fr es sv pl hi en-IN ar-EG fa he bn my ff-Adlm zh-u-nu-hanidec'.split(' ');
    for (const locale of locales) {
      const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 20 });
      for (const number of [0, 7, -7, 0.5, -0.05, 1000, 1234.5, -12345678.90123, 1e-7, 1e21, -(2n ** 70n)])
        expect(formatNumber(number, locale), locale).to.equal(format.format(number));
    }
  });

  it('keeps every digit', () => {
    expect(formatNumber('12345678901234567890.1234567890123456789012345', 'de')).to.equal(
      '12.345.678.901.234.567.890,1234567890123456789012345',
    );
    expect(formatNumber(5e-324, 'de')).to.equal(`0,${'0'.repeat(323)}5`);
    expect(formatNumber('1e350', 'de')).to.equal(`100${'.000'.repeat(116)}`);
    expect(['.5', '+1.50', '-0', '0e5'].map((text) => formatNumber(text, 'de'))).to.deep.equal([
      '0,5',
      '1,5',
      '0',
      '0',
    ]);
  });

  it('leaves alone what is no number, or too long to write out', () => {
    for (const given of [NaN, Infinity, '', 'price', '1.2.3', '0x10', '1e999999'])
      expect(formatNumber(given, 'de')).to.equal(String(given));
  });
});

describe('messages with inputLocale', () => {
  const german = { inputLocale: 'de' };

  it('write bounds in that locale, and keep the parameters', () => {
    const [violation] = run({ x: 0 }, { x: 'between:0.125,1234.5' }, german).violations;
    expect(violation.message).to.equal('x must be between 0,125 and 1.234,5');
    expect(violation.params).to.deep.equal({ min: 0.125, max: 1234.5 });
    expect(messagesFor(0.3, 'multiple_of:0.25', german)).to.deep.equal(['x must be a multiple of 0,25']);
    expect(messagesFor(1, 'min:9007199254740993', german)).to.deep.equal(['x must be at least 9.007.199.254.740.993']);
    expect(errorsOf({ a: '2500.5', x: 1 }, { a: 'numeric', x: 'numeric|gt:a' }, german)).to.deep.equal({
      x: ['x must be greater than 2.500,5'],
    });
    expect(messagesFor(1, () => violate('left', { n: 1500n }), { ...german, messages: { left: ':n' } })).to.eql([
      '1.500',
    ]);
  });

  it('choose plurals by the number, not by its spelling', () => {
    expect(messagesFor([], 'min:1000', { ...german, locale: de })).to.eql(['x muss mindestens 1.000 Einträge haben']);
    const messages = { min: '{min, plural, one {# tag} other {# tags}}' };
    expect(messagesFor([], 'min:1', { inputLocale: 'ar-EG', messages })).to.deep.equal(['١ tag']);
  });

  it('leave alone what must be typed as it stands', () => {
    expect(messagesFor('z', 'in:1000,2.5', german)).to.deep.equal(['x must be one of 1000, 2.5']);
    expect(errorsOf({ year: 2024 }, { x: 'required_if:year,2024' }, german).x).to.eql([
      'x is required when year is 2024',
    ]);
    expect(messagesFor(1000.5, 'max:5', { ...german, messages: { max: ':input' } })).to.deep.equal(['1000.5']);
  });

  it('are cached for each locale apart', () => {
    for (const compile of [false, true]) {
      const schema = new Schema({ x: 'min:1000.5' }, { compile });
      const bounds = [undefined, 'de', 'en'].map(
        (inputLocale) => () => schema.check({ x: 1 }, { inputLocale }).first(),
      );
      for (let round = 0; round < 3; round++)
        expect(bounds.map((say) => say()!.split(' ').at(-1))).to.deep.equal(['1000.5', '1.000,5', '1,000.5']);
    }
  });
});
