import { expect } from 'chai';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { Schema } from '../../src';
import { Phone } from '../../src/rules/phone';
import { errors, expectRefused, output, reads, refuses } from './support';

describe('phone', () => {
  it('takes the example mobile number of each region, in its national and its international form', () => {
    expect(getCountries()).to.have.length.above(240);
    for (const region of getCountries()) {
      const example = getExampleNumber(region, examples)!;
      const [national, international] = [example.formatNational(), example.formatInternational()];
      const schema = new Schema({
        national: new Phone(region, 'mobile'),
        international: new Phone(region),
        anywhere: new Phone(),
      });
      const data = { national, international, anywhere: international };
      expect(schema.check(data).violations(), region).to.deep.equal([]);
      expect(Object.values(schema.validateOrFail(data)), region).to.deep.equal(Array(3).fill(example.number));
    }
  });

  reads('phone', [
    ['+49 30 123456', '+4930123456'],
    ['+49 (0)30 / 12 34-56', '+4930123456'],
    ['(+44) 20 7946 0958', '+442079460958'],
    ['+1.202.555.0123', '+12025550123'],
    ['\u202a+33\u00a06 12 34 56 78\u202c', '+33612345678'],
    ['＋８１ ９０－１２３４－５６７８', '+819012345678'],
    ['+٢٠ ١٠٠ ١٢٣ ٤٥٦٧', '+201001234567'],
    '+80012345678',
  ]);
  refuses('phone', {
    'must start with + and the country code': ['030 123456', '0049 30 123456'],
    'is too short': ['+33 6 12 34', '+4'],
    'is too long': ['+33 6 12 34 56 78 90 12'],
    'must be written without an extension': ['+1 202 555 0123 ext. 12', '+1 202 555 0123 x12', '+12025550123;ext=1'],
    'must be a valid phone number': [
      '',
      '+999 123456',
      '+1 000 555 0123',
      'call +4930123456',
      '+1 800 FLOWERS',
      '++4930123456',
    ],
    'must be a string': [4930123456, null],
  });

  reads('phone:DE,AT', [
    ['030 123456', '+4930123456'],
    ['0049 30 123456', '+4930123456'],
    ['+43 664 123456', '+43664123456'],
    // Both countries have this number, and the one that is listed first wins.
    ['0664 123456', '+49664123456'],
  ]);
  reads('phone:DE,AT,mobile', [['0664 123456', '+43664123456']]);
  reads('phone:US,GB', [['020 7946 0958', '+442079460958']]);
  refuses('phone:DE,AT', { 'must be a phone number from DE / AT': ['+33 6 12 34 56 78', '0033 6 12 34 56 78'] });
  refuses('phone:US', { 'must be a phone number from US': ['+1 506 234 5678', '(506) 234-5678'] });
  reads('phone:CA', [['1-800-234-5678', '+18002345678']]);
  reads('phone:INTERNATIONAL,DE', [
    ['030 123456', '+4930123456'],
    ['0033 6 12 34 56 78', '+33612345678'],
  ]);
  reads('phone:mobile', ['+4915123456789', '+12025550123']);
  refuses('phone:mobile', { 'must be a mobile number': ['+4930123456', '+18002345678'] });

  it('reads the region from a field, also in the same row', () => {
    const rows = [
      { phone: '030 123456', land: ' de' },
      { phone: '06 12 34 56 78', land: 'FR' },
    ];
    expect(output({ rows }, { 'rows.*.phone': 'phone:rows.*.land' })).to.deep.equal({
      rows: [{ phone: '+4930123456' }, { phone: '+33612345678' }],
    });
  });

  it('fails when that field holds no region, unless any region will do', () => {
    for (const land of [undefined, 'XX', 'constructor', ['DE'], 'INTERNATIONAL']) {
      const data = { x: '+4930123456', land };
      expect(errors(data, { x: 'phone:land' })).to.deep.equal({ x: ['x cannot be checked without a valid land'] });
      expect(errors(data, { x: 'phone:land,INTERNATIONAL' })).to.deep.equal({});
    }
  });

  it('refuses a region that does not exist, or is in small letters', () => {
    expectRefused('phone:UK', '"UK" is not a region such as DE or GB');
    expectRefused('phone:de', 'write "DE" in capitals');
  });
});
