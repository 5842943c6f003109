import { expect } from 'chai';
import { CHECK_DIGIT, errors, expectRefused, messages, output, reads, refuses } from './support';

describe('iban', () => {
  reads('iban', [
    ['de89 3704 0044 0532 0130 00', 'DE89370400440532013000'],
    ['IBAN: GB82-WEST-1234-5698-7654-32', 'GB82WEST12345698765432'],
    ['\u200bNO93\u00a08601\u00a01117\u00a0947\n', 'NO9386011117947'],
    'FR1420041010050500013M02606',
    'OM810180000001299123456',
    'RU0304452522540817810538091310419',
  ]);
  refuses('iban', {
    [CHECK_DIGIT]: ['DE89370400440532013001', 'DE98370400440532013000'],
    'must have 22 characters for an IBAN from DE': ['DE8937040044053201300', 'DE893704004405320130000'],
    'must be a valid IBAN': [
      '',
      'US89370400440532013000',
      'DE8937040044053201300A',
      'GB82WEſT12345698765432',
      '-NO9386011117947',
    ],
  });
});

describe('bic', () => {
  reads('bic', [['deut de ff', 'DEUTDEFF'], 'DEUTDEFF500', 'RBKOXKPR']);
  refuses('bic', {
    'must have 8 or 11 characters': ['DEUTDEF', 'DEUTDEFF5'],
    'must be a valid BIC': ['', 'DEUTZZFF', 'DEUT12FF', 'DEUTDEF!'],
  });
});

describe('credit_card', () => {
  reads('credit_card', [['4111 1111-1111 1111', '4111111111111111'], '378282246310005', '2200000000000004']);
  refuses('credit_card', {
    [CHECK_DIGIT]: ['4111111111111112'],
    'is too short': ['4242'],
    'is too long': ['4'.repeat(20)],
    'must be a valid card number': ['0000 0000 0000 0000', '4111x11111111111'],
    'must be a string': [4111111111111111],
  });
});

describe('currency', () => {
  reads('currency', [[' eur ', 'EUR'], 'XCG', 'ZWG']);
  refuses('currency', {
    'must be a valid three-letter currency code, such as EUR': ['€', 'EURO', 'ABC', 'DEM', 'uſd'],
  });
});

describe('vat', () => {
  const numbers = `ATU13585627 BE0403019261 BG175074752 BG831642181 BG7523169263 CHE107787577IVA CY10259033P CZ25123891
    CZ640903926 CZ7103192745 DE136695976 DK13585628 EE100931558 EL094259216 ESB58378431 FI20774740 FR40303265045
    FRK7399859412 GB980780684 HR33392005961 HU12892312 IE6433435F IE8D79739I IT00743110157 LT119511515 LU15027442
    LV40003521600 MT11679112 NL004495445B01 NL002455799B11 NO995525828MVA PL8567346215 PT501964843 RO18547290
    SE123456789701 SI50223054 SK2022749619 SK1020736618 XI980780684`.split(/\s+/);

  reads('vat', [
    ...numbers,
    ['de 136.695.976', 'DE136695976'],
    ['CHE-107.787.577 IVA', 'CHE107787577IVA'],
    ['CHE-107.787.577', 'CHE107787577MWST'],
    ['NO 995 525 828', 'NO995525828MVA'],
    ['BE 403 019 261', 'BE0403019261'],
    ['GR094259216', 'EL094259216'],
  ]);

  it('finds a changed digit in the number of each country', () => {
    for (const number of numbers) {
      const changed = number.replace(/(?<=^.{8})\d/, (digit) => String((Number(digit) + 1) % 10));
      expect(messages(changed, 'vat'), changed).to.deep.equal([`x ${CHECK_DIGIT}`]);
    }
  });

  it('adds the prefix of a known country', () => {
    for (const number of numbers) {
      const rules = { x: `vat:${number.slice(0, 2)}` };
      expect(output({ x: number.slice(2) }, rules), number).to.deep.equal({ x: number });
    }
  });

  refuses('vat', {
    'must start with a country code, such as DE': ['136695976', 'U13585627'],
    'has the wrong length for a VAT number from DE': ['DE13669597'],
    'has the wrong length for a VAT number from SK': ['SK202274961'],
    'cannot be checked for the country US': ['US123456789'],
    'must be a valid VAT number': ['', 'none', 'PL0000000000', 'NL0B01', 'DE13669597A', 'BG17507475A', 'DE13669597!'],
  });
  reads('vat:GR', [['094259216', 'EL094259216']]);
  reads('vat:GB', ['XI980780684']);
  refuses('vat:DE', { 'must be a VAT number from DE': ['ATU13585627'], [CHECK_DIGIT]: ['136695977', 'DE136695977'] });

  it('reads the country from a field', () => {
    const rules = { vat: 'vat:country' };
    expect(output({ vat: 'u13585627', country: 'at' }, rules)).to.deep.equal({ vat: 'ATU13585627' });
    expect(errors({ vat: '1', country: 'US' }, rules).vat).to.deep.equal(['vat cannot be checked for the country US']);
    expect(errors({ vat: 'DE136695976' }, rules).vat).to.deep.equal(['vat cannot be checked without a valid country']);
  });

  it('refuses a country whose numbers it cannot check', () => {
    expectRefused('vat:US', 'but not those of US');
    expectRefused('vat:DEU', '"DEU" is not a country code');
    expectRefused('vat:DE,AT', 'no use for the argument "AT"');
  });
});
