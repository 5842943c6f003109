import { expect } from 'chai';
import { errors, expectRefused, messages, output, reads, refuses } from './support';

describe('country', () => {
  reads('country', [[' de ', 'DE'], 'GB']);
  refuses('country', {
    'must be GB for the United Kingdom': ['uk'],
    'must be a valid two-letter country code, such as DE': ['', 'DEU', 'ZZ', 'EU', 'ß', 'ıt'],
  });
});

describe('language', () => {
  reads('language', [['PT_br', 'pt-BR'], ['zh-hant-tw ', 'zh-Hant-TW'], ['iw', 'he'], 'gsw', 'es-419', 'de-CH-1996']);
  refuses('language', {
    'must be a valid language tag, such as en or pt-BR': ['', 'german', 'xx', 'e', 'en-', 'en--US', 'de,en'],
  });
});

describe('postal_code', () => {
  const spellings = {
    AD: ['ad500', 'AD500'],
    AR: ['1425', '1425'],
    BR: ['01310100', '01310-100'],
    CA: ['k1a-0b1', 'K1A 0B1'],
    CH: ['CH-8001', '8001'],
    CL: ['832-0000', '8320000'],
    DE: ['D-01067', '01067'],
    FR: ['75 001', '75001'],
    GB: ['sw1a1aa', 'SW1A 1AA'],
    IE: ['d02x285', 'D02 X285'],
    JP: ['〒１００ー０００１', '100-0001'],
    KY: ['ky11102', 'KY1-1102'],
    LV: ['1050', 'LV-1050'],
    MT: ['mtp1001', 'MTP 1001'],
    NL: ['1012ab', '1012 AB'],
    PL: ['00950', '00-950'],
    PT: ['1000 001', '1000-001'],
    SE: ['SE-11455', '114 55'],
    SV: ['1101', 'CP 1101'],
    US: ['20500 0003', '20500-0003'],
  };
  for (const [country, spelling] of Object.entries(spellings)) reads(`postal_code:${country}`, [spelling]);
  reads('postal_code:US', ['20500']);

  it('refuses incomplete codes, and those of other countries', () => {
    const wrong = { BH: 'BH', DE: '1067', GB: 'SW1', NL: '0123 AB', PT: '1000', US: 'K1A 0B1', FR: '', AT: 'D-1010' };
    for (const [country, code] of Object.entries(wrong)) {
      expect(messages(code, `postal_code:${country}`)).to.deep.equal([`x must be a valid postal code for ${country}`]);
    }
    expect(messages(1067, 'postal_code:DE')).to.deep.equal(['x must be a string']);
  });

  it('reads the country from a field', () => {
    const rules = { zip: 'postal_code:country' };
    expect(output({ zip: '1012ab', country: 'nl' }, rules)).to.deep.equal({ zip: '1012 AB' });
    expect(errors({ zip: '1012ab', country: 'de' }, rules).zip).to.deep.equal([
      'zip must be a valid postal code for DE',
    ]);
    expect(errors({ zip: '10115' }, rules, { aliases: { country: 'Land' } }).zip).to.deep.equal([
      'zip cannot be checked without a valid Land',
    ]);
  });

  it('takes letters and digits where the field names a country without a known pattern', () => {
    expect(output({ zip: '00000', country: 'AE' }, { zip: 'postal_code:country' })).to.deep.equal({ zip: '00000' });
    expect(errors({ zip: '<b>', country: 'AE' }, { zip: 'postal_code:country' })).to.have.keys('zip');
  });

  it('refuses to be set without a country that it can check', () => {
    expectRefused('postal_code', 'give a country code such as DE or GB, or a field');
    expectRefused('postal_code:AE', 'no pattern of postal codes is known for AE');
    expectRefused('postal_code:de', 'write "DE" in capitals');
    expect(errors({ x: '10115', cc: 'DE' }, { x: 'postal_code:cc', cc: 'country' })).to.deep.equal({});
  });
});

describe('latitude and longitude', () => {
  reads('latitude', [['52.52', 52.52], -90, 90, 0]);
  reads('longitude', [['-180', -180], 180]);
  reads('string|latitude', ['52.520']);
  refuses('latitude', {
    'must be a latitude from -90 to 90': [90.01, '-91', '90.00000000000000001', '', '52°N', NaN, 1e30, null],
    'must be a number with a dot for decimals and no commas': ['52,52'],
  });
  refuses('longitude', { 'must be a longitude from -180 to 180': [180.5, '-181'] });

  it('are measured by their value, and read posted digits of any script', () => {
    expect(messages('46.9', 'latitude|min:47')).to.deep.equal(['x must be at least 47']);
    expect(output(new URLSearchParams({ x: '٣٠٫٥' }), { x: 'latitude' })).to.deep.equal({ x: 30.5 });
  });
});
