import { expect } from 'chai';
import { anyOf, FullRule, Localized, Schema, when } from '../../src';
import { PARTS } from '../../src/engine/plan/Plan';
import { localizePlan } from '../../src/engine/plan/localizePlan';
import { isAmbiguous } from '../../src/rules/localized/Localized';
import { writeLocalized } from '../../src/rules/localized/writeLocalized';
import { run } from '../support/run';

describe('localizePlan', () => {
  const localize = (schema) => schema.withPlan((plan) => localizePlan(plan, new Localized()));

  it('localizes every number and date field, and no other', () => {
    const schema = new Schema(
      {
        text: 'string',
        price: 'decimal:2',
        own: 'localized:en-US|numeric',
        'days.*': 'date|after:2020-01-01',
        big: when(true, 'bigint', 'string'),
        either: anyOf('boolean', 'numeric'),
        both: ['numeric', anyOf('integer', 'decimal:3')],
        nested: new Schema({ step: 'multiple_of:0.5' }),
      },
      { inputLocale: 'de' },
    );
    const data = {
      text: '1,5',
      price: '1.000,50',
      own: '1.234',
      days: ['1.2.2026'],
      big: '1.000',
      either: '1,5',
      both: '1,234',
      nested: { step: '1,5' },
    };
    expect(localize(schema).validateOrFail(data)).to.eql({
      text: '1,5',
      price: 1000.5,
      own: 1.234,
      days: ['2026-02-01'],
      big: 1000n,
      either: 1.5,
      both: 1.234,
      nested: { step: '1.5' },
    });
    expect(schema.passes(data)).to.equal(false);
  });

  it('does not read a value before a set of anyOf that reads it too', () => {
    const schema = new Schema(['multiple_of:0.001', anyOf('localized:de|numeric|min:1000')]);
    expect(localize(schema).passes('1.234', { inputLocale: 'de' })).to.equal(true);
    expect(localize(schema).passes('1,234', { inputLocale: 'de' })).to.equal(false);
  });

  it('gives violations that tell an ambiguous cell from a wrong one', () => {
    const schema = localize(new Schema({ a: 'numeric', b: 'date', c: 'numeric', d: 'required' }));
    const violations = schema.check({ a: '1.234', b: '1/2/2026', c: '1.2.3' }).violations();
    expect(violations.map(isAmbiguous)).to.eql([true, true, false, false]);
  });
});

describe('localized beside a rule for amounts', () => {
  class Amount extends FullRule {
    constructor() {
      super({ traits: { type: 'string', numeric: true } });
    }
    override accepts() {
      return true;
    }
  }

  it('rewrites the number and leaves the text around it', () => {
    const rows = [
      ['de', '1.234,56\u00a0€', '1234.56 €'],
      ['de', '-1.234,50 EUR', '-1234.50 EUR'],
      ['de', '1234.50', '1234.50'],
      ['de', '1,234.50 €', undefined],
      ['de-CH', 'Fr. 1’234.50', 'Fr. 1234.50'],
      ['en-US', '-$.50', '-$0.50'],
      ['en-IN', 'Rs.1,00,000', 'Rs.100000'],
      ['en-US', 'free', 'free'],
    ];
    for (const [tag, x, expected] of rows)
      expect(run({ x }, { x: [new Localized(tag), new Amount()] }).output?.x, x).to.equal(expected);
  });
});

describe('writeLocalized', () => {
  const write = (value, rules, inputLocale?, timeZone = 'UTC') =>
    writeLocalized(value, new Schema(rules)[PARTS].plan.root.traits, { inputLocale, timeZone });

  it('writes what reads back as the same value', () => {
    const values = [
      ...[0, -1.234, 1234, 12.5, 1234567.891, 1e-7].map((value) => [value, 'localized|decimal:0,7']),
      [10n ** 30n, 'localized|bigint'],
      ['1.230', 'localized|string|decimal:3'],
      ...['2026-05-06', '0987-05-06'].map((value) => [value, 'localized|date']),
      ...['2026-05-05T22:00Z', '2026-05-06T10:00Z'].map((text) => [new Date(text), 'localized|to_date']),
      ['2026-05-06', 'localized|date_format:j M Y|to_iso'],
      [new Date('2026-05-06T10:00Z'), 'localized|date_format:d.m.Y H:i|to_date'],
    ];
    for (const inputLocale of [undefined, 'de', 'en-US', 'ar-EG', 'de-CH', 'ko', 'ky', 'mt', 'th', 'bg']) {
      const options = { inputLocale, timeZone: 'Europe/Berlin' };
      for (const [value, rules] of values) {
        const text = write(value, rules, inputLocale, options.timeZone);
        expect(new Schema(rules as string, options).attempt(text).value, `${text} in ${inputLocale}`).to.eql(value);
      }
    }
  });

  it('writes in the tag of the rule before that of the option', () => {
    expect(write(1234.5, 'localized:de|numeric', 'en-US')).to.equal('1234,5');
    expect(write(1e21, 'localized:de|string|numeric')).to.equal('1000000000000000000000');
    expect(write('2026-05-06', 'localized:de|date', 'en-US')).to.equal('06.05.2026');
  });

  it('gives nothing for other values', () => {
    for (const value of ['many', null, NaN, new Date(NaN)])
      for (const rule of ['numeric', 'date']) expect(write(value, `localized|${rule}`)).to.equal(undefined);
  });
});
