import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { expect } from 'chai';
import { anyOf, Kernel, Schema, Validator, when } from '../../src';
import * as core from '../../src/core';
import { Country, formats, Iban, Money, PostalCode } from '../../src/rules/formats';
import { formOf } from '../support/run';
import { errors, expectRefused, messages, names, output } from './support';

const IBAN = 'DE89370400440532013000';
const TYPED_IBAN = 'de89 3704 0044 0532 0130 00';

/** A rule, a value as it is typed, and its output. */
const SAMPLES = [
  ['bic', 'deut de ff', 'DEUTDEFF'],
  ['cidr', '192.0.2.0/24', '192.0.2.0/24'],
  ['country', 'de', 'DE'],
  ['credit_card', '4111 1111 1111 1111', '4111111111111111'],
  ['currency', 'eur', 'EUR'],
  ['duration', 'PT1.5H', 'PT1.5H'],
  ['ean', '4 006381 333931', '4006381333931'],
  ['hostname', 'example.com', 'example.com'],
  ['iban', TYPED_IBAN, IBAN],
  ['isbn', '978-3-16-148410-0', '9783161484100'],
  ['jwt', 'e30.e30.c2ln', 'e30.e30.c2ln'],
  ['language', 'pt_br', 'pt-BR'],
  ['latitude', 52.5, 52.5],
  ['longitude', -120, -120],
  ['money:EUR', '€ 12.5', '12.50'],
  ['phone:DE', '030 123456', '+4930123456'],
  ['postal_code:GB', 'sw1a1aa', 'SW1A 1AA'],
  ['semver', '1.2.3-rc.1+7', '1.2.3-rc.1+7'],
  ['slug', 'a-b', 'a-b'],
  ['vat:DE', '136 695 976', 'DE136695976'],
] as const;

describe('every format', () => {
  it('has a sample here', () => {
    expect(SAMPLES.map(([rule]) => rule.split(':')[0])).to.have.members(Object.keys(names));
  });

  for (const [rule, typed, standard] of SAMPLES) {
    describe(rule, () => {
      it('reads a form, under a wildcard, and skips a blank that is allowed', () => {
        const form = formOf(['rows[0][x]', ` ${typed} `], ['rows[1][x]', '']);
        expect(output(form, { 'rows.*.x': `nullable|${rule}` })).to.deep.equal({
          rows: [{ x: standard }, { x: null }],
        });
      });

      it('fails for any other kind of value, with its own code', () => {
        const schema = new Schema({ x: rule }, { names });
        for (const x of [null, true, [typed], { a: typed }, new Date(), Symbol('x'), () => typed]) {
          expect(
            schema
              .check({ x })
              .violations()
              .map(({ code }) => code),
          ).to.deep.equal([rule.split(':')[0]]);
        }
      });

      it('refuses long text by its length', () => {
        const cause = /^l.*tude/.test(rule) ? /^x must be a l/ : /^x is too long$/;
        for (const filler of [' ', '0', '-a'])
          expect(messages(typed + filler.repeat(70_000), rule).join()).to.match(cause);
      });

      it('has a JSON Schema that takes its input, and one that takes only its output', () => {
        const { jsonSchema } = new Schema({ x: `required|${rule}` }, { names })['~standard'];
        const ajv = addFormats(new Ajv({ strict: false }));
        const [takesInput, takesOutput] = [jsonSchema.input, jsonSchema.output].map((write) =>
          ajv.compile(write({ target: 'draft-2020-12' })),
        );
        expect(takesInput({ x: typed }), 'input').to.equal(true);
        expect(takesInput({ x: [] }), 'a list').to.equal(false);
        expect(takesOutput({ x: standard }), 'output').to.equal(true);
        expect(takesOutput({ x: typed === standard ? '?' : typed }), 'other output').to.equal(false);
      });
    });
  }

  it('refuses arguments that it has no use for', () => {
    for (const [rule] of SAMPLES.filter(([one]) => !one.includes(':'))) expectRefused(`${rule}:DE`, 'no use for');
  });
});

