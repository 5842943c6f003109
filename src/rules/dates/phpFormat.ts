import { refuse } from '../../support/RuleDefinitionError';
import { escapePattern } from '../patterns';
import { MONTHS, WEEKDAYS, type DatePart } from './calendar';
import { firstMatching, patternReader, readIsoDayIn, SPACE, type DateReader } from './readers';

const shortened = (names: readonly string[]) => names.map((name) => name.slice(0, 3)).join('|');
const TWO_DIGITS = '\\d\\d';
const UNPADDED = '[1-9]\\d?';
const OFFSET = 'Z|[+-]\\d\\d:\\d\\d';

/** Each token takes only what PHP would print for it, as Laravel demands. */
const tokens = (): Record<string, readonly [DatePart | 'suffix', string]> => ({
  Y: ['year', '\\d{4}'],
  y: ['year', TWO_DIGITS],
  o: ['weekYear', '\\d{4}'],
  W: ['week', TWO_DIGITS],
  m: ['month', TWO_DIGITS],
  n: ['month', '1[0-2]|[1-9]'],
  M: ['month', shortened(MONTHS)],
  F: ['month', MONTHS.join('|')],
  d: ['day', TWO_DIGITS],
  j: ['day', UNPADDED],
  S: ['suffix', '(?<=(?<!1)1)st|(?<=(?<!1)2)nd|(?<=(?<!1)3)rd|(?<!(?<!1)[123])th'],
  D: ['weekday', shortened(WEEKDAYS)],
  l: ['weekday', WEEKDAYS.join('|')],
  N: ['weekday', '[1-7]'],
  w: ['weekday', '[0-6]'],
  H: ['hour', TWO_DIGITS],
  G: ['hour', `0|${UNPADDED}`],
  h: ['hour', '0[1-9]|1[0-2]'],
  g: ['hour', '1[0-2]|[1-9]'],
  i: ['minute', TWO_DIGITS],
  s: ['second', TWO_DIGITS],
  v: ['fraction', '\\d{3}'],
  u: ['fraction', '\\d{6}'],
  A: ['meridiem', 'AM|PM'],
  a: ['meridiem', 'am|pm'],
  O: ['zone', 'Z|[+-]\\d{4}'],
  P: ['zone', OFFSET],
  p: ['zone', OFFSET],
  T: ['zone', '[A-Z]{1,4}|[+-]\\d\\d(?::\\d\\d)?'],
  e: ['zone', '[A-Z][\\w/+-]*|[+-]\\d\\d:\\d\\d'],
  U: ['timestamp', '0|-?[1-9]\\d{0,11}'],
});

const COMPOUND_TOKENS: Record<string, string> = { c: 'Y-m-d\\TH:i:sP', r: 'D, d M Y H:i:s O' };

/** A format with `c` and `r` written out as the tokens that they stand for. */
export const expandFormat = (format: string): string =>
  format.replace(/\\?./gs, (token) => COMPOUND_TOKENS[token] ?? token);

/** Whether a format has one of some tokens; an escaped letter is none. */
export const hasToken = (format: string, wanted: RegExp): boolean =>
  wanted.test(expandFormat(format).replace(/\\./gs, ''));

function readerOfFormat(format: string): DateReader {
  if (format === 'Y-m-d') return readIsoDayIn;
  const known = tokens();
  const used = new Set<string>();
  const source = expandFormat(format).replace(/\\?./gs, (token) => {
    if (/^[ztLXxBIZ]$/.test(token)) refuse(`the token "${token}" is not supported. Write a literal one as \\${token}.`);
    const [part, pattern] = known[token] ?? [];
    if (part === undefined) return new RegExp(SPACE).test(token) ? SPACE : escapePattern(token.at(-1)!);
    if (used.has(part)) refuse(`"${format}" names the ${part} twice. Use PHP's tokens, as in Y-m-d H:i.`);
    used.add(part);
    return `(?<${part}>${pattern})`;
  });
  return used.size > 0 ? patternReader(source) : refuse(`"${format}" has none of PHP's date tokens, as in Y-m-d.`);
}

/** Reads text in the first of PHP's date formats that it fits. */
export function createDateReader(formats: readonly string[]): DateReader {
  return firstMatching(formats.map(readerOfFormat));
}
