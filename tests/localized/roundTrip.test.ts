import { expect } from 'chai';
import fc from 'fast-check';
import { Schema } from '../../src';

const TAGS = `
  am ar ar-EG ar-MA az bg bn ca cs da de de-AT de-CH dz el en-CA en-GB en-IN en-US en-ZA es es-MX et eu fa-u-ca-gregory
  fi fr fr-CA fr-CH he hi hr hu hy id it ja ka kk ko lt lv mn mr my nb ne nl pl pt-BR pt-PT ro ru sk sl sr sv ta
  th-u-ca-gregory th-u-ca-gregory-nu-thai tr uk ur uz vi zh-CN zh-TW zh-u-nu-hanidec`
  .trim()
  .split(/\s+/);

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = 24 * Number(process.env.PROPERTY_RUNS ?? 1);

const NUMBERS = fc.sample(
  fc.tuple(fc.integer({ min: -1e14, max: 1e14 }), fc.nat(13), fc.nat(4)).map(([digits, dropped, places]) => {
    return Number(`${Math.trunc(digits / 10 ** dropped)}e-${places}`);
  }),
  { seed, numRuns, unbiased: true },
);

// Every month comes up, since each has its own name.
const DAYS = fc
  .sample(fc.tuple(fc.integer({ min: 1000, max: 9999 }), fc.integer({ min: 1, max: 28 })), {
    seed,
    numRuns,
    unbiased: true,
  })
  .map(([year, day], at) => new Date(Date.UTC(year, at % 12, day)));

const DATE_STYLES = [
  ...['numeric', '2-digit', 'short', 'long'].map((month) => ({ year: 'numeric', month, day: 'numeric' })),
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];

/** What a keyboard gives in place of the characters that Intl writes. */
const typed = (text) =>
  text
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Bidi_Control}/gu, '')
    .replaceAll('\u2019', "'")
    .replace('\u2212', '-');

describe('localized reads back what Intl writes', () => {
  for (const tag of TAGS) {
    it(tag, () => {
      const numbers = new Schema(`localized:${tag}|numeric`);
      for (const useGrouping of [true, false]) {
        const format = new Intl.NumberFormat(tag, { useGrouping, maximumFractionDigits: 4 });
        for (const number of NUMBERS) {
          const text = format.format(number);
          for (const one of [text, typed(text)]) expect(numbers.attempt(one).value, one).to.equal(number);
        }
      }

      const dates = new Schema('localized|date', { inputLocale: tag });
      for (const style of DATE_STYLES) {
        const format = new Intl.DateTimeFormat(tag, { ...style, timeZone: 'UTC' } as never);
        for (const day of DAYS) {
          const text = format.format(day);
          for (const one of [text, typed(text).toLocaleUpperCase(tag), text.toLocaleLowerCase(tag)])
            expect(dates.attempt(one).value, one).to.equal(day.toISOString().slice(0, 10));
        }
      }
    });
  }
});
