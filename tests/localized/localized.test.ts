import { expect } from 'chai';
import { anyOf, Default, Localized, Numeric, Schema, when } from '../../src';
import { readPage } from '../docs/pages';
import { expectRefused, failedPaths, formOf, messagesFor, outputOf, run } from '../support/run';

const FAILS = undefined;
const valueOf = (x, rules, options?) => run({ x }, { x: rules }, options).output?.x;

/** A test that each text gives its value, or fails. */
function readings(rules, expected, options?) {
  it(`${rules}${options ? ` with ${JSON.stringify(options)}` : ''}`, () => {
    for (const [text, value] of Object.entries(expected)) expect(valueOf(text, rules, options), text).to.eql(value);
  });
}

describe('localized', () => {
  describe('without a tag, in de and in en-US', () => {
    const rows = [
      ['numeric', '1.234,56', 1234.56, 1234.56, FAILS],
      ['numeric', '1,234.56', 1234.56, FAILS, 1234.56],
      ['numeric', '12,5', 12.5, 12.5, FAILS],
      ['numeric', '12.5', 12.5, FAILS, 12.5],
      ['numeric', '1.234', FAILS, 1234, 1.234],
      ['numeric', '-1,234', FAILS, -1.234, -1234],
      ['numeric', '0.125', 0.125, FAILS, 0.125],
      ['numeric', '0,125', 0.125, 0.125, FAILS],
      ['numeric', '1234.567', 1234.567, FAILS, 1234.567],
      ['numeric', '1.234.567', 1234567, 1234567, FAILS],
      ['numeric', '1 234\u00a0567', 1234567, 1234567, 1234567],
      ['numeric', '1\u2009234\u202f567', 1234567, 1234567, 1234567],
      ['numeric', '12,34,567', 1234567, FAILS, FAILS],
      ['numeric', ',5', 0.5, 0.5, FAILS],
      ['numeric', '1.234E+03', 1234, FAILS, 1234],
      ['numeric', '١٢٫٥', 12.5, FAILS, FAILS],
      ['numeric', '－１２', -12, -12, -12],
      ['numeric', ' +12 ', 12, 12, 12],
      ['numeric', 1.234, 1.234, 1.234, 1.234],
      ['date', '24.12.2026', '2026-12-24', '2026-12-24', FAILS],
      ['date', '12/24/2026', '2026-12-24', FAILS, '2026-12-24'],
      ['date', '06/05/2026', FAILS, '2026-05-06', '2026-06-05'],
      ['date', '5-5-2026', '2026-05-05', '2026-05-05', '2026-05-05'],
      ['date', '24. Dezember 2026', FAILS, '2026-12-24', FAILS],
      ['date', '24 dez 2026', FAILS, '2026-12-24', FAILS],
      ['date', '2026-05-06', '2026-05-06', '2026-05-06', '2026-05-06'],
      ['date', '2026.5.6', '2026-05-06', '2026-05-06', '2026-05-06'],
      ['date', '6 May 2024', '2024-05-06', '2024-05-06', '2024-05-06'],
      ['date', '24.12.2026, 14:30', '2026-12-24T14:30:00.000Z', '2026-12-24T14:30:00.000Z', FAILS],
    ];
    for (const [rule, text, ...expected] of rows) {
      it(`${text}`, () => {
        const tags = [undefined, 'de', 'en-US'];
        expect(tags.map((tag) => valueOf(text, `localized${tag ? `:${tag}` : ''}|${rule}`))).to.eql(expected);
        expect(tags.map((inputLocale) => valueOf(text, `${rule}|localized`, { inputLocale }))).to.eql(expected);
      });
    }
  });

  it('refuses groups in the wrong place, and other near misses, in any locale', () => {
    const numbers = ['1.23.456', '1,23,4', '12 34', '1 234,567.8', '1.234 567,8', '0 123', '1..2', '1,', '--1', '10²'];
    const dates = ['31.02.2026', '24.12/2026', '24,12,2026', '-24.12.2026', '024.12.2026', '24.12.202', '#.#.2026'];
    for (const inputLocale of [undefined, 'de', 'en-US', 'fr']) {
      for (const text of [...numbers, '-', '5 kg'])
        expect(valueOf(text, 'localized|numeric', { inputLocale }), text).to.equal(FAILS);
      for (const text of [...dates, '24.12.2026 25:00', 'soon'])
        expect(valueOf(text, 'localized|date', { inputLocale }), text).to.equal(FAILS);
    }
  });

  readings('localized:en-IN|numeric', { '12,34,567.5': 1234567.5, '1,234': 1234, '1,234,567': FAILS });
  readings('localized:de-CH|numeric', { "1'234.5": 1234.5, '1’234.5': 1234.5, '1,5': FAILS });
  readings('localized:de-AT|numeric', { '1 234,5': 1234.5, '1.234,5': 1234.5 });
  readings('localized:fr|numeric', { '1 234,5': 1234.5, '1.234': FAILS });
  readings('localized:ar-EG|numeric', { '١٬٢٣٤٫٥': 1234.5, '1,234.5': 1234.5 });
  readings('localized|integer', { '07': 7, '10.0': 10, '1.25E+02': 125, '-0,0': 0, '10.5': FAILS, '1e999999': FAILS });
  readings('localized|decimal:0,2', {
    '1.2345E+03': 1234.5,
    '-1,5e1': -15,
    '5E-02': 0.05,
    '0.5E+1': 5,
    '5E-03': FAILS,
  });
  readings('localized|decimal:0', { '1.23457E+15': 1.23457e15, '1E+19': FAILS });
  readings('localized:de|decimal:2', { '1,23450E+03': 1234.5, '125e-2': 1.25, '1,2345E+03': FAILS });
  readings('localized|numeric', { '1.234E+00': 1.234, '1.5E+300': FAILS, '1.5E-300': 1.5e-300, '0e5': 0 });
  readings('localized:de|bigint', { '9.007.199.254.740.993': 9007199254740993n, '007,00': 7n, '1,5': FAILS });
  readings('localized:de|decimal:2', { '1.234,50': 1234.5, '1.234,5': FAILS, '10,00': 10 });
  readings('localized:de|multiple_of:0.25', { '1,75': '1.75', '1,7': FAILS });
  readings('localized:de|numeric|between:1000,1500.5', { '1.500,5': 1500.5, '1.500,6': FAILS, '1,200': FAILS });
  readings('localized:de|numeric|in:1.5,1000', { '1,5': 1.5, '1.000': 1000, '1,000': FAILS });
  readings('localized:de|string|decimal:2', { '1.234,50': '1234.50', '1234.50': '1234.50', '1,234.50': FAILS });
  readings('localized:de|to_date', { '24.12.2026': new Date('2026-12-23T23:00Z') }, { timeZone: 'Europe/Berlin' });
  readings(
    'localized:de|date',
    { '24.12.2026': '2026-12-24', '2026-12-24T10:00+01:00': '2026-12-24T10:00+01:00' },
    { timeZone: 'Asia/Tokyo' },
  );
  readings('localized:de|after:2026-05-31', { '1.6.2026': '2026-06-01', '6.1.2026': FAILS });
  readings('localized:en-US|date_format:d/m/Y|to_iso', { '06/05/2026': '2026-05-06', '12/24/2026': FAILS });
  readings('localized:ru|date', { '4 сентября 2026': '2026-09-04', '4 сентябрь 2026': '2026-09-04' });
  readings('localized:ja|date', { '２０２６年９月４日': '2026-09-04', '06/05/2026': FAILS });
  readings('localized:ky|date', { '2026-04-09': '2026-04-09', '2026-24-12': FAILS, '2026-4-9': FAILS });
  readings('localized:th|date', { '2026-12-24': '2026-12-24', '24/12/2569': FAILS, '2569/12/24': FAILS });
  readings('localized:de|numeric', { '1.234': 1234 }, { inputLocale: 'en-US' });

  it('shows the expected form, or names the cause', () => {
    const messages = [
      ['1,234.5', 'localized:de|numeric', 'x must be a number written like 1.234,56'],
      ['1.23', 'localized:de|integer', 'x must be an integer written like 12.345'],
      ['1.2.3', 'localized|numeric', 'x must be a number written like 1234.56'],
      [
        '-1,234',
        'localized|numeric',
        'x is ambiguous; write -1234 for thousands, or -01.234 with a leading zero for decimals',
      ],
      ['24.12.2026', 'localized:en-US|date', 'x must be a valid date written like 12/31/2030'],
      ['24/12/2569', 'localized:th|date', 'x must be a valid date written like 2030-12-31'],
      ['06/05/2026', 'localized|date', 'x is ambiguous between day and month; write it like 2030-12-31'],
      ['24.12.26', 'localized:de|date', 'x must have a year of four digits, like 31.12.2030'],
      ['24-Dec-26', 'localized|date', 'x must have a year of four digits, like 2030-12-31'],
      ['May 6, 24', 'localized:de|date', 'x must have a year of four digits, like 31.12.2030'],
      ['many', 'localized|integer', 'x must be an integer'],
      [' ', 'required|localized:th|date', 'x is required'],
    ];
    for (const [text, rules, message] of messages) expect(messagesFor(text, rules)).to.eql([message]);
    expect(valueOf('-01.234', 'localized|decimal:3')).to.equal(-1.234);
  });

  it('never takes the tag from the locale of the messages', () => {
    expect(valueOf('1.234', 'localized|numeric', { locale: { $language: 'de' } })).to.equal(FAILS);
  });

  it('lets other fields see what was read', () => {
    const options = { inputLocale: 'de' };
    const range = { low: 'localized|numeric', high: 'localized|numeric|gt:low' };
    expect(failedPaths({ low: '1.000', high: '999,5' }, range, options)).to.eql(['high']);
    expect(failedPaths({ low: '999,5', high: '1.000' }, range, options)).to.eql([]);
    const stay = { from: 'localized|date', to: 'localized|date|after:from' };
    expect(failedPaths({ from: '1.6.2026', to: '6.1.2026' }, stay, options)).to.eql(['to']);
    expect(failedPaths({ n: '1.000' }, { n: 'localized|integer', why: 'required_if:n,1000' }, options)).to.eql(['why']);
    expect(failedPaths(['1.000', '1000,0', '1'], { '*': 'localized|numeric|distinct' }, options)).to.include('1');
    expect(failedPaths(['1.5.2026', '1. Mai 2026'], { '*': 'localized|date|distinct' }, options)).to.include('1');
  });

  it('reads forms, nested fields and branches', async () => {
    const rules = {
      'rows.*.price': ['nullable', anyOf('localized|integer', 'localized|date')],
      total: when(true, 'localized|numeric'),
    };
    const form = formOf(
      ['rows[0][price]', ' 1.234 '],
      ['rows[1][price]', '1.2.2034'],
      ['rows[2][price]', ''],
      ['total', '١,٥'],
    );
    const expected = { rows: [{ price: 1234 }, { price: '2034-02-01' }, { price: null }], total: 1.5 };
    expect(outputOf(form, rules, { inputLocale: 'de' })).to.eql(expected);
    expect(await new Schema(rules).validateOrFailAsync(form, { inputLocale: 'de' })).to.eql(expected);
  });

  it('takes a default in the plain spelling', () => {
    const rules = {
      a: 'localized:de|default:1.234|numeric',
      b: 'localized:de|default:1.234|string|numeric',
      c: [new Localized('de'), new Numeric(), new Default(() => '1.234')],
    };
    for (const data of [{}, formOf(['a', ''], ['b', ''], ['c', ''])])
      expect(outputOf(data, rules, { blanks: 'absent' })).to.eql({ a: 1.234, b: '1.234', c: 1.234 });
  });

  it('reads text once, however often the rule stands on its field', () => {
    expect(outputOf({ a: '1,234' }, { '*': 'localized:de|numeric', a: 'localized|numeric' })).to.eql({ a: 1.234 });
    const confirmed = { a: 'localized:de|numeric|confirmed:b', b: 'localized:de|numeric' };
    expect(failedPaths({ a: '1,234', b: '1,234' }, confirmed)).to.eql([]);
    expect(valueOf(' 1.234 ', 'trim|localized:de|numeric')).to.equal(1234);
  });

  it('refuses long text', () => {
    for (const text of ['1'.repeat(1e6) + ',5', '1.234' + ' '.repeat(1e6), '1' + '.000'.repeat(1e5), '1 '.repeat(1400)])
      for (const rule of ['numeric', 'integer', 'string|numeric', 'date'])
        expect(valueOf(text, `localized:de|${rule}`)).to.equal(FAILS);
  });

  it('serves more tags than it caches', () => {
    const schema = new Schema('localized|numeric');
    for (let at = 0; at < 120; at++) expect(schema.validateOrFail('1,5', { inputLocale: `de-x-${at}` })).to.equal(1.5);
  });

  it('throws where it can mean nothing, or for an unknown tag', () => {
    for (const rules of ['localized', 'localized|string|max:5', 'localized|number', 'localized|integer:strict'])
      expectRefused(rules, /reads numbers or dates/);
    for (const tag of ['de_DE', 'xx', '""']) expectRefused(`localized:${tag}|numeric`, /no language tag/);
  });
});