describe('a format', () => {
  it('is a class, also for rulebag/core and on its own', () => {
    expect(new core.Schema({ x: new Iban() }).validateOrFail({ x: TYPED_IBAN })).to.deep.equal({ x: IBAN });
    expect(new Iban().passes('x', TYPED_IBAN)).to.equal(true);
    expect(new Iban().message('x', `${IBAN}0`)).to.equal('x must have 22 characters for an IBAN from DE');
    expect(new Iban().message('x', IBAN)).to.equal('x must be a valid IBAN');
    expect(new Money().message('x', '5')).to.equal('x must be an amount of money');
    expect(new PostalCode('land').passes('zip', '10115', { land: 'DE' })).to.equal(true);
  });

  it('is a name in a kernel', () => {
    const schema = new Kernel().rules(formats).make({ x: 'required|iban' });
    expect(schema.validateOrFail({ x: TYPED_IBAN })).to.deep.equal({ x: IBAN });
  });

  it('shows the other rules its standard spelling', () => {
    expect(errors({ all: [IBAN, TYPED_IBAN] }, { 'all.*': 'distinct|iban' })).to.have.keys('all.0', 'all.1');
    expect(errors({ a: IBAN, b: TYPED_IBAN }, { a: 'iban|same:b', b: 'iban' })).to.deep.equal({});
    expect(errors({ a: IBAN, a_confirmation: TYPED_IBAN }, { a: 'iban|confirmed' })).to.deep.equal({});
    expect(errors({ a: '5', b: '€5.0' }, { a: 'money:EUR', b: 'money:EUR|different:a' })).to.have.keys('b');
    expect(messages('de', 'in:DE,AT|country')).to.deep.equal([]);
    expect(messages('ru', 'country|not_in:RU')).to.deep.equal(['x is not an allowed value']);
    expect(messages(TYPED_IBAN, 'iban|starts_with:DE|size:22')).to.deep.equal([]);
    expect(errors({ land: 'us' }, { land: 'country', state: 'required_if:land,US' })).to.have.keys('state');
  });

  it('looks up its standard spelling, and nothing that failed', async () => {
    const asked: unknown[] = [];
    const lookup = { find: async ({ values }) => (asked.push(...values), values.map(() => true)) };
    const validator = new Validator({ a: TYPED_IBAN, b: 'x' }, { names, lookup });
    await validator.setRules({ a: 'iban|unique:accounts,iban', b: 'iban|unique:accounts,iban' }).validateAsync();
    expect(asked).to.deep.equal([IBAN]);
    expect(validator.getErrors()).to.have.keys('a', 'b');
  });

  it('gives its standard spelling from inside anyOf and when', () => {
    expect(output({ x: TYPED_IBAN }, { x: anyOf('bic', 'iban') })).to.deep.equal({ x: IBAN });
    expect(output({ x: TYPED_IBAN }, { x: when(() => true, 'iban') })).to.deep.equal({ x: IBAN });
  });

  it('reads a field whose own rules depend on it', () => {
    const rules = { zip: 'postal_code:land', land: when((_, { get }) => get('zip') !== undefined, 'required|country') };
    expect(output({ zip: '1012ab', land: 'nl' }, rules)).to.deep.equal({ zip: '1012 AB', land: 'NL' });
  });

  it('reads the field beside it in a nested schema', () => {
    const address = new Schema({ zip: new PostalCode('land'), land: new Country() });
    const data = { land: 'DE', to: { zip: '1012ab', land: 'nl' } };
    const expected = { to: { zip: '1012 AB', land: 'NL' } };
    expect(output(data, { to: address })).to.deep.equal(expected);
    expect(output(data, { 'to.zip': 'required', to: address })).to.deep.equal(expected);
  });
});
