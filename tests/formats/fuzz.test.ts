import { expect } from 'chai';
import fc from 'fast-check';
import { Schema } from '../../src';
import { names } from './support';

/** Rules, and a value that passes them. */
const SEEDS = {
  bic: 'DEUTDEFF500',
  cidr: '2001:db8::/32',
  country: 'DE',
  credit_card: '4111 1111 1111 1111',
  currency: 'EUR',
  duration: 'P1DT1.5H',
  ean: '4006381333931',
  hostname: 'a-b.example.com',
  iban: 'GB82 WEST 1234 5698 7654 32',
  isbn: '0-8044-2957-X',
  jwt: 'e30.e30.c2ln',
  language: 'zh-Hant-TW',
  latitude: '52.52',
  'money:USD': '-US$ 12.5',
  'phone:INTERNATIONAL,DE,IT,US': '(030) 1234567',
  'phone:AR,BR,MX,mobile': '011 15-2345-6789',
  'postal_code:GB': 'SW1A 1AA',
  'postal_code:LV': 'LV-1050',
  semver: '1.2.3-rc.1',
  slug: 'a-b',
  vat: 'ESB58378431',
  'vat:FR': 'K7399859412',
  'vat:IE': '8D79739I',
};

const edits = fc.array(fc.tuple(fc.nat(30), fc.nat(1), fc.constantFrom('', ...'0123456789 -+./:*AXfrßé٣€', '\ud800')), {
  maxLength: 3,
});

describe('a mistyped format', () => {
  for (const [rule, seed] of Object.entries(SEEDS)) {
    it(`${rule} never throws, and gives only outputs that pass again unchanged`, () => {
      const schema = new Schema({ x: rule }, { names });
      expect(schema.passes({ x: seed })).to.equal(true);
      const isStable = fc.property(edits, (changes) => {
        const x = changes.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), seed);
        const result = schema.attempt({ x });
        if (result.ok) expect(schema.validateOrFail(result.value), x).to.deep.equal(result.value);
        else expect(result.errors.first('x'), x).to.not.match(/ :[a-z]/);
      });
      fc.assert(isStable, { seed: 1, numRuns: 300 });
    });
  }
});
