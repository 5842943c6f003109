import { expect } from 'chai';
import { Schema } from '../../src';
import { formView } from '../../src/describe/html';
import { formats } from '../../src/rules/formats';
import { Phone } from '../../src/rules/phone';

const OPTIONS = { names: { ...formats, phone: Phone }, inputLocale: 'de', timeZone: 'America/New_York' };
const EVE = new Date('2026-12-24T05:00Z');

describe('a stored value reads back the same', () => {
  const rows = [
    ['localized|numeric|max:5000', 1.234, { type: 'text', value: '1,234', inputmode: 'decimal' }],
    ['localized|integer|min:1', 1234, { type: 'text', value: '1234', inputmode: 'numeric' }],
    ['localized|decimal:2', 12.5, { type: 'text', value: '12,50', inputmode: 'decimal' }],
    ['localized|date|after:2020-01-01', '2026-05-06', { type: 'text', value: '06.05.2026', inputmode: 'text' }],
    ['localized:en-US|date|to_date', EVE, { type: 'text', value: '12/24/2026', inputmode: 'text' }],
    ['localized|money:EUR|max:5000', '1234.50', { type: 'text', value: '1234,50', inputmode: 'decimal' }],
    ['money:EUR|min:5', '12.50', { type: 'text', value: '12.50', inputmode: 'decimal' }],
    ['phone:DE', '+4930123456', { type: 'tel', value: '+4930123456' }],
    ['iban|max:22', 'DE89370400440532013000', { type: 'text', value: 'DE89370400440532013000' }],
    ['decimal:2', 3, { type: 'number', value: '3.00', step: 0.01 }],
    ['date|to_date', EVE, { type: 'date', value: '2026-12-24' }],
    ['date_format:d/m/Y|to_date', EVE, { type: 'text', value: '24/12/2026' }],
    ['date_format:d/m/Y|to_iso', '2026-12-24', { type: 'text', value: '24/12/2026' }],
    ['date_format:d/m/Y', '24/12/2026', { type: 'text', value: '24/12/2026' }],
    ['split:;|array', ['a', 'b'], { type: 'text', value: 'a;b' }],
    ['parse_json', { a: [1] }, { type: 'text', value: '{"a":[1]}' }],
  ] as const;

  for (const [rules, stored, expected] of rows) {
    it(rules, () => {
      const schema = new Schema({ x: rules }, OPTIONS);
      const { attributes, value } = formView(schema, { values: { x: stored } }).field('x');
      expect(attributes).to.deep.equal({ name: 'x', id: 'form-x', ...expected });
      expect(schema.validateOrFail(new URLSearchParams({ x: value }))).to.deep.equal({ x: stored });
    });
  }

  it('as one of some localized choices', () => {
    const schema = new Schema({ x: 'localized|numeric|in:0.5,1.5' }, OPTIONS);
    const { value } = formView(schema, { values: { x: 1.5 } }).field('x');
    expect(schema.validateOrFail(new URLSearchParams({ x: value }))).to.deep.equal({ x: 1.5 });
  });

  it('and is never rounded, while posted text is never rewritten', () => {
    const schema = new Schema({ x: 'localized|decimal:2' }, OPTIONS);
    expect(formView(schema, { values: { x: 1.005 } }).field('x').value).to.equal('1,005');
    expect(formView(schema, { posted: { x: '1.234' } }).field('x').value).to.equal('1.234');
  });
});
