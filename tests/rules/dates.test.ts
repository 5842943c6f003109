import { expect } from 'chai';
import fc from 'fast-check';
import { After, DateEquals } from '../../src';
import { parseDate } from '../../src/rules/dates/parseDate';
import { failedPaths, messagesFor, verdicts } from '../support/run';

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

  describe('date_format', () => {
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

    it('treats a field that is not there as Laravel does, and one that is no date as a failure', () => {
      const rules = { a: 'after:other', b: 'before:other', c: 'date_format:Y-m-d|before:other' };
      const dates = { a: '2024-01-01', b: '2024-01-01', c: '2024-01-01' };
      for (const other of [undefined, null, ' ']) expect(failedPaths({ ...dates, other }, rules)).to.deep.equal(['b']);
      expect(failedPaths({ ...dates, other: 'junk' }, rules)).to.deep.equal(['a', 'b', 'c']);
    });
  });
});