describe('to_iso', () => {
  const berlin = { timeZone: 'Europe/Berlin' };
  readings('to_iso', { '6 May 2024': '2024-05-06', '2024/5/6': '2024-05-06', '06/05/2024': FAILS }, berlin);
  readings(
    'date|to_iso',
    { '2024-05-06 10:00': '2024-05-06T08:00:00.000Z', '20240506T1000Z': '2024-05-06T10:00:00.000Z' },
    berlin,
  );
  readings(
    'date_format:d.m.Y,d.m.Y H:i|to_iso',
    { '24.12.2026': '2026-12-24', '24.12.2026 00:30': '2026-12-23T23:30:00.000Z', '2026-12-24': FAILS },
    berlin,
  );
  readings('date_format:\\T\\a\\g d.m.y|to_iso|after:2026-01-01', {
    'Tag 24.12.26': '2026-12-24',
    'Tag 24.12.25': FAILS,
  });
  readings('date_format:U|to_iso', { 86400: '1970-01-02T00:00:00.000Z' }, berlin);
  readings(
    'date_format:g:i A,H:iP,d.m.,d.m. H:i|to_iso',
    { '5:30 PM': '17:30:00', '17:30+01:00': '16:30:00Z', '29.02.': '--02-29', '24.12. 17:30': '--12-24T17:30:00' },
    berlin,
  );

  it('takes a Date', () => {
    expect(valueOf(new Date(0), 'to_iso')).to.equal('1970-01-01T00:00:00.000Z');
  });

  it('gives distinct the output', () => {
    expect(failedPaths(['6 May 2024', '2024-05-06'], { '*': 'to_iso|distinct' })).to.include('1');
  });
});

