import { readIsoDay } from '../../support/days';
import { getOrCreate } from '../../support/values';
import { cachedByTag } from '../dates/writeDate';
import { normalize } from './normalize';

// A date is looked up by its shape, which is its text with "#" for each number: "#.DEZEMBER#" for "24. Dezember 2026".
// The shapes of a locale come from having `Intl` write a sample day in each month.

/** What the numbers of a shape mean, such as `dmy`, and the month where a name gives it. */
interface Layout {
  readonly order: string;
  readonly month: number;
}

const [SAMPLE_YEAR, SAMPLE_DAY] = [2033, 25];

const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];

/** Accents are dropped, since Greek capitals have none and Turkish has two letters I. */
const shapeOf = (text: string) =>
  text
    .toUpperCase()
    .normalize('NFD')
    .replace(/[\s\u0300-\u036f]/g, '')
    .replace(/#/g, '?');

/** The shape with its punctuation, and the one without, which also fits what people type in its place. */
function shapesOf(text: string): [exact: string, loose: string] {
  const exact = text.split(/\d+/).map(shapeOf).join('#');
  return [exact, `~${exact.replace(/(?<=.)[.,/\u060c-]/g, '')}`];
}

/** A sample day as a locale writes it, and as people shorten it: without filler words, or with the month's bare name. */
function* samplesOf(tag: string): Generator<[text: string, month: number]> {
  const formatOf = (style: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(tag, { ...style, timeZone: 'UTC' });
  const monthNames = [formatOf({ month: 'short' }), formatOf({ month: 'long' })];
  for (const format of STYLES.map(formatOf)) {
    for (let month = 1; month <= 12; month++) {
      const day = Date.UTC(SAMPLE_YEAR, month - 1, SAMPLE_DAY);
      const parts = format.formatToParts(day).filter(({ type }) => /^(?:year|month|day)$/.test(type));
      yield [format.format(day), month];
      for (const name of [undefined, ...monthNames.map((names) => names.format(day))])
        yield [parts.map(({ type, value }) => (type === 'month' ? (name ?? value) : value)).join(' '), month];
    }
  }
}

/** The layouts by shape; there are none for a calendar other than the Gregorian. */
const layoutsOf = /* @__PURE__ */ cachedByTag((tag: string | undefined) => {
  const layouts = new Map<string, Layout[]>();
  const add = (written: string, month: number) => {
    const text = normalize(written, tag);
    const numbers = text.match(/\d+/g)!.map(Number);
    const order = numbers.map((number) => (number === SAMPLE_DAY ? 'd' : number === month ? 'm' : 'y')).join('');
    const layout = { order, month: order.includes('m') ? 0 : month };
    for (const shape of shapesOf(text)) {
      const known = getOrCreate(layouts, shape, () => []);
      if (!known.some((one) => one.order === order && one.month === layout.month)) known.push(layout);
    }
  };
  if (tag === undefined) for (const text of ['25 1 2033', '1 25 2033']) add(text, 1);
  else if (new Intl.DateTimeFormat(tag).resolvedOptions().calendar !== 'gregory') return layouts;
  else for (const [text, month] of samplesOf(tag)) add(text, month);
  add('2033 1 25', 1);
  return layouts;
});

/** Whether dates may be written in any other way than as ISO. */
export const isGregorian = (tag: string | undefined): boolean => layoutsOf(tag).size > 0;

/** Three numbers with the same separator twice. */
const NUMERIC_DATE = /^(\d+)( ?[./-] ?| )(\d+)\2(\d+)\.?$/;
const NUMERIC_SHAPE = '~###';

function daysIn(numbers: readonly string[], layouts: readonly Layout[] | undefined, yearDigits: number): string[] {
  const days: string[] = [];
  for (const { order, month } of layouts ?? []) {
    const part = (letter: string) => numbers[order.indexOf(letter)] ?? String(month);
    if (part('y').length !== yearDigits) continue;
    const day = `${part('y').padStart(4, '20')}-${part('m').padStart(2, '0')}-${part('d').padStart(2, '0')}`;
    if (!Number.isNaN(readIsoDay(day)) && !days.includes(day)) days.push(day);
  }
  return days;
}

/** Each real day, as `YYYY-MM-DD`, that normalized text can mean when its year has so many digits. */
export function dayReadings(text: string, tag: string | undefined, yearDigits: 2 | 4): string[] {
  const layouts = layoutsOf(tag);
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) return daysIn([numeric[1]!, numeric[3]!, numeric[4]!], layouts.get(NUMERIC_SHAPE), yearDigits);
  const [exact, loose] = shapesOf(text);
  const numbers = text.match(/\d+/g)!;
  const days = daysIn(numbers, layouts.get(exact), yearDigits);
  // Numbers with mixed separators count only as the locale itself writes them.
  return days.length > 0 || loose === NUMERIC_SHAPE ? days : daysIn(numbers, layouts.get(loose), yearDigits);
}
