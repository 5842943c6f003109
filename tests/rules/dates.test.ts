import { expect } from 'chai';
import fc from 'fast-check';
import { After, DateEquals } from '../../src';
import { de } from '../../src/messages/locales/de';
import { es } from '../../src/messages/locales/es';
import { fr } from '../../src/messages/locales/fr';
import { ptBR } from '../../src/messages/locales/pt-BR';
import { countReadings, parseDate, parseTimeOfDay } from '../../src/rules/dates/parseDate';
import { createDateReader } from '../../src/rules/dates/phpFormat';
import { parseRelativeDate } from '../../src/rules/dates/relative';
import { writeFormatted } from '../../src/rules/dates/writeDate';
import { readIsoDay } from '../../src/support/days';
import { errorsOf, failedPaths, messagesFor, verdicts } from '../support/run';

describe('date rules', () => {
  verdicts(
    'date',
    [
      new Date(0),
      '0001-01-01',
      '2024-5-6',
      '20240506T143015Z',
      '2024-05',
      'May 2024',
      'Sept. 3rd, 2024 at 2:30 pm',
      '6-May-2024',
      'Monday, 6 May 2024 14:30 EST',
      String(new Date(0)),
    ],
    [
      new Date(NaN),
      1714953600,
      '2024',
      '0000-01-01',
      '2024-05/06',
      'Tue, 06 May 2024',
      'Xyz 06 May 2024',
      '6 Mai 2024',
      '2024-05-06T13:00 pm',
      '2024-05-06T10:00+24:00',
      '2024-05-06T10:00 XYZ',
      '2024-05-06T10:00:60',
      ' 2024-05-06',
      '2024-05-06 '.repeat(20),
    ],
  );

  verdicts(
    'date',
    ['2024-05-06T10Z', 'Mon,  6 May 2024 10:00:00 +0000', '2020-W53', '2024-366'],
    ['2024-06-01 10:00 BST', '2024-05-06 10:00 cuba', '2024-W53', '2024-W00', '2023-366', '2024-000', '0000-001'],
  );
  verdicts(
    'date_equals:2024-05-06T08:00Z',
    ['(Mitteleuropäische Sommerzeit)', '(中欧夏令时间)', '(GMT+02:00)'].map(
      (name) => `Mon May 06 2024 10:00:00 GMT+0200 ${name}`,
    ),
    ['Mon May 06 2024 10:00:00 GMT+0200 (<b>)'],
  );
  verdicts('date_equals:2024-05-06', ['2024-W19-1', '2024-W19', '2024-127T00:00Z'], ['2024-W19-2']);
  verdicts('date_equals:2021-01-03', ['2020-W53-7'], ['2021-W01-7']);

  it('reads every instant as JavaScript writes it', () => {
    const dates = fc.date({
      min: new Date('0001-01-01T00:00:00Z'),
      max: new Date('9999-12-31T00:00:00Z'),
      noInvalidDate: true,
    });
    fc.assert(
      fc.property(dates, (date) => parseDate(date.toISOString(), 'Asia/Tokyo') === date.getTime()),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('reads an ISO day as Date does, and no other text', () => {
    const pair = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
    const days = fc.tuple(pair(99), pair(99), pair(13), pair(32)).map(([c, y, m, d]) => `${c}${y}-${m}-${d}`);
    const agrees = fc.property(days, fc.nat(9), fc.constantFrom(...'/: a٣İ'), (text, at, stray) => {
      const isReal = new Date(text).toJSON()?.startsWith(text) && text >= '0001';
      expect(readIsoDay(text)).to.deep.equal(isReal ? Date.parse(text) : NaN);
      expect(readIsoDay(text.slice(0, at) + stray + text.slice(at + 1))).to.deep.equal(NaN);
    });
    fc.assert(agrees, { seed: 1, numRuns: 5000 });
    expect(['1900-02-29', '2000-02-29', '2000-02-290'].map(readIsoDay)).to.deep.equal([NaN, 951_782_400_000, NaN]);
  });

  it('reads what Intl writes in English', () => {
    const instant = Date.parse('2031-05-06T15:30:00Z');
    for (const locale of ['en-US', 'en-GB', 'en-CA', 'en-AU']) {
      for (const timeZone of ['UTC', 'Asia/Kolkata', 'Asia/Tokyo', 'America/New_York']) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeStyle: 'long', timeZone });
        // Unlike format(), the parts keep their no-break spaces.
        const text = format.formatToParts(instant).reduce((all, { value }) => all + value, '');
        expect(parseDate(text, 'UTC'), text).to.equal(instant);
      }
    }
  });

  it('counts the days that text with the year last could mean', () => {
    const counts = {
      '06/05/2031': 2,
      '6.5.31 10:00': 2,
      '25/12/2031': 1,
      '12-25-2031': 1,
      '05/05/2031': 1,
      '29/02/2032': 1,
      '29/02/2031': 0,
      '99/99/2031': 0,
      soon: 0,
    };
    for (const [text, count] of Object.entries(counts)) expect(countReadings(text), text).to.equal(count);
  });

  it("reads a time alone as today's", () => {
    const clock = { now: Date.parse('2031-05-06T23:00Z') };
    const read = (text) => new Date(parseTimeOfDay(text, 'Europe/Oslo', clock)).toJSON()?.slice(5, 19);
    expect(['17:44', '9:05:30', '5 pm', '12:00\u202fAM', 'Noon', '10:00Z'].map(read)).to.deep.equal([
      '05-07T15:44:00',
      '05-07T07:05:30',
      '05-07T15:00:00',
      '05-06T22:00:00',
      '05-07T10:00:00',
      '05-07T10:00:00',
    ]);
    for (const text of ['24:00', '17', '13 pm', '9:5', 930]) expect(read(text), `${text}`).to.equal(undefined);
  });

  describe('a phrase, on Wednesday 2031-01-15 at 10:20', () => {
    const now = Date.parse('2031-01-15T10:20Z');
    const MEANINGS = {
      // As PHP 8.2 reads them.
      wednesday: '2031-01-15',
      Mon: '2031-01-20',
      'this friday': '2031-01-17',
      'next wednesday': '2031-01-22',
      'last wednesday': '2031-01-08',
      'previous thursday': '2031-01-09',
      'monday this week': '2031-01-13',
      'sunday last week': '2031-01-12',
      'next week friday 5:30 pm': '2031-01-24T17:30',
      'tomorrow noon': '2031-01-16T12:00',
      'first monday of next month': '2031-02-03',
      'second wednesday of this month': '2031-01-08',
      'last friday of may': '2031-05-30',
      'first day of january next year': '2032-01-01',
      'last day of february 2032': '2032-02-29',
      'last day of this month 23:59': '2031-01-31T23:59',
      '+3 weekdays': '2031-01-20T10:20',
      'last weekday': '2031-01-14',
      '+1 fortnight': '2031-01-29T10:20',
      '1 year 2 months ago': '2029-11-15T10:20',
      '2031-01-31 +1 month': '2031-03-03',
      // PHP keeps the present time in these, so that the first of the month would be before its first day.
      'first day of this month': '2031-01-01',
      'last day of next month': '2031-02-28',
      'this week': '2031-01-13',
    };
    for (const [phrase, meant] of Object.entries(MEANINGS)) {
      it(phrase, () => expect(parseRelativeDate(phrase)!(now, 'UTC')).to.equal(parseDate(meant, 'UTC')));
    }

    it('is nothing else', () => {
      const others = [
        '',
        'may',
        'first',
        'first monday',
        'second day of may',
        'monday friday',
        'ago',
        'today 25:00',
        'today 5',
        'constructor',
        'next_day',
        '+10000 years',
      ];
      for (const text of others) expect(parseRelativeDate(text), text).to.equal(undefined);
    });
  });

  describe('date_format', () => {
    verdicts('date_format:o-\\WW', ['2031-W07', '2020-W53'], ['2031-W53', '2031-W00', '2031-W7']);
    verdicts('date_format:o-\\WW-N|date_equals:2021-01-03', ['2020-W53-7'], ['2021-W01-7']);
    verdicts('date_format:Y-\\WW|date_equals:2024-12-30', ['2025-W01'], ['2024-W52']);
    verdicts(
      'date_format:Y-m-d W,Y-m-d o/W',
      ['2021-01-03 53', '2021-01-03 2020/53'],
      ['2021-01-03 01', '2021-01-03 2021/53'],
    );
    verdicts('date_format:g:i A', ['9:30 AM', '9:30\u202fAM', '9:30\xa0AM'], ['9:30\tAM', '9:30AM']);
    verdicts(
      'date_format:Y-m-d H:i e|date_equals:2031-05-06T16:00Z',
      ['2031-05-06 10:00 Etc/GMT+6'],
      ['2031-05-06 10:00 Etc/GMT-6'],
    );
    verdicts(
      'date_format:"l, F jS y"',
      ['Monday, May 6th 24', 'Sunday, August 1st 99', 'Saturday, May 11th 24'],
      ['Tuesday, May 6th 24', 'Monday, May 6st 24', 'monday, May 6th 24'],
    );
    verdicts(
      'date_format:c,r',
      ['2024-05-06T14:30:00+02:00', 'Mon, 06 May 2024 14:30:00 +0200'],
      ['2024-05-06T14:30:00'],
    );
    verdicts('date_format:U', ['0', '1714953600'], ['01', 1714953600]);
    verdicts(
      'date_format:Y-m-d G:i e',
      ['2024-05-06 0:30 Europe/Oslo', '2024-05-06 9:30 UTC'],
      ['2024-05-06 09:30 UTC', '2024-05-06 9:30 Mars/Base'],
    );
    verdicts(
      'date_format:h.i.s.u a T',
      ['12.00.00.000001 am CEST'],
      ['00.00.00.000001 am CEST', '12x00.00.000001 am CEST'],
    );
    verdicts('date_format:Y-m-d N', ['2024-05-05 7'], ['2024-05-05 1', new Date()]);
    verdicts('date_format:d/m|after:28/02|before:01/03', ['29/02'], ['30/02', '01/03']);
    verdicts('date_format:Y-m', ['2024-02'], ['2024-13', '2024-00']);
  });

  describe('order', () => {
    const now = new Date('2024-03-31T22:30:00Z');
    const oslo = { now, timeZone: 'Europe/Oslo' };
    verdicts('date_equals:today', ['2024-03-31'], ['2024-04-01'], { now: () => now });
    verdicts('date_equals:Today', ['2024-04-01', '2024-03-31T22:00Z'], ['2024-03-31'], oslo);
    verdicts('date_equals:yesterday', ['2024-03-30T23:00Z'], ['2024-03-30T22:00Z'], oslo);
    verdicts('date_equals:tomorrow +1 week', ['2024-04-08'], ['2024-04-07'], { now: now.getTime() });
    verdicts('date_equals:-18 years', ['2006-03-31T22:30Z'], ['2006-03-31'], { now });
    verdicts('date_equals:90 minutes ago', ['2024-03-31T21:00Z'], [now], oslo);
    verdicts('date_equals:next month', ['2024-05-01T22:30Z'], ['2024-04-30T22:30Z'], { now });
    verdicts('date_equals:now', [now], ['soon', 5], { now });
    verdicts([new After(now)], ['2024-03-31T22:30:00.001Z'], [now]);
    verdicts('date_format:H:i|after:09:00', ['09:01'], ['09:00']);
    verdicts('date_format:d/m/Y|before:2024-05-06', ['05/05/2024'], ['06/05/2024']);

    it('shows an amount as the date that it comes to', () => {
      expect(messagesFor(now, 'after:+1 day|after:+90 minutes|after:tomorrow', oslo)).to.deep.equal(
        ['2024-04-02', '2024-04-01 02:00', 'tomorrow'].map((date) => `x must be a date after ${date}`),
      );
    });

    it('shows the time too where the day alone would not explain the failure', () => {
      const say = (value, rule) => messagesFor(value, rule, { now });
      expect(say('2024-04-02', 'after_or_equal:+2 days')).to.deep.equal([
        'x must be a date on or after 2024-04-02 22:30',
      ]);
      expect(say('2024-01-01', 'after:tomorrow 9:00')).to.deep.equal(['x must be a date after 2024-04-01 09:00']);
    });

    it('names a phrase in the language of the locale, or by its values', () => {
      const say = (phrase, locale) => messagesFor('2020-01-01', `after:${phrase}`, { now, locale })[0];
      const last = (phrase, locale) => say(phrase, { $language: locale.$language, after: ':date' });
      expect(say('today', de)).to.equal('x muss ein Datum nach heute sein');
      expect([de, es, fr, ptBR].map((locale) => last('Tomorrow', locale))).to.deep.equal([
        'morgen',
        'mañana',
        'demain',
        'amanhã',
      ]);
      expect(['now', 'yesterday', 'next monday', 'noon'].map((phrase) => last(phrase, de))).to.deep.equal([
        'jetzt',
        'gestern',
        '2024-04-01',
        '12:00',
      ]);
      expect(say('next monday', {})).to.equal('x must be a date after next monday');
      for (const phrase of ['today', '+1 day', '2030-01-01'])
        expect(say(phrase, { ...de, values: { x: { [phrase]: 'dann' } } })).to.equal('x muss ein Datum nach dann sein');
    });

    it('says what is true of a date with its year last', () => {
      for (const rule of ['date', 'to_date']) {
        expect(['06/05/2031', '25/12/2031', '99/99/2031'].flatMap((text) => messagesFor(text, rule))).to.deep.equal([
          'x is ambiguous between day and month; write it as YYYY-MM-DD',
          'x must be written as YYYY-MM-DD',
          'x must be a valid date',
        ]);
      }
    });

    describe('of times', () => {
      verdicts('before:17:44', ['09:30', '5 pm', '17:43:59', '2024-03-31 17:00'], ['17:44', '6 PM', '25:00', '9'], {
        now,
      });
      verdicts('date_format:H:i:s|after:9 am|before:17:44', ['09:00:01'], ['08:00:00', '18:00:00'], oslo);
      verdicts('date_format:H:i|after:now', ['00:31'], ['00:29'], oslo);
      verdicts('after:noon', ['12:01'], ['11:59']);
      verdicts('after:2020-01-01', [], ['09:30']);

      it('compares two fields', () => {
        for (const start of ['string', 'date_format:H:i']) {
          const failed = (end) => failedPaths({ start: '09:00', end }, { start, end: 'date_format:H:i|after:start' });
          expect([failed('09:01'), failed('08:59')]).to.deep.equal([[], ['end']]);
        }
        expect(failedPaths({ a: '09:00', b: '9:30', c: '8 am' }, { b: 'after:a', c: 'after:a' })).to.deep.equal(['c']);
      });
    });

    it('prefers a field with rules to the weekday of its name', () => {
      const data = { monday: '2020-01-01', x: '2020-01-02' };
      expect(failedPaths(data, { monday: 'date', x: 'after:monday' }, { now })).to.deep.equal([]);
      expect(failedPaths(data, { x: 'after:monday' }, { now })).to.deep.equal(['x']);
    });

    it('passes when the other field is nullable and was left blank', () => {
      for (const rule of ['before', 'before_or_equal', 'after', 'after_or_equal', 'date_equals']) {
        const rules = { 'rows.*.from': `${rule}:rows.*.to`, 'rows.*.to': 'nullable|date' };
        const rows = [undefined, null, '', ' '].map((to) => ({ from: '2031-05-06', to }));
        expect(failedPaths({ rows: [...rows, { from: 'junk', to: '' }] }, rules)).to.deep.equal(['rows.4.from']);
      }
    });

    it('compares fields that become Dates', () => {
      const rules = { a: 'to_date|date_format:d/m/Y|after:today', b: 'to_date|after:a', c: 'to_date|gt:a' };
      const failed = (a, later) => failedPaths({ a, b: later, c: later }, rules, oslo);
      expect(failed('02/05/2024', '2024-05-03')).to.deep.equal([]);
      expect(failed('02/05/2024', new Date('2024-05-01T22:00:01Z'))).to.deep.equal([]);
      expect(failed('02/03/2024', '2024-03-02')).to.deep.equal(['a', 'b', 'c']);
    });

    it('reads a skipped hour as the later one, and a repeated hour as the first', () => {
      const equal = (local, instant) => failedPaths(local, new DateEquals(instant), oslo).length === 0;
      expect([
        equal('2024-03-31T02:30', '2024-03-31T01:30Z'),
        equal('2024-10-27T02:30', '2024-10-27T00:30Z'),
        equal('2024-10-27T03:30', '2024-10-27T02:30Z'),
      ]).to.not.include(false);
    });

    it('compares with another field, each in its own format', () => {
      const rules = { 'start day': 'date_format:m/d/Y', end: 'date_format:d.m.Y|after:start day' };
      expect(failedPaths({ 'start day': '02/03/2024', end: '04.02.2024' }, rules)).to.deep.equal([]);
      expect(failedPaths({ 'start day': '02/05/2024', end: '04.02.2024' }, rules)).to.deep.equal(['end']);
    });

    it('compares with each match of a wildcard, and names the one that fails', () => {
      const rules = { end: 'after:g.*.d', 'g.*.d': 'nullable|date_format:d.m.Y' };
      const g = [{ d: '01.01.2024' }, { d: null }, { d: '01.03.2024' }];
      expect(errorsOf({ end: '2024-03-02', g }, rules)).to.deep.equal({});
      expect(errorsOf({ end: '2024-02-01', g }, rules)).to.deep.equal({ end: ['end must be a date after g.2.d'] });
      expect(errorsOf({ end: '2024-02-01', g: [] }, rules)).to.deep.equal({});
      expect(errorsOf({ end: 'junk', g: [] }, rules)).to.deep.equal({ end: ['end must be a valid date'] });
    });

    it('says of a boolean that it is no date', () => {
      expect(messagesFor(true, 'date')).to.deep.equal(['x must be a valid date']);
      expect(messagesFor(true, 'date_format:Y')).to.deep.equal(['x must match the format Y']);
    });

    it('shows a limit in the format of its field', () => {
      const now = new Date('2026-12-24T18:30Z');
      const rows = [
        ['01.01.1990', 'date_format:d.m.Y,Y-m-d|after:24 Dec 2008', 'after 24.12.2008'],
        ['01.01.1990', 'date_format:d.m.Y,Y-m-d|after:2008-12-24', 'after 2008-12-24'],
        ['01.01.2020', 'date_format:d.m.Y|before:-18 years', 'before 24.12.2008'],
        ['01.01.2020', 'date_format:d.m.Y|after:tomorrow', 'after tomorrow'],
        ['9:00 AM', 'date_format:g:i A|after:17:00', 'after 5:00 PM'],
        ['01.01.1990 10:00', 'date_format:d.m.Y H:i|after:2008-12-24T10:00Z', 'after 24.12.2008 11:00'],
        // The format alone would show a limit that the date meets.
        ['24.12.2008', 'date_format:d.m.Y|after_or_equal:-18 years', 'on or after 24.12.2008 19:30'],
        ['12/2008', 'date_format:m/Y|after_or_equal:2008-12-24', 'on or after 2008-12-24'],
        ['01.01.80', 'date_format:d.m.y|before:-70 years', 'before 1956-12-24'],
      ];
      for (const [value, rules, end] of rows)
        expect(messagesFor(value, rules, { ...oslo, now })).to.deep.equal([`x must be a date ${end}`]);
    });

    it('writes every token of a format so that the format reads it back', () => {
      const formats = [
        'D jS M y G:i:s.v O',
        'l, F d Y h:i:s.u a P',
        'o-\\WW-N g:i:s.v A T',
        'w n/j/Y H:i:s.v e',
        'c',
        'r',
        'U',
      ];
      const seconds = fc.integer({ min: 1e8, max: 3e9 });
      const readsBack = (second, timeZone) =>
        formats.every((format) => {
          const text = writeFormatted(second * 1000, format, timeZone);
          return createDateReader([format])(text, 'UTC') === second * 1000;
        });
      fc.assert(fc.property(seconds, fc.constantFrom('UTC', 'Asia/Kolkata', 'America/St_Johns'), readsBack), {
        seed: 1,
      });
    });

    it('shows a limit in the input locale', () => {
      const options = { inputLocale: 'de', now: new Date('2026-12-24T18:30Z') };
      const rows = [
        ['after:2008-12-24', '24.12.2008'],
        ['after:2008-12-24 10:00', '24.12.2008 10:00'],
        ['after:2008-12-24T10:00:30Z', '24.12.2008 10:00:30'],
        ['after:-18 years', '24.12.2008'],
        ['after:17:00', '17:00'],
        ['localized:en-US|after:2008-12-24', '12/24/2008'],
        ['localized:th|after:2008-12-24', '2008-12-24'],
      ];
      for (const [rules, limit] of rows)
        expect(messagesFor('1990-01-01', rules, options)).to.deep.equal([`x must be a date after ${limit}`]);
    });

    it('treats a field that is not there as Laravel does, and one that is no date as a failure', () => {
      const rules = { a: 'after:other', b: 'before:other', c: 'date_format:Y-m-d|before:other' };
      const dates = { a: '2024-01-01', b: '2024-01-01', c: '2024-01-01' };
      for (const other of [undefined, null, ' ']) expect(failedPaths({ ...dates, other }, rules)).to.deep.equal(['b']);
      expect(failedPaths({ ...dates, other: 'junk' }, rules)).to.deep.equal(['a', 'b', 'c']);
    });
  });
});