describe('the table of readings in the guide', () => {
  it('holds', () => {
    const rows = readPage('docs/localized.md').match(/^\| `.*/gm)!;
    for (const row of rows) {
      const [text, ...cells] = row
        .split(/[|`]+/)
        .map((cell) => cell.trim())
        .filter(Boolean);
      const rule = cells.some((cell) => /\d-\d/.test(cell)) ? 'date' : 'numeric';
      const found = [undefined, 'de', 'en-US'].map((inputLocale) => {
        const { output, errors } = run({ x: text }, { x: `localized|${rule}` }, { inputLocale });
        return output ? String(output.x) : /ambiguous/.test(errors.x![0]!) ? 'fails: ambiguous' : 'fails';
      });
      expect(found, text).to.eql(cells);
    }
  });
});

describe('the JSON Schema of localized and to_iso', () => {
  const sidesOf = (rules) => {
    const { input, output } = new Schema({ x: rules })['~standard'].jsonSchema;
    return [input, output].map((side) => (side({ target: 'draft-2020-12' }).properties as { x: unknown }).x);
  };

  it('describes a number as JSON sends it', () => {
    const integer = { type: 'integer', minimum: 1 };
    expect(sidesOf('localized:de|integer|min:1')).to.eql([integer, integer]);
  });

  it('calls the output a date only where it is always a day', () => {
    expect(sidesOf('date_format:d.m.Y|to_iso')).to.eql([{ type: 'string' }, { type: 'string', format: 'date' }]);
    for (const rules of ['to_iso', 'date_format:d.m.Y H:i|to_iso', 'localized|date'])
      expect(sidesOf(rules)).to.eql([{ type: 'string' }, { type: 'string' }]);
  });
});
